// What the robust test needs of each person's allele frequency: its tail, and its variance on X.
#include <algorithm>
#include <cmath>

#include "core/association/robust_test.h"
#include "core/numerics/allele_tail.h"
#include "core/numerics/banded_tail.h"
#include "core/numerics/column_kernels.h"
#include "core/numerics/distributions.h"
#include "core/numerics/permuted_tail.h"
#include "core/numerics/summary.h"
#include "core/numerics/vector_kernels.h"

namespace tailwise {
namespace {

/// No one's frequency of either allele is taken as less than this share of the overall one.
constexpr double kLeastOwnShare = 0.05;

/// Dosages of a rare allele may be a floor in everyone and a few real carriers. The count that has their
/// skewness then describes their tail better than their sum does.
void matchDosages(AllelePlacement& placement, const GenotypeBlock& block, size_t variant,
                  bool countsReference) {
  const std::span<const float> dosages = block.dosagesOf(variant);
  const Haploids& haploids = block.variants[variant].haploids;
  const double centre = 2 * block.summaries[variant].frequency();
  double squares = 0;
  double cubes = 0;
  size_t fractions = 0;
  for (size_t i = 0; i < dosages.size(); ++i) {
    if (std::isnan(dosages[i])) continue;
    fractions += dosages[i] != static_cast<float>(static_cast<int>(dosages[i])) ? 1 : 0;
    const double deviation = (dosages[i] - centre) * (haploids && (*haploids)[i] != 0 ? 0.5 : 1);
    squares += square(deviation);
    cubes += square(deviation) * deviation;
  }
  if (countsReference) cubes = -cubes;
  placement.isCountable = fractions == 0;
  if (!placement.isCountable && cubes > 0)
    placement.count = std::min(placement.count, square(squares) / cubes);
}

/// By permuting the dosages among the called, less the floor that most of them have. −∞ where that tail has
/// no answer.
double logTailOfDosages(std::span<const float> dosages, bool countsReference, Values scores) {
  Vector weights;
  Vector ofCalled;
  for (size_t i = 0; i < dosages.size(); ++i) {
    if (std::isnan(dosages[i])) continue;
    weights.push_back(countsReference ? 2.0 - dosages[i] : dosages[i]);
    ofCalled.push_back(scores[i]);
  }
  const double floor = quantile(sorted(weights), 0.5);
  for (double& weight : weights) weight -= floor;
  return logPermutedTail(ofCalled, weights).value_or(-kInfinity);
}

/// A rare allele gives genotypes twice the variance if it happens to lie in males. That is no departure from
/// equilibrium, and this factor takes it out: the variance that the count would give in both sexes together,
/// over that with the counts in each.
double evenOverSexes(const CallSummary& summary) {
  const auto variance = [](double people, double copies) {
    return people > 0 ? copies * (1 - copies / (2 * people)) : 0;
  };
  const double males = real(summary.haploids);
  const double females = real(summary.called) - males;
  const double own =
      2 * variance(males, summary.haploidCopies) + variance(females, summary.copies - summary.haploidCopies);
  const double p = (summary.copies - summary.haploidCopies / 2) / (2 * females + males);
  return own > 0 ? (4 * males + 2 * females) * p * (1 - p) / own : 1;
}

/// One entry for each chromosome, by falling score. A male's allele counts twice.
void listChromosomes(Vector& scores, Vector& chances, const std::vector<char>& isHaploid) {
  std::vector<std::pair<double, double>> places;
  for (const bool ofMales : {false, true}) {
    const auto before = std::ssize(places);
    for (size_t i = 0; i < scores.size(); ++i) {
      if ((isHaploid[i] != 0) == ofMales)
        places.insert(places.end(), ofMales ? 1 : 2, {(ofMales ? 2 : 1) * scores[i], chances[i]});
    }
    const auto falls = [](const auto& left, const auto& right) { return left.first > right.first; };
    if (!std::is_sorted(places.begin() + before, places.end(), falls))
      std::sort(places.begin() + before, places.end(), falls);
    std::inplace_merge(places.begin(), places.begin() + before, places.end(), falls);
  }
  scores.resize(places.size());
  chances.resize(places.size());
  for (size_t k = 0; k < places.size(); ++k) std::tie(scores[k], chances[k]) = places[k];
}

}  // namespace

Vector RobustTest::frequencyFactors(const Fit& fit) {
  Vector factors = fit.trust == 0 ? Vector() : fit.slopes;
  for (double& factor : factors) factor *= (fit.mean > 1 ? -0.5 : 0.5) * fit.trust;
  return factors;
}

Vector RobustTest::frequencies(const Fit& fit) const {
  const double overall = std::min(fit.mean, 2 - fit.mean) / 2;
  Vector own(rows_.columns(), overall);
  if (fit.trust == 0) return own;
  kernels::addColumns(own, kernels::columnsOf(model_.q), frequencyFactors(fit));
  kernels::scaleWithin(own, 1, kLeastOwnShare * overall, 1 - kLeastOwnShare * (1 - overall));
  return own;
}

double RobustTest::unevennessOnX(const GenotypeBlock& block, size_t variant, const Fit& fit) const {
  const std::vector<char>& isHaploid = *block.variants[variant].haploids;
  Vector variances = frequencies(fit);
  for (size_t i = 0; i < variances.size(); ++i) variances[i] *= (1 - variances[i]) * (1 + isHaploid[i]);
  Vector squares(variances.size());
  kernels::multiplyRows(squares, model_.scores.data(), model_.scores.data());
  for (const size_t i : fit.missing) variances[i] = squares[i] = 0;
  const Vector ones(variances.size(), 1);
  const Matrix sums =
      kernels::crossColumns({squares.data(), ones.data()}, {variances.data(), ones.data()}, ones.size());
  const CallSummary& summary = block.summaries[variant];
  return sums(0, 0) / sums(0, 1) / (sums(1, 0) / real(summary.called)) * evenOverSexes(summary);
}

double RobustTest::linkedChiSquare(const GenotypeBlock& block, size_t variant, const Fit& fit,
                                   double flatVariance) const {
  if (!linked_) return kInfinity;
  Vector residuals = centredGenotypes(block, variant, fit);
  if (!linked_->isLinked(residuals)) return kInfinity;
  const double sign = fit.isFlipped ? -1 : 1;
  addScaled(residuals, -sign, multiply(model_.q, fit.slopes));
  return chiSquareOfLogTail(linked_->logP(residuals, sign * fit.u, flatVariance), 1);
}

double RobustTest::unitOfScores() const { return std::sqrt(real(rows_.columns()) / scoreSquares_); }

Vector RobustTest::scoresAmongCalled(const Fit& fit) const {
  Vector scores = model_.scores;
  if (!fit.missing.empty()) {
    Vector factors = fit.scoreSlopes;
    for (double& factor : factors) factor = -factor;
    kernels::addColumns(scores, kernels::columnsOf(model_.q), factors);
  }
  kernels::scaleWithin(scores, unitOfScores(), -kInfinity, kInfinity);
  return scores;
}

double RobustTest::correctedChiSquare(const GenotypeBlock& block, size_t variant, const Fit& fit,
                                      double flatVariance) const {
  const double deviation = (fit.mean > 1 ? -1 : 1) * unitOfScores() * withoutCurvature(fit);
  flatVariance *= square(unitOfScores());
  AllelePlacement placement{{}, {}, block.summaries[variant].minorAlleles(), 1, true};
  if (block.hasDosages) matchDosages(placement, block, variant, fit.mean > 1);
  std::optional<double> logP;
  if (bands_ && !block.variants[variant].haploids) {
    const double overall = std::min(fit.mean, 2 - fit.mean) / 2;
    const Vector factors = frequencyFactors(fit);
    const Vector scores = fit.missing.empty() ? Vector() : scoresAmongCalled(fit);
    logP = bands_->logTwoSidedTail(
        {overall, factors, kLeastOwnShare * overall, 1 - kLeastOwnShare * (1 - overall), fit.missing, scores,
         placement.count, placement.isCountable, flatVariance},
        deviation);
  }
  if (!logP) logP = logTailOverPeople(block, variant, fit, placement, flatVariance, deviation);
  // Those tails take all alleles as alike, which is too bold for a few of unequal size.
  constexpr double kMostToPermute = 40;
  if (!placement.isCountable && placement.count < kMostToPermute && *logP < std::log(kWorthBounding))
    logP = std::max(*logP, logTailOfDosages(block.dosagesOf(variant), fit.mean > 1, scoresAmongCalled(fit)));
  return chiSquareOfLogTail(*logP, 1);
}

double RobustTest::logTailOverPeople(const GenotypeBlock& block, size_t variant, const Fit& fit,
                                     AllelePlacement placement, double flatVariance, double deviation) const {
  const CallSummary& summary = block.summaries[variant];
  const Haploids& haploids = block.variants[variant].haploids;
  Vector chances = frequencies(fit);
  Vector scores = scoresAmongCalled(fit);
  std::vector<char> isHaploid;
  if (!fit.missing.empty() || haploids || summary.minorAlleles() <= kMostCountedAlleles) {
    for (const size_t i : fit.missing) chances[i] = kNoValue;
    Indices called = order_;
    std::erase_if(called, [&](size_t i) { return std::isnan(chances[i]); });
    scores = gather(scores, called);
    chances = gather(chances, called);
    if (haploids) isHaploid = gather(*haploids, called);
  }
  placement.places = haploids ? 1 : 2;

  // Of each person's genotype, under the frequencies that give the count.
  double alleles = 2 * kernels::sumUntilted(chances.data(), scores.data(), scores.size()).alleles;
  for (size_t i = 0; i < isHaploid.size(); ++i) alleles -= isHaploid[i] * chances[i];
  kernels::scaleWithin(chances, placement.count / alleles, 0, 0.999);
  double variances = 2 * kernels::sumUntilted(chances.data(), scores.data(), scores.size()).weight;
  for (size_t i = 0; i < isHaploid.size(); ++i) variances += 2 * isHaploid[i] * chances[i] * (1 - chances[i]);

  placement.dispersion = flatVariance / (dot(scores, scores) * variances / real(scores.size()));
  if (haploids) {
    placement.dispersion *= evenOverSexes(summary);
    listChromosomes(scores, chances, isHaploid);
  }
  placement.isCountable = placement.isCountable && std::abs(placement.dispersion - 1) < 0.25;
  placement.scores = scores;
  placement.frequencies = chances;
  return logTwoSidedTail(placement, deviation);
}

}  // namespace tailwise
