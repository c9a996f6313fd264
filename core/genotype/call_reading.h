#pragma once

#include "core/genotype/call_collector.h"
#include "core/genotype/call_search.h"

namespace tailwise {

/// Adds the calls of the sections that were found, and says how they were read. Throws a section's doubt.
void readSections(const CallSearch& found, CallCollector& collector, Notes& notes);

/// In a sentence: its export, its shape, its header's line, its columns and its coding.
std::string describeLayout(const CallSection& section);

}  // namespace tailwise
