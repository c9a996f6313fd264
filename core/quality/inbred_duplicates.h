#pragma once

#include "core/structure/kinship.h"

namespace tailwise {

/// The pairs of inbred lines that differ at under a twentieth as many markers as two lines usually do. KING's
/// kinship needs heterozygotes, so theirs is half of one less that share. Nothing if the markers are too few.
std::optional<std::vector<RelatedPair>> duplicatesAmongInbred(const GenotypeBlock& markers, const Work& work);

}  // namespace tailwise
