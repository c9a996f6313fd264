#include "core/numerics/allele_tail.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/numerics/distributions.h"
#include "core/numerics/saddlepoint.h"

namespace tailwise {
namespace {

double largestSum(const AllelePlacement& placement) {
  Vector scores(placement.scores.begin(), placement.scores.end());
  const double places = real(placement.places);
  const size_t whole = std::min(static_cast<size_t>(placement.count / places), scores.size() - 1);
  std::nth_element(scores.begin(), scores.begin() + static_cast<std::ptrdiff_t>(whole), scores.end(),
                   std::greater<>());
  double total = (placement.count - places * real(whole)) * scores[whole];
  for (size_t i = 0; i < whole; ++i) total += places * scores[i];
  return total;
}

bool hasFewArrangements(const AllelePlacement& placement, double logP) {
  if (!placement.isCountable || placement.count > kMostCountedAlleles) return false;
  double distinct = 1;
  for (size_t i = 1; i < placement.scores.size(); ++i)
    distinct += std::abs(placement.scores[i] - placement.scores[i - 1]) > 1e-10 ? 1 : 0;
  return areArrangementsFew(distinct, placement.count, logP);
}

}  // namespace

double logSaddlepointTail(const AllelePlacement& placement, double least) {
  if (least > largestSum(placement) + 1e-9 * (1 + std::abs(least))) return -kInfinity;
  return AlleleSaddlepoint(placement, kInfinity).tail(least, -kInfinity).logP;
}

double logTwoSidedTail(const AllelePlacement& placement, double deviation) {
  constexpr size_t kMostSteps = 200'000;
  Vector mirrored(placement.scores.begin(), placement.scores.end());
  for (double& score : mirrored) score = -score;
  AllelePlacement observed = placement;
  AllelePlacement opposite = placement;
  (deviation < 0 ? observed : opposite).scores = mirrored;

  const AlleleSaddlepoint saddlepoint(observed, std::abs(deviation));
  double own = saddlepoint.mean() + std::abs(deviation);
  AlleleSaddlepoint::Tail same = saddlepoint.tail(own, -kInfinity);
  // Frequencies that were kept from 0 move the mean, and may so put the observed sum just past the edge.
  if (const double edge = same.isInterior ? kInfinity : largestSum(observed); own > edge)
    same = saddlepoint.tail(own = edge, -kInfinity);
  const double other = own - 2 * saddlepoint.mean();
  AlleleSaddlepoint::Tail across = saddlepoint.tail(-other, same.logP - kNegligibleSide);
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
