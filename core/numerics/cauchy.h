#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// Cauchy's combination of p-values, which holds for correlated tests too (Liu and Xie 2020). It takes and
/// gives natural logarithms. Tests without a value are skipped; if that leaves none, the result is NaN.
double logCauchyP(Values logPs, Values weights);

}  // namespace tailwise
