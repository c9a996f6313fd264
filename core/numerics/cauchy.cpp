#include "core/numerics/cauchy.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/numerics/distributions.h"

namespace tailwise {

double logCauchyP(Values logPs, Values weights) {
  // A discrete test may give exactly 1, which would outweigh any signal.
  constexpr double kLargestP = 0.999;
  double total = 0;
  double logInverses = -kInfinity;
  double weight = 0;
  for (size_t k = 0; k < logPs.size(); ++k) {
    if (std::isnan(logPs[k]) || !(weights[k] > 0)) continue;
    weight += weights[k];
    total += weights[k] / std::tan(std::numbers::pi * std::clamp(std::exp(logPs[k]), 1e-200, kLargestP));
    logInverses = logAdd(logInverses, std::log(weights[k]) - logPs[k]);
  }
  if (weight == 0) return kNoValue;
  // Far out, the combination is the harmonic mean.
  const double logHarmonic = std::log(weight) - logInverses;
  return logHarmonic < -30 ? logHarmonic : std::log(std::atan2(1, total / weight) / std::numbers::pi);
}

}  // namespace tailwise
