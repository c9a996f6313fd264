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

TailScale::TailScale(size_t people, const Function& distribution, double low, double high)
    : people_(people), distribution_(distribution), reach_{low, high} {}

double TailScale::valueAt(size_t rank) const {
  if (!distribution_) return sorted_[rank];
  const double share = (real(rank) + 0.5) / real(people_);
  return findRoot([&](double value) { return distribution_(value) - share; }, reach_.lower, reach_.upper);
}

size_t TailScale::countBelow(double cutoff) const {
  if (distribution_)
    return nearestCount(real(people_) * distribution_(std::clamp(cutoff, reach_.lower, reach_.upper)));
  return static_cast<size_t>(std::lower_bound(sorted_.begin(), sorted_.end(), cutoff) - sorted_.begin());
}

size_t TailScale::countAbove(double cutoff) const {
  if (distribution_) return people_ - countBelow(cutoff);
  return static_cast<size_t>(sorted_.end() - std::upper_bound(sorted_.begin(), sorted_.end(), cutoff));
}

Cutoffs TailScale::cutoffsFor(TailCounts counts) const {
  const auto after = [&](size_t below) {
    if (below == 0) return -kInfinity;
    return below >= size() ? kInfinity : (valueAt(below - 1) + valueAt(below)) / 2;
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
