#include "core/association/set_tests.h"

#include <algorithm>
#include <cmath>

#include "core/association/skat_o.h"
#include "core/association/variant_test.h"
#include "core/numerics/chi_square_mixture.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

double negligibleVariance(const JointScore& score, Values weights) {
  double scale = 0;
  for (size_t k = 0; k < weights.size(); ++k) scale += square(weights[k]) * score.scales[k];
  return 1e-12 * scale;
}

double skatStatistic(const JointScore& score, Values weights) {
  double statistic = 0;
  for (size_t k = 0; k < weights.size(); ++k) statistic += square(weights[k] * score.u[k]);
  return statistic;
}

Matrix weightedVariance(const JointScore& score, Values weights) {
  return score.variance.scaledRows(weights).transposed().scaledRows(weights);
}

}  // namespace

Strings setMethodLabels() { return {say("Burden"), "SKAT", say("Joint"), "SKAT-O", "ACAT-V", "ACAT-O"}; }

Field setWeightsField(SetWeights& weights) {
  return choiceField({"weights", say("Weights"), say("Beta(1, 25) weights give rarer variants more say.")},
                     weights, kSetWeightNames, {say("Beta(1, 25)"), say("Flat")});
}

double variantWeight(SetWeights weights, double minorFrequency) {
  return weights == SetWeights::Flat ? 1 : 25 * std::pow(1 - minorFrequency, 24);
}

double logSetP(SetMethod method, const JointScore& score, Values weights) {
  if (method == SetMethod::AcatV || method == SetMethod::AcatO)
    throw std::invalid_argument("ACAT needs the allele counts: use SetStatistics");
  if (method == SetMethod::Joint) {
    const TestResult result = jointTest(score);
    return logChiSquareTail(result.chiSquare, result.degrees);
  }
  if (method == SetMethod::SkatO)
    return logOptimalP(score, weights, logSetP(SetMethod::Burden, score, weights), {});
  const double negligible = negligibleVariance(score, weights);
  if (method == SetMethod::Burden) {
    const double variance = dot(weights, multiply(score.variance, weights));
    return variance > negligible ? logChiSquareTail(square(dot(weights, score.u)) / variance, 1) : kNoValue;
  }
  Vector eigenvalues = symmetricEigenSystem(weightedVariance(score, weights), false).values;
  std::erase_if(eigenvalues, [negligible](double value) { return !(value > negligible); });
  return logMixtureTail(skatStatistic(score, weights), eigenvalues);
}

double logOptimalP(const JointScore& score, Values weights, double logBurdenP, Values rhos) {
  if (rhos.empty()) rhos = kUsualRhos;
  if (std::ranges::min(rhos) == 1) return logBurdenP;
  const Matrix variance = weightedVariance(score, weights);
  if (std::ranges::max(rhos) == 0 || std::isnan(logBurdenP) ||
      !(sum(variance.values()) > negligibleVariance(score, weights)))
    return logSetP(SetMethod::Skat, score, weights);
  return logSkatOP(variance, skatStatistic(score, weights), chiSquareOfLogTail(logBurdenP, 1), rhos);
}

}  // namespace tailwise
