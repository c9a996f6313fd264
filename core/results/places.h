#pragma once

#include "core/genotype/genotype_spec.h"
#include "core/results/result_set.h"

namespace tailwise {

/// Where these rows lie, for an index to go to. None if one of them has no position.
std::vector<Region> placesOf(const ResultSet& results, const Indices& rows);
/// The same for variants that the results name, or whose IDs spell out a place. The results may be null.
std::vector<Region> placesOf(const ResultSet* results, const Strings& ids);

}  // namespace tailwise
