#pragma once

#include "core/association/robust_sets.h"
#include "core/genotype/genetic_model.h"

namespace tailwise {

/// A set's variants as one variant, which any test can take.
struct Burden {
  /// The additive burden is the weighted sum of a person's alleles, and the dominant one their heaviest. The
  /// recessive one says whether they have two.
  static Burden of(const SetGenotypes& set, Values weights, GeneticModel model);

  /// Summarised, with one variant.
  GenotypeBlock block;
  /// Turns an effect per unit of the block into that of a typical allele, or of being affected. If all
  /// alleles have the same effect, that is the one, whatever their weights.
  double copies = 1;

  bool varies() const { return block.summaries[0].varies(); }
};

}  // namespace tailwise
