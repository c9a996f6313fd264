#include "app/cli/figures.h"

#include <QCoreApplication>
#include <QLibrary>

#include "app/cli/terminal.h"

namespace tailwise::cli {
namespace {

/// Null, with the reason, if there is no module or it cannot be loaded.
const FigureModule* loadModule(std::string& reason) {
  std::string name = "tailwise";
  int count = 1;
  std::array<char*, 2> arguments{name.data(), nullptr};
  qputenv("QT_LOGGING_RULES", "*.warning=false");
  const QCoreApplication application(count, arguments.data());
  // The portable archive's launcher says where it is, since there may be no /proc to tell.
  const QString home = qEnvironmentVariable("TAILWISE_HOME", QCoreApplication::applicationDirPath() + "/..");
  QLibrary module(home + "/lib/tailwise/figures");
  const auto entry = reinterpret_cast<const FigureModule* (*)()>(module.resolve("tailwiseFigures"));
  reason = module.errorString().toStdString();
  return entry != nullptr ? entry() : nullptr;
}

}  // namespace

const FigureModule& requireFigures() {
  std::string reason;
  if (const FigureModule* module = loadModule(reason)) return *module;
  throw InputError(
      say("This installation has no graphics (%1). Plot the results with a full installation of Tailwise.",
          reason));
}

std::vector<ArchivePart> reportParts(const Study& study, const Stages& stages) {
  std::string reason;
  if (const FigureModule* module = loadModule(reason)) return {module->designReport(study, stages)};
  printMessage(
      say("Warning: %1",
          say("This installation has no graphics, so the bundle has a summary in text and no PDF report.")));
  return {};
}

}  // namespace tailwise::cli
