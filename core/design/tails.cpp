#include "core/design/tails.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tailwise {

void sortRanked(std::vector<Ranked>& pool) {
  if (pool.empty()) return;
  std::sort(pool.begin(), pool.end());
  const double tolerance = 1e-11 * (pool[pool.size() * 3 / 4].value - pool[pool.size() / 4].value);
  for (auto first = pool.begin(), end = first; first != pool.end(); first = end) {
    const double value = first->value;
    while (end != pool.end() && end->value - value <= tolerance) (end++)->value = value;
    std::sort(first, end);
  }
}

Cutoffs cutoffsOf(const std::vector<Ranked>& pool, TailCounts counts) {
  if (counts.total() >= pool.size()) return {0, 0};
  const auto before = [&](size_t index) { return std::midpoint(pool[index - 1].value, pool[index].value); };
  return {counts.lower > 0 ? before(counts.lower) : -kInfinity,
          counts.upper > 0 ? before(pool.size() - counts.upper) : kInfinity};
}

Cutoffs partitionTails(std::vector<Ranked>& pool, TailCounts counts) {
  const auto lowerEnd = pool.begin() + static_cast<std::ptrdiff_t>(counts.lower);
  const auto upperStart = pool.end() - static_cast<std::ptrdiff_t>(counts.upper);
  std::nth_element(pool.begin(), lowerEnd, pool.end());
  if (counts.lower > 0) std::iter_swap(std::max_element(pool.begin(), lowerEnd), lowerEnd - 1);
  if (lowerEnd != upperStart && counts.upper > 0) {
    std::nth_element(lowerEnd + 1, upperStart, pool.end());
    std::iter_swap(std::max_element(lowerEnd, upperStart), upperStart - 1);
  }
  return cutoffsOf(pool, counts);
}

Indices apportion(size_t total, const Indices& sizes) {
  const size_t whole = std::accumulate(sizes.begin(), sizes.end(), size_t{0});
  Indices shares(sizes.size());
  if (whole == 0) return shares;
  size_t given = 0;
  for (size_t h = 0; h < sizes.size(); ++h) given += shares[h] = total * sizes[h] / whole;
  Indices order = allIndices(sizes.size());
  std::stable_sort(order.begin(), order.end(),
                   [&](size_t a, size_t b) { return total * sizes[a] % whole > total * sizes[b] % whole; });
  for (size_t k = 0; k < total - given; ++k) ++shares[order[k]];
  return shares;
}

std::vector<TailCounts> apportion(TailCounts counts, const Indices& sizes) {
  const Indices totals = apportion(counts.total(), sizes);
  const Indices lowers = apportion(counts.lower, totals);
  std::vector<TailCounts> shares;
  for (size_t h = 0; h < sizes.size(); ++h) shares.push_back({lowers[h], totals[h] - lowers[h]});
  return shares;
}

}  // namespace tailwise
