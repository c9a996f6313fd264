#pragma once

#include "core/cohort/roster.h"
#include "core/genotype/sample_list.h"
#include "core/quality/variant_checks.h"

namespace tailwise {

inline constexpr std::array kSexNames{"NA", sayLater("male"), sayLater("female")};

/// From the heterozygosity of X. Unknown where it has too few calls, or where the autosomes are inbred too.
std::vector<Sex> geneticSexes(const GenotypeTallies& tallies);

/// Reads words such as "M" and "female" by their meaning, and 1 and 2 as PLINK does. Any other code means the
/// genetic sex that most people with it have. Without a `column`, one named sex or gender is used.
std::vector<Sex> recordedSexes(const Roster& roster, const std::string& column, const Indices& rows,
                               const std::vector<Sex>& genetic, Notes& notes);

}  // namespace tailwise
