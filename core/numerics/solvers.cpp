#include "core/numerics/solvers.h"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/number.h"

namespace tailwise {
namespace {

/// `values` are those at the start, the middle and the end.
double refineSimpson(const Function& function, double low, double width, const std::array<double, 3>& values,
                     double tolerance, int depth) {
  const double left = function(low + width / 4);
  const double right = function(low + 3 * width / 4);
  const double coarse = width / 6 * (values[0] + 4 * values[1] + values[2]);
  const double fine = width / 12 * (values[0] + 4 * left + 2 * values[1] + 4 * right + values[2]);
  if (depth == 0 || !(std::abs(fine - coarse) > 15 * tolerance)) return fine + (fine - coarse) / 15;
  return refineSimpson(function, low, width / 2, {values[0], left, values[1]}, tolerance / 2, depth - 1) +
         refineSimpson(function, low + width / 2, width / 2, {values[1], right, values[2]}, tolerance / 2,
                       depth - 1);
}

}  // namespace

double findRoot(const Function& function, double low, double high) {
  const double atLow = function(low);
  const double atHigh = function(high);
  if (atLow == 0) return low;
  if (atHigh == 0) return high;
  if (!(low < high) || !((atLow < 0 && atHigh > 0) || (atLow > 0 && atHigh < 0))) return kNoValue;
  const double floor = 1e-16 * (high - low);
  const auto isNarrow = [floor](double a, double b) {
    return std::abs(b - a) <= floor + 1e-14 * std::abs(a);
  };
  std::uintmax_t iterations = 200;
  const auto bracket =
      boost::math::tools::toms748_solve(function, low, high, atLow, atHigh, isNarrow, iterations);
  return (bracket.first + bracket.second) / 2;
}

double findMaximum(const Function& function, double low, double high) {
  constexpr int kSteps = 20;
  const auto loss = [&](double x) {
    const double value = function(x);
    return std::isfinite(value) ? -value : 1e300;
  };
  const double step = (high - low) / kSteps;
  double best = low;
  double leastLoss = kInfinity;
  for (int i = 0; i <= kSteps; ++i) {
    const double x = i == kSteps ? high : low + i * step;
    if (const double value = loss(x); value < leastLoss) {
      leastLoss = value;
      best = x;
    }
  }
  std::uintmax_t iterations = 30;
  const auto refined = boost::math::tools::brent_find_minima(loss, std::max(low, best - step),
                                                             std::min(high, best + step), 16, iterations);
  return refined.second < leastLoss ? refined.first : best;
}

double findSolePeak(const Function& function, double low, double high, double tolerance) {
  // Brent's method stops within 2¹⁻ᵇⁱᵗˢ·(|x| + ¼).
  const int bits = 1 + static_cast<int>(std::ceil(-std::log2(tolerance / (high - low))));
  std::uintmax_t iterations = 30;
  const double share =
      boost::math::tools::brent_find_minima([&](double x) { return -function(std::lerp(low, high, x)); }, 0.0,
                                            1.0, bits, iterations)
          .first;
  const double peak = std::lerp(low, high, share);
  return peak < low + tolerance ? low : (peak > high - tolerance ? high : peak);
}

double integrate(const Function& function, double low, double high) {
  return boost::math::quadrature::gauss_kronrod<double, 31>::integrate(function, low, high, 12, 1e-11);
}

double integratePiecewise(const Function& function, std::span<const double> points, double tolerance) {
  constexpr int kMostHalvings = 14;
  double total = 0;
  double atStart = function(points[0]);
  for (size_t k = 1; k < points.size(); ++k) {
    const double width = points[k] - points[k - 1];
    const std::array values{atStart, function(points[k - 1] + width / 2), function(points[k])};
    total += refineSimpson(function, points[k - 1], width, values, tolerance / real(points.size() - 1),
                           kMostHalvings);
    atStart = values[2];
  }
  return total;
}

}  // namespace tailwise
