#include "core/genotype/kernels.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <memory>

// Highway compiles this file once for each target, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/genotype/kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace tailwise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Word = std::uint64_t;
using Tag = hn::CappedTag<double, kStrip>;

constexpr Word kLowBits = 0x5555555555555555U;
constexpr size_t kPeoplePerWord = 32;
/// The genotypes of four people.
constexpr size_t kCombinations = 81;

HWY_INLINE size_t wordsOf(const Rows& rows) { return (rows.people + kPeoplePerWord - 1) / kPeoplePerWord; }
HWY_INLINE size_t firstPerson(Word bits) { return hwy::Num0BitsBelowLS1Bit_Nonzero64(bits) / 2; }

CodeCounts countCodesHere(const Word* calls, size_t words) {
  size_t low = 0;
  size_t high = 0;
  size_t both = 0;
  for (size_t w = 0; w < words; w += 2) {
    // Two words at a time: the first gives the even bits of each count, the second the odd ones.
    const Word second = w + 1 < words ? calls[w + 1] : 0;
    const Word lows = (calls[w] & kLowBits) | ((second & kLowBits) << 1);
    const Word highs = ((calls[w] >> 1) & kLowBits) | (second & ~kLowBits);
    low += hwy::PopCount(lows);
    high += hwy::PopCount(highs);
    both += hwy::PopCount(lows & highs);
  }
  return {low - both, both, high - both};
}

HWY_INLINE Word extractBits(Word word, Word mask) {
#if HWY_ARCH_X86_64 && HWY_TARGET <= HWY_AVX2
  return _pext_u64(word, mask);
#else
  Word packed = 0;
  size_t filled = 0;
  for (Word rest = mask & kLowBits; rest != 0; rest &= rest - 1, filled += 2)
    packed |= ((word >> (2 * firstPerson(rest))) & 3) << filled;
  return packed;
#endif
}

void extractCallsHere(const char* calls, const Word* masks, size_t words, Word* out) {
  Word current = 0;
  size_t filled = 0;
  for (size_t w = 0; w < words; ++w) {
    Word word = 0;
    std::memcpy(&word, calls + w * sizeof word, sizeof word);
    const Word bits = extractBits(word, masks[w]);
    const size_t total = filled + hwy::PopCount(masks[w]);
    current |= bits << filled;
    *out = current;
    if (total >= 64) {
      current = (bits >> 1) >> (63 - filled);
      ++out;
    }
    filled = total % 64;
  }
  *out = current;
}

HWY_INLINE void addRow(const Rows& rows, size_t person, const double* factors, double* sums) {
  const Tag tag;
  const double* row = rows.values + person * rows.width;
  for (size_t j = 0; j < rows.width; j += hn::Lanes(tag)) {
    auto value = hn::LoadU(tag, row + j);
    if (factors != nullptr) value = hn::Mul(value, hn::LoadU(tag, factors + j));
    hn::StoreU(hn::Add(hn::LoadU(tag, sums + j), value), tag, sums + j);
  }
}

void sumCarriersHere(const Rows& rows, const Word* calls, bool isFlipped, double* sums) {
  for (size_t w = 0; w < wordsOf(rows); ++w) {
    const Word low = calls[w] & kLowBits;
    const Word high = (calls[w] >> 1) & kLowBits;
    // Flipping turns the padding into carriers, whose rows are zero.
    const Word twos = isFlipped ? ~(low | high) & kLowBits : low & high;
    for (Word bits = (low & ~high) | twos; bits != 0; bits &= bits - 1) {
      const bool isTwo = (bits & (0 - bits) & twos) != 0;
      addRow(rows, w * kPeoplePerWord + firstPerson(bits), isTwo ? rows.homozygoteFactors : nullptr, sums);
    }
  }
}

void sumMissingHere(const Rows& rows, const Word* calls, const std::uint32_t* groups, double* sums) {
  for (size_t w = 0; w < wordsOf(rows); ++w) {
    for (Word bits = (calls[w] >> 1) & ~calls[w] & kLowBits; bits != 0; bits &= bits - 1) {
      const size_t person = w * kPeoplePerWord + firstPerson(bits);
      addRow(rows, person, nullptr, sums + groups[person] * rows.width);
    }
  }
}

void sumDosagesHere(const Rows& rows, const float* dosages, double* sums) {
  const Tag tag;
  for (size_t j = 0; j < rows.width; j += hn::Lanes(tag)) {
    const auto isSquared = hn::Gt(hn::LoadU(tag, rows.homozygoteFactors + j), hn::Set(tag, 3));
    auto total = hn::LoadU(tag, sums + j);
    for (size_t i = 0; i < rows.people; ++i) {
      const auto dosage = hn::Set(tag, std::isnan(dosages[i]) ? 0 : static_cast<double>(dosages[i]));
      const auto factor = hn::IfThenElse(isSquared, hn::Mul(dosage, dosage), dosage);
      total = hn::Add(total, hn::Mul(factor, hn::LoadU(tag, rows.values + i * rows.width + j)));
    }
    hn::StoreU(total, tag, sums + j);
  }
}

/// Each byte, the calls of four people, becomes a number in base 3 with a missing call as 0.
HWY_INLINE Word toTernary(Word calls) {
  const Word low = calls & kLowBits;
  const Word copies = low + (low & (calls >> 1));
  const Word pairs = (copies & 0x3333333333333333U) + 3 * ((copies >> 2) & 0x3333333333333333U);
  return (pairs & 0x0F0F0F0F0F0F0F0FU) + 9 * ((pairs >> 4) & 0x0F0F0F0F0F0F0F0FU);
}

/// For each four people of a word, the sum of their rows under all 81 combinations of genotypes.
template <size_t kWidth>
HWY_INLINE void buildTables(const Rows& rows, size_t word, size_t firstColumn, double* tables) {
  const Tag tag;
  for (size_t quartet = 0; quartet < 8; ++quartet) {
    for (size_t j = 0; j < kWidth; j += hn::Lanes(tag)) {
      double* table = tables + quartet * kCombinations * kWidth + j;
      hn::Store(hn::Zero(tag), tag, table);
      for (size_t member = 0, known = 1; member < 4; ++member, known *= 3) {
        const auto one = hn::LoadU(
            tag, rows.values + (word * kPeoplePerWord + quartet * 4 + member) * rows.width + firstColumn + j);
        const auto two = hn::Mul(one, hn::LoadU(tag, rows.homozygoteFactors + firstColumn + j));
        for (size_t k = 0; k < known; ++k) {
          const auto earlier = hn::Load(tag, table + k * kWidth);
          hn::Store(hn::Add(earlier, one), tag, table + (known + k) * kWidth);
          hn::Store(hn::Add(earlier, two), tag, table + (2 * known + k) * kWidth);
        }
      }
    }
  }
}

HWY_INLINE double* alignedSpace(std::vector<double>& buffer, size_t count) {
  buffer.assign(count + kStrip, 0);
  void* start = buffer.data();
  size_t room = buffer.size() * sizeof(double);
  return static_cast<double*>(std::align(kStrip * sizeof(double), count * sizeof(double), start, room));
}

// One table lookup replaces four multiplications and the unpacking of their calls, and building the tables is
// shared by the whole batch.
template <size_t kWidth>
void sumColumns(const Rows& rows, size_t firstColumn, size_t stride, const std::vector<double*>& sums,
                Scratch& scratch) {
  const Tag tag;
  double* tables = alignedSpace(scratch.tables, 8 * kCombinations * kWidth);
  double* totals = alignedSpace(scratch.totals, sums.size() * kWidth);
  const size_t count = sums.size();
  for (size_t word = 0; word < wordsOf(rows); ++word) {
    buildTables<kWidth>(rows, word, firstColumn, tables);
    const Word* digits = scratch.digits.data() + word * stride;
    for (size_t v = 0; v < count; ++v) {
      const Word combination = digits[v];
      for (size_t j = 0; j < kWidth; j += hn::Lanes(tag)) {
        const auto entry = [&](size_t quartet) HWY_ATTR {
          return hn::Load(
              tag, tables + (quartet * kCombinations + ((combination >> (8 * quartet)) & 0xFF)) * kWidth + j);
        };
        const auto first = hn::Add(hn::Add(entry(0), entry(1)), hn::Add(entry(2), entry(3)));
        const auto second = hn::Add(hn::Add(entry(4), entry(5)), hn::Add(entry(6), entry(7)));
        double* total = totals + v * kWidth + j;
        hn::Store(hn::Add(hn::Load(tag, total), hn::Add(first, second)), tag, total);
      }
    }
  }
  for (size_t v = 0; v < count; ++v) std::copy_n(totals + v * kWidth, kWidth, sums[v] + firstColumn);
}

void sumBatchHere(const Rows& rows, const std::vector<const Word*>& calls, const std::vector<double*>& sums,
                  Scratch& scratch) {
  // An odd number of cache lines between words keeps the transposed writes from sharing cache sets.
  const size_t stride = ((calls.size() + 7) / 8 | 1) * 8;
  const size_t words = wordsOf(rows);
  scratch.digits.resize(std::max(scratch.digits.size(), stride * words));
  Word* digits = scratch.digits.data();
  for (size_t v = 0; v < calls.size(); ++v) {
    const Word* row = calls[v];
    for (size_t w = 0; w < words; ++w) digits[w * stride + v] = toTernary(row[w]);
  }
  size_t column = 0;
  for (; column + 2 * kStrip <= rows.width; column += 2 * kStrip)
    sumColumns<2 * kStrip>(rows, column, stride, sums, scratch);
  if (column < rows.width) sumColumns<kStrip>(rows, column, stride, sums, scratch);
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(countCodesHere);
HWY_EXPORT(extractCallsHere);
HWY_EXPORT(sumCarriersHere);
HWY_EXPORT(sumDosagesHere);
HWY_EXPORT(sumMissingHere);
HWY_EXPORT(sumBatchHere);

CodeCounts countCodes(const std::uint64_t* calls, size_t words) {
  return HWY_DYNAMIC_DISPATCH(countCodesHere)(calls, words);
}

void extractCalls(const char* calls, const std::uint64_t* masks, size_t words, std::uint64_t* out) {
  HWY_DYNAMIC_DISPATCH(extractCallsHere)(calls, masks, words, out);
}

void sumCarriers(const Rows& rows, const std::uint64_t* calls, bool isFlipped, double* sums) {
  HWY_DYNAMIC_DISPATCH(sumCarriersHere)(rows, calls, isFlipped, sums);
}

void sumDosages(const Rows& rows, const float* dosages, double* sums) {
  HWY_DYNAMIC_DISPATCH(sumDosagesHere)(rows, dosages, sums);
}

void sumMissing(const Rows& rows, const std::uint64_t* calls, const std::uint32_t* groups, double* sums) {
  HWY_DYNAMIC_DISPATCH(sumMissingHere)(rows, calls, groups, sums);
}

void sumBatch(const Rows& rows, const std::vector<const std::uint64_t*>& calls,
              const std::vector<double*>& sums, Scratch& scratch) {
  HWY_DYNAMIC_DISPATCH(sumBatchHere)(rows, calls, sums, scratch);
}

std::vector<Target> availableTargets() {
  std::vector<Target> targets;
  for (const std::int64_t id : hwy::SupportedAndGeneratedTargets())
    targets.push_back({id, hwy::TargetName(id)});
  return targets;
}

void forceTarget(std::int64_t id) { hwy::SetSupportedTargetsForTest(id); }

}  // namespace tailwise::kernels
#endif
