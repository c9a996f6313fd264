#pragma once

#include "core/effects/inversion.h"

namespace tailwise {

/// For a rare allele, the carriers' mean score depends on the effect alone. One table of that curve corrects
/// any number of one-step estimates.
class RareAlleleCurve {
 public:
  RareAlleleCurve(const TraitLaw& law, Values scores);

  /// `oneStep` is the effect of an allele with this many copies. There is no value if there is no curve.
  Effect corrected(double oneStep, double copies) const;
  /// The same with the interval of the effects under which so many carriers could have that mean score. It
  /// may be open.
  Effect inverted(double oneStep, double copies) const;

 private:
  struct Node {
    double oneStep;
    double effect;
    /// The SD of one carrier's one-step estimate.
    double spread;
    double skewness;
  };
  /// Ascending.
  std::vector<Node> nodes_;
};

}  // namespace tailwise
