#pragma once

#include "core/association/analysis.h"

namespace tailwise {

/// λ is the median χ² of the common variants over its expectation. That of rare ones says little, since their
/// p-values are discrete. With fewer than this many there is no λ to judge.
inline constexpr size_t kFewestForLambda = 100;

/// Says what a genomic control λ far from 1 means.
Notes judgeInflation(double lambda, size_t tests);
/// The same, with the likely cause in this analysis and its remedy.
Notes judgeInflation(double lambda, size_t tests, const Analysis& analysis);

}  // namespace tailwise
