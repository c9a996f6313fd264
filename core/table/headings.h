#pragma once

#include "core/base/text.h"

namespace tailwise {

/// The column whose heading, in lower case and without all but its letters and digits, comes first among the
/// space-separated `spellings`. kNoIndex if none does.
size_t findHeading(const Strings& header, std::string_view spellings);

}  // namespace tailwise
