#include "core/numerics/saddlepoint.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/numerics/band_kernels.h"
#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

kernels::TiltedSums evaluate(const kernels::TiltSeries& series, double s, double t) {
  // Each power over its factorial.
  std::array<double, kernels::kTiltOrder + 1> ofS{1};
  std::array<double, kernels::kTiltOrder + 1> ofT{1};
  for (size_t k = 1; k < ofS.size(); ++k) {
    ofS[k] = ofS[k - 1] * s / real(k);
    ofT[k] = ofT[k - 1] * t / real(k);
  }
  const auto derivative = [&](size_t byS, size_t byT) {
    double total = 0;
    for (size_t order = kernels::kTiltOrder; order >= std::max<size_t>(1, byS + byT); --order) {
      for (size_t j = byT; j + byS <= order; ++j)
        total += series[order][j] * ofS[order - j - byS] * ofT[j - byT];
    }
    return total;
  };
  return {derivative(0, 0), derivative(1, 0), derivative(0, 1),
          derivative(2, 0), derivative(1, 1), derivative(0, 2)};
}

double determinant(const kernels::TiltedSums& sums) {
  return std::max(0.0, sums.weight * sums.squares - square(sums.cross));
}

}  // namespace

AlleleSaddlepoint::AlleleSaddlepoint(const AllelePlacement& placement, double distance)
    : placement_(placement),
      places_(real(placement.places)),
      untilted_(kernels::sumUntilted(placement.frequencies.data(), placement.scores.data(),
                                     placement.scores.size())) {
  const kernels::ScoreReach reach =
      kernels::reachOf(placement.frequencies.data(), placement.scores.data(), placement.scores.size());
  reach_ = reach.largest;
  // A common allele needs so small a tilt that one pass over the people serves all steps. The first term
  // left out of the second derivative is at most 4w·x⁶/6!.
  const double t = distance / places_ * untilted_.weight / determinant(untilted_);
  const double s = t * std::abs(untilted_.cross) / untilted_.weight;
  if (t * reach_ < 1 && s < t / 4 && std::pow(t, 6) * reach.eighthPowers / 180 < 2e-6 * untilted_.squares)
    series_ = kernels::sumTiltSeries(placement.frequencies.data(), placement.scores.data(),
                                     placement.scores.size());
}

AlleleSaddlepoint::AlleleSaddlepoint(const AllelePlacement& placement, Values sizes)
    : placement_(placement), sizes_(sizes), places_(real(placement.places)) {
  untilted_ = sumsAt(0, 0);
  for (const double score : placement.scores) reach_ = std::max(reach_, std::abs(score));
}

kernels::TiltedSums AlleleSaddlepoint::sumsAt(double s, double t) const {
  if (series_) return evaluate(*series_, s, t);
  const double* frequencies = placement_.frequencies.data();
  const Values scores = placement_.scores;
  return sizes_.empty()
             ? kernels::sumTilted(frequencies, scores.data(), scores.size(), s, t)
             : kernels::sumTiltedGroups(frequencies, scores.data(), sizes_.data(), scores.size(), s, t);
}

AlleleSaddlepoint::Tail AlleleSaddlepoint::tail(double target, double negligible) const {
  constexpr int kMostSteps = 80;
  const double parcels = places_ / placement_.dispersion;
  // The count itself has about the probability 1/√(2πV).
  const double logOfCount = -0.5 * std::log(1 + 2 * std::numbers::pi * parcels * untilted_.weight);
  Point point{0, 0, untilted_};
  int steps = 0;
  double decrement = kInfinity;
  for (; steps < kMostSteps && decrement > 1e-9; ++steps) {
    decrement = improve(point, target);
    if (parcels * point.objective - logOfCount < negligible) return {-kInfinity, false, point.s, point.t};
  }
  // Chernoff's bound holds at any point, and is the answer at the edge. Where many people tie there, the
  // count is still uncertain under the tilt, and the bound is that much lower.
  const double logOfTiltedCount =
      -0.5 * std::log(std::max(1.0, 2 * std::numbers::pi * parcels * point.sums.weight));
  const double bound = std::min(0.0, parcels * point.objective + logOfTiltedCount - logOfCount);
  const double w = std::sqrt(std::max(0.0, -2 * parcels * point.objective));
  const double v = std::abs(point.t) * std::sqrt(parcels * determinant(point.sums) / untilted_.weight);
  if (w < 1e-3) return {-std::numbers::ln2, true, point.s, point.t};
  const double logP = v > 0 ? logNormalCdf(-w - std::log(v / w) / w) : 0;
  return {std::min(bound, logP), steps < 16 && logP < bound, point.s, point.t};
}

double AlleleSaddlepoint::improve(Point& point, double target) const {
  const kernels::TiltedSums sums = point.sums;
  const double lackingAlleles = placement_.count / places_ - sums.alleles;
  const double lackingScore = target / places_ - sums.score;
  const double size = determinant(sums);
  if (!(size > 1e-13 * sums.weight * sums.squares)) return 0;
  const double ds = (sums.squares * lackingAlleles - sums.cross * lackingScore) / size;
  const double dt = (sums.weight * lackingScore - sums.cross * lackingAlleles) / size;
  const double decrement = ds * lackingAlleles + dt * lackingScore;
  if (!(decrement > 1e-9)) return 0;
  // A step may at most about double the tilt, since the curvature changes exponentially with it.
  double share = std::min(1.0, (5 + std::abs(point.t) * reach_) / (std::abs(dt) * reach_));
  for (int halvings = 0; halvings < 30; ++halvings, share /= 2) {
    Point next{point.s + share * ds, point.t + share * dt};
    next.sums = sumsAt(next.s, next.t);
    next.objective = next.sums.cumulant - (next.s * placement_.count + next.t * target) / places_;
    if (next.objective <= point.objective - 0.1 * share * decrement + 1e-11) {
      point = next;
      return decrement;
    }
  }
  return 0;
}

bool areArrangementsFew(double distinctScores, double alleles, double logP) {
  constexpr double kFewArrangements = 2e4;
  const double logArrangements =
      logFactorial(distinctScores + alleles - 1) - logFactorial(distinctScores - 1) - logFactorial(alleles);
  return alleles <= 2 || logArrangements + logP < std::log(kFewArrangements);
}

}  // namespace tailwise
