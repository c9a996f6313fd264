#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// An orthonormal basis of a design's columns, taken from left to right. A column that adds nothing is
/// skipped.
struct Basis {
  Matrix q;
  /// Upper triangular: the kept columns equal QR.
  Matrix r;
  Indices kept;

  explicit Basis(const Matrix& design);
  Basis() = default;
  /// What least squares leaves of `values`.
  Vector residuals(Values values) const;
  /// Turns coefficients of Q into those of the kept columns.
  Vector toCoefficients(Vector ofBasis) const;
  /// Turns the covariance of Q's coefficients into that of the kept columns'. Further rows are left as they
  /// are.
  Matrix toCovariance(const Matrix& ofBasis) const;
};

enum class FitStatus { Converged, NotConverged, Separated };

struct LogisticFit {
  FitStatus status = FitStatus::NotConverged;
  Vector coefficients;
  Vector probabilities;
};

/// Maximum likelihood for an outcome of 0 or 1. The design must have full rank. No weights means equal
/// weights.
LogisticFit fitLogistic(const Matrix& design, Values outcome, Values weights = {});

double logistic(double logOdds);
/// log(1 + eˣ) without overflow.
double softPlus(double x);

}  // namespace tailwise
