#pragma once

#include <cstdint>

#include "core/design/design_spec.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// A candidate in the order of a trait, a residual or an exposure. Ties go by lottery.
struct Ranked {
  double value = 0;
  std::uint64_t lottery = 0;
  size_t index = 0;

  bool operator<(const Ranked& other) const {
    return value != other.value ? value < other.value : lottery < other.lottery;
  }
};

/// Sorts, and makes values that differ only by rounding error equal, so that the lottery decides between
/// them.
void sortRanked(std::vector<Ranked>& pool);

/// The cutoffs halfway between the last candidate taken and the first left, for a pool whose first
/// `counts.lower` and last `counts.upper` are taken. The neighbours of both boundaries must be in place.
Cutoffs cutoffsOf(const std::vector<Ranked>& pool, TailCounts counts);

/// Moves the lowest to the front and the highest to the back, in linear time.
Cutoffs partitionTails(std::vector<Ranked>& pool, TailCounts counts);

/// Divides `total` in proportion to `sizes`, by largest remainders.
Indices apportion(size_t total, const Indices& sizes);
std::vector<TailCounts> apportion(TailCounts counts, const Indices& sizes);

}  // namespace tailwise
