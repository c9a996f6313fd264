#include "core/design/tail_scale.h"

#include <algorithm>

#include "core/base/message.h"

namespace tailwise {

TailScale::TailScale(const Vector& values, const std::vector<Indices>& pools) {
  for (const Indices& pool : pools) {
    for (const size_t person : pool) sorted_.push_back(values[person]);
  }
  if (sorted_.empty())
    throw InputError(say("Nobody can be selected. Check who is eligible and who is excluded."));
  std::sort(sorted_.begin(), sorted_.end());
}

size_t TailScale::countBelow(double cutoff) const {
  return static_cast<size_t>(std::lower_bound(sorted_.begin(), sorted_.end(), cutoff) - sorted_.begin());
}

size_t TailScale::countAbove(double cutoff) const {
  return static_cast<size_t>(sorted_.end() - std::upper_bound(sorted_.begin(), sorted_.end(), cutoff));
}

Cutoffs TailScale::cutoffsFor(TailCounts counts) const {
  const auto after = [&](size_t below) {
    if (below == 0) return -kInfinity;
    return below >= size() ? kInfinity : (sorted_[below - 1] + sorted_[below]) / 2;
  };
  const double lower = after(counts.lower);
  return {lower, std::max(lower, after(size() - std::min(size(), counts.upper)))};
}

TailCounts TailScale::countsOf(const DesignSpec& design) const {
  if (design.cutoffs) return {countBelow(design.cutoffs->lower), countAbove(design.cutoffs->upper)};
  return design.n ? TailCounts::even(*design.n)
                  : TailCounts{design.lower.value_or(0), design.upper.value_or(0)};
}

}  // namespace tailwise
