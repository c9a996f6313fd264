#include <QApplication>
#include <QCommandLineParser>

#include "core/base/memory.h"
#include "ui/display/format.h"
#include "ui/window/appearance.h"
#include "ui/window/main_window.h"

int main(int argc, char** argv) {
  tailwise::keepFreedMemory();
  const QApplication application(argc, argv);
  tailwise::ui::setUpApplication();
  QCommandLineParser parser;
  const QCommandLineOption example("example", QObject::tr("Opens a simulated example study."));
  parser.addOption(example);
  parser.addPositionalArgument("file", QObject::tr("A study, a cohort table or genotypes."), "[file...]");
  parser.addHelpOption();
  parser.addVersionOption();
  // Qt's own decoding would lose a name that is not UTF-8.
  QStringList arguments;
  for (int k = 0; k < argc; ++k) arguments << tailwise::ui::qt(argv[k]);
  parser.process(arguments);

  tailwise::ui::MainWindow window;
  window.show();
  parser.isSet(example) ? window.files().openExample() : window.openPaths(parser.positionalArguments());
  return QApplication::exec();
}
