#include "core/numerics/chi_square_mixture.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

#include "core/numerics/distributions.h"
#include "core/numerics/solvers.h"

namespace tailwise {

using Complex = std::complex<double>;

// Each factor lies in the lower half plane, so the running product turns clockwise by less than π per step,
// and counting its crossings of the negative axis keeps the branch with one logarithm.
Complex logProduct(Values rates, Complex offset) {
  double re = 1;
  double im = 0;
  double logScale = 0;
  int turns = 0;
  for (const double rate : rates) {
    const double a = 1 - rate * offset.real();
    const double b = -rate * offset.imag();
    const double nextIm = re * b + im * a;
    if (im < 0 && nextIm >= 0) ++turns;
    re = re * a - im * b;
    im = nextIm;
    if (const double size = std::abs(re) + std::abs(im); size > 1e100 || size < 1e-100) {
      re /= size;
      im /= size;
      logScale += std::log(size);
    }
  }
  return {logScale + 0.5 * std::log(re * re + im * im),
          std::atan2(im + 0.0, re) - 2 * std::numbers::pi * turns};
}

// With K(s) = −½ Σ log(1 − 2λs), the tail is (1/π) Im ∫ exp(K(s) − sq)/s ds along a ray that leaves the real
// saddlepoint at 60°. Below the mean, the saddlepoint left of the pole at 0 gives the lower tail in the same
// way.
double logMixtureTail(double statistic, Values weights) {
  if (weights.empty() || std::isnan(statistic)) return kNoValue;
  const double largest = *std::max_element(weights.begin(), weights.end());
  const double q = statistic / largest;
  if (q <= 1e-100) return 0;
  if (weights.size() == 1) return logChiSquareTail(q, 1);
  Vector scaled(weights.begin(), weights.end());
  double mean = 0;
  for (double& weight : scaled) mean += weight /= largest;

  const auto slope = [&](double s) {
    double sum = -q - 1 / s;
    for (const double weight : scaled) sum += weight / (1 - 2 * weight * s);
    return sum;
  };
  const bool isUpper = q >= mean;
  const double saddle = isUpper ? findRoot(slope, 1 / (2 * mean + 4), 0.5 - 0.25 / (q + 4))
                                : findRoot(slope, -(real(scaled.size()) + 2) / q, -0.5 / q);
  double logPeak = -saddle * q;
  double curvature = 1 / square(saddle);
  Vector rates;
  for (const double weight : scaled) {
    logPeak -= 0.5 * std::log1p(-2 * weight * saddle);
    rates.push_back(2 * weight / (1 - 2 * weight * saddle));
    curvature += 0.5 * square(rates.back());
  }
  const Complex direction = std::polar(1 / std::sqrt(curvature), std::numbers::pi / 3);
  const auto integrand = [&](double distance) {
    const Complex offset = direction * distance;
    return direction * std::exp(-0.5 * logProduct(rates, offset) - offset * q) / (saddle + offset);
  };
  double sum = 0;
  double from = 0;
  for (double to = 3; to < 1e6; to *= 2.5) {
    sum += integrate([&](double distance) { return integrand(distance).imag(); }, from, to);
    if (std::abs(integrand(to)) * to < 1e-13 * std::abs(sum)) break;
    from = to;
  }
  const double logTail = logPeak + std::log(std::abs(sum) / std::numbers::pi);
  return isUpper ? logTail : std::log1p(-std::exp(logTail));
}

}  // namespace tailwise
