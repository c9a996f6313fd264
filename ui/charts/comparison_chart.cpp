#include "ui/charts/comparison_chart.h"

#include <QObject>
#include <cmath>

#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {

Chart comparisonChart(const std::shared_ptr<const Comparison>& comparison, const QString& firstName,
                      const QString& secondName) {
  const std::array lines{-std::log10(comparison->levels[0]), -std::log10(comparison->levels[1])};
  double end = std::max(lines[0], lines[1]);
  for (const Comparison::Side& side : comparison->sides) {
    if (!side->ranking.empty()) end = std::max<double>(end, side->depths[side->ranking[0]]);
  }
  end *= 1.06;
  const auto title = [](const QString& letter, const QString& name) {
    constexpr qsizetype kLongest = 28;
    return QObject::tr("−log₁₀ P in %1 (%2)")
        .arg(letter, name.size() > kLongest ? name.left(kLongest - 1) + u'…' : name);
  };
  const std::vector colours{kGrey, kBlue, kVermilion, kGreen};
  Chart chart{{},
              {title("A", firstName), 0, end},
              {title("B", secondName), 0, end},
              {{Series::Kind::Line, {}, kGrey, {{0, 0}, {end, end}}}},
              {{Qt::Vertical, lines[0], {}, kGrey}, {Qt::Horizontal, lines[1], {}, kGrey}}};
  const std::array findings{"first", "second", "both"};
  for (size_t k = 0; k < findings.size(); ++k)
    chart.series.push_back({Series::Kind::Points, showCell("SIGNIFICANT_IN", findings[k]), colours[k + 1]});
  const auto dot = [comparison](size_t index) {
    const Comparison::Pair pair = comparison->pairAt(index);
    return Cloud::Dot{comparison->depthOf(pair, 0), comparison->depthOf(pair, 1),
                      static_cast<size_t>(comparison->findingOf(pair))};
  };
  const auto describe = [comparison](size_t index) {
    const Comparison::Pair pair = comparison->pairAt(index);
    return QStringLiteral("%1\nA: %2\nB: %3")
        .arg(qt(comparison->nameOf(pair)), showProbability(comparison->depthOf(pair, 0)),
             showProbability(comparison->depthOf(pair, 1)));
  };
  chart.cloud = std::make_shared<const Cloud>(Cloud{comparison->size(), dot, describe, colours});
  return chart;
}

}  // namespace tailwise::ui
