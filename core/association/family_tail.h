#pragma once

#include <memory>

#include "core/numerics/cluster_sums.h"
#include "core/structure/kinship.h"

namespace tailwise {

/// The tail of Σ score · genotype for a rare allele whose carriers are relatives. They form clusters, and
/// under no effect a cluster could as well be any other group of so many relatives. docs/methods.md describes
/// it.
class FamilyTail {
 public:
  /// For each person, the relatives with their kinship.
  using Relatives = std::vector<std::vector<std::pair<size_t, double>>>;
  static std::shared_ptr<const Relatives> relativesIn(const std::vector<RelatedPair>& pairs, size_t people);

  /// The scores add up to 0.
  FamilyTail(std::shared_ptr<const Relatives> relatives, Vector scores);

  /// Two-sided. −∞ if no two carriers are related. `variance` is that of the sum under the mixed model.
  double logP(const SparseGenotype& carriers, double variance) const;

 private:
  /// A larger cluster counts as several.
  static constexpr size_t kLargest = 8;
  std::vector<ClusterDraw> clustersOf(const SparseGenotype& carriers) const;

  std::shared_ptr<const Relatives> relatives_;
  Vector scores_;
  /// The law of the summed scores of one person, of two relatives, and so on.
  std::vector<BinnedLaw> laws_;
};

}  // namespace tailwise
