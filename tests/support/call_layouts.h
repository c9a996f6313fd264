#pragma once

#include "core/base/text.h"
#include "core/numerics/matrix.h"
#include "core/numerics/random.h"

namespace tailwise::test {

/// A few assays in some of a cohort.
struct CallMatrix {
  static CallMatrix drawn(RandomStream& random);

  Strings cohort;
  /// Some are not in the cohort.
  Strings samples;
  Strings variants;
  /// Two bases for each variant.
  Strings alleles;
  /// A column for each variant: the copies of its second base, or NaN.
  Matrix copies;
};

/// Writes it with a random shape, coding, separator, preamble and headings, and with other columns and tables
/// around it. Returns the file's path, which is the stem with an ending.
std::string writeInAnyLayout(const CallMatrix& matrix, const std::string& stem, RandomStream& random);

}  // namespace tailwise::test
