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

PairCounts countPairHere(const Word* first, const Word* second, size_t stride, size_t words) {
  const hn::ScalableTag<Word> tag;
  const size_t lanes = hn::Lanes(tag);
  auto both = hn::Zero(tag);
  auto onlyFirst = both;
  auto onlySecond = both;
  auto opposite = both;
  size_t w = 0;
  for (; w + lanes <= words; w += lanes) {
    const auto plane = [&](const Word* person, size_t index)
                           HWY_ATTR { return hn::LoadU(tag, person + index * stride + w); };
    both = hn::Add(both, hn::PopulationCount(hn::And(plane(first, 0), plane(second, 0))));
    onlyFirst = hn::Add(onlyFirst, hn::PopulationCount(hn::And(plane(first, 0), plane(second, 1))));
    onlySecond = hn::Add(onlySecond, hn::PopulationCount(hn::And(plane(first, 1), plane(second, 0))));
    opposite = hn::Add(opposite, hn::PopulationCount(hn::And(hn::And(plane(first, 1), plane(second, 1)),
                                                             hn::Xor(plane(first, 2), plane(second, 2)))));
  }
  const auto total = [&](auto counts) HWY_ATTR { return hn::GetLane(hn::SumOfLanes(tag, counts)); };
  PairCounts counts{total(both), total(onlyFirst), total(onlySecond), total(opposite)};
  for (; w < words; ++w) {
    counts.bothHeterozygous += hwy::PopCount(first[w] & second[w]);
    counts.onlyFirst += hwy::PopCount(first[w] & second[stride + w]);
    counts.onlySecond += hwy::PopCount(first[stride + w] & second[w]);
    counts.opposite += hwy::PopCount(first[stride + w] & second[stride + w] &
                                     (first[2 * stride + w] ^ second[2 * stride + w]));
  }
  return counts;
}

void addDistancesHere(const Word* first, const Word* planes, const size_t* others, size_t count,
                      size_t stride, size_t words, std::uint32_t* sums) {
  // So many counts of up to 8 fit in a byte.
  constexpr size_t kVectorsInByte = 16;
  const hn::CappedTag<std::uint8_t, 64> tag;
  const hn::CappedTag<Word, 8> wide;
  const size_t bytes = words * sizeof(Word);
  const auto plane = [&](const Word* person, size_t index, size_t byte) HWY_ATTR {
    return hn::LoadU(tag, reinterpret_cast<const std::uint8_t*>(person + index * stride) + byte);
  };
  for (size_t k = 0; k < count; ++k) {
    const Word* second = planes + others[k];
    auto total = hn::Zero(wide);
    for (size_t byte = 0; byte < bytes;) {
      auto ones = hn::Zero(tag);
      auto twos = ones;
      for (const size_t end = std::min(bytes, byte + kVectorsInByte * hn::Lanes(tag)); byte < end;
           byte += hn::Lanes(tag)) {
        const auto own = plane(first, 1, byte);
        const auto other = plane(second, 1, byte);
        ones = hn::Add(ones, hn::PopulationCount(hn::Or(hn::And(plane(first, 0, byte), other),
                                                        hn::And(own, plane(second, 0, byte)))));
        twos =
            hn::Add(twos, hn::PopulationCount(hn::And(
                              hn::And(own, other), hn::Xor(plane(first, 2, byte), plane(second, 2, byte)))));
      }
      total = hn::Add(total, hn::Add(hn::SumsOf8(ones), hn::ShiftLeft<2>(hn::SumsOf8(twos))));
    }
    sums[k] += static_cast<std::uint32_t>(hn::GetLane(hn::SumOfLanes(wide, total)));
  }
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
    for (size_t first = firstWord; first < endWord; first += kStretch) {
      if (first + kStretch <= endWord && isBare(calls + first, bare)) continue;
      for (size_t w = first; w < std::min(endWord, first + kStretch); ++w) {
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
  static constexpr size_t kStretch = 16;
  static HWY_INLINE bool isBare(const Word* calls, Word bare) {
    const hn::CappedTag<Word, 8> tag;
    auto any = hn::Zero(tag);
    for (size_t w = 0; w < kStretch; w += hn::Lanes(tag))
      any = hn::Or(any, hn::Xor(hn::LoadU(tag, calls + w), hn::Set(tag, bare)));
    return hn::AllTrue(tag, hn::Eq(any, hn::Zero(tag)));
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

/// For each four of 16 people, the sum of their rows under all 81 combinations of genotypes.
template <size_t kWidth>
HWY_INLINE void buildTables(const Rows& rows, size_t firstPerson, size_t firstColumn, double* tables) {
  const hn::CappedTag<double, kWidth % kStrip == 0 ? kStrip : kNarrow> tag;
  for (size_t quartet = 0; quartet < kQuartets; ++quartet) {
    for (size_t j = 0; j < kWidth; j += hn::Lanes(tag)) {
      double* table = tables + quartet * kCombinations * kWidth + j;
      hn::Store(hn::Zero(tag), tag, table);
      for (size_t member = 0, known = 1; member < 4; ++member, known *= 3) {
        const auto one =
            hn::LoadU(tag, rows.values + (firstPerson + quartet * 4 + member) * rows.width + firstColumn + j);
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
void addWord(const Rows& rows, size_t word, size_t firstColumn, std::span<const Word> digits, double* tables,
             double* totals) {
  const hn::CappedTag<double, kWidth % kStrip == 0 ? kStrip : kNarrow> tag;
  for (size_t half = 0; half < 2; ++half) {
    buildTables<kWidth>(rows, word * kPeoplePerWord + 16 * half, firstColumn, tables);
    double* own = totals;
    for (const Word combination : digits) {
      std::array<const double*, kQuartets> entries{};
      for (size_t quartet = 0; quartet < kQuartets; ++quartet)
        entries[quartet] =
            tables + (quartet * kCombinations + ((combination >> (32 * half + 8 * quartet)) & 0xFF)) * kWidth;
      for (size_t j = 0; j < kWidth; j += hn::Lanes(tag)) {
        const auto entry = [&](size_t quartet) HWY_ATTR { return hn::Load(tag, entries[quartet] + j); };
        hn::Store(hn::Add(hn::Load(tag, own + j),
                          hn::Add(hn::Add(entry(0), entry(1)), hn::Add(entry(2), entry(3)))),
                  tag, own + j);
      }
      own += kWidth;
    }
  }
}

/// The additions that the tables would give, in their order, for a batch that is too small to pay for them.
void sumWithoutTables(const Rows& rows, const Word* calls, double* sums) {
  const Tag tag;
  // Only the quartets that have a carrier add anything.
  std::vector<std::uint32_t> quartets(8 * wordsOf(rows) + 1);
  size_t count = 0;
  for (std::uint32_t k = 0; k < 8 * wordsOf(rows); ++k) {
    quartets[count] = k;
    count += (calls[k / 8] >> (8 * (k % 8)) & 0x55) != 0 ? 1 : 0;
  }
  std::vector<double> entries(8 * wordsOf(rows) * hn::Lanes(tag));
  for (size_t j = 0; j < rows.usedWidth(); j += hn::Lanes(tag)) {
    // By the two bits of a call.
    HWY_ALIGN std::array<double, 4 * kStrip> factors{};
    hn::StoreU(hn::Set(tag, 1), tag, factors.data() + kStrip);
    hn::StoreU(hn::LoadU(tag, rows.homozygoteFactors + j), tag, factors.data() + 3 * kStrip);
    for (const size_t quartet : std::span(quartets).first(count)) {
      const Word codes = calls[quartet / 8] >> (8 * (quartet % 8));
      const auto term = [&](size_t k) HWY_ATTR {
        return hn::Mul(hn::LoadU(tag, rows.values + (4 * quartet + k) * rows.width + j),
                       hn::LoadU(tag, factors.data() + ((codes >> (2 * k)) & 3) * kStrip));
      };
      hn::StoreU(hn::Add(hn::Add(hn::Add(term(0), term(1)), term(2)), term(3)), tag,
                 entries.data() + quartet * hn::Lanes(tag));
    }
    auto total = hn::Zero(tag);
    for (size_t first = 0; first < 8 * wordsOf(rows); first += kQuartets) {
      const auto entry = [&](size_t k) HWY_ATTR {
        return hn::LoadU(tag, entries.data() + (first + k) * hn::Lanes(tag));
      };
      total = hn::Add(total, hn::Add(hn::Add(entry(0), entry(1)), hn::Add(entry(2), entry(3))));
    }
    hn::StoreU(total, tag, sums + j);
  }
}

void sumBatchHere(const Rows& rows, const std::vector<const Word*>& calls, const std::vector<double*>& sums,
                  Scratch& scratch) {
  constexpr size_t kWords = 8;  // A cache line of each variant's calls.
  constexpr size_t kWidest = 4 * kNarrow;
  constexpr std::array kByWidth{addWord<kNarrow>, addWord<2 * kNarrow>, addWord<3 * kNarrow>,
                                addWord<kWidest>};
  const size_t count = calls.size();
  constexpr size_t kFewestForTables = 20;
  for (size_t v = 0; count < kFewestForTables && v < count; ++v) sumWithoutTables(rows, calls[v], sums[v]);
  if (count < kFewestForTables) return;
  const size_t width = (rows.usedWidth() + kNarrow - 1) / kNarrow * kNarrow;
  double* tables = alignedSpace(scratch.tables, kQuartets * kCombinations * kWidest);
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
HWY_EXPORT(countPairHere);
HWY_EXPORT(addDistancesHere);
HWY_EXPORT(extractCallsHere);
HWY_EXPORT(invertCallsHere);
HWY_EXPORT(sumCarriersHere);
HWY_EXPORT(sumMissingHere);
HWY_EXPORT(sumBatchHere);

CodeCounts countCodes(const std::uint64_t* calls, size_t words) {
  return HWY_DYNAMIC_DISPATCH(countCodesHere)(calls, words);
}

PairCounts countPair(const std::uint64_t* first, const std::uint64_t* second, size_t stride, size_t words) {
  return HWY_DYNAMIC_DISPATCH(countPairHere)(first, second, stride, words);
}

void addDistances(const std::uint64_t* first, const std::uint64_t* planes, const size_t* others, size_t count,
                  size_t stride, size_t words, std::uint32_t* sums) {
  HWY_DYNAMIC_DISPATCH(addDistancesHere)(first, planes, others, count, stride, words, sums);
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
