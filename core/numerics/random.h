#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "core/base/number.h"

namespace tailwise {

/// A counter-based stream (the SplitMix64 output function) with its own mapping to distributions, so that a
/// seed gives the same draws with any standard library and any number of threads.
class RandomStream {
 public:
  RandomStream(std::uint64_t seed, std::uint64_t stream) : counter_(mix(mix(seed + kStep) ^ mix(stream))) {}

  std::uint64_t bits() { return mix(counter_ += kStep); }
  /// In the open interval from 0 to 1.
  double uniform() { return (real(bits() >> 12) + 0.5) * 0x1p-52; }
  size_t below(size_t count) { return static_cast<size_t>(uniform() * real(count)); }
  bool chance(double probability) { return uniform() < probability; }
  /// Copies of an allele under Hardy-Weinberg equilibrium.
  int genotype(double frequency) {
    const double draw = uniform();
    return static_cast<int>(draw < frequency * (2 - frequency)) +
           static_cast<int>(draw < frequency * frequency);
  }
  double normal();
  /// Failures before the first success.
  size_t geometric(double probability);

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  static constexpr std::uint64_t kStep = 0x9e3779b97f4a7c15U;
  static std::uint64_t mix(std::uint64_t value) {
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31);
  }

  std::uint64_t counter_;
  double spareNormal_ = kNoValue;
};

/// A person's number in a lottery. It depends on the ID and not on the row, so sorting a table changes no
/// draw.
std::uint64_t lotteryNumber(std::uint64_t seed, std::string_view id);

}  // namespace tailwise
