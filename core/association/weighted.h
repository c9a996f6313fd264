#pragma once

#include "core/association/variant_test.h"
#include "core/design/two_phase.h"

namespace tailwise {

/// The weighted score test of Lumley et al. `q` is a full-rank basis of the covariates in the second phase.
/// Stabilising divides each weight by the geometric mean weight of the sampled people with a similar outcome.
ScoreModel weightedModel(const Matrix& q, Values outcome, const TwoPhaseSample& sample, bool isStabilized);

/// The scores of that model with the variant among the covariates.
QuickScorer weightedInteraction(const Matrix& q, Values outcome, const TwoPhaseSample& sample,
                                bool isStabilized);

}  // namespace tailwise
