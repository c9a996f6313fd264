#pragma once

#include <complex>

#include "core/numerics/matrix.h"

namespace tailwise {

/// log P(Σ λ_k χ²₁ > statistic) for positive weights λ, accurate relative to the probability at any depth.
double logMixtureTail(double statistic, Values weights);

/// Σ log(1 − rate·offset), for rates that are not negative and an offset in the upper half plane.
std::complex<double> logProduct(Values rates, std::complex<double> offset);

}  // namespace tailwise
