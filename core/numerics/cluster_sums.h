#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// The distribution of a sample, as the mean and the share of each of some equally wide bins.
struct BinnedLaw {
  static BinnedLaw of(Values sample);

  /// Ascending, and without the empty bins.
  Vector values;
  Vector shares;
  double mean = 0;
  double variance = 0;
};

/// One term of a sum: `weight` times a draw from `law`.
struct ClusterDraw {
  const BinnedLaw* law = nullptr;
  double weight = 1;
  double observed = 0;
};

/// The logarithm of the chance that independent draws add up to at least as far from their mean as the
/// observed ones. Up to a dozen are convolved. For more it is a saddlepoint approximation, in which the sum's
/// variance counts as at most `mostVariance`.
double logTailOfClusters(const std::vector<ClusterDraw>& draws, double mostVariance);

}  // namespace tailwise
