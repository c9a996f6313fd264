#pragma once

#include "tests/support/awkward.h"

namespace tailwise::test {

inline constexpr std::array kLinkedCohorts{"Normal, z-extreme", "Skewed, y-extreme", "Tails of 100 and 900",
                                           "5% cases, random", "5% cases, case-control"};

/// The default scan of 1,000 of 10,000 people, conditioned on a strong causal variant. Every other variant is
/// a copy of it in which each allele is changed with this chance, and so has no effect of its own.
NullScan scanLinkedNulls(size_t cohort, double changed, size_t variants);

}  // namespace tailwise::test
