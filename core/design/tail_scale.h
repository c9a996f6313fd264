#pragma once

#include "core/design/design_spec.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// The sorted values that an extreme design selects on. It converts between cutoffs and counts in logarithmic
/// time, which keeps a dragged threshold instant.
class TailScale {
 public:
  /// For the people of all pools together.
  TailScale(const Vector& values, const std::vector<Indices>& pools);

  size_t size() const { return sorted_.size(); }
  double least() const { return sorted_.front(); }
  double most() const { return sorted_.back(); }

  /// Strictly below, and strictly above.
  size_t countBelow(double cutoff) const;
  size_t countAbove(double cutoff) const;

  /// Halfway between the last person taken and the first left; infinite for an empty tail.
  Cutoffs cutoffsFor(TailCounts counts) const;

  /// The design's counts, however it gives them; 0 if it gives none.
  TailCounts countsOf(const DesignSpec& design) const;

 private:
  Vector sorted_;
};

}  // namespace tailwise
