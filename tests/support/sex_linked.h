#pragma once

#include "tests/support/awkward.h"

namespace tailwise::test {

/// A cohort of 4,000, every second one male, whose 1,000 residual extremes are genotyped on X.
struct SexLinkedCase {
  const char* name;
  /// Of the males' residual, whose SD is 1 in females.
  double maleSpread = 1;
  bool isSkewed = false;
  bool adjustsForSex = true;
  double leastFrequency = 0.05;
  double mostFrequency = 0.5;
  double missing = 0;
  bool hasDosages = false;
};

/// The robust test of null variants, with or without knowing who is haploid.
NullScan scanNullsOnX(const SexLinkedCase& cohort, size_t variants, bool knowsPloidy);

}  // namespace tailwise::test
