#include "ui/charts/result_charts.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <map>

#include "core/association/inflation.h"
#include "core/numerics/distributions.h"
#include "core/numerics/random.h"
#include "core/numerics/summary.h"
#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

constexpr double kGenomeWide = 5e-8;
constexpr double kSuggestive = 1e-5;
constexpr double kLeastHalfRegion = 5e5;

QString describeRow(const ResultSet& results, size_t row) {
  QString text = qt(results.nameOf(row)) + "\nP = " + showProbability(results.depths[row]);
  if (std::isnan(results.places[row])) return text;
  const ResultSet::Chromosome& chromosome = results.chromosomes[results.chromosomeOf[row]];
  return text + '\n' + qt(chromosome.name) + ':' + showNumber(results.places[row] - chromosome.offset);
}

/// The names of the chromosomes in view, or megabases when only one is.
Ticks genomeTicks(const ResultSet& results, double low, double high, double pixels) {
  std::vector<const ResultSet::Chromosome*> inView;
  for (const ResultSet::Chromosome& chromosome : results.chromosomes) {
    if (chromosome.offset < high && chromosome.offset + chromosome.length > low)
      inView.push_back(&chromosome);
  }
  Ticks ticks;
  if (inView.size() == 1) {
    const ResultSet::Chromosome& only = *inView[0];
    for (const Tick& tick :
         roundTicks(std::max(0.0, low - only.offset) / 1e6, (high - only.offset) / 1e6, 0.65 * pixels))
      ticks.push_back({only.offset + 1e6 * tick.at, QObject::tr("%1: %2 Mb").arg(qt(only.name), tick.label)});
    return ticks;
  }
  double taken = -kInfinity;
  for (const ResultSet::Chromosome* chromosome : inView) {
    const double middle =
        (std::max(low, chromosome->offset) + std::min(high, chromosome->offset + chromosome->length)) / 2;
    const double half = (4.5 * real(chromosome->name.size()) + 4) * (high - low) / pixels;
    if (middle - half < taken) continue;
    taken = middle + half;
    ticks.push_back({middle, qt(chromosome->name)});
  }
  return ticks;
}

Chart within(const Results& results, const ResultSet::Chromosome& chromosome, double from, double to) {
  Chart chart = manhattanChart(results);
  chart.x.low = chromosome.offset + std::max(0.0, from);
  chart.x.high = chromosome.offset + std::min(to, 1.001 * chromosome.length + 1);
  chart.x.hasGrid = true;
  chart.remark.clear();
  return chart;
}

/// Ranks from 1 to `count`, evenly spaced on the log scale.
Vector logSpacedRanks(size_t count) {
  Vector ranks;
  for (int k = 0; k <= 60; ++k) ranks.push_back(std::round(std::pow(real(count), k / 60.0)));
  ranks.erase(std::unique(ranks.begin(), ranks.end()), ranks.end());
  return ranks;
}

void requireTested(const ResultSet& results) {
  if (results.ranking.empty())
    throw InputError(say("%1 has no p-values to plot. Its NOTE column says why.", results.source));
}

Chart forestOf(const std::vector<StudyEffect>& effects, const std::function<bool(size_t)>& standsOut) {
  Chart chart;
  chart.series = {{Series::Kind::Estimates, {}, kBlue}, {Series::Kind::Estimates, {}, kVermilion}};
  QStringList names;
  Vector ends{0};
  for (size_t k = effects.size(); k-- > 0;) {
    const StudyEffect& effect = effects[k];
    const double reach = normalQuantile(0.975) * effect.se;
    chart.series[standsOut(k) ? 1 : 0].marks.push_back({effect.beta, real(names.size()), effect.beta - reach,
                                                        effect.beta + reach,
                                                        showNumber(effect.beta) + " ± " + showNumber(reach)});
    ends.insert(ends.end(), {effect.beta - reach, effect.beta + reach});
    names << qt(effect.study);
  }
  chart.x = Axis::covering(QObject::tr("Effect with its 95% interval"), ends);
  chart.y = Axis::ofNames(names);
  chart.rules.push_back({Qt::Vertical, 0, {}, kGrey});
  return chart;
}

}  // namespace

Chart manhattanChart(const Results& results) {
  requireTested(*results);
  if (results->chromosomes.empty())
    throw InputError(
        say("%1 has no chromosomes and positions. Head their columns CHROM and POS, or use the QQ plot.",
            results->source));
  const double level = results->holdsSets() ? 0.05 / real(results->ranking.size()) : kGenomeWide;
  const double line = -std::log10(level);
  const double end = results->chromosomes.back().offset + results->chromosomes.back().length;
  Chart chart;
  chart.x = {
      QObject::tr("Chromosome"), -0.01 * end, 1.01 * end,
      [results](double low, double high, double pixels) { return genomeTicks(*results, low, high, pixels); },
      false};
  chart.y = {columnTitle("LOG10P"), 0, 1.12 * std::max<double>(line, results->depths[results->ranking[0]])};
  chart.rules.push_back({Qt::Horizontal, line, "P = " + showNumber(level, 2), kVermilion});
  if (!results->holdsSets()) chart.rules.push_back({Qt::Horizontal, -std::log10(kSuggestive), {}, kGrey});
  chart.cloud = std::make_shared<const Cloud>(
      Cloud{results->size(),
            [results, line](size_t row) {
              return Cloud::Dot{results->places[row], results->depths[row],
                                results->depths[row] >= line ? 2 : results->chromosomeOf[row] % 2};
            },
            [results](size_t row) { return describeRow(*results, row); },
            {kBlue, kSky, kVermilion}});
  if (results->unplaced > 0)
    chart.remark = QObject::tr("Tested, but without a position: %1").arg(showCount(results->unplaced));
  chart.zooms = true;
  chart.farLow = chart.x.low;
  chart.farHigh = chart.x.high;
  return chart;
}

Chart regionChart(const Results& results, const std::string& region) {
  const Region wanted = Region::parse(region);
  const size_t index = results->findChromosome(wanted.chromosome);
  if (index == kNoIndex || wanted.from > results->chromosomes[index].length)
    throw InputError(say("%1 has no results in %2. Choose another region.", results->source, region));
  return within(results, results->chromosomes[index], wanted.from, wanted.to);
}

Chart regionChart(const Results& results, size_t row) {
  if (std::isnan(results->places[row]))
    throw InputError(say("%1 has no position. Choose another variant.", results->nameOf(row)));
  const ResultSet::Chromosome& chromosome = results->chromosomes[results->chromosomeOf[row]];
  const double position = results->places[row] - chromosome.offset;
  // Wide enough for some fifty neighbours on each side.
  const double half =
      std::max(kLeastHalfRegion, 50 * results->chromosomes.back().offset / real(results->size()));
  return within(results, chromosome, position - half, position + half);
}

Chart qqChart(const Results& results, bool isRotated) {
  requireTested(*results);
  const double count = real(results->ranking.size());
  const auto expected = [count](double rank) { return -std::log10(rank / (count + 1)); };
  const double slope = isRotated ? 1 : 0;
  Series band{Series::Kind::Band, {}, kGrey};
  for (const double rank : logSpacedRanks(results->ranking.size())) {
    const auto bound = [&](double share) {
      return -std::log10(betaQuantile(share, rank, count - rank + 1)) - slope * expected(rank);
    };
    band.marks.push_back({expected(rank), kNoValue, bound(0.975), bound(0.025)});
  }
  const auto dot = [results, expected, slope](size_t k) {
    const double x = expected(real(k + 1));
    return Cloud::Dot{x, results->depths[results->ranking[k]] - slope * x};
  };
  double least = band.marks[0].low;
  double most = band.marks[0].high;
  for (size_t k = 0; k < results->ranking.size(); k += 1 + k / 2000) {
    least = std::min(least, dot(k).y);
    most = std::max(most, dot(k).y);
  }
  Chart chart;
  chart.x = {QObject::tr("Expected −log₁₀ P"), 0, 1.04 * expected(1)};
  chart.y = {isRotated ? QObject::tr("Observed minus expected") : QObject::tr("Observed −log₁₀ P"),
             isRotated ? least - 0.05 * (most - least) : 0, most + 0.06 * (most - least)};
  chart.series = {band, {Series::Kind::Line, {}, kGrey, {{0, 0}, {expected(1), (1 - slope) * expected(1)}}}};
  chart.cloud = std::make_shared<const Cloud>(
      Cloud{results->ranking.size(),
            dot,
            [results](size_t k) { return describeRow(*results, results->ranking[k]); },
            {kBlue}});
  chart.remark = QObject::tr("The band holds 95% under the null.");
  if (results->commonCount() >= kFewestForLambda)
    chart.remark.prepend(QObject::tr("λ = %1.").arg(showNumber(results->lambda(), 3)) + ' ');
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
    effects.push_back(
        {name, parseNumber(cell("BETA")).value_or(kNoValue), parseNumber(cell("SE")).value_or(kNoValue)});
  }
  // A few variants are judged by their number, and a genome by its usual level.
  const double level = std::max(kGenomeWide, 0.05 / real(count));
  Chart chart =
      forestOf(effects, [&](size_t k) { return results.depths[results.ranking[k]] >= -std::log10(level); });
  chart.x.title = QObject::tr("Effect of each copy of the allele, with its 95% interval");
  if (!chart.series[1].marks.empty()) chart.series[1].name = "P < " + showNumber(level, 2);
  if (count > kMostShown)
    chart.series[0].name = QObject::tr("The strongest %1 of %2").arg(showCount(kMostShown), showCount(count));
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
