#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// ψ = −f′/f at each value, where f is the density that the values come from. It is the linear spline with
/// the least squared error (Cox 1985), which needs no estimate of f. Empty if too many values are tied to
/// have a density.
Vector locationScores(Values values);

}  // namespace tailwise
