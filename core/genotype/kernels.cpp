#include "core/genotype/kernels.h"

#include <hwy/cache_control.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <memory>
#include <span>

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
/// Tables are made for a multiple of this many columns.
constexpr size_t kNarrow = 4;

HWY_INLINE size_t wordsOf(const Rows& rows) { return (rows.people + kPeoplePerWord - 1) / kPeoplePerWord; }
HWY_INLINE size_t firstPerson(Word bits) { return hwy::Num0BitsBelowLS1Bit_Nonzero64(bits) / 2; }

CodeCounts countCodesHere(const Word* calls, size_t words) {
  const hn::CappedTag<Word, 8> tag;
  const size_t lanes = hn::Lanes(tag);
  const auto even = hn::Set(tag, kLowBits);
  const auto countBits = [&](auto bits) HWY_ATTR {
#if HWY_TARGET == HWY_SCALAR
    return hn::PopulationCount(bits);
#else
    return hn::SumsOf8(
        hn::PopulationCount(hn::BitCast(hn::Repartition<std::uint8_t, decltype(tag)>(), bits)));
#endif
  };
  auto lows = hn::Zero(tag);
  auto highs = lows;
  auto boths = lows;
  size_t w = 0;
  for (; w + 2 * lanes <= words; w += 2 * lanes) {
    // Two vectors at a time: the first gives the even bits of each count, the second the odd ones.
    const auto first = hn::LoadU(tag, calls + w);
    const auto second = hn::LoadU(tag, calls + w + lanes);
    const auto low = hn::Or(hn::And(first, even), hn::ShiftLeft<1>(hn::And(second, even)));
    const auto high = hn::Or(hn::And(hn::ShiftRight<1>(first), even), hn::AndNot(even, second));
    lows = hn::Add(lows, countBits(low));
    if (hn::AllTrue(tag, hn::Eq(high, hn::Zero(tag)))) continue;
    highs = hn::Add(highs, countBits(high));
    boths = hn::Add(boths, countBits(hn::And(low, high)));
  }
  size_t low = hn::GetLane(hn::SumOfLanes(tag, lows));
  size_t high = hn::GetLane(hn::SumOfLanes(tag, highs));
  size_t both = hn::GetLane(hn::SumOfLanes(tag, boths));
  for (; w < words; ++w) {
    low += hwy::PopCount(calls[w] & kLowBits);
    high += hwy::PopCount(calls[w] & ~kLowBits);
    both += hwy::PopCount(calls[w] & (calls[w] >> 1) & kLowBits);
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

void invertCallsHere(const char* calls, size_t words, Word* out) {
  for (size_t w = 0; w < words; ++w) {
    Word word = 0;
    std::memcpy(&word, calls + w * sizeof word, sizeof word);
    out[w] = ~word;
  }
}

/// The people of up to 256 words whose low bit `choose` sets. Where they lie is random, so they are found
/// without branching on it: a word with more of them goes to the back of a queue.
class Chosen {
 public:
  static constexpr size_t kWords = 256;

  /// Nobody is chosen in a word that equals `bare`.
  template <class Choose>
  HWY_INLINE Chosen(const Word* calls, size_t firstWord, size_t endWord, Word bare, Choose choose) {
    size_t queued = 0;
    endWord = std::min(endWord, firstWord + kWords);
    for (size_t first = firstWord; first < endWord; first += 64) {
      for (Word left = differing(calls + first, std::min<size_t>(64, endWord - first), bare); left != 0;
           left &= left - 1) {
        const size_t w = first + hwy::Num0BitsBelowLS1Bit_Nonzero64(left);
        const Word bits = choose(calls[w]);
        bits_[queued] = bits;
        people_[queued] = static_cast<std::uint32_t>(w * kPeoplePerWord);
        queued += bits != 0 ? 1 : 0;
      }
    }
    for (size_t k = 0; k < queued; ++k) {
      const Word rest = bits_[k] & (bits_[k] - 1);
      bits_[queued] = rest;
      people_[queued] = people_[k];
      queued += rest != 0 ? 1 : 0;
      people_[k] += static_cast<std::uint32_t>(firstPerson(bits_[k]));
    }
    size_ = queued;
  }

  const std::uint32_t* begin() const { return people_.data(); }
  const std::uint32_t* end() const { return people_.data() + size_; }

 private:
  /// A bit for each of up to 64 words that is not `bare`.
  static HWY_INLINE Word differing(const Word* calls, size_t words, Word bare) {
    const hn::CappedTag<Word, 8> tag;
    Word alike = 0;
    size_t w = 0;
    for (; w + hn::Lanes(tag) <= words; w += hn::Lanes(tag)) {
      std::array<std::uint8_t, 8> bits{};
      hn::StoreMaskBits(tag, hn::Eq(hn::LoadU(tag, calls + w), hn::Set(tag, bare)), bits.data());
      alike |= Word{bits[0]} << w;
    }
    for (; w < words; ++w) alike |= Word{calls[w] == bare} << w;
    return ~alike & ~Word{0} >> (64 - words);
  }

  std::array<Word, kWords * kPeoplePerWord + 1> bits_;
  std::array<std::uint32_t, kWords * kPeoplePerWord + 1> people_;
  size_t size_;
};

/// Adds the carriers' rows within one strip of columns, or two, keeping the totals in registers.
template <size_t kWidth>
HWY_INLINE void addCarriers(const Rows& rows, size_t firstColumn, const Word* calls, const Chosen& carriers,
                            double* sums) {
  const Tag tag;
  for (size_t j = firstColumn; j < firstColumn + kStrip; j += hn::Lanes(tag)) {
    const size_t k = j + kWidth - kStrip;
    auto left = hn::LoadU(tag, sums + j);
    auto right = hn::LoadU(tag, sums + k);
    for (const size_t person : carriers) {
      auto first = hn::LoadU(tag, rows.values + person * rows.width + j);
      auto second = hn::LoadU(tag, rows.values + person * rows.width + k);
      if (HWY_UNLIKELY(((calls[person / kPeoplePerWord] >> (2 * (person % kPeoplePerWord))) & 3) != 1)) {
        first = hn::Mul(first, hn::LoadU(tag, rows.homozygoteFactors + j));
        second = hn::Mul(second, hn::LoadU(tag, rows.homozygoteFactors + k));
      }
      left = hn::Add(left, first);
      right = hn::Add(right, second);
    }
    hn::StoreU(left, tag, sums + j);
    hn::StoreU(right, tag, sums + k);
  }
}

void sumCarriersHere(const Rows& rows, const Word* calls, bool isFlipped, double* sums) {
  const Word flip = isFlipped ? ~Word{0} : 0;
  for (size_t first = 0; first < wordsOf(rows); first += Chosen::kWords) {
    // Flipping counts those with no copy or one, and so the padding too, whose rows are zero.
    const Chosen carriers(calls, first, wordsOf(rows), flip,
                          [flip](Word word) { return ((word & ~flip) | (~(word >> 1) & flip)) & kLowBits; });
    size_t column = 0;
    for (; column + 2 * kStrip <= rows.width; column += 2 * kStrip)
      addCarriers<2 * kStrip>(rows, column, calls, carriers, sums);
    if (column < rows.width) addCarriers<kStrip>(rows, column, calls, carriers, sums);
  }
}

void sumMissingHere(const Rows& rows, const Word* calls, const std::uint32_t* groups, double* sums) {
  const Tag tag;
  const size_t width = rows.width;
  const double* values = rows.values;
  for (size_t first = 0; first < wordsOf(rows); first += Chosen::kWords) {
    for (const size_t person :
         Chosen(calls, first, wordsOf(rows), 0, [](Word word) { return (word >> 1) & ~word & kLowBits; })) {
      double* own = sums + groups[person] * width;
      for (size_t j = 0; j < width; j += hn::Lanes(tag))
        hn::StoreU(hn::Add(hn::LoadU(tag, own + j), hn::LoadU(tag, values + person * width + j)), tag,
                   own + j);
    }
  }
}

/// Each byte, the calls of four people, becomes a number in base 3 with a missing call as 0.
HWY_INLINE Word toTernary(Word calls) {
  const Word low = calls & kLowBits;
  const Word copies = low + (low & (calls >> 1));
  const Word pairs = (copies & 0x3333333333333333U) + 3 * ((copies >> 2) & 0x3333333333333333U);
  return (pairs & 0x0F0F0F0F0F0F0F0FU) + 9 * ((pairs >> 4) & 0x0F0F0F0F0F0F0F0FU);
}

/// Half of a word is taken at a time, so that its tables stay in the nearest cache.
constexpr size_t kQuartets = 4;

/// The genotypes of two people.
constexpr size_t kOfPair = 9;
template <size_t kWidth>
using TableTag = hn::CappedTag<double, kWidth % kStrip == 0 ? kStrip : kNarrow>;

/// For each two of 16 people, the sum of their rows under all combinations of genotypes.
template <size_t kWidth>
HWY_INLINE void buildPairTables(const Rows& rows, size_t firstPerson, size_t firstColumn, double* tables) {
  const TableTag<kWidth> tag;
  for (size_t pair = 0; pair < 2 * kQuartets; ++pair) {
    for (size_t j = 0; j < kWidth; j += hn::Lanes(tag)) {
      double* table = tables + pair * kOfPair * kWidth + j;
      const double* row = rows.values + (firstPerson + 2 * pair) * rows.width + firstColumn + j;
      const auto factors = hn::LoadU(tag, rows.homozygoteFactors + firstColumn + j);
      const auto first = hn::LoadU(tag, row);
      const auto second = hn::LoadU(tag, row + rows.width);
      const auto storeThree = [&](size_t copies, auto ofSecond) HWY_ATTR {
        hn::Store(ofSecond, tag, table + 3 * copies * kWidth);
        hn::Store(hn::Add(first, ofSecond), tag, table + (3 * copies + 1) * kWidth);
        hn::Store(hn::Add(hn::Mul(first, factors), ofSecond), tag, table + (3 * copies + 2) * kWidth);
      };
      storeThree(0, hn::Zero(tag));
      storeThree(1, second);
      storeThree(2, hn::Mul(second, factors));
    }
  }
}

/// The same for each four of them.
template <size_t kWidth>
HWY_INLINE void joinPairTables(const double* HWY_RESTRICT ofPairs, double* HWY_RESTRICT tables) {
  const TableTag<kWidth> tag;
  for (size_t quartet = 0; quartet < kQuartets; ++quartet, ofPairs += 2 * kOfPair * kWidth) {
    for (size_t j = 0; j < kWidth; j += hn::Lanes(tag)) {
      for (size_t high = 0; high < kOfPair; ++high) {
        const auto second = hn::Load(tag, ofPairs + (kOfPair + high) * kWidth + j);
        for (size_t low = 0; low < kOfPair; ++low)
          hn::Store(hn::Add(hn::Load(tag, ofPairs + low * kWidth + j), second), tag,
                    tables + (quartet * kCombinations + high * kOfPair + low) * kWidth + j);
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
// shared by the whole batch. A batch that is too small to pay for them makes the same additions from pairs.
template <size_t kWidth>
void addWord(const Rows& rows, size_t word, size_t firstColumn, std::span<const Word> digits, double* tables,
             double* totals) {
  constexpr size_t kFewestForQuartets = 64;
  const TableTag<kWidth> tag;
  double* ofPairs = tables + kQuartets * kCombinations * kWidth;
  for (size_t half = 0; half < 2; ++half) {
    const auto addEach = [&](auto lookUp) HWY_ATTR {
      double* own = totals;
      for (const Word combination : digits) {
        for (size_t j = 0; j < kWidth; j += hn::Lanes(tag)) {
          const auto entry = [&](size_t quartet) HWY_ATTR {
            return lookUp(quartet, (combination >> (32 * half + 8 * quartet)) & 0xFF, j);
          };
          hn::Store(hn::Add(hn::Load(tag, own + j),
                            hn::Add(hn::Add(entry(0), entry(1)), hn::Add(entry(2), entry(3)))),
                    tag, own + j);
        }
        own += kWidth;
      }
    };
    buildPairTables<kWidth>(rows, word * kPeoplePerWord + 16 * half, firstColumn, ofPairs);
    if (digits.size() < kFewestForQuartets) {
      addEach([&](size_t quartet, size_t digit, size_t j) HWY_ATTR {
        const double* table = ofPairs + 2 * quartet * kOfPair * kWidth + j;
        const size_t high = digit * 57 >> 9;  // It divides a number below 81 by 9.
        return hn::Add(hn::Load(tag, table + (digit - high * kOfPair) * kWidth),
                       hn::Load(tag, table + (kOfPair + high) * kWidth));
      });
    } else {
      joinPairTables<kWidth>(ofPairs, tables);
      addEach([&](size_t quartet, size_t digit, size_t j) HWY_ATTR {
        return hn::Load(tag, tables + (quartet * kCombinations + digit) * kWidth + j);
      });
    }
  }
}

void sumBatchHere(const Rows& rows, const std::vector<const Word*>& calls, const std::vector<double*>& sums,
                  Scratch& scratch) {
  constexpr size_t kWords = 8;  // A cache line of each variant's calls.
  constexpr size_t kWidest = 4 * kNarrow;
  constexpr std::array kByWidth{addWord<kNarrow>, addWord<2 * kNarrow>, addWord<3 * kNarrow>,
                                addWord<kWidest>};
  const size_t count = calls.size();

  const size_t width = (rows.usedWidth() + kNarrow - 1) / kNarrow * kNarrow;
  double* tables = alignedSpace(scratch.tables, kQuartets * (kCombinations + 2 * kOfPair) * kWidest);
  double* totals = alignedSpace(scratch.totals, count * width);
  // An odd number of cache lines between words keeps the transposed writes from sharing cache sets.
  const size_t stride = ((count + 7) / 8 | 1) * 8;
  scratch.digits.resize(std::max(scratch.digits.size(), stride * kWords));
  Word* digits = scratch.digits.data();
  for (size_t first = 0; first < wordsOf(rows); first += kWords) {
    const size_t words = std::min(kWords, wordsOf(rows) - first);
    for (size_t v = 0; v < count; ++v) {
      hwy::Prefetch(calls[std::min(v + 16, count - 1)] + first + words - 1);
      std::array<Word, kWords> own{};
      for (size_t w = 0; w < words; ++w) own[w] = toTernary(calls[v][first + w]);
      for (size_t w = 0; w < kWords; ++w) digits[w * stride + v] = own[w];
    }
    for (size_t column = 0; column < width; column += kWidest) {
      const auto add = kByWidth[std::min(kWidest, width - column) / kNarrow - 1];
      for (size_t w = 0; w < words; ++w)
        add(rows, first + w, column, {digits + w * stride, count}, tables, totals + count * column);
    }
  }
  for (size_t column = 0; column < width; column += kWidest) {
    const size_t own = std::min(kWidest, width - column);
    for (size_t v = 0; v < count; ++v) std::copy_n(totals + count * column + v * own, own, sums[v] + column);
  }
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(countCodesHere);
HWY_EXPORT(extractCallsHere);
HWY_EXPORT(invertCallsHere);
HWY_EXPORT(sumCarriersHere);
HWY_EXPORT(sumMissingHere);
HWY_EXPORT(sumBatchHere);

CodeCounts countCodes(const std::uint64_t* calls, size_t words) {
  return HWY_DYNAMIC_DISPATCH(countCodesHere)(calls, words);
}

void extractCalls(const char* calls, const std::uint64_t* masks, size_t words, std::uint64_t* out) {
  HWY_DYNAMIC_DISPATCH(extractCallsHere)(calls, masks, words, out);
}

void invertCalls(const char* calls, size_t words, std::uint64_t* out) {
  HWY_DYNAMIC_DISPATCH(invertCallsHere)(calls, words, out);
}

void sumCarriers(const Rows& rows, const std::uint64_t* calls, bool isFlipped, double* sums) {
  HWY_DYNAMIC_DISPATCH(sumCarriersHere)(rows, calls, isFlipped, sums);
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
