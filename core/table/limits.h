#pragma once

#include "core/base/number.h"

/// Sizes far above real use, past which input is refused before it can exhaust the memory.
namespace tailwise::limits {

inline constexpr size_t kRows = 20'000'000;
inline constexpr size_t kColumns = 20'000;
inline constexpr size_t kCells = 400'000'000;
inline constexpr size_t kLineBytes = size_t{4} << 20;
/// A table's text, or one part of a zip, once unpacked.
inline constexpr size_t kUnpackedBytes = size_t{2} << 30;
/// How many times a large file may grow when unpacked. Real tables grow 3 to 30 times.
inline constexpr size_t kExpansion = 200;
/// Files that unpack to less than this may grow any number of times.
inline constexpr size_t kSmallBytes = size_t{32} << 20;

inline bool isTooLarge(size_t unpacked, size_t packed) {
  return unpacked > kUnpackedBytes || (unpacked > kSmallBytes && unpacked / kExpansion > packed);
}

}  // namespace tailwise::limits
