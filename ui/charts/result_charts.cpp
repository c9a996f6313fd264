#include "ui/charts/result_charts.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <map>

#include "core/association/inflation.h"
#include "core/association/scan.h"
#include "core/numerics/distributions.h"
#include "core/numerics/random.h"
#include "core/numerics/summary.h"
#include "core/workflow/signals.h"
#include "ui/display/colours.h"
#include "ui/display/format.h"
#include "ui/display/result_text.h"

namespace tailwise::ui {
namespace {

/// Ranks from 1 to `count`, evenly spaced on the log scale.
Vector logSpacedRanks(size_t count) {
  Vector ranks;
  for (int k = 0; k <= 60; ++k) ranks.push_back(std::round(std::pow(real(count), k / 60.0)));
  ranks.erase(std::unique(ranks.begin(), ranks.end()), ranks.end());
  return ranks;
}

/// Where each entry of the ranking stands among those of its mask. The usual masks come first, then results
/// without one, and then the user's own.
class RanksByMask {
 public:
  explicit RanksByMask(const ResultSet& results)
      : names(kMaskNames.begin(), kMaskNames.end()), counts(kMaskNames.size() + 1) {
    names.emplace_back();
    const size_t column = results.columnOf("MASK");
    if (column == kNoIndex) {
      counts.back() = results.ranking.size();
      return;
    }
    for (const size_t row : results.ranking) {
      const auto index =
          static_cast<size_t>(std::ranges::find(names, results.cell(row, column)) - names.begin());
      if (index == names.size()) names.emplace_back(results.cell(row, column));
      counts.resize(names.size());
      ranks_.emplace_back(index, ++counts[index]);
    }
  }

  /// The mask, and the rank from 1.
  std::pair<size_t, size_t> of(size_t k) const {
    return ranks_.empty() ? std::pair(kMaskNames.size(), k + 1) : ranks_[k];
  }

  Strings names;
  Indices counts;

 private:
  std::vector<std::pair<size_t, size_t>> ranks_;
};

Chart forestOf(const std::vector<StudyEffect>& effects, const std::function<bool(size_t)>& standsOut) {
  Chart chart;
  chart.series = {{Series::Kind::Estimates, {}, kBlue}, {Series::Kind::Estimates, {}, kVermilion}};
  QStringList names;
  Vector ends{0};
  for (size_t k = effects.size(); k-- > 0;) {
    const StudyEffect& effect = effects[k];
    const Effect own{effect.beta, effect.se, effect.low, effect.high};
    const Effect even = Effect::symmetric(effect.beta, effect.se);
    const Effect told = own.low <= own.high ? own : even;
    // An open side is drawn twice as long as that of a normal estimate.
    const double low = std::isinf(told.low) ? 2 * even.low - even.beta : told.low;
    const double high = std::isinf(told.high) ? 2 * even.high - even.beta : told.high;
    chart.series[standsOut(k) ? 1 : 0].marks.push_back(
        {effect.beta, real(names.size()), low, high, showEffect(told, false)});
    ends.insert(ends.end(), {low, high});
    names << qt(effect.study);
  }
  chart.x = Axis::covering(QObject::tr("Effect with its 95% interval"), ends);
  chart.y = Axis::ofNames(names);
  chart.rules.push_back({Qt::Vertical, 0, {}, kGrey});
  return chart;
}

}  // namespace

Chart qqChart(const Results& results, bool isRotated) {
  requireTested(*results);
  const auto ranks = std::make_shared<const RanksByMask>(*results);
  // The band is the control's, where there is one.
  const size_t control = ranks->counts[static_cast<size_t>(Mask::Synonymous)];
  const size_t count = control > 1 ? control : std::ranges::max(ranks->counts);
  const auto expected = [](double rank, size_t tests) { return -std::log10(rank / real(tests + 1)); };
  const double slope = isRotated ? 1 : 0;
  Series band{Series::Kind::Band, {}, kGrey};
  for (const double rank : logSpacedRanks(count)) {
    const auto bound = [&](double share) {
      return -std::log10(betaQuantile(share, rank, real(count) - rank + 1)) - slope * expected(rank, count);
    };
    band.marks.push_back({expected(rank, count), kNoValue, bound(0.975), bound(0.025)});
  }
  const auto dot = [results, ranks, expected, slope](size_t k) {
    const auto [mask, rank] = ranks->of(k);
    const double x = expected(real(rank), ranks->counts[mask]);
    return Cloud::Dot{x, results->depths[results->ranking[k]] - slope * x, mask};
  };
  double least = band.marks[0].low;
  double most = band.marks[0].high;
  for (size_t k = 0; k < results->ranking.size(); k += 1 + k / 2000) {
    least = std::min(least, dot(k).y);
    most = std::max(most, dot(k).y);
  }
  const double end = expected(1, std::ranges::max(ranks->counts));
  Chart chart;
  chart.x = {QObject::tr("Expected −log₁₀ P"), 0, 1.04 * end};
  chart.y = {isRotated ? QObject::tr("Observed minus expected") : QObject::tr("Observed −log₁₀ P"),
             isRotated ? least - 0.05 * (most - least) : 0, most + 0.06 * (most - least)};
  chart.series = {band, {Series::Kind::Line, {}, kGrey, {{0, 0}, {end, (1 - slope) * end}}}};
  std::vector colours{kVermilion, kOrange, kGreen, kBlue};
  while (colours.size() < ranks->names.size())
    colours.push_back(std::array{kBlue, kPurple, kSky, kGrey}[colours.size() % 4]);
  chart.cloud = std::make_shared<const Cloud>(
      Cloud{results->ranking.size(), dot,
            [results](size_t k) { return describeRow(*results, results->ranking[k]); }, colours});
  for (size_t mask = 0; mask < ranks->names.size(); ++mask) {
    if (ranks->counts[mask] > 0 && !ranks->names[mask].empty())
      chart.series.push_back({Series::Kind::Points, showCell("MASK", ranks->names[mask]), colours[mask]});
  }
  chart.remark = control > 1
                     ? QObject::tr("The control should stay within the band, which holds 95% under the null.")
                     : QObject::tr("The band holds 95% under the null.");
  if (results->commonCount() >= kFewestForLambda)
    chart.remark.prepend(QObject::tr("λ = %1.").arg(showLambda(results->lambda())) + ' ');
  return chart;
}

Chart forestChart(const std::vector<StudyEffect>& effects) {
  return forestOf(effects, [&](size_t index) { return index + 1 == effects.size(); });
}

bool hasEffects(const ResultSet& results) {
  return !results.ranking.empty() && results.columnOf("BETA") != kNoIndex &&
         results.columnOf("SE") != kNoIndex &&
         parseNumber(results.cell(results.ranking[0], results.columnOf("SE"))).has_value();
}

Chart forestChart(const ResultSet& results) {
  constexpr size_t kMostShown = 15;
  requireTested(results);
  if (!hasEffects(results))
    throw InputError(say("%1 has no effects with standard errors. Use the QQ plot.", results.source));
  const size_t count = results.ranking.size();
  std::vector<StudyEffect> effects;
  for (size_t k = 0; k < std::min(count, kMostShown); ++k) {
    const size_t row = results.ranking[k];
    const auto cell = [&](const char* column) {
      return results.columnOf(column) == kNoIndex ? "." : results.cell(row, results.columnOf(column));
    };
    std::string name(results.nameOf(row));
    if (cell("ALT") != "." && cell("ALT").size() < 8) name.append(" (").append(cell("ALT")) += ')';
    const auto [beta, se, low, high] = effectOf(results, row);
    effects.push_back({name, beta, se, low, high});
  }
  // A few variants are judged by their number, and a genome by its usual level.
  const double level = std::max(kGenomeWide, 0.05 / real(count));
  Chart chart =
      forestOf(effects, [&](size_t k) { return results.depths[results.ranking[k]] >= -std::log10(level); });
  if (!results.holdsSets() && results.columnOf(kModelHeading) == kNoIndex)
    chart.x.title = QObject::tr("Effect of each copy of the allele, with its 95% interval");
  if (!chart.series[1].marks.empty()) chart.series[1].name = "P < " + showNumber(level, 2);
  if (count > kMostShown)
    chart.title = QObject::tr("The strongest %1 of %2").arg(showCount(kMostShown), showCount(count));
  return chart;
}

Chart genotypeChart(const VariantDetail& detail, const std::string& trait) {
  Cloud cloud{detail.genotypes.size()};
  std::map<std::string, size_t> colours;
  std::vector<Cloud::Dot> dots;
  std::array<Vector, 3> byCopies;
  RandomStream jitter(1, 0);
  for (size_t i = 0; i < cloud.size; ++i) {
    const auto [entry, isNew] = colours.try_emplace(detail.groups[i], colours.size());
    if (isNew) cloud.colours.push_back(colourOfGroup(entry->first, entry->second));
    dots.push_back(
        {detail.genotypes[i] + 0.5 * (jitter.uniform() - 0.5) - 0.08, detail.traits[i], entry->second});
    if (!std::isnan(detail.genotypes[i]))
      byCopies[std::min<size_t>(2, nearestCount(detail.genotypes[i]))].push_back(detail.traits[i]);
  }
  cloud.dot = [dots](size_t i) { return dots[i]; };
  Series means{Series::Kind::Points, {}, kGreen};
  QStringList names;
  for (const Vector& traits : byCopies) {
    if (!traits.empty())
      means.marks.push_back({real(names.size()) + 0.3, mean(traits), kNoValue, kNoValue,
                             QObject::tr("Mean %1").arg(showNumber(mean(traits)))});
    names << QStringLiteral("%1 (%2)").arg(names.size()).arg(showCount(traits.size()));
  }
  const auto [least, most] = std::minmax_element(detail.traits.begin(), detail.traits.end());
  Chart chart{{},
              Axis::ofNames(names),
              {qt(trait), *least - 0.04 * (*most - *least), *most + 0.04 * (*most - *least)},
              {means}};
  chart.x.title = QObject::tr("Copies (people)");
  chart.cloud = std::make_shared<const Cloud>(std::move(cloud));
  return chart;
}

}  // namespace tailwise::ui
