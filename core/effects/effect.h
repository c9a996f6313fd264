#pragma once

#include "core/base/number.h"

namespace tailwise {

/// The half-width of a 95% interval, in standard errors.
inline constexpr double kIntervalReach = 1.959963984540054;

struct Effect {
  double beta = kNoValue;
  double se = kNoValue;
  /// The 95% interval. A limit that the data do not give is infinite.
  double low = kNoValue;
  double high = kNoValue;

  /// With the interval of a normal estimate.
  static Effect symmetric(double beta, double se) {
    return {beta, se, beta - kIntervalReach * se, beta + kIntervalReach * se};
  }
  /// As a table gives it. One whose limits are absent, or do not hold it, gets those of a normal estimate.
  static Effect orSymmetric(const Effect& given) {
    return given.low <= given.beta && given.beta <= given.high ? given : symmetric(given.beta, given.se);
  }
};

}  // namespace tailwise
