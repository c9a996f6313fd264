#pragma once

#include "tests/support/scratch.h"

namespace tailwise::test {

/// Writes an instrument's workbook with six variants of the example study in this folder: its two strongest,
/// and four others. Returns their rows of the scan of its .bed, the strongest first.
Table writeLabCalls(const Scratch& folder, const std::string& name);

}  // namespace tailwise::test
