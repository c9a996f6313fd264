#pragma once

#include "core/association/variant_sets.h"

namespace tailwise {

/// A set for each of the spec's masks and each gene that has a variant in one of them, in the order of the
/// genotypes. A variant counts by its worst transcript in that gene.
std::vector<VariantSet> findMaskedSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                       const Work& work);

}  // namespace tailwise
