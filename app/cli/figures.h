#pragma once

#include "core/table/archive.h"
#include "core/workflow/prepare.h"

namespace tailwise::cli {

enum class PlotKind { Manhattan, Qq, RotatedQq, Region, Forest };
inline constexpr std::array kPlotNames{"manhattan", "qq", "rotated-qq", "region", "forest"};

struct PlotRequest {
  PlotKind kind = PlotKind::Manhattan;
  Strings files;
  std::string region;
  std::string variant;
  std::string title;
  size_t width = 1000;
  size_t height = 520;
};

/// The command line's only use of graphics. It is a module that is loaded when needed, because loading Qt's
/// graphics libraries would double the start-up time of every command. A build without the window has none.
struct FigureModule {
  Notes (*drawPlot)(const PlotRequest&, const std::string& path, const Work&);
  ArchivePart (*report)(const Study&, const Stages&);
};

Notes drawPlot(const PlotRequest& request, const std::string& path, const Work& work);
/// The PDF report for a bundle.
std::vector<ArchivePart> reportParts(const Study& study, const Stages& stages);

}  // namespace tailwise::cli
