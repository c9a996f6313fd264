#include <QApplication>
#include <cmath>

#include "app/cli/figures.h"
#include "core/association/scan.h"
#include "core/genotype/names.h"
#include "ui/charts/chart_file.h"
#include "ui/charts/report.h"
#include "ui/charts/result_charts.h"
#include "ui/display/format.h"

namespace tailwise::cli {
namespace {

/// Qt's graphics without a display, and with numbers that do not depend on the locale.
class Offscreen {
 public:
  Offscreen() {
    qputenv("QT_QPA_PLATFORM", "offscreen");

    application_ = std::make_unique<QApplication>(count_, arguments_.data());
    QLocale::setDefault(QLocale(QLocale::English));
  }

 private:
  std::string name_ = "tailwise";
  int count_ = 1;
  std::array<char*, 2> arguments_{name_.data(), nullptr};
  std::unique_ptr<QApplication> application_;
};

size_t centreOf(const ResultSet& results, const std::string& variant) {
  for (const size_t row : results.ranking) {
    if (variant.empty() ? !std::isnan(results.places[row]) : isNamed(results.nameOf(row), variant))
      return row;
  }
  throw InputError(say("%1 has no variant %2. Check the IDs.", results.source, variant));
}

ui::Chart chartFor(const PlotRequest& request, Notes& notes, const Work& work) {
  if (request.kind == PlotKind::Forest && !request.variant.empty())
    return ui::forestChart(effectsByStudy(request.files, request.variant, work));
  const auto results = std::make_shared<const ResultSet>(ResultSet::load(request.files[0], work));
  notes.append(results->notes());
  if (request.kind == PlotKind::Qq || request.kind == PlotKind::RotatedQq) {
    notes.append(judgeInflation(results->lambda(), results->commonCount()));
    return ui::qqChart(results, request.kind == PlotKind::RotatedQq);
  }
  if (request.kind == PlotKind::Forest) return ui::forestChart(*results);
  if (request.kind == PlotKind::Manhattan && results->chromosomes.empty() && ui::hasEffects(*results)) {
    notes.inform(
        say("%1 has no chromosomes and positions (CHROM, POS), so its effects are drawn as a forest plot.",
            results->source));
    return ui::forestChart(*results);
  }
  if (results->unplaced > 0)
    notes.inform(say("Left off the plot for lack of a position: %1.", results->unplaced));
  if (!request.region.empty()) return ui::regionChart(results, request.region);
  ui::Chart whole = ui::manhattanChart(results);
  return request.kind == PlotKind::Manhattan ? whole
                                             : ui::regionChart(results, centreOf(*results, request.variant));
}

Notes draw(const PlotRequest& request, const std::string& path, const Work& work) {
  const Offscreen graphics;
  Notes notes;
  ui::Chart chart = chartFor(request, notes, work);
  chart.title = ui::qt(request.title);
  ui::writeChart(chart, {static_cast<int>(request.width), static_cast<int>(request.height)}, path);
  return notes;
}

ArchivePart report(const Study& study, const Stages& stages) {
  const Offscreen graphics;
  return ui::reportOf(study, stages);
}

}  // namespace

extern "C" Q_DECL_EXPORT const FigureModule* tailwiseFigures() {
  static constexpr FigureModule kModule{draw, report};
  return &kModule;
}

}  // namespace tailwise::cli
