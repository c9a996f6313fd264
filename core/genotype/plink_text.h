#pragma once

#include "core/genotype/stored_genotypes.h"

/// PLINK's text formats, which have one line for each sample.
namespace tailwise {

/// With its .map. ALT is the allele that is rarer in the file.
StoredGenotypes readPed(const std::string& path);

/// ALT is the allele that the file counts, unless a .bim or .pvar of the same name says otherwise. Those, or
/// a .map, also give the positions.
StoredGenotypes readRaw(const std::string& path);

}  // namespace tailwise
