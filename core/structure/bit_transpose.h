#pragma once

#include <array>
#include <cstdint>

namespace tailwise {

/// From a word of calls for each of 64 markers: for each of its 32 people a word of low bits, then one of
/// high bits.
inline void transposeBits(std::array<std::uint64_t, 64>& words) {
  std::uint64_t mask = 0xFFFFFFFFU;
  for (size_t width = words.size() / 2; width > 0; width /= 2, mask ^= mask << width) {
    for (size_t k = 0; k < words.size(); k = (k + width + 1) & ~width) {
      const std::uint64_t differing = ((words[k] >> width) ^ words[k + width]) & mask;
      words[k] ^= differing << width;
      words[k + width] ^= differing;
    }
  }
}

}  // namespace tailwise
