#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

namespace tailwise {

using std::size_t;

/// Stands for a missing or undefined number everywhere in the core.
inline constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
/// Stands for "no such row, person or column".
inline constexpr size_t kNoIndex = std::numeric_limits<size_t>::max();

/// A count as a floating-point number.
template <class Integer>
constexpr double real(Integer count) {
  return static_cast<double>(count);
}

/// The count nearest to a number that is not negative.
constexpr size_t nearestCount(double value) {
  return value > 0 ? (static_cast<size_t>(2 * value) + 1) / 2 : 0;
}

constexpr double square(double value) { return value * value; }

}  // namespace tailwise
