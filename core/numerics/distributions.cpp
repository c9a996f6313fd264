#include "core/numerics/distributions.h"

#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace tailwise {
namespace {

using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
constexpr double kLogRootTwoPi = 0.91893853320467274178;

}  // namespace

double logNormalDensity(double z) { return -0.5 * z * z - kLogRootTwoPi; }
double normalDensity(double z) { return std::exp(logNormalDensity(z)); }
double normalCdf(double z) { return 0.5 * std::erfc(-z / std::numbers::sqrt2); }

double logNormalCdf(double z) {
  if (z > 0) return std::log1p(-normalCdf(-z));
  if (z > -35) return std::log(normalCdf(z));
  // The asymptotic series of Mills' ratio; from 35 on, its ninth term is below 1e-18.
  double term = 1;
  double series = 1;
  for (int k = 1; k <= 8; ++k) series += term *= -(2 * k - 1) / (z * z);
  return logNormalDensity(z) - std::log(-z) + std::log(series);
}

double normalQuantile(double probability) {
  if (std::isnan(probability)) return kNoValue;
  if (probability <= 0) return -kInfinity;
  if (probability >= 1) return kInfinity;
  return -std::numbers::sqrt2 * boost::math::erfc_inv(2 * probability, Policy());
}

double logAdd(double a, double b) {
  if (a < b) std::swap(a, b);
  return b == -kInfinity ? a : a + std::log1p(std::exp(b - a));
}

double minusLog10(double logProbability) {
  return logProbability >= 0 ? 0 : -logProbability / std::numbers::ln10;
}

double logFactorial(double count) { return boost::math::lgamma(count + 1, Policy()); }

double logChiSquareTail(double statistic, double degrees) {
  if (std::isnan(statistic)) return kNoValue;
  if (statistic <= 0) return 0;
  if (statistic == kInfinity) return -kInfinity;
  const double a = degrees / 2;
  const double x = statistic / 2;
  if (degrees == 1) {
    if (statistic < 1e-4) return std::log1p(-std::erf(std::sqrt(x)));
    return statistic < 1200 ? std::log(std::erfc(std::sqrt(x)))
                            : std::numbers::ln2 + logNormalCdf(-std::sqrt(statistic));
  }
  const double tail = boost::math::gamma_q(a, x, Policy());
  if (tail > 1e-290) return std::log(tail);
  // Legendre's continued fraction for the incomplete gamma function, which converges at once this far out.
  double fraction = 0;
  for (int k = 200; k >= 1; --k) fraction = k * (a - k) / (x + 2 * k + 1 - a + fraction);
  return a * std::log(x) - x - logFactorial(a - 1) - std::log(x + 1 - a + fraction);
}

double chiSquareCritical(double tail, double degrees) {
  return 2 * boost::math::gamma_q_inv(degrees / 2, tail, Policy());
}

double chiSquareOfLogTail(double logTail, double degrees) {
  if (std::isnan(logTail)) return kNoValue;
  if (logTail >= 0) return 0;
  if (logTail > -600)
    return degrees == 1 ? square(normalQuantile(std::exp(logTail) / 2))
                        : chiSquareCritical(std::exp(logTail), degrees);
  // This far out the logarithm falls by nearly ½ per unit, so each step gains two digits or more.
  double statistic = -2 * logTail;
  for (int step = 0; step < 12; ++step) statistic += 2 * (logChiSquareTail(statistic, degrees) - logTail);
  return statistic;
}

double chiSquarePower(double noncentrality, double degrees, double alpha) {
  const double critical = chiSquareCritical(alpha, degrees);
  if (std::sqrt(noncentrality) > std::sqrt(critical) + 10) return 1;
  return cdf(complement(
      boost::math::non_central_chi_squared_distribution<double, Policy>(degrees, noncentrality), critical));
}

double normalPower(double mean, double sd, double alpha) {
  const double critical = -normalQuantile(alpha / 2);
  return normalCdf((mean - critical) / sd) + normalCdf((-mean - critical) / sd);
}

double betaQuantile(double probability, double a, double b) {
  return boost::math::ibeta_inv(a, b, probability, Policy());
}

double binomialTail(double successes, double trials, double probability) {
  return boost::math::ibeta(successes, trials - successes + 1, probability, Policy());
}

Interval binomialInterval(size_t successes, size_t trials) {
  const double hits = real(successes);
  const double misses = real(trials - successes);
  return {successes == 0 ? 0 : betaQuantile(0.025, hits, misses + 1),
          successes == trials ? 1 : betaQuantile(0.975, hits + 1, misses)};
}

}  // namespace tailwise
