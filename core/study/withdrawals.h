#pragma once

#include "core/study/study.h"

namespace tailwise {

/// What a study keeps of a person who withdrew.
std::string withdrawalDigest(std::string_view id);

/// Removes every row of the people with these digests, and returns how many rows that were.
size_t dropWithdrawn(Table& table, const std::string& idName, const Strings& digests);
/// Takes them out of the design's lists and kinship pairs, which `roster` helps to read.
void dropWithdrawn(DesignTables& tables, const Roster& roster, const Strings& digests);

}  // namespace tailwise
