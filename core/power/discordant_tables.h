#pragma once

#include "core/base/work.h"
#include "core/power/discordant.h"

namespace tailwise {

struct DiscordantQuestion {
  DiscordantSpec spec;
  Prices prices;
  /// Sets both areas to the one at which each test reaches the target power at the least cost.
  bool optimizesArea = false;
  /// The flag of a number in the spec, to be swept over `values`.
  std::string vary;
  Vector values;

  Fields fields();
};

/// One row per test: TEST CASES CONTROLS POWER, the genotype frequencies, SCREENED and COST. AREA follows
/// when it is optimised, and VALUE when a parameter varies.
Table discordantTable(const DiscordantQuestion& question, Notes& notes, const Work& work = {});

}  // namespace tailwise
