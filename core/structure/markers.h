#pragma once

#include "core/genotype/genotype_source.h"

namespace tailwise {

/// With fewer, as in a panel of candidate genes, relatives and ancestry cannot be told from chance.
inline constexpr size_t kFewestMarkers = 500;
inline constexpr size_t kMostMarkers = 20'000;

/// Hard calls of common, well-called autosomal variants, evenly thinned and in the order of the genome. They
/// come from all of the files, whatever the source's region, filters and chunk. Of each variant only the
/// chromosome, in its canonical form, is kept.
GenotypeBlock readMarkers(const GenotypeSource& source, const Indices& rows, const Work& work);

/// Identifies these people and the content of the source's files, wherever those lie.
std::string markerKey(const GenotypeSource& source, const Indices& rows);

}  // namespace tailwise
