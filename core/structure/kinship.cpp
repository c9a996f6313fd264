#include "core/structure/kinship.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "core/genotype/kernels.h"
#include "core/numerics/distributions.h"
#include "core/numerics/random.h"

namespace tailwise {
namespace {

constexpr size_t kBits = 64;
constexpr size_t kPlanes = 3;

/// Where a file has no positions at all, each marker is taken to lie apart.
size_t megabasesOf(const GenotypeBlock& markers) {
  if (std::ranges::all_of(markers.variants, [](const Variant& variant) { return variant.position == 0; }))
    return markers.size();
  std::set<std::pair<std::string_view, std::int64_t>> windows;
  for (const Variant& variant : markers.variants)
    windows.emplace(variant.chromosome, variant.position / 1'000'000);
  return windows.size();
}

}  // namespace

Kinship::Kinship(const GenotypeBlock& markers)
    : people_(markers.people),
      words_((markers.size() + kBits - 1) / kBits),
      megabases_(megabasesOf(markers)),
      planes_(people_ * kPlanes * words_) {
  constexpr size_t kGroup = GenotypeBlock::kPeoplePerWord;
  for (size_t word = 0; word < words_; ++word) {
    const size_t count = std::min(kBits, markers.size() - word * kBits);
    const std::uint64_t used = ~std::uint64_t{0} >> (kBits - count);
    for (size_t group = 0; group < markers.words(); ++group) {
      std::array<std::uint64_t, kBits> calls{};
      for (size_t v = 0; v < count; ++v) calls[v] = markers.callsOf(word * kBits + v)[group];
      // Transposes the 64 × 64 bits, so that each person has a word of low bits and a word of high bits.
      std::uint64_t mask = 0xFFFFFFFFU;
      for (size_t width = kBits / 2; width > 0; width /= 2, mask ^= mask << width) {
        for (size_t k = 0; k < kBits; k = (k + width + 1) & ~width) {
          const std::uint64_t differing = ((calls[k] >> width) ^ calls[k + width]) & mask;
          calls[k] ^= differing << width;
          calls[k + width] ^= differing;
        }
      }
      for (size_t k = 0; k < std::min(kGroup, people_ - group * kGroup); ++k) {
        const std::uint64_t low = calls[2 * k];
        const std::uint64_t high = calls[2 * k + 1];
        std::uint64_t* own = planes_.data() + (group * kGroup + k) * kPlanes * words_ + word;
        own[0] = low & ~high;
        own[words_] = ~(low ^ high) & used;
        own[2 * words_] = low & high;
      }
    }
  }
}

double Kinship::between(size_t first, size_t second, size_t firstWord, size_t endWord) const {
  const std::uint64_t* start = planes_.data() + firstWord;
  const kernels::PairCounts counts = kernels::countPair(
      start + first * kPlanes * words_, start + second * kPlanes * words_, words_, endWord - firstWord);
  const size_t fewer = counts.bothHeterozygous + std::min(counts.onlyFirst, counts.onlySecond);
  if (fewer == 0) return kNoValue;
  return 0.5 - real(4 * counts.opposite + counts.onlyFirst + counts.onlySecond) / real(4 * fewer);
}

double Kinship::leastTelling() const {
  constexpr size_t kSampled = 2000;
  constexpr double kSdOfOneMarker = 0.7;
  RandomStream random(0, 0);
  double squares = 0;
  double count = 0;
  for (size_t k = 0; k < kSampled; ++k) {
    const size_t first = random.below(people_);
    const size_t second = (first + 1 + random.below(people_ - 1)) % people_;
    const double gap = between(first, second, 0, words_ / 2) - between(first, second, words_ / 2, words_);
    if (std::isnan(gap)) continue;
    squares += square(gap / 2);
    ++count;
  }
  if (count == 0) return kInfinity;
  const double pairs = real(people_) * real(people_ - 1) / 2;
  const double sd = std::min(std::sqrt(squares / count), kSdOfOneMarker / std::sqrt(real(megabases_)));
  return std::max(kThirdDegreeKinship, -normalQuantile(0.002 / pairs) * sd);
}

std::vector<RelatedPair> Kinship::pairsAbove(double least, const Work& work) const {
  constexpr size_t kTogether = 32;  // Their planes stay in the cache while the others' pass.
  std::vector<std::vector<RelatedPair>> found(people_);
  const size_t groups = (people_ + kTogether - 1) / kTogether;
  parallelFor(groups, work, [&](size_t k) {
    // Long and short groups alternate, which keeps the progress even.
    const size_t start = (k % 2 == 0 ? k / 2 : groups - 1 - k / 2) * kTogether;
    const size_t end = std::min(people_, start + kTogether);
    for (size_t first = 0; first < end; ++first) {
      for (size_t second = std::max(start, first + 1); second < end; ++second) {
        if (const double kinship = between(first, second); kinship > least)
          found[second].push_back({first, second, kinship});
      }
    }
  });
  std::vector<RelatedPair> pairs;
  for (const std::vector<RelatedPair>& own : found) pairs.insert(pairs.end(), own.begin(), own.end());
  return pairs;
}

}  // namespace tailwise
