#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// A distribution of residuals, tabulated so that a tail's moments and the density cost the same for any
/// number of people.
class ResidualLaw {
 public:
  /// The integrals of 1, z and z² over a part of the distribution.
  struct Moments {
    double mass = 0;
    double first = 0;
    double second = 0;

    Moments operator+(const Moments& other) const {
      return {mass + other.mass, first + other.first, second + other.second};
    }
    Moments operator*(double factor) const { return {mass * factor, first * factor, second * factor}; }
    /// The integral of (z − centre)².
    double around(double centre) const { return second - 2 * centre * first + centre * centre * mass; }
  };

  static ResidualLaw normal(double sigma);
  /// The moments are those of the values themselves, and the density is a kernel estimate.
  static ResidualLaw empirical(Values residuals, double fallbackScale);

  /// The law whose moments follow from this one's density.
  ResidualLaw smoothed() const;

  Moments below(double z) const;
  Moments above(double z) const { return whole() + below(z) * -1; }
  Moments whole() const { return moments_.back(); }
  double density(double z) const;
  /// The value with this mass below it.
  double quantile(double mass) const;
  double least() const { return valueAt(0); }
  double most() const { return valueAt(moments_.size() - 1); }

 private:
  ResidualLaw(double centre, double scale, double least, double most);
  double positionOf(double z) const;
  double valueAt(size_t node) const;

  // The nodes are evenly spaced in asinh((z − centre)/scale): fine in the bulk, and wide enough for any
  // outlier.
  double centre_;
  double scale_;
  double start_;
  double step_;
  std::vector<Moments> moments_;
  Vector densities_;
};

}  // namespace tailwise
