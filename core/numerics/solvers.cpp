#include "core/numerics/solvers.h"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>

#include "core/base/number.h"

namespace tailwise {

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

}  // namespace tailwise
