// For -DTAILWISE_GUI=OFF.
#include "app/cli/figures.h"
#include "app/cli/terminal.h"

namespace tailwise::cli {

Notes drawPlot(const PlotRequest& /*request*/, const std::string& /*path*/, const Work& /*work*/) {
  throw InputError(say("This build has no graphics. Plot the results with a full installation of Tailwise."));
}

std::vector<ArchivePart> reportParts(const Study& /*study*/, const Stages& /*stages*/) {
  printMessage(
      say("Warning: %1",
          say("This build has no graphics, so the bundle has a summary in text and no PDF report.")));
  return {};
}

}  // namespace tailwise::cli
