#include "core/numerics/location_score.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {

// For any function b, E[b·ψ] = E[b′]. So the coefficients of ψ on hat functions solve E[bbᵀ]θ = E[b′].
Vector locationScores(Values values) {
  constexpr double kBeyondOuterKnot = 10;
  const double count = real(values.size());
  if (count < 5 * kBeyondOuterKnot) return {};
  const Vector ordered = sorted(values);
  const double reach = -normalQuantile(kBeyondOuterKnot / count);
  Vector knots(nearestCount(std::min(15.0, 2 + std::cbrt(count) / 3)));
  for (size_t k = 0; k < knots.size(); ++k) {
    knots[k] = quantile(ordered, normalCdf(reach * (2 * real(k) / real(knots.size() - 1) - 1)));
    if (k > 0 && !(knots[k] - knots[k - 1] > 1e-9 * (std::abs(knots[k]) + std::abs(knots[0])))) return {};
  }
  // The knot to the left of a value, and the share of the way to the next. The spline is level outside.
  const auto locate = [&knots](double value) {
    const auto left =
        static_cast<size_t>(std::upper_bound(knots.begin() + 1, knots.end() - 1, value) - knots.begin()) - 1;
    return std::pair(left, std::clamp((value - knots[left]) / (knots[left + 1] - knots[left]), 0.0, 1.0));
  };
  Matrix gram(knots.size(), knots.size());
  Vector slopes(knots.size());
  for (const double value : values) {
    const auto [k, share] = locate(value);
    gram(k, k) += square(1 - share);
    gram(k + 1, k + 1) += square(share);
    gram(k, k + 1) = gram(k + 1, k) += share * (1 - share);
    if (value < knots.front() || value >= knots.back()) continue;
    slopes[k] -= 1 / (knots[k + 1] - knots[k]);
    slopes[k + 1] += 1 / (knots[k + 1] - knots[k]);
  }
  const std::optional<Cholesky> factor = Cholesky::of(gram);
  if (!factor) return {};
  const Vector heights = factor->solve(slopes);
  Vector scores;
  scores.reserve(values.size());
  for (const double value : values) {
    const auto [k, share] = locate(value);
    scores.push_back(std::lerp(heights[k], heights[k + 1], share));
  }
  return scores;
}

}  // namespace tailwise
