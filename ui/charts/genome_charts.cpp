#include "ui/charts/genome_charts.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <set>

#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

constexpr double kSuggestive = 1e-5;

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

/// All but the x axis and the colours. The y axis leaves room for a label above the `deepest`.
Chart depthChart(const Results& results, double level, double deepest,
                 std::function<size_t(size_t row)> colourOf, std::vector<QColor> colours) {
  Chart chart;
  chart.y = {columnTitle("LOG10P"), 0, 1.14 * std::max(-std::log10(level), deepest)};
  chart.rules.push_back({Qt::Horizontal, -std::log10(level), "P = " + showNumber(level, 2), kVermilion});
  chart.cloud = std::make_shared<const Cloud>(
      Cloud{results->size(),
            [results, colourOf = std::move(colourOf)](size_t row) {
              return Cloud::Dot{results->places[row], results->depths[row], colourOf(row)};
            },
            [results](size_t row) { return describeRow(*results, row); }, std::move(colours)});
  chart.zooms = true;
  return chart;
}

/// A name is given once on each chromosome, to its strongest peak.
std::vector<Label> labelsOf(const ResultSet& results, double level, const std::vector<Locus>& loci) {
  std::vector<Label> labels;
  std::set<std::pair<std::string, size_t>> named;
  const auto add = [&](size_t row, const std::string& name, bool isGene) {
    if (named.emplace(name, results.chromosomeOf[row]).second)
      labels.push_back({results.places[row], results.depths[row], qt(name), isGene});
  };
  for (size_t k = 0;
       results.holdsSets() && k < results.ranking.size() && results.isBelow(results.ranking[k], level); ++k)
    add(results.ranking[k], std::string(results.nameOf(results.ranking[k])), true);
  for (const Locus& locus : loci) add(locus.lead, locus.label(results), locus.label(results) == locus.gene);
  return labels;
}

/// With a lane for about every three genes in view.
std::shared_ptr<const GeneTrack> trackOf(const std::shared_ptr<const GeneMap>& genes,
                                         const ResultSet& results, const Neighbourhood& near) {
  const ResultSet::Chromosome& chromosome = results.chromosomes[results.chromosomeOf[near.centre]];
  GeneTrack track{
      genes, genes->on(chromosome.name), chromosome.offset,
      genes->nearest(chromosome.name, static_cast<std::int64_t>(results.positionOf(near.centre)))};
  const auto inView = std::ranges::count_if(track.genes, [&](const Gene* gene) {
    return real(gene->end) >= near.from && real(gene->start) <= near.to;
  });
  track.share = 0.03 + 0.09 * std::clamp(std::ceil(real(inView) / 3), 1.0, 4.0);
  return std::make_shared<const GeneTrack>(std::move(track));
}

}  // namespace

void requireTested(const ResultSet& results) {
  if (results.ranking.empty())
    throw InputError(say("%1 has no p-values to plot. Its NOTE column says why.", results.source));
}

void requirePlaced(const ResultSet& results) {
  requireTested(results);
  if (results.chromosomes.empty())
    throw InputError(
        say("%1 has no chromosomes and positions. Head their columns CHROM and POS, or use the QQ plot.",
            results.source));
}

QString describeRow(const ResultSet& results, size_t row) {
  QString text = qt(results.nameOf(row));
  if (const size_t mask = results.columnOf("MASK"); mask != kNoIndex)
    text += '\n' + showCell("MASK", results.cell(row, mask));
  text += "\nP = " + showProbability(results.depths[row]);
  if (std::isnan(results.places[row])) return text;
  return text + '\n' + qt(results.chromosomes[results.chromosomeOf[row]].name) + ':' +
         showNumber(results.positionOf(row));
}

Chart manhattanChart(const Results& results, double level, const std::vector<Locus>& loci) {
  requirePlaced(*results);
  const auto line = static_cast<float>(-std::log10(level));
  Chart chart = depthChart(results, level, results->depths[results->ranking[0]],
                           [results, line](size_t row) {
                             return results->depths[row] >= line ? 2 : results->chromosomeOf[row] % 2;
                           },
                           {kBlue, kSky, kVermilion});
  const double end = results->chromosomes.back().offset + results->chromosomes.back().length;
  chart.x = {
      QObject::tr("Chromosome"), -0.01 * end, 1.01 * end,
      [results](double low, double high, double pixels) { return genomeTicks(*results, low, high, pixels); },
      false};
  if (!results->holdsSets() && level < kSuggestive)
    chart.rules.push_back({Qt::Horizontal, -std::log10(kSuggestive), {}, kGrey});
  if (results->unplaced > 0)
    chart.remark = QObject::tr("Tested, but without a position: %1").arg(showCount(results->unplaced));
  chart.labels = labelsOf(*results, level, loci);
  chart.farLow = chart.x.low;
  chart.farHigh = chart.x.high;
  return chart;
}

Neighbourhood neighbourhoodOf(const ResultSet& results, const std::string& region) {
  requirePlaced(results);
  const Region wanted = Region::parse(region);
  const size_t chromosome = results.findChromosome(wanted.chromosome);
  if (chromosome == kNoIndex || wanted.from > results.chromosomes[chromosome].length)
    throw InputError(say("%1 has no results in %2. Choose another region.", results.source, region));
  for (const size_t row : results.ranking) {
    if (results.liesIn(row, chromosome, wanted.from, wanted.to)) return {row, wanted.from, wanted.to};
  }
  // An empty stretch is drawn all the same.
  size_t row = 0;
  while (!results.liesIn(row, chromosome, 0, kInfinity)) ++row;
  return {row, wanted.from, wanted.to};
}

Chart regionChart(const Results& results, const Neighbourhood& near, double level,
                  const std::shared_ptr<const GeneMap>& genes) {
  const size_t index = results->chromosomeOf[near.centre];
  const ResultSet::Chromosome& chromosome = results->chromosomes[index];
  const auto strongest =
      std::ranges::find_if(results->ranking, [&](size_t row) { return near.holds(*results, row); });
  // The first is for what has no r².
  const std::vector<QColor> colours{kGrey, kBlue, kSky, kGreen, kOrange, kVermilion};
  const auto r2 = std::make_shared<const std::unordered_map<size_t, double>>(near.r2);
  const auto colourOf = [r2](size_t row) -> size_t {
    if (r2->empty()) return 1;
    const auto found = r2->find(row);
    return found == r2->end() ? 0 : 1 + std::min<size_t>(4, static_cast<size_t>(5 * found->second));
  };
  Chart chart =
      depthChart(results, level, strongest == results->ranking.end() ? 0 : results->depths[*strongest],
                 colourOf, colours);
  chart.farLow = chromosome.offset;
  chart.farHigh = chromosome.offset + 1.001 * chromosome.length + 1;
  chart.x = {QObject::tr("Position on chromosome %1 (Mb)").arg(qt(chromosome.name)),
             chromosome.offset + std::max(0.0, near.from),
             std::min(chromosome.offset + near.to, chart.farHigh),
             [offset = chromosome.offset](double low, double high, double pixels) {
               Ticks ticks = roundTicks((low - offset) / 1e6, (high - offset) / 1e6, pixels);
               for (Tick& tick : ticks) tick.at = offset + 1e6 * tick.at;
               return ticks;
             },
             false};
  for (size_t k = 1; !near.r2.empty() && k < colours.size(); ++k) {
    const QString range =
        showNumber(0.2 * real(k - 1), 1) + QStringLiteral("–") + showNumber(0.2 * real(k), 1);
    chart.series.push_back(
        {Series::Kind::Points, k == 1 ? QStringLiteral("r² ") + range : range, colours[k]});
  }
  const Mark centre{results->places[near.centre], results->depths[near.centre]};
  chart.series.push_back({Series::Kind::Diamonds, {}, kPurple, {centre}});
  chart.labels = {{centre.x, centre.y, qt(results->nameOf(near.centre)), results->holdsSets()}};
  if (genes) chart.track = trackOf(genes, *results, near);
  return chart;
}

}  // namespace tailwise::ui
