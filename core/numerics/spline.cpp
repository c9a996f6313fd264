#include "core/numerics/spline.h"

#include <algorithm>

#include "core/numerics/summary.h"

namespace tailwise {

QuantileSplines::QuantileSplines(Values data, size_t intervals, size_t order) : order_(order) {
  const Vector values = sorted(data);
  for (size_t k = 0; k <= intervals; ++k) knots_.push_back(quantile(values, real(k) / real(intervals)));
  // A histogram keeps a repeated minimum: the people at the minimum then have an interval of their own.
  const bool keepsMinimum = order == 1 && knots_[0] == knots_[1];
  knots_.erase(std::unique(knots_.begin() + (keepsMinimum ? 1 : 0), knots_.end()), knots_.end());
  if (knots_.size() == 1) {
    knots_.push_back(knots_[0]);
    order_ = 1;
  }
}

double QuantileSplines::knot(std::ptrdiff_t index) const {
  return knots_[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(knots_) - 1)];
}

// The recurrence of Cox and de Boor, with the end knots repeated.
SparseRow QuantileSplines::at(double x) const {
  const std::ptrdiff_t interval =
      std::lower_bound(knots_.begin() + 1, knots_.end() - 1, x) - knots_.begin() - 1;
  Vector values{1};
  for (std::ptrdiff_t degree = 1; degree < static_cast<std::ptrdiff_t>(order_); ++degree) {
    Vector raised(values.size() + 1);
    for (std::ptrdiff_t k = 0; k < degree; ++k) {
      const double left = knot(interval + k + 1 - degree);
      const double share = (x - left) / (knot(interval + k + 1) - left);
      raised[k] += (1 - share) * values[k];
      raised[k + 1] += share * values[k];
    }
    values = std::move(raised);
  }
  SparseRow row;
  for (size_t k = 0; k < values.size(); ++k) {
    if (values[k] > 1e-12) row.emplace_back(static_cast<size_t>(interval) + k, values[k]);
  }
  return row;
}

std::pair<double, double> QuantileSplines::support(size_t function) const {
  const auto last = static_cast<std::ptrdiff_t>(function) + 1;
  return {knot(last - static_cast<std::ptrdiff_t>(order_)), knot(last)};
}

}  // namespace tailwise
