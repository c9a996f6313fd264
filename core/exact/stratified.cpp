// The strata are split into two halves. Each half's distribution of the summed statistic is built by
// convolution, and one sweep over the two sorted lists gives the tail.
#include <algorithm>

#include "core/exact/enumeration.h"
#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

using enumeration::Window;

struct Outcome {
  double statistic = 0;
  double logProbability = 0;
};
/// Ascending and distinct. All that reach the threshold are one last outcome, at the threshold.
using Distribution = std::vector<Outcome>;

constexpr double kMostOutcomes = 3e7;

struct Limits {
  double threshold = 0;
  /// Outcomes less likely than this are skipped.
  double floor = 0;
};

class DistributionBuilder {
 public:
  explicit DistributionBuilder(Limits limits) : limits_(limits) {}

  void add(double statistic, double logProbability) {
    if (logProbability < limits_.floor) return;
    if (statistic >= limits_.threshold) {
      reached_ = logAdd(reached_, logProbability);
    } else {
      outcomes_.push_back({statistic, logProbability});
    }
  }

  Distribution finish() {
    std::sort(outcomes_.begin(), outcomes_.end(),
              [](const Outcome& a, const Outcome& b) { return a.statistic < b.statistic; });
    Distribution merged;
    for (const Outcome& outcome : outcomes_) {
      if (!merged.empty() && outcome.statistic - merged.back().statistic < 1e-12 * limits_.threshold) {
        merged.back().logProbability = logAdd(merged.back().logProbability, outcome.logProbability);
      } else {
        merged.push_back(outcome);
      }
    }
    if (reached_ > -kInfinity) merged.push_back({limits_.threshold, reached_});
    return merged;
  }

 private:
  Limits limits_;
  Distribution outcomes_;
  double reached_ = -kInfinity;
};

double carrierShare(const CarrierTable& table) { return real(table.carriers()) / real(table.people()); }

double logProbabilityOf(const CarrierTable& table, ExactMethod method) {
  if (method == ExactMethod::Permutation) return enumeration::logHypergeometric(table);
  return enumeration::logBinomial(table.controlCarriers, table.controls, carrierShare(table)) +
         enumeration::logBinomial(table.caseCarriers, table.cases, carrierShare(table));
}

/// How many tables `distributionOf` visits.
double tablesOf(const CarrierTable& table, ExactMethod method, Limits limits) {
  if (method == ExactMethod::Permutation)
    return real(enumeration::hypergeometricWindow(table, limits.floor).logs.size());
  const auto width = [&](std::int64_t people) {
    return real(enumeration::binomialWindow(people, carrierShare(table), limits.floor).logs.size());
  };
  return width(table.controls) * width(table.cases);
}

Distribution distributionOf(const CarrierTable& table, ExactMethod method, Limits limits) {
  DistributionBuilder builder(limits);
  const auto add = [&](std::int64_t inControls, std::int64_t inCases, double logProbability) {
    if (logProbability >= limits.floor)
      builder.add(
          exactStatistic(ExactStatistic::LikelihoodRatio, {table.controls, table.cases, inControls, inCases}),
          logProbability);
  };
  if (method == ExactMethod::Permutation) {
    const Window window = enumeration::hypergeometricWindow(table, limits.floor);
    for (std::int64_t count = window.first; count <= window.last(); ++count)
      add(table.carriers() - count, count, window.at(count));
    return builder.finish();
  }
  const Window controls = enumeration::binomialWindow(table.controls, carrierShare(table), limits.floor);
  const Window cases = enumeration::binomialWindow(table.cases, carrierShare(table), limits.floor);

  for (std::int64_t inCases = cases.first; inCases <= cases.last(); ++inCases) {
    for (std::int64_t inControls = controls.first; inControls <= controls.last(); ++inControls)
      add(inControls, inCases, controls.at(inControls) + cases.at(inCases));
  }
  return builder.finish();
}

/// Element k is the log-probability of outcome k or a later one.
Vector upperTails(const Distribution& distribution) {
  Vector tails(distribution.size() + 1, -kInfinity);
  for (size_t k = distribution.size(); k-- > 0;)
    tails[k] = logAdd(tails[k + 1], distribution[k].logProbability);
  return tails;
}

/// For each outcome of `left`, the first of `right` with which it reaches the threshold.
Indices firstReaching(const Distribution& left, const Distribution& right, double threshold) {
  Indices firsts;
  size_t k = right.size();
  for (const Outcome& outcome : left) {
    while (k > 0 && outcome.statistic + right[k - 1].statistic >= threshold) --k;
    firsts.push_back(k);
  }
  return firsts;
}

Distribution convolve(const Distribution& left, const Distribution& right, Limits limits) {
  const Indices firsts = firstReaching(left, right, limits.threshold);
  double pairs = 0;
  for (const size_t first : firsts) pairs += real(first);
  enumeration::requireFeasible(pairs, kMostOutcomes);
  const Vector tails = upperTails(right);
  DistributionBuilder builder(limits);
  for (size_t i = 0; i < left.size(); ++i) {
    for (size_t k = 0; k < firsts[i]; ++k)
      builder.add(left[i].statistic + right[k].statistic, left[i].logProbability + right[k].logProbability);
    builder.add(limits.threshold, left[i].logProbability + tails[firsts[i]]);
  }
  return builder.finish();
}

/// A rough size of a half, from how its outcomes spread below the threshold, so that a hopeless case is
/// refused before any convolution. Strata with the same margins give the same sums in any order.
double estimateSize(const std::vector<const Distribution*>& half, double threshold) {
  constexpr size_t kBins = 64;
  Vector counts(kBins);
  counts[0] = 1;
  double repeats = 0;
  for (size_t s = 0; s < half.size(); ++s) {
    repeats = s > 0 && half[s]->size() == half[s - 1]->size() ? repeats + 1 : 1;
    Vector own(kBins + 1);
    for (const Outcome& outcome : *half[s]) ++own[nearestCount(outcome.statistic / threshold * kBins)];
    Vector next(kBins);
    for (size_t bin = 0; bin < kBins; ++bin)
      addScaled(std::span(next).subspan(bin), counts[bin] / repeats, own);
    counts = std::move(next);
  }
  return dot(counts, Vector(kBins, 1));
}

}  // namespace

double logExactP(const ExactTest& test, const Strata& strata) {
  if (strata.size() == 1) return logExactP(test, strata.front());
  if (test.statistic != ExactStatistic::LikelihoodRatio || test.method == ExactMethod::Standard) {
    throw InputError(say("strata need --statistic lrt with --method permutation or au."));
  }
  Strata informative = strata;
  std::erase_if(informative, [](const CarrierTable& table) { return table.hasEmptyMargin(); });
  if (informative.size() == 1) return logExactP(test, informative.front());
  double observed = 0;
  double logObserved = 0;
  for (const CarrierTable& table : informative) {
    observed += exactStatistic(test.statistic, table);
    logObserved += logProbabilityOf(table, test.method);
  }
  if (observed <= 0) return 0;
  const Limits limits{enumeration::tieThreshold(observed), logObserved - enumeration::kSkippedDepth};

  double tables = 0;
  for (const CarrierTable& table : informative) tables += tablesOf(table, test.method, limits);
  enumeration::requireFeasible(tables, kMostOutcomes);
  std::vector<Distribution> distributions;
  distributions.reserve(informative.size());
  for (const CarrierTable& table : informative)
    distributions.push_back(distributionOf(table, test.method, limits));
  std::stable_sort(distributions.begin(), distributions.end(),
                   [](const Distribution& a, const Distribution& b) { return a.size() > b.size(); });
  std::array<std::vector<const Distribution*>, 2> halves;
  std::array<double, 2> logSizes{};
  for (const Distribution& distribution : distributions) {
    const size_t half = logSizes[0] <= logSizes[1] ? 0 : 1;
    halves[half].push_back(&distribution);
    logSizes[half] += std::log(real(distribution.size()));
  }
  for (const auto& half : halves)
    enumeration::requireFeasible(estimateSize(half, limits.threshold), kMostOutcomes);
  std::array<Distribution, 2> sums{Distribution{{0, 0}}, Distribution{{0, 0}}};
  for (size_t half = 0; half < 2; ++half) {
    for (const Distribution* distribution : halves[half])
      sums[half] = convolve(sums[half], *distribution, limits);
  }
  const Indices firsts = firstReaching(sums[0], sums[1], limits.threshold);
  const Vector tails = upperTails(sums[1]);
  double logP = -kInfinity;
  for (size_t i = 0; i < firsts.size(); ++i)
    logP = logAdd(logP, sums[0][i].logProbability + tails[firsts[i]]);
  return std::min(0.0, logP);
}

}  // namespace tailwise
