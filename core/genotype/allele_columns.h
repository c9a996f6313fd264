#pragma once

#include "core/genotype/call_section.h"

namespace tailwise {

/// Joins each two neighbouring sources that hold the two alleles of one call. Inbred lines have single
/// letters too, so both the cells and the headings have to speak for it. False if they leave it open, and the
/// sources then stay. Two names that pass `isSample` are never joined.
bool pairAlleleColumns(std::vector<CallSection::Source>& sources, const CallBody& body, AlleleColumns given,
                       const SampleTest& isSample);

}  // namespace tailwise
