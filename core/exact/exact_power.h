#pragma once

#include "core/base/work.h"
#include "core/exact/exact_test.h"
#include "core/table/table.h"

namespace tailwise {

struct ExactPowerSpec {
  size_t controls = 9500;
  size_t cases = 500;
  /// Expected numbers of carriers in the whole sample.
  std::vector<double> expectedCarriers{1, 5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100};
  double alpha = 5e-8;
  double oddsRatio = 1;
  ExactTest test;

  Fields fields();
};

/// The probability that P ≤ α, by enumeration, for each expected number of carriers.
std::vector<double> exactRejectionRates(const ExactPowerSpec& spec, const Work& work);
/// Columns: EMAC RATE.
Table exactPowerTable(const ExactPowerSpec& spec, const Work& work);

}  // namespace tailwise
