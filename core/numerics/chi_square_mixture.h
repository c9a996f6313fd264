#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// log P(Σ λ_k χ²₁ > statistic) for positive weights λ, accurate relative to the probability at any depth.
double logMixtureTail(double statistic, Values weights);

}  // namespace tailwise
