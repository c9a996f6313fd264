#pragma once

#include "core/association/variant_sets.h"

namespace tailwise {

/// A set for each of the spec's masks and each gene that has a variant in one of them, in the order of the
/// genotypes. A variant counts by its worst transcript in that gene. With pathways, the sets are theirs.
std::vector<VariantSet> findMaskedSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                       const Work& work);

/// In base pairs.
inline constexpr std::int64_t kWidestGene = 3'000'000;
/// The warning for sets that reach further than that.
std::string describeScattered(const std::string& path, const Strings& names);

}  // namespace tailwise
