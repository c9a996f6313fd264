#pragma once

#include "core/design/selection.h"

namespace tailwise {

/// What the weighted test can expect of a stratified list, for one trait of the cohort. docs/methods.md
/// derives it.
class WeightedPower {
 public:
  /// `ownTails` marks the sampling strata that are this trait's tails, whose members an effect would change.
  WeightedPower(const Cohort& cohort, const Selection& selection, const Flags& ownTails);

  /// The size of the random sample with the same power for a small effect. NaN if a stratum has nobody
  /// listed.
  double equivalentRandom() const;
  /// For a variant that explains this share of the residual variance.
  double power(double share, double maf, double alpha) const;

 private:
  /// In SDs, with their strata.
  Vector residuals_;
  Indices strata_;
  /// For each stratum.
  Vector weights_;
  Flags ownTails_;
  /// How many the trait's own tails hold, one of their strata, and the largest of the others.
  TailCounts ownCounts_;
  size_t tailStratum_ = kNoIndex;
  size_t restStratum_ = kNoIndex;
};

}  // namespace tailwise
