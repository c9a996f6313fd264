#pragma once

#include "core/association/analysis.h"
#include "core/association/robust_test.h"

namespace tailwise {

struct Instruments;
enum class KinshipForm;

/// Tests variants against scores that relatives share. Each chromosome's fit is made when the first of its
/// variants arrives, so a chunk or a region pays only for its own.
class MixedTest {
 public:
  /// Up to this many people every variant gets its exact variance, and up to the second number where the
  /// chromosome's ratio of gᵀPg to the genotype's own variance is uneven. Otherwise only those do that have
  /// |z| above 1.8 by the typical ratio.
  static constexpr size_t kMostForExactVariances = 1000;
  static constexpr size_t kMostForUnevenVariances = 2500;

  MixedTest(const Structure& structure, RobustModel model, const Work& work);
  MixedTest(const Structure& structure, KinshipForm form, RobustModel model, const Work& work);

  BlockTest test() const;
  JointScorer jointScorer() const;
  Notes notes() const;
  /// What a robust test of this variant sums against its genotypes.
  Instruments instrumentFor(const GenotypeBlock& block, size_t variant) const;
  /// How many times as variable relatives make the sum of a test that takes them as strangers.
  double plainInflation() const;

 private:
  class Parts;
  std::shared_ptr<Parts> parts_;
};

}  // namespace tailwise
