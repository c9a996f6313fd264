#pragma once

#include <array>

#include "core/association/variant_test.h"

namespace tailwise {

/// Tests of a table of cases and controls by copies of an allele, without covariates.
enum class CountTest { Allelic, Genotypic, Trend };
inline constexpr std::array kCountTestNames{"allelic", "genotypic", "trend"};

using GenotypeCounts = std::array<double, 3>;

/// The allelic and the trend test give the score estimate of the log odds ratio per allele.
TestResult testCounts(CountTest test, const GenotypeCounts& cases, const GenotypeCounts& controls);

/// For hard calls. `status` is 1 for a case and 0 for a control; people without a call are not counted.
BlockTest countTest(CountTest test, const Vector& status);

}  // namespace tailwise
