#pragma once

#include <array>

#include "core/association/variant_test.h"
#include "tests/support/simulated.h"

namespace tailwise::test {

/// Rare null variants in people whose trait runs in sibships of four.
struct RareNulls {
  enum class Kind { Calls, Burdens, Dosages };

  size_t people = 2000;
  /// Of a yes/no trait; 0 for a normal one.
  double prevalence = 0;
  /// If false, the alleles fall on the people independently, and no mixed model is used.
  bool areSiblings = true;
  /// A burden's alleles, and imputed ones, count for unequal amounts. Dosages also have a floor of noise.
  Kind kind = Kind::Calls;
  /// The expected number of founders' alleles lies between these.
  double fewest = 1;
  double most = 10;

  /// The shares of so many variants that reach 1e-2, 1e-3 and 1e-4, as multiples of those levels.
  std::array<double, 3> excesses(size_t variants, std::uint64_t seed) const;
};

}  // namespace tailwise::test
