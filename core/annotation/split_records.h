#pragma once

#include "core/base/text.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// One of the ALT alleles that a record had when it was annotated.
struct AnnotatedAllele {
  /// In upper case. Empty for VEP's dash.
  std::string bases;
  /// Those of all its transcripts.
  std::string terms;
};

/// Splitting a record copies its whole annotation to each part, and trims the part's alleles. Gives the
/// annotated alleles that this part may be, the likeliest first. With `mayLackFirstBase`, they may have been
/// shortened as VEP does.
Indices allelesOfSplitRecord(std::string_view reference, std::string_view alternate,
                             const std::vector<AnnotatedAllele>& alleles, bool mayLackFirstBase);

}  // namespace tailwise
