#include "core/numerics/likelihood_kernels.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/numerics/distributions.h"

// Vectors of unknown size cannot be held in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// Highway compiles this file once for each target, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/numerics/likelihood_kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace tailwise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, kMostLanes>;
using Vec = hn::Vec<Tag>;

HWY_INLINE Vec all(double value) { return hn::Set(Tag(), value); }
HWY_INLINE Vec at(const double* values, size_t i) { return hn::LoadU(Tag(), values + i); }
HWY_INLINE void put(Vec value, double* values, size_t i) { hn::StoreU(value, Tag(), values + i); }

/// Estrin's scheme, whose steps wait less for each other than Horner's.
template <size_t kSize>
HWY_INLINE Vec polynomialAt(const std::array<double, kSize>& powers, Vec t) {
  const Vec squared = t * t;
  const auto four = [&](size_t k) HWY_ATTR {
    return hn::MulAdd(hn::MulAdd(all(powers[k + 3]), t, all(powers[k + 2])), squared,
                      hn::MulAdd(all(powers[k + 1]), t, all(powers[k])));
  };
  Vec sum = four(kSize - 4);
  for (size_t k = kSize - 4; k > 0; k -= 4) sum = hn::MulAdd(sum, squared * squared, four(k - 4));
  return sum;
}

/// eˣ for x of at most 0, to about 1e-13, in half the steps of Highway's. It stops above the denormal
/// numbers, which are slow.
HWY_INLINE Vec decay(Vec x) {
  static constexpr auto kSeries = [] {
    std::array<double, 12> series{1};
    for (size_t k = 1; k < series.size(); ++k) series[k] = series[k - 1] / real(k);
    return series;
  }();
  // Adding this rounds to a whole number, and leaves the exponent of its power of 2 in the lowest bits.
  constexpr double kRounder = 0x1.8p52 + 1023;
  x = hn::Max(x, all(-500));
  const Vec rounded = hn::MulAdd(x, all(std::numbers::log2e), all(kRounder));
  const Vec power = hn::BitCast(Tag(), hn::ShiftLeft<52>(hn::BitCast(hn::RebindToUnsigned<Tag>(), rounded)));
  return power * polynomialAt(kSeries, hn::NegMulAdd(rounded - all(kRounder), all(std::numbers::ln2), x));
}

/// The same in place, times a factor.
HWY_INLINE void exponentiate(double* values, size_t count, double factor) {
  for (size_t i = 0; i < count; i += hn::Lanes(Tag())) put(all(factor) * decay(at(values, i)), values, i);
}

void logisticTermsHere(const double* status, const double* logOdds, PersonTerms& terms) {
  for (size_t i = 0; i < terms.scores.size(); i += hn::Lanes(Tag())) {
    const Vec predictor = at(logOdds, i);
    const Vec odds = decay(hn::Neg(hn::Abs(predictor)));
    const Vec larger = all(1) / (all(1) + odds);
    const Vec smaller = odds * larger;
    put(at(status, i) - hn::IfThenElse(hn::Gt(predictor, all(0)), larger, smaller), terms.scores.data(), i);
    put(larger * smaller, terms.weights.data(), i);
  }
}

/// Mills's ratio Φ(−x)/φ(x), times x + kShift, is nearly a polynomial in (x − kShift)/(x + kShift). This one
/// interpolates it at Chebyshev's nodes, to about 1e-12.
constexpr double kShift = 5;
using Polynomial = std::array<double, 16>;

Polynomial millsPolynomial() {
  constexpr size_t kSize = Polynomial().size();
  constexpr double kTop = (kFarthestThreshold - kShift) / (kFarthestThreshold + kShift);
  Polynomial nodes{};
  Polynomial differences{};
  for (size_t k = 0; k < kSize; ++k) {
    nodes[k] = ((kTop - 1) + (kTop + 1) * std::cos(std::numbers::pi * (real(k) + 0.5) / kSize)) / 2;
    const double x = kShift * (1 + nodes[k]) / (1 - nodes[k]);
    differences[k] = (x + kShift) * std::exp(logNormalCdf(-x) - logNormalDensity(x));
  }
  for (size_t order = 1; order < kSize; ++order) {
    for (size_t k = kSize - 1; k >= order; --k)
      differences[k] = (differences[k] - differences[k - 1]) / (nodes[k] - nodes[k - order]);
  }
  // From Newton's form to powers.
  for (size_t k = kSize - 1; k-- > 0;) {
    for (size_t j = k; j + 1 < kSize; ++j) differences[j] -= nodes[k] * differences[j + 1];
  }
  return differences;
}

HWY_INLINE Vec within(Vec threshold) {
  return hn::Min(hn::Max(threshold, all(-kFarthestThreshold)), all(kFarthestThreshold));
}

// The work is cut into short loops, whose rounds the processor can overlap.
constexpr size_t kTogether = 256;

/// Standardised thresholds, with the density at each and the chance below it.
struct Tails {
  alignas(64) std::array<double, kTogether> thresholds;
  alignas(64) std::array<double, kTogether> densities;
  alignas(64) std::array<double, kTogether> below;

  HWY_INLINE void fill(const double* limits, const double* means, double factor, size_t count) {
    static const Polynomial kMills = millsPolynomial();
    for (size_t i = 0; i < count; i += hn::Lanes(Tag())) {
      const Vec z = within((at(limits, i) - at(means, i)) * all(factor));
      put(z, thresholds.data(), i);
      put(all(-0.5) * z * z, densities.data(), i);
    }
    exponentiate(densities.data(), count, std::numbers::inv_sqrtpi / std::numbers::sqrt2);
    for (size_t i = 0; i < count; i += hn::Lanes(Tag())) {
      const Vec z = at(thresholds.data(), i);
      const Vec inverse = all(1) / (hn::Abs(z) + all(kShift));
      const Vec smaller =
          at(densities.data(), i) * inverse * polynomialAt(kMills, (hn::Abs(z) - all(kShift)) * inverse);
      put(hn::IfThenElse(hn::Gt(z, all(0)), all(1) - smaller, smaller), below.data(), i);
    }
  }
};

struct Tail {
  Vec threshold;
  Vec density;
  Vec below;
};

HWY_INLINE void combineTails(const Tails& lows, const Tails& highs, const double* outcome,
                             const double* means, double sigma, size_t first, size_t count,
                             PersonTerms& terms) {
  const Vec precision = all(1 / sigma);
  for (size_t i = first; i < first + count; i += hn::Lanes(Tag())) {
    const Vec z = (at(outcome, i) - at(means, i)) * precision;
    const auto tailOf = [&](const Tails& tails) HWY_ATTR {
      return Tail{at(tails.thresholds.data(), i - first), at(tails.densities.data(), i - first),
                  at(tails.below.data(), i - first)};
    };
    const Tail low = tailOf(lows);
    const Tail high = tailOf(highs);
    const Vec inverse = all(1) / (low.below + high.below);
    // A negligible ratio is made 0, lest its square be denormal.
    const auto ratioOf = [&](const Tail& tail) HWY_ATTR {
      const Vec ratio = tail.density * inverse;
      return hn::IfThenElseZero(hn::Gt(ratio, all(1e-100)), ratio);
    };
    const Vec left = ratioOf(low);
    const Vec right = ratioOf(high);
    const Vec h0 = left - right;
    const Vec left1 = left * low.threshold;
    const Vec right1 = right * high.threshold;
    const Vec h1 = left1 + right1;
    const Vec h2 = left1 * low.threshold - right1 * high.threshold;
    const Vec h3 = left1 * low.threshold * low.threshold + right1 * high.threshold * high.threshold;
    put(z + h0, terms.scores.data(), i);
    put(all(1) - h1 - h0 * h0, terms.weights.data(), i);
    put(hn::Neg(h0 + h2 + h0 * h1), terms.cross.data(), i);
    put(z * z - all(1) + h1, terms.scaleScores.data(), i);
    put(all(2) - h1 - h3 - h1 * h1, terms.scaleWeights.data(), i);
  }
}

void truncatedTermsHere(const double* outcome, const double* lower, const double* upper, const double* means,
                        double sigma, PersonTerms& terms) {
  Tails lows;
  Tails highs;
  for (size_t first = 0; first < terms.scores.size(); first += kTogether) {
    const size_t count = std::min(kTogether, terms.scores.size() - first);
    lows.fill(lower + first, means + first, 1 / sigma, count);
    highs.fill(upper + first, means + first, -1 / sigma, count);
    combineTails(lows, highs, outcome, means, sigma, first, count, terms);
  }
}

/// What a person's outcome says at one point.
struct AtPoint {
  Vec logDensity;
  /// The residual, the curvature, and the score of log σ.
  std::array<Vec, 3> terms;
};

template <bool kIsLogistic>
HWY_INLINE AtPoint atPoint(Vec outcome, Vec predictor, Vec precision) {
  if constexpr (kIsLogistic) {
    const Vec odds = decay(hn::Neg(hn::Abs(predictor)));
    const Vec larger = all(1) / (all(1) + odds);
    const Vec residual = outcome - hn::IfThenElse(hn::Gt(predictor, all(0)), larger, odds * larger);
    return {outcome * predictor - hn::Max(predictor, all(0)) + hn::Log(Tag(), larger),
            {residual, odds * larger * larger, all(0)}};
  } else {
    const Vec residual = (outcome - predictor) * precision;
    const Vec squared = (outcome - predictor) * residual;
    return {all(-0.5) * squared, {residual, precision, squared - all(1)}};
  }
}

HWY_INLINE Vec priorOf(const Mixture& mixture, size_t i, size_t point) {
  const Vec known = at(mixture.known, i);
  return hn::IfThenElse(hn::Lt(known, all(0)), all(mixture.priors[point]),
                        hn::IfThenElseZero(hn::Eq(known, all(real(point))), all(1)));
}

/// Leaves each point's log density, less the largest, in its share, and its residual, curvature and score of
/// log σ in its shifts.
template <bool kIsLogistic>
HWY_INLINE void visitPoints(Mixture& mixture, size_t i, Vec precision) {
  std::array<Vec, 3> logDensities;
  Vec largest = all(-1e300);
  for (size_t k = 0; k < 3; ++k) {
    const Vec predictor =
        hn::MulAdd(at(mixture.slopes.data(), i), all(mixture.points[k]), at(mixture.bases.data(), i));
    const AtPoint own = atPoint<kIsLogistic>(at(mixture.outcome, i), predictor, precision);
    logDensities[k] = own.logDensity;
    largest =
        hn::IfThenElse(hn::Gt(priorOf(mixture, i, k), all(0)), hn::Max(largest, own.logDensity), largest);
    for (size_t a = 0; a < 3; ++a) put(own.terms[a], mixture.shifts[a][k].data(), i);
  }
  for (size_t k = 0; k < 3; ++k) put(hn::Min(logDensities[k] - largest, all(0)), mixture.shares[k].data(), i);
  put(largest, mixture.logLikelihoods.data(), i);
}

// Louis's identity: the expected information with the point known, less the variance of the score. Leaves the
// likelihood, over that of the likeliest point, in place of the base.
HWY_INLINE void takeMoments(Mixture& mixture, size_t i) {
  const auto isOpen = hn::Lt(at(mixture.known, i), all(0));
  std::array<std::array<Vec, 3>, 3> scores;
  std::array<Vec, 3> curvatures;
  std::array<Vec, 3> posteriors;
  for (size_t k = 0; k < 3; ++k) {
    const Vec residual = at(mixture.shifts[0][k].data(), i);
    scores[k] = {residual, residual * all(mixture.points[k]), at(mixture.shifts[2][k].data(), i)};
    curvatures[k] = at(mixture.shifts[1][k].data(), i);
    posteriors[k] = priorOf(mixture, i, k) * at(mixture.shares[k].data(), i);
  }
  const Vec total = posteriors[0] + posteriors[1] + posteriors[2];
  put(total, mixture.bases.data(), i);
  const Vec inverse = all(1) / total;
  std::array<Vec, 3> means{all(0), all(0), all(0)};
  for (size_t k = 0; k < 3; ++k) {
    posteriors[k] = posteriors[k] * inverse;
    put(hn::IfThenElseZero(isOpen, posteriors[k]), mixture.shares[k].data(), i);
    for (size_t a = 0; a < 3; ++a) means[a] = hn::MulAdd(posteriors[k], scores[k][a], means[a]);
  }
  std::array<Vec, 6> information{
      all(0), all(0), all(0), all(2) * means[0], all(2) * means[1], all(2) * (means[2] + all(1))};
  for (size_t k = 0; k < 3; ++k) {
    const Vec point = all(mixture.points[k]);
    const Vec weight = posteriors[k] * curvatures[k];
    information[0] = information[0] + weight;
    information[1] = hn::MulAdd(weight, point, information[1]);
    information[2] = hn::MulAdd(weight, point * point, information[2]);
    for (size_t a = 0; a < 3; ++a) {
      scores[k][a] = scores[k][a] - means[a];
      const Vec shift = posteriors[k] * scores[k][a];
      put(shift, mixture.shifts[a][k].data(), i);
      for (size_t b = 0; b <= a; ++b)
        information[a * (a + 1) / 2 + b] =
            hn::NegMulAdd(shift, scores[k][b], information[a * (a + 1) / 2 + b]);
    }
  }
  for (size_t a = 0; a < 3; ++a) put(means[a], mixture.scores[a].data(), i);
  for (size_t entry = 0; entry < 6; ++entry) put(information[entry], mixture.information[entry].data(), i);
}

void weighMixtureHere(Mixture& mixture, size_t people) {
  const Vec precision = all(1 / square(mixture.sigma));
  const size_t lanes = hn::Lanes(Tag());
  for (size_t i = 0; i < people; i += lanes)
    mixture.isLogistic ? visitPoints<true>(mixture, i, precision) : visitPoints<false>(mixture, i, precision);
  for (Mixture::Array& shares : mixture.shares) exponentiate(shares.data(), people, 1);
  for (size_t i = 0; i < people; i += lanes) takeMoments(mixture, i);
  for (size_t i = 0; i < people; i += lanes)
    put(at(mixture.logLikelihoods.data(), i) + hn::Log(Tag(), at(mixture.bases.data(), i)),
        mixture.logLikelihoods.data(), i);
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(logisticTermsHere);
HWY_EXPORT(truncatedTermsHere);
HWY_EXPORT(weighMixtureHere);

void logisticTerms(const double* status, const double* logOdds, PersonTerms& terms) {
  HWY_DYNAMIC_DISPATCH(logisticTermsHere)(status, logOdds, terms);
}

void truncatedTerms(const double* outcome, const double* lower, const double* upper, const double* means,
                    double sigma, PersonTerms& terms) {
  HWY_DYNAMIC_DISPATCH(truncatedTermsHere)(outcome, lower, upper, means, sigma, terms);
}

void weighMixture(Mixture& mixture, size_t people) {
  HWY_DYNAMIC_DISPATCH(weighMixtureHere)(mixture, people);
}

}  // namespace tailwise::kernels
#endif
