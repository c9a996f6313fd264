#include "core/association/set_tests.h"

#include <cmath>

#include "core/association/variant_test.h"
#include "core/numerics/chi_square_mixture.h"
#include "core/numerics/distributions.h"

namespace tailwise {

Field setWeightsField(SetWeights& weights) {
  return choiceField({"weights", say("Weights"), say("Beta(1, 25) weights give rarer variants more say.")},
                     weights, kSetWeightNames, {say("Beta(1, 25)"), say("Flat")});
}

double variantWeight(SetWeights weights, double minorFrequency) {
  return weights == SetWeights::Flat ? 1 : 25 * std::pow(1 - minorFrequency, 24);
}

double logSetP(SetMethod method, const JointScore& score, Values weights) {
  if (method == SetMethod::Joint) {
    const TestResult result = jointTest(score);
    return logChiSquareTail(result.chiSquare, result.degrees);
  }
  double scale = 0;
  double statistic = 0;
  for (size_t k = 0; k < weights.size(); ++k) {
    scale += square(weights[k]) * score.scales[k];
    statistic += square(weights[k] * score.u[k]);
  }
  const double negligible = 1e-12 * scale;
  if (method == SetMethod::Burden) {
    const double variance = dot(weights, multiply(score.variance, weights));
    return variance > negligible ? logChiSquareTail(square(dot(weights, score.u)) / variance, 1) : kNoValue;
  }
  Vector eigenvalues =
      symmetricEigenSystem(score.variance.scaledRows(weights).transposed().scaledRows(weights), false).values;
  std::erase_if(eigenvalues, [negligible](double value) { return !(value > negligible); });
  return logMixtureTail(statistic, eigenvalues);
}

}  // namespace tailwise
