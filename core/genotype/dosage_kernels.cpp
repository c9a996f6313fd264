// The inner loops of kernels.h that work on dosages.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <span>
#include <utility>

#include "core/genotype/kernels.h"

// Vectors of unknown size cannot be held in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// Highway compiles this file once for each target, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/genotype/dosage_kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace tailwise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, 4>;

/// The rows of this many people stay in the first-level cache while the variants pass, this many at a time.
constexpr size_t kPeople = 128;
constexpr size_t kVariants = 8;
using Widened = std::array<std::array<double, kPeople>, kVariants>;

HWY_INLINE hn::Vec<Tag> loadWidened(const float* dosages) {
  return hn::PromoteTo(Tag(), hn::LoadU(hn::Rebind<float, Tag>(), dosages));
}

DosageTotals totalDosagesHere(const float* dosages, size_t people) {
  // Every target keeps the same number of partial sums.
  constexpr size_t kParts = 8;
  constexpr size_t kLanes = hn::MaxLanes(Tag());
  const Tag tag;
  std::array<std::array<hn::Vec<Tag>, kParts / kLanes>, 3> parts;
  for (auto& sums : parts) sums.fill(hn::Zero(tag));
  const auto add = [&](const float* eight) HWY_ATTR {
    for (size_t k = 0; k < kParts / kLanes; ++k) {
      const auto value = loadWidened(eight + k * kLanes);
      const auto isKnown = hn::Eq(value, value);
      const auto known = hn::IfThenElseZero(isKnown, value);
      parts[0][k] = hn::Add(parts[0][k], hn::IfThenElseZero(isKnown, hn::Set(tag, 1)));
      parts[1][k] = hn::Add(parts[1][k], known);
      parts[2][k] = hn::Add(parts[2][k], hn::Mul(known, known));
    }
  };
  size_t i = 0;
  for (; i + kParts <= people; i += kParts) add(dosages + i);
  std::array<float, kParts> last{};
  last.fill(std::numeric_limits<float>::quiet_NaN());
  std::copy(dosages + i, dosages + people, last.begin());
  add(last.data());
  std::array<double, 3> totals{};
  for (size_t kind = 0; kind < totals.size(); ++kind) {
    std::array<double, kParts> sums{};
    for (size_t k = 0; k < kParts / kLanes; ++k) hn::StoreU(parts[kind][k], tag, sums.data() + k * kLanes);
    for (const double sum : sums) totals[kind] += sum;
  }
  return {nearestCount(totals[0]), totals[1], totals[2]};
}

size_t listPeopleHere(const float* dosages, size_t people, bool areCalled, std::uint32_t* places) {
  struct SetBits {
    std::array<std::array<std::uint32_t, 8>, 256> places{};
    std::array<std::uint8_t, 256> counts{};
  };
  static constexpr SetBits kSet = [] {
    SetBits set;
    for (size_t byte = 0; byte < set.counts.size(); ++byte) {
      for (std::uint32_t bit = 0; bit < 8; ++bit) {
        if ((byte >> bit & 1) != 0) set.places[byte][set.counts[byte]++] = bit;
      }
    }
    return set;
  }();
  const hn::CappedTag<float, 8> tag;
  const hn::RebindToUnsigned<decltype(tag)> whole;
  const size_t flip = areCalled ? 0 : (size_t{1} << hn::Lanes(tag)) - 1;
  size_t count = 0;
  size_t i = 0;
  for (; i + hn::Lanes(tag) <= people; i += hn::Lanes(tag)) {
    const auto value = hn::LoadU(tag, dosages + i);
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(tag, hn::Eq(value, value), bits.data());
    const size_t byte = bits[0] ^ flip;
    hn::StoreU(
        hn::Add(hn::LoadU(whole, kSet.places[byte].data()), hn::Set(whole, static_cast<std::uint32_t>(i))),
        whole, places + count);
    count += kSet.counts[byte];
  }
  for (; i < people; ++i) {
    if (std::isnan(dosages[i]) != areCalled) places[count++] = static_cast<std::uint32_t>(i);
  }
  return count;
}

/// With 0 for NaN.
HWY_INLINE void widen(const float* dosages, size_t count, double* values) {
  const Tag tag;
  size_t i = 0;
  for (; i + hn::Lanes(tag) <= count; i += hn::Lanes(tag)) {
    const auto value = loadWidened(dosages + i);
    hn::StoreU(hn::IfThenElseZero(hn::Eq(value, value), value), tag, values + i);
  }
  for (; i < count; ++i) values[i] = std::isnan(dosages[i]) ? 0 : dosages[i];
}

/// Adds one vector of columns for several variants, whose totals stay in registers.
template <bool kHasSquares, size_t... Variant>
HWY_INLINE void addColumns(const Rows& rows, size_t firstPerson, size_t count, size_t column,
                           const Widened& values, double* const* sums,
                           std::index_sequence<Variant...> /*variants*/) {
  const Tag tag;
  const auto isSquared = hn::Gt(hn::LoadU(tag, rows.homozygoteFactors + column), hn::Set(tag, 3));
  const auto factorOf = [&](double value) HWY_ATTR {
    const auto dosage = hn::Set(tag, value);
    return kHasSquares ? hn::IfThenElse(isSquared, hn::Mul(dosage, dosage), dosage) : dosage;
  };
  std::array<hn::Vec<Tag>, kVariants> totals{hn::LoadU(tag, sums[Variant] + column)...};
  const double* row = rows.values + firstPerson * rows.width + column;
  for (size_t i = 0; i < count; ++i, row += rows.width) {
    const auto own = hn::LoadU(tag, row);
    ((totals[Variant] = hn::Add(totals[Variant], hn::Mul(factorOf(values[Variant][i]), own))), ...);
  }
  (hn::StoreU(totals[Variant], tag, sums[Variant] + column), ...);
}

/// The same additions for one variant, of which those of 0 are skipped: a gene's burden has few others.
void sumOneDosage(const Rows& rows, const float* dosages, double* sums) {
  const Tag tag;
  std::vector<std::uint32_t> people(rows.people + 1);
  size_t count = 0;
  for (size_t i = 0; i < rows.people; ++i) {
    people[count] = static_cast<std::uint32_t>(i);
    count += std::abs(dosages[i]) > 0 ? 1 : 0;
  }
  for (const size_t i : std::span(people).first(count)) {
    const auto dosage = hn::Set(tag, dosages[i]);
    for (size_t j = 0; j < rows.usedWidth(); j += hn::Lanes(tag)) {
      const auto factor = hn::IfThenElse(hn::Gt(hn::LoadU(tag, rows.homozygoteFactors + j), hn::Set(tag, 3)),
                                         hn::Mul(dosage, dosage), dosage);
      hn::StoreU(hn::Add(hn::LoadU(tag, sums + j),
                         hn::Mul(factor, hn::LoadU(tag, rows.values + i * rows.width + j))),
                 tag, sums + j);
    }
  }
}

void sumDosageBatchHere(const Rows& rows, const std::vector<const float*>& dosages,
                        const std::vector<double*>& sums) {
  if (dosages.size() == 1) return sumOneDosage(rows, dosages[0], sums[0]);
  const size_t lanes = hn::Lanes(Tag());
  std::vector<double> spare(rows.width);
  std::vector<double*> padded = sums;
  padded.resize(sums.size() + kVariants, spare.data());
  Widened values{};
  for (size_t first = 0; first < dosages.size(); first += kVariants) {
    for (size_t person = 0; person < rows.people; person += kPeople) {
      const size_t count = std::min(kPeople, rows.people - person);
      for (size_t k = 0; k < std::min(kVariants, dosages.size() - first); ++k)
        widen(dosages[first + k] + person, count, values[k].data());
      for (size_t column = 0; column < rows.usedWidth(); column += lanes) {
        const double* factors = rows.homozygoteFactors;
        const auto variants = std::make_index_sequence<kVariants>();
        if (*std::max_element(factors + column, factors + std::min(column + lanes, rows.usedWidth())) > 3) {
          addColumns<true>(rows, person, count, column, values, padded.data() + first, variants);
        } else {
          addColumns<false>(rows, person, count, column, values, padded.data() + first, variants);
        }
      }
    }
  }
}

void scatterValuesHere(const char* bits, const char* values, size_t count, std::uint16_t* places) {
#if HWY_TARGET == HWY_SCALAR
  for (size_t i = 0; i < count; ++i) {
    if (((bits[i / 8] >> (i % 8)) & 1) == 0) continue;
    hwy::CopyBytes<2>(values, places + i);
    values += 2;
  }
#else
  // For each byte of bits: which byte of the values goes to each of 16, with the top bit set where none does.
  static constexpr auto kSources = [] {
    std::array<std::array<std::uint8_t, 16>, 256> sources{};
    for (size_t byte = 0; byte < sources.size(); ++byte) {
      for (std::uint8_t k = 0, next = 0; k < 16; ++k)
        sources[byte][k] = ((byte >> (k / 2)) & 1) != 0 ? next++ : 0x80;
    }
    return sources;
  }();
  const hn::Full128<std::uint8_t> tag;
  const auto* from = reinterpret_cast<const std::uint8_t*>(values);
  auto* to = reinterpret_cast<std::uint8_t*>(places);
  for (size_t first = 0; first < count; first += 8, to += 16) {
    const auto byte = static_cast<std::uint8_t>(bits[first / 8]);
    const auto sources = hn::LoadU(tag, kSources[byte].data());
    const auto moved = hn::TableLookupBytesOr0(hn::LoadU(tag, from), sources);
    hn::StoreU(hn::IfThenElse(hn::Eq(sources, hn::Set(tag, 0x80)), hn::LoadU(tag, to), moved), tag, to);
    from += 2 * hwy::PopCount(byte);
  }
#endif
}

// Also without branches. The bits of the floats from 0 to 2 are in order.
MergedDosages mergeDosagesHere(const std::uint8_t* HWY_RESTRICT values,
                               const std::uint8_t* HWY_RESTRICT calls, size_t count,
                               float* HWY_RESTRICT dosages) {
  constexpr auto kTwo = std::bit_cast<std::uint32_t>(2.0F);
  constexpr auto kMissing = std::bit_cast<std::uint32_t>(std::numeric_limits<float>::quiet_NaN());
  const auto maskOf = [](bool holds) { return 0 - static_cast<std::uint32_t>(holds); };
  std::uint32_t isOdd = 0;
  std::uint32_t standsIn = 0;
  for (size_t i = 0; i < count; ++i) {
    std::uint32_t value = 0;
    std::uint16_t pair = 0;
    std::memcpy(&value, values + sizeof value * i, sizeof value);
    std::memcpy(&pair, calls + sizeof pair * i, sizeof pair);
    const std::int32_t first = pair >> 1 & 3;
    const std::int32_t second = pair >> 9 & 3;
    const std::uint32_t isUncalled = maskOf(first * second == 0);
    const std::uint32_t call =
        std::bit_cast<std::uint32_t>(static_cast<float>(first + second - 2)) | (isUncalled & kMissing);
    const std::uint32_t isAbsent = maskOf((value & 0x7FFF'FFFFU) > 0x7F80'0000U);
    isOdd |= ~isAbsent & maskOf(value > kTwo);
    standsIn |= isAbsent & ~isUncalled;
    dosages[i] = std::bit_cast<float>((value & ~isAbsent) | (call & isAbsent));
  }
  return {isOdd != 0, standsIn != 0};
}

// Without branches, so that the compiler vectorises it.
bool scaleDosagesHere(const std::uint16_t* values, size_t count, float* dosages) {
  constexpr std::int32_t kUnit = 1 << 14;
  constexpr auto kMissing = std::bit_cast<std::int32_t>(std::numeric_limits<float>::quiet_NaN());
  std::int32_t largest = 0;
  for (size_t i = 0; i < count; ++i) {
    const std::int32_t value = values[i];
    const std::int32_t isMissing = -((value + 1) >> 16);
    const auto bits = std::bit_cast<std::int32_t>(static_cast<float>(value) * (1.0F / kUnit));
    dosages[i] = std::bit_cast<float>(bits | (isMissing & kMissing));
    largest = std::max(largest, value & ~isMissing);
  }
  return largest <= 2 * kUnit;
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(totalDosagesHere);
HWY_EXPORT(listPeopleHere);
HWY_EXPORT(mergeDosagesHere);
HWY_EXPORT(sumDosageBatchHere);
HWY_EXPORT(scatterValuesHere);
HWY_EXPORT(scaleDosagesHere);

DosageTotals totalDosages(const float* dosages, size_t people) {
  return HWY_DYNAMIC_DISPATCH(totalDosagesHere)(dosages, people);
}

void sumDosageBatch(const Rows& rows, const std::vector<const float*>& dosages,
                    const std::vector<double*>& sums) {
  HWY_DYNAMIC_DISPATCH(sumDosageBatchHere)(rows, dosages, sums);
}

size_t listPeople(const float* dosages, size_t people, bool areCalled, std::uint32_t* places) {
  return HWY_DYNAMIC_DISPATCH(listPeopleHere)(dosages, people, areCalled, places);
}

MergedDosages mergeDosages(const std::uint8_t* values, const std::uint8_t* calls, size_t count,
                           float* dosages) {
  return HWY_DYNAMIC_DISPATCH(mergeDosagesHere)(values, calls, count, dosages);
}

void sumDosages(const Rows& rows, const float* dosages, double* sums) {
  sumDosageBatch(rows, {dosages}, {sums});
}

void scatterValues(const char* bits, const char* values, size_t count, std::uint16_t* places) {
  HWY_DYNAMIC_DISPATCH(scatterValuesHere)(bits, values, count, places);
}

bool scaleDosages(const std::uint16_t* values, size_t count, float* dosages) {
  return HWY_DYNAMIC_DISPATCH(scaleDosagesHere)(values, count, dosages);
}

}  // namespace tailwise::kernels
#endif
