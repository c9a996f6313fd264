#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// The joint law of the squares A = Σ z² and the standardised sum η = Σ z / SD(Σ z) of a centred normal
/// vector z. docs/methods.md derives it. Tails are natural logarithms, good to about five digits at any
/// depth.
class SquaresAndSum {
 public:
  /// The sum must vary.
  explicit SquaresAndSum(const Matrix& covariance);

  /// Whether A is a multiple of η², so that the two say the same.
  bool isOneDimensional() const { return conditional_.empty(); }
  /// A is at least this times η².
  double leastRatio() const { return unit_ * floor_; }

  /// P(A + boost·η² > statistic)
  double logTail(double statistic, double boost) const;
  /// The statistic that has this tail. The search starts from `guess`.
  double quantile(double logTail, double boost, double guess) const;
  /// P(A > statistic | η)
  double logTailGiven(double statistic, double eta) const;

 private:
  /// Either η² is fixed at a value, or it is random and added with a factor.
  struct Form {
    bool isConditional = false;
    double amount = 0;
  };
  struct Tilt;
  struct Tail {
    double log = 0;
    /// The density over the tail.
    double hazard = 0;
  };
  bool tilt(Form form, double at, Tilt& result) const;
  Tilt findSaddle(Form form, double statistic) const;
  Tail invert(Form form, double statistic) const;

  /// The covariance's largest eigenvalue, which is the unit of all that follows.
  double unit_ = 1;
  /// Descending: the eigenvalues given η, and as many of the covariance's from its second on.
  Vector conditional_;
  Vector others_;
  double floor_ = 1;
};

}  // namespace tailwise
