#pragma once

#include "core/numerics/regression.h"

namespace tailwise {

/// A sample in which each person was seen only because the outcome lay below `lower` or above `upper`.
/// A missing tail has an infinite threshold; equal thresholds mean that any outcome would have been seen.
struct TruncatedSample {
  Vector outcome;
  Vector lower;
  Vector upper;
  /// Empty for equal weights.
  Vector weights;

  TruncatedSample select(const Indices& people) const;
};

/// The maximum of the likelihood of Bjørnland et al. (2018), section 3.1, with the terms of their equation 6.
struct TruncatedFit {
  FitStatus status = FitStatus::NotConverged;
  Vector coefficients;
  double sigma = kNoValue;
  /// Each outcome minus its expectation under the truncation.
  Vector residuals;
  /// The variance of the standardised outcome, and its covariance with its square.
  Vector a;
  Vector b;
  /// σ² times the information about the coefficients and σ, in this order.
  Matrix information;
};

/// `start` is a guess at the mean of each outcome, and `startSigma` one at the SD. The design must have full
/// rank.
TruncatedFit fitTruncatedNormal(const Matrix& design, const TruncatedSample& sample, Values start,
                                double startSigma);

}  // namespace tailwise
