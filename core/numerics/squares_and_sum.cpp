// With the eigenvalues λ of the covariance and μ of the covariance given η, let M(t) = Π(1 − 2μt) and
// R(t) = Π(1 − 2λt)/M(t). The cumulant function of A + κη² is then −½ log M − ½ log(R − 2κt), and that of A
// given η is −½ log M + ½η²(1 − R). So two spectra serve every κ and every η.
#include "core/numerics/squares_and_sum.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <numbers>
#include <tuple>
#include <utility>

#include "core/numerics/band_kernels.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

using Complex = std::complex<double>;

/// A node of the trapezoid rule on a hyperbola that leaves the saddlepoint upwards, in units of the saddle's
/// width. Its asymptote lies midway between 45° and 90°, the angles within which a normal integrand decays.
struct Node {
  Complex offset;
  Complex weight;
};

const std::vector<Node>& contour() {
  static const std::vector<Node> kNodes = [] {
    constexpr double kStep = 0.22;
    const double across = 1.6 * std::sin(std::numbers::pi / 8);
    const double up = 1.6 * std::cos(std::numbers::pi / 8);
    std::vector<Node> nodes;
    for (size_t k = 0; k <= 8 * kernels::kPointsAtOnce; ++k) {
      const double u = real(k) * kStep;
      nodes.push_back({{across * (std::cosh(u) - 1), up * std::sinh(u)},
                       Complex(across * std::sinh(u), up * std::cosh(u)) * (k == 0 ? kStep / 2 : kStep)});
    }
    return nodes;
  }();
  return kNodes;
}

/// The principal 1/√z. The library's own functions guard against infinities, which takes most of their time.
Complex inverseRoot(Complex z) {
  const double size = std::sqrt(square(z.real()) + square(z.imag()));
  const double larger = std::sqrt((size + std::abs(z.real())) / 2);
  const double smaller = z.imag() / (2 * larger);
  return (z.real() >= 0 ? Complex(larger, -smaller)
                        : Complex(std::abs(smaller), z.imag() < 0 ? larger : -larger)) *
         (1 / size);
}

}  // namespace

/// The cumulant function at a real point.
struct SquaresAndSum::Tilt {
  double at = 0;
  double slope = 0;
  double curvature = 0;
  /// R without the factor of the largest eigenvalue, which may be 0 or negative.
  double rest = 1;
  /// 2μ/(1 − 2μt), and the same for the other λ.
  Vector rates;
  Vector otherRates;
};

SquaresAndSum::SquaresAndSum(const Matrix& covariance) {
  constexpr double kNegligible = 1e-8;
  const size_t size = covariance.rows();
  const Vector withSum = multiply(covariance, Vector(size, 1));
  const double variance = sum(withSum);
  Matrix given = covariance;
  for (size_t k = 0; k < size; ++k) addScaled(given.column(k), -withSum[k] / variance, withSum);
  const Vector all = symmetricEigenSystem(covariance, false).values;
  const Vector left = symmetricEigenSystem(given, false).values;
  unit_ = all.back();
  // The two spectra interlace, but for rounding.
  for (size_t k = size - 1; k > 0 && left[k] > kNegligible * unit_; --k) {
    conditional_.push_back(std::min(1.0, left[k] / unit_));
    others_.push_back(std::clamp(all[k - 1] / unit_, 0.0, conditional_.back()));
    floor_ *= others_.back() / conditional_.back();
  }
}

/// False if the cumulant function does not reach that far.
bool SquaresAndSum::tilt(Form form, double at, Tilt& result) const {
  if (!conditional_.empty() && 2 * conditional_[0] * at >= 1) return false;
  result.rates.resize(conditional_.size());
  result.otherRates.resize(conditional_.size());
  double rest = 1;
  double rates = 0;
  double squares = 0;
  double gaps = 0;
  double squareGaps = 0;
  for (size_t k = 0; k < conditional_.size(); ++k) {
    const double inverse = 1 / (1 - 2 * conditional_[k] * at);
    const double otherFactor = 1 - 2 * others_[k] * at;
    const double rate = result.rates[k] = 2 * conditional_[k] * inverse;
    const double other = result.otherRates[k] = 2 * others_[k] / otherFactor;
    rest *= otherFactor * inverse;
    rates += rate;
    squares += square(rate);
    gaps += rate - other;
    squareGaps += square(rate) - square(other);
  }
  const double first = 1 - 2 * at;
  const double ratioSlope = rest * (first * gaps - 2);
  const double ratioBend = rest * (first * (square(gaps) + squareGaps) - 4 * gaps);
  result.at = at;
  result.rest = rest;
  if (form.isConditional) {
    result.slope = (rates - form.amount * ratioSlope) / 2;
    result.curvature = (squares - form.amount * ratioBend) / 2;
    return true;
  }
  const double boosted = first * rest - 2 * form.amount * at;
  const double logSlope = (ratioSlope - 2 * form.amount) / boosted;
  result.slope = (rates - logSlope) / 2;
  result.curvature = (squares - ratioBend / boosted + square(logSlope)) / 2;
  return boosted > 0;
}

// That of exp(K(t) − t·statistic)/t, on the side of the pole that gives the smaller tail. Any point near it
// gives the same integral.
SquaresAndSum::Tilt SquaresAndSum::findSaddle(Form form, double statistic) const {
  Tilt found;
  tilt(form, 0, found);
  const bool isUpper = statistic >= found.slope;
  double low = isUpper ? 0 : -kInfinity;
  double high = isUpper ? kInfinity : 0;
  double at = (isUpper ? 0.6 : -1.5) / std::sqrt(found.curvature);
  for (int step = 0; step < 200; ++step) {
    double next = kNoValue;
    if (tilt(form, at, found)) {
      const double miss = found.slope - statistic - 1 / at;
      found.curvature += 1 / square(at);
      if (square(miss) < 0.02 * found.curvature) break;
      (miss < 0 ? low : high) = at;
      next = at - miss / found.curvature;
    } else {
      high = at;
    }
    at = next > low && next < high ? next : (low + high) / 2;
  }
  return found;
}

SquaresAndSum::Tail SquaresAndSum::invert(Form form, double statistic) const {
  constexpr size_t kPoints = kernels::kPointsAtOnce;
  const double logUnit = std::log(kernels::kProductUnit);
  const double least = form.isConditional ? floor_ * form.amount : 0;
  if (!(statistic > (1 + 1e-9) * least + 1e-30)) return {};
  const Tilt saddle = findSaddle(form, statistic);
  // What the cumulant function has of R.
  const double ratio = (1 - 2 * saddle.at) * saddle.rest;
  const double boosted = ratio - 2 * form.amount * saddle.at;
  double logPeak =
      (form.isConditional ? form.amount / 2 * (1 - ratio) : -0.5 * std::log(boosted)) - saddle.at * statistic;
  double product = 1;
  for (const double value : conditional_) {
    product *= 1 - 2 * value * saddle.at;
    if (product < 1e-100 || product > 1e100) logPeak -= 0.5 * std::log(std::exchange(product, 1));
  }
  logPeak -= 0.5 * std::log(product);

  const double width = 1 / std::sqrt(saddle.curvature);
  double density = contour()[0].weight.imag();
  double tail = density / saddle.at;
  bool isDone = false;
  for (size_t first = 1; first < contour().size() && !isDone; first += kPoints) {
    const std::span<const Node> nodes = std::span(contour()).subspan(first, kPoints);
    std::array<double, kPoints> x{};
    std::array<double, kPoints> y{};
    for (size_t k = 0; k < kPoints; ++k)
      std::tie(x[k], y[k]) = std::pair(width * nodes[k].offset.real(), width * nodes[k].offset.imag());
    const kernels::ComplexProducts own =
        kernels::multiplyFactors(saddle.rates.data(), saddle.rates.size(), x.data(), y.data());
    const kernels::ComplexProducts other =
        kernels::multiplyFactors(saddle.otherRates.data(), saddle.otherRates.size(), x.data(), y.data());
    for (size_t k = 0; k < kPoints && !isDone; ++k) {
      const Complex offset(x[k], y[k]);
      const Complex at = saddle.at + offset;
      Complex factor = inverseRoot({own.real[k], own.imaginary[k]}) *
                       (static_cast<int>(own.turns[k]) % 2 == 0 ? 1.0 : -1.0);
      const double rest =
          saddle.rest *
          (other.scale[k] == own.scale[k] ? 1 : std::exp((other.scale[k] - own.scale[k]) * logUnit));
      const Complex ownRatio =
          (1.0 - 2.0 * at) * rest * Complex(other.real[k], other.imaginary[k]) * (factor * factor);
      Complex exponent = -offset * statistic - own.scale[k] * logUnit / 2;
      if (form.isConditional) {
        exponent += form.amount / 2 * (ratio - ownRatio);
      } else {
        factor *= inverseRoot((ownRatio - 2 * form.amount * at) / boosted);
      }
      const Complex term = nodes[k].weight * factor * std::polar(std::exp(exponent.real()), exponent.imag());
      const double distance = square(at.real()) + square(at.imag());
      density += term.imag();
      tail += (term * std::conj(at)).imag() / distance;
      isDone = square(term.real()) + square(term.imag()) < 1e-11 * square(tail) * distance;
    }
  }
  const double logScale = logPeak + std::log(width / std::numbers::pi);
  const double logSmaller = std::min(-1e-12, logScale + std::log(std::abs(tail)));
  const double logUpper = saddle.at > 0 ? logSmaller : std::log1p(-std::exp(logSmaller));
  return {logUpper, density * std::exp(logScale - logUpper)};
}

double SquaresAndSum::logTail(double statistic, double boost) const {
  return invert({false, boost / unit_}, statistic / unit_).log;
}

double SquaresAndSum::quantile(double logTail, double boost, double guess) const {
  const Form form{false, boost / unit_};
  Tilt untilted;
  tilt(form, 0, untilted);
  double low = 0;
  double high = kInfinity;
  double at = std::max(guess / unit_, untilted.slope);
  for (int step = 0; step < 60; ++step) {
    const Tail tail = invert(form, at);
    const double miss = tail.log - logTail;
    (miss > 0 ? low : high) = at;
    const double next = at + miss / tail.hazard;
    // Newton's last step squares the error.
    if (std::abs(miss) < 5e-3 * std::min(1.0, -logTail)) return unit_ * next;
    at = next > low && next < high ? next : std::min(2 * at, (low + high) / 2);
  }
  return unit_ * at;
}

double SquaresAndSum::logTailGiven(double statistic, double eta) const {
  if (isOneDimensional()) return statistic < leastRatio() * square(eta) ? 0 : -kInfinity;
  return invert({true, square(eta)}, statistic / unit_).log;
}

}  // namespace tailwise
