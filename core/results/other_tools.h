#pragma once

#include <cstdint>

#include "core/base/message.h"
#include "core/base/text.h"

namespace tailwise {

/// Tab-separated results under a header.
struct ResultText {
  std::string text;
  /// The line of the file that each row came from; empty if they follow line 1 without a gap.
  std::vector<std::uint32_t> lines;
  Notes notes;
};

/// Puts the results of PLINK, regenie, SAIGE, BOLT-LMM, GEMMA, GCTA, METAL or a GWAS-SSF file under a scan's
/// headings, with one row for a variant and BETA for ALT. A table that has those headings stays as it is.
ResultText inOwnColumns(ResultText given, const std::string& source);

}  // namespace tailwise
