#pragma once

#include <array>

#include "core/numerics/matrix.h"

namespace tailwise {

inline constexpr std::array kUsualRhos{0.0, 0.01, 0.04, 0.09, 0.25, 0.5, 1.0};

/// SKAT-O (Lee, Wu and Lin 2012): the natural logarithm of the chance that the least p-value of
/// (1 − ρ)·SKAT + ρ·burden over the grid is as small as it is. `covariance` is that of the weighted scores,
/// and their sum must vary. `skat` is the sum of their squares.
double logSkatOP(const Matrix& covariance, double skat, double burdenChiSquare, Values rhos);

}  // namespace tailwise
