#pragma once

#include "core/design/selection.h"

namespace tailwise {

/// The second phase of a stratified sample, and the variance of its Horvitz-Thompson totals (Lumley et al.,
/// equation 2, plus an empirical first-phase term).
class TwoPhaseSample {
 public:
  /// `strata` covers the first phase and `sampled` lists the second phase in it. Throws, with the reason,
  /// when a stratum had no chance of selection or its variance cannot be estimated.
  TwoPhaseSample(const Factor& strata, const Indices& sampled);
  /// For these people of the cohort.
  static TwoPhaseSample of(const Cohort& cohort, const Selection& selection, const Indices& people);

  /// The covariance of Σ w·u, with one row of `contributions` for each sampled person.
  Matrix covariance(const Matrix& contributions) const;

  /// N_h / n_h, for each sampled person.
  Vector weights;
  /// The variance of a total is Σ own·u² − Σ_h shared·(Σ_h u)².
  Vector ownFactors;
  Vector sharedFactors;
  /// For each sampled person.
  Indices stratum;
};

}  // namespace tailwise
