#pragma once

#include "core/cohort/roster.h"
#include "core/genotype/reader.h"

namespace tailwise {

/// The sample of each row of the roster, or kNoIndex. No ID in common is an error that shows IDs from both
/// sides.
Indices matchSamples(const GenotypeReader& reader, const Roster& roster, const std::string& path,
                     Notes& notes);

/// Whether a name is someone's ID, or their FID_IID. The roster must outlive it.
SampleTest sampleTestOf(const Roster& roster);

}  // namespace tailwise
