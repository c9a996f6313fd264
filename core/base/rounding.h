#pragma once

#include <algorithm>
#include <cmath>

namespace tailwise {

/// To two digits, for a number of people that is only an estimate.
inline double roughly(double people) {
  if (!(people > 0)) return people;
  const double unit = std::max(1.0, std::pow(10.0, std::floor(std::log10(people)) - 1));
  return std::round(people / unit) * unit;
}

/// To one decimal, for a sentence.
inline double inPercent(double share) { return std::round(1000 * share) / 10; }

}  // namespace tailwise
