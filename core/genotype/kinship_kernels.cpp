// The inner loops of kernels.h that compare two people.
#include <algorithm>

#include "core/genotype/kernels.h"

// Highway compiles this file once for each target, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/genotype/kinship_kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace tailwise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Word = std::uint64_t;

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

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(countPairHere);
HWY_EXPORT(addDistancesHere);

PairCounts countPair(const std::uint64_t* first, const std::uint64_t* second, size_t stride, size_t words) {
  return HWY_DYNAMIC_DISPATCH(countPairHere)(first, second, stride, words);
}

void addDistances(const std::uint64_t* first, const std::uint64_t* planes, const size_t* others, size_t count,
                  size_t stride, size_t words, std::uint32_t* sums) {
  HWY_DYNAMIC_DISPATCH(addDistancesHere)(first, planes, others, count, stride, words, sums);
}

}  // namespace tailwise::kernels
#endif
