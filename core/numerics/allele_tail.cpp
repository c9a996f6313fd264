#include "core/numerics/allele_tail.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

#include "core/numerics/distributions.h"
#include "core/numerics/vector_kernels.h"

namespace tailwise {
namespace {

double largestSum(const AllelePlacement& placement) {
  Vector scores(placement.scores.begin(), placement.scores.end());
  const size_t whole = std::min(static_cast<size_t>(placement.count / 2), scores.size() - 1);
  std::nth_element(scores.begin(), scores.begin() + static_cast<std::ptrdiff_t>(whole), scores.end(),
                   std::greater<>());
  double total = (placement.count - 2 * real(whole)) * scores[whole];
  for (size_t i = 0; i < whole; ++i) total += 2 * scores[i];
  return total;
}

/// Minimises K(s, t) − s·count − t·target by damped Newton steps. K is halved, as for one place per person.
class Saddlepoint {
 public:
  explicit Saddlepoint(const AllelePlacement& placement) : placement_(placement) {
    for (size_t i = 0; i < placement.scores.size(); ++i) {
      const double p = placement.frequencies[i];
      const double r = placement.scores[i];
      const double w = p * (1 - p);
      untilted_ = {0,
                   untilted_.alleles + p,
                   untilted_.score + p * r,
                   untilted_.weight + w,
                   untilted_.cross + w * r,
                   untilted_.squares + w * r * r};
      reach_ = std::max(reach_, std::abs(r));
    }
  }

  double mean() const { return 2 * untilted_.score; }

  struct Tail {
    double logP = -kInfinity;
    /// False at and beyond the edge of the support, where the minimum lies at infinity.
    bool isInterior = false;
  };

  /// The tail above `target` if that exceeds the mean, else the one below. Gives up once it is known to lie
  /// below `negligible`.
  Tail tail(double target, double negligible) const {
    constexpr int kMostSteps = 80;
    const double parcels = 2 / placement_.dispersion;
    // The count itself has about the probability 1/√(2πV).
    const double logOfCount = -0.5 * std::log(1 + 2 * std::numbers::pi * parcels * untilted_.weight);
    Point point{0, 0, untilted_};
    int steps = 0;
    double decrement = kInfinity;
    for (; steps < kMostSteps && decrement > 1e-9; ++steps) {
      decrement = improve(point, target);
      if (parcels * point.objective - logOfCount < negligible) return {};
    }
    // Chernoff's bound holds at any point, and is the answer at the edge.
    const double bound = std::min(0.0, parcels * point.objective - logOfCount);
    const double w = std::sqrt(std::max(0.0, -2 * parcels * point.objective));
    const double v = std::abs(point.t) * std::sqrt(parcels * determinant(point.sums) / untilted_.weight);
    if (w < 1e-3) return {-std::numbers::ln2, true};
    const double logP = v > 0 ? logNormalCdf(-w - std::log(v / w) / w) : 0;
    return {std::min(bound, logP), steps < 16 && logP < bound};
  }

 private:
  struct Point {
    double s = 0;
    double t = 0;
    kernels::TiltedSums sums;
    double objective = 0;
  };

  static double determinant(const kernels::TiltedSums& sums) {
    return std::max(0.0, sums.weight * sums.squares - square(sums.cross));
  }

  /// Returns the decrease that the step promised, or 0 if none can be made.
  double improve(Point& point, double target) const {
    const kernels::TiltedSums sums = point.sums;
    const double lackingAlleles = placement_.count / 2 - sums.alleles;
    const double lackingScore = target / 2 - sums.score;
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
      next.sums = kernels::sumTilted(placement_.frequencies.data(), placement_.scores.data(),
                                     placement_.scores.size(), next.s, next.t);
      next.objective = next.sums.cumulant - (next.s * placement_.count + next.t * target) / 2;
      if (next.objective <= point.objective - 0.1 * share * decrement + 1e-11) {
        point = next;
        return decrement;
      }
    }
    return 0;
  }

  const AllelePlacement& placement_;
  kernels::TiltedSums untilted_;
  double reach_ = 0;
};

/// Whether so few distinct arrangements lie in a tail of this size that no smooth approximation suits it.
bool hasFewArrangements(const AllelePlacement& placement, double logP) {
  constexpr double kMostAlleles = 30;
  constexpr double kFewArrangements = 2e4;
  if (!placement.isCountable || placement.count > kMostAlleles) return false;
  double distinct = 1;
  for (size_t i = 1; i < placement.scores.size(); ++i)
    distinct += std::abs(placement.scores[i] - placement.scores[i - 1]) > 1e-10 ? 1 : 0;
  const double logArrangements = logFactorial(distinct + placement.count - 1) - logFactorial(distinct - 1) -
                                 logFactorial(placement.count);
  return placement.count <= 2 || logArrangements + logP < std::log(kFewArrangements);
}

}  // namespace

double logSaddlepointTail(const AllelePlacement& placement, double least) {
  if (least > largestSum(placement) + 1e-9 * (1 + std::abs(least))) return -kInfinity;
  return Saddlepoint(placement).tail(least, -kInfinity).logP;
}

double logTwoSidedTail(const AllelePlacement& placement, double deviation) {
  constexpr size_t kMostSteps = 200'000;
  constexpr double kNegligible = 12;
  Vector mirrored(placement.scores.begin(), placement.scores.end());
  for (double& score : mirrored) score = -score;
  AllelePlacement observed = placement;
  AllelePlacement opposite = placement;
  (deviation < 0 ? observed : opposite).scores = mirrored;

  const Saddlepoint saddlepoint(observed);
  double own = saddlepoint.mean() + std::abs(deviation);
  Saddlepoint::Tail same = saddlepoint.tail(own, -kInfinity);
  // Frequencies that were kept from 0 move the mean, and may so put the observed sum just past the edge.
  if (const double edge = same.isInterior ? kInfinity : largestSum(observed); own > edge)
    same = saddlepoint.tail(own = edge, -kInfinity);
  const double other = own - 2 * saddlepoint.mean();
  Saddlepoint::Tail across = saddlepoint.tail(-other, same.logP - kNegligible);
  if (!across.isInterior && std::isfinite(across.logP) &&
      other > largestSum(opposite) + 1e-9 * (1 + std::abs(other)))
    across = {};
  if (hasFewArrangements(placement, same.logP))
    same.logP = logCountedTail(observed, own, kMostSteps).value_or(same.logP);
  if (std::isfinite(across.logP) && hasFewArrangements(placement, across.logP))
    across.logP = logCountedTail(opposite, other, kMostSteps).value_or(across.logP);
  return std::min(0.0, logAdd(same.logP, across.logP));
}

}  // namespace tailwise
