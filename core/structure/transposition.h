#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace tailwise {

/// Transposes a square of cells, with a row in each word: 64 × 64 bits, or 32 × 32 calls.
template <size_t kSize>
void transposeCells(std::array<std::uint64_t, kSize>& words) {
  constexpr size_t kCellBits = 64 / kSize;
  std::uint64_t mask = 0xFFFFFFFFU;
  for (size_t width = kSize / 2; width > 0; width /= 2, mask ^= mask << (kCellBits * width)) {
    for (size_t k = 0; k < kSize; k = (k + width + 1) & ~width) {
      const std::uint64_t differing = ((words[k] >> (kCellBits * width)) ^ words[k + width]) & mask;
      words[k] ^= differing << (kCellBits * width);
      words[k + width] ^= differing;
    }
  }
}

}  // namespace tailwise
