#pragma once

#include "core/table/table.h"

namespace tailwise {

/// Reads genes or sets in any known layout into the columns SET ID, or SET CHROM START END (from 1, with both
/// ends included). Its remarks say how a file without a header was understood.
Table readSetFile(const std::string& path);

}  // namespace tailwise
