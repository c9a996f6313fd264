#pragma once

#include "core/design/design_spec.h"
#include "core/numerics/matrix.h"
#include "core/numerics/solvers.h"

namespace tailwise {

/// The sorted values that an extreme design selects on. It converts between cutoffs and counts in logarithmic
/// time, which keeps a dragged threshold instant.
class TailScale {
 public:
  /// For the people of all pools together.
  TailScale(const Vector& values, const std::vector<Indices>& pools);
  /// For a cohort without data, whose values lie at even steps of a distribution function.
  TailScale(size_t people, const Function& distribution, double low, double high);

  size_t size() const { return distribution_ ? people_ : sorted_.size(); }
  double least() const { return valueAt(0); }
  double most() const { return valueAt(size() - 1); }

  /// Strictly below, and strictly above.
  size_t countBelow(double cutoff) const;
  size_t countAbove(double cutoff) const;

  /// Halfway between the last person taken and the first left; infinite for an empty tail.
  Cutoffs cutoffsFor(TailCounts counts) const;

  /// The design's counts, however it gives them; 0 if it gives none.
  TailCounts countsOf(const DesignSpec& design) const;

 private:
  double valueAt(size_t rank) const;

  Vector sorted_;
  size_t people_ = 0;
  Function distribution_;
  /// All of the distribution lies within.
  Cutoffs reach_;
};

}  // namespace tailwise
