// The test's statistic under an effect of a given size. Each genotype has its own shifted law of residuals,
// the thresholds move with the mixture, and the null model is fitted to what is then selected.
#include <algorithm>
#include <cmath>
#include <map>

#include "core/numerics/distributions.h"
#include "core/numerics/solvers.h"
#include "core/power/null_scores.h"
#include "core/power/rank_scores.h"

namespace tailwise {
namespace {

using Cell = PowerModel::Cell;
using Moments = ResidualLaw::Moments;
using Powers = RankScores::Powers;

constexpr size_t kGenotypes = 3;

Powers added(Powers sums, double factor, const Powers& other) {
  for (size_t power = 0; power < sums.size(); ++power) sums[power] += factor * other[power];
  return sums;
}

/// From the integrals of x to those of x + shift.
Powers shifted(Powers sums, double shift) {
  for (size_t pass = 1; pass < sums.size(); ++pass) {
    for (size_t power = sums.size() - 1; power >= pass; --power) sums[power] += shift * sums[power - 1];
  }
  return sums;
}

Moments momentsOf(const Powers& sums) { return {sums[0], sums[1], sums[2]}; }
Powers powersOf(const Moments& sums) { return {sums.mass, sums.first, sums.second}; }

/// Integrates the value that a test sees over the tails of a cell with one genotype.
class TailIntegrator {
 public:
  TailIntegrator(bool isBinary, std::optional<RankScores> ranks)
      : isBinary_(isBinary), ranks_(std::move(ranks)) {}

  /// The lower tail, then the upper. The thresholds are those of the residuals before the shift.
  std::array<Powers, 2> operator()(const Cell& cell, const ResidualLaw& law, double shift) {
    const Moments lower = law.below(cell.thresholds.lower);
    const Moments upper = law.above(cell.thresholds.upper);
    if (isBinary_) return {Powers{lower.mass}, Powers{upper.mass, upper.mass, upper.mass}};
    if (!ranks_) return {shifted(powersOf(lower), shift), shifted(powersOf(upper), shift)};
    const RankScores::Integrals& table =
        tables_.try_emplace({cell.law, shift}, *ranks_, law, shift).first->second;
    return {table.ofLowest(lower.mass),
            added(table.whole(), -1, table.ofLowest(table.whole()[0] - upper.mass))};
  }

 private:
  bool isBinary_;
  std::optional<RankScores> ranks_;
  std::map<std::pair<size_t, double>, RankScores::Integrals> tables_;
};

/// Adds up, over cells and genotypes, what the law of U/√V depends on.
class StatisticSums {
 public:
  /// `sums` are those of the centred score.
  void add(double copies, double expected, double assumed, const Powers& sums) {
    const double x = copies - expected;
    people_ += sums[0];
    u_ += x * sums[1];
    v_ += assumed * square(x) * sums[0];
    uSquares_ += square(x) * sums[2];
    cross_ += assumed * x * square(x) * sums[1];
    vSquares_ += square(assumed * square(x)) * sums[0];
    const double p = std::clamp(expected / 2, 1e-6, 1 - 1e-6);
    const double variance = 2 * p * (1 - p);
    binomial_ += variance * sums[0];
    second_ += variance * sums[2];
    mixed_ += variance * (1 - 2 * p) * sums[2];
    third_ += variance * (1 - 2 * p) * sums[3];
    fourth_ += variance * (1 - 3 * variance) * sums[4];
  }

  /// By the delta method, with the number of people fixed.
  Statistic statistic(bool hasExactTails) const {
    const double slope = u_ / (2 * v_);
    const double variance =
        uSquares_ - 2 * slope * cross_ + square(slope) * vSquares_ - square(u_ / 2) / people_;
    Statistic result{people_, u_ / std::sqrt(v_), std::sqrt(std::max(0.01, variance / v_))};
    if (!hasExactTails) return result;
    result.skewness = third_ / std::pow(second_, 1.5);
    result.kurtosis = (fourth_ - 3 * square(mixed_) / binomial_) / square(second_);
    return result;
  }

 private:
  double people_ = 0;
  double u_ = 0;
  double v_ = 0;
  double uSquares_ = 0;
  double cross_ = 0;
  double vSquares_ = 0;
  // The cumulants of binomial genotypes, weighted by powers of the score.
  double binomial_ = 0;
  double second_ = 0;
  double mixed_ = 0;
  double third_ = 0;
  double fourth_ = 0;
};

/// How much further out than the normal one a two-sided critical value lies (Cornish and Fisher 1938).
double criticalRatio(double z, double skewness, double kurtosis) {
  if ((skewness == 0 && kurtosis == 0) || z < 1) return 1;
  const double even = z + kurtosis * z * (z * z - 3) / 24 - square(skewness) * z * (2 * z * z - 5) / 36;
  const double odd = std::abs(skewness) * (z * z - 1) / 6;
  const double near = std::clamp((even - odd) / z, 0.7, 2.0);
  const double far = std::clamp((even + odd) / z, 0.7, 2.0);
  const auto excess = [&](double ratio) {
    return logAdd(logNormalCdf(-z * ratio / near), logNormalCdf(-z * ratio / far)) - logNormalCdf(-z) -
           std::log(2);
  };
  return findRoot(excess, 0.99 * near, 1.01 * far);
}

}  // namespace

struct PowerModel::Sample {
  std::vector<SelectedTails> parts;
  std::vector<std::array<Powers, kGenotypes>> byGenotype;
  std::vector<NullScore> scores;
  /// Each cell's genotype as the covariates predict it.
  Vector expected;
};

double Statistic::power(double alpha, double factor) const {
  const double n = people * factor;
  if (!(n > 0)) return kNoValue;
  const double ratio =
      criticalRatio(-normalQuantile(alpha / 2), skewness / std::sqrt(factor), kurtosis / factor);
  return normalPower(mean * std::sqrt(factor * std::max(0.0, 1 - lostDegrees / n)) / ratio, sd, alpha);
}

PowerModel::Sample PowerModel::sampleUnder(DesignTest pair, TailCounts counts, const Vector& maf,
                                           double beta) const {
  Genotypes genotypes;
  std::vector<ShiftedShare> mixture;
  for (size_t j = 0; j < everyone_.groups.size(); ++j) {
    const double p = maf[std::min(j, maf.size() - 1)];
    genotypes.push_back({{{square(1 - p), -2 * p * beta},
                          {2 * p * (1 - p), (1 - 2 * p) * beta},
                          {square(p), (2 - 2 * p) * beta}}});
    for (const ShiftedShare& part : genotypes.back())
      mixture.push_back({part.share * everyone_.groups[j].people / everyone_.people(), part.shift});
  }
  const bool isRanked = pair.test == TestKind::Robust && !hasTwoValues_;
  TailIntegrator integrate(pair.test == TestKind::Binary,
                           isRanked ? std::optional(RankScores(laws_[cohortLaw_], mixture)) : std::nullopt);
  Sample sample;
  Vector copies;
  for (const Cell& cell : select(pair, counts, genotypes)) {
    SelectedTails part{cell};
    std::array<Powers, kGenotypes> both{};
    for (size_t g = 0; g < kGenotypes; ++g) {
      const auto [share, shift] = genotypes[population_.frequencyOfGroup[cell.group]][g];
      Cell own = cell;
      own.thresholds = {cell.thresholds.lower - shift, cell.thresholds.upper - shift};
      const auto [lower, upper] = integrate(own, laws_[cell.law], shift);
      part.lower = part.lower + momentsOf(lower) * (share * cell.people);
      part.upper = part.upper + momentsOf(upper) * (share * cell.people);
      both[g] = added({}, share * cell.people, added(lower, 1, upper));
    }
    if (!(part.both().mass > 1e-7 * cell.people)) continue;
    sample.parts.push_back(part);
    sample.byGenotype.push_back(both);
    copies.push_back(both[1][0] + 2 * both[2][0]);
  }
  sample.scores = fitNullScores(pair, sample.parts, population_);
  sample.expected = fitToCovariates(pair, sample.parts, copies);
  return sample;
}

Statistic PowerModel::statistic(const Information& information, const EffectSpec& effect) const {
  if (effect.maf.empty()) throw UsageError(say("Give the allele frequency (--maf)."));
  const double beta = markerEffect(effect);
  if (information.groups.empty() || !information.pair || std::isnan(beta)) return {};
  const Sample sample = sampleUnder(*information.pair, information.counts, effect.maf, beta);
  if (sample.scores.empty()) return {};
  StatisticSums sums;
  for (size_t k = 0; k < sample.parts.size(); ++k) {
    for (size_t g = 0; g < kGenotypes; ++g) {
      sums.add(real(g), sample.expected[k], sample.scores[k].assumed,
               shifted(sample.byGenotype[k][g], -sample.scores[k].centre));
    }
  }
  const bool isRobust = information.pair->test == TestKind::Robust;
  Statistic result = sums.statistic(isRobust);
  if (isRobust) result.lostDegrees = real(population_.terms());
  return result;
}

// The ranks' score has no slope to integrate by parts, so a small effect is tried. Its size does the
// smoothing that a density estimate would.
Information PowerModel::rankInformation(DesignTest pair, TailCounts counts) const {
  const ResidualLaw& law = laws_[cohortLaw_];
  const double spread =
      std::max((law.quantile(0.75) - law.quantile(0.25)) / 1.349, population_.sigma() / 100);
  const double beta = spread * (population_.cohort ? std::pow(everyone_.people(), -0.2) : 0.02);
  const Sample sample = sampleUnder(pair, counts, {0.5}, beta);
  Information result;
  for (size_t k = 0; k < sample.scores.size(); ++k) {
    Information::Group own;
    for (size_t g = 0; g < kGenotypes; ++g) {
      const Powers sums = shifted(sample.byGenotype[k][g], -sample.scores[k].centre);
      own.people += sums[0];
      own.slope += (real(g) - sample.expected[k]) * sums[1] / (beta / 2);
      own.assumed = own.variance += sums[2];
    }
    result.add(population_.frequencyOfGroup[sample.parts[k].cell.group], own);
  }
  return result;
}

}  // namespace tailwise
