#pragma once

#include <utility>

#include "core/numerics/matrix.h"

namespace tailwise {

/// The functions of a basis that are not zero at a point, as index and value.
using SparseRow = std::vector<std::pair<size_t, double>>;

/// B-splines with knots at evenly spaced quantiles. Intervals are closed on the right, and the first includes
/// the minimum. Quantiles that coincide give one knot.
class QuantileSplines {
 public:
  /// Order 1 is a histogram, 2 is linear and 3 quadratic.
  QuantileSplines(Values data, size_t intervals, size_t order);
  size_t size() const { return knots_.size() + order_ - 2; }
  SparseRow at(double x) const;
  /// The range over which a function is not zero.
  std::pair<double, double> support(size_t function) const;

 private:
  double knot(std::ptrdiff_t index) const;
  Vector knots_;
  size_t order_;
};

}  // namespace tailwise
