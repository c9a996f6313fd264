#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

bool hasTwoValues(Values trait);

/// Each person's score, with a variance near 1: the normal score of the residual's rank, or for a trait with
/// two values the residual itself.
Vector robustScores(Values trait, Values residuals);

/// How strongly a small effect ties each person's genotype to their residual: E g = 2p + β·Var(g)·ψ. The
/// effect is a shift of the trait; a log odds ratio for one with two values; and a change in the mean for one
/// with so many ties, or so few people, that it has no density.
Vector effectSlopes(Values trait, Values residuals);

}  // namespace tailwise
