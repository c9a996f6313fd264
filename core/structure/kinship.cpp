#include "core/structure/kinship.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>
#include <set>

#include "core/genotype/kernels.h"
#include "core/numerics/distributions.h"
#include "core/numerics/random.h"
#include "core/structure/transposition.h"

namespace tailwise {
namespace {

constexpr size_t kBits = 64;
constexpr size_t kPlanes = 3;
constexpr size_t kRunWords = 8;

/// Where a file has no positions at all, each marker is taken to lie apart.
size_t megabasesOf(const GenotypeBlock& markers) {
  if (std::ranges::all_of(markers.variants, [](const Variant& variant) { return variant.position == 0; }))
    return markers.size();
  std::set<std::pair<std::string_view, std::int64_t>> windows;
  for (const Variant& variant : markers.variants)
    windows.emplace(variant.chromosome, variant.position / 1'000'000);
  return windows.size();
}

/// The marker at each bit of a plane, or kNoIndex. Steps of the golden ratio spread any number of them
/// evenly.
Indices interleaveMarkers(size_t markers) {
  constexpr size_t kRun = kRunWords * kBits;
  const size_t middle = (markers + kBits - 1) / kBits / 2 * kBits;
  const std::array sizes{middle, markers - middle};
  Indices slots((std::ranges::max(sizes) + kRun - 1) / kRun * 2 * kRun, kNoIndex);
  for (size_t half = 0; half < 2; ++half) {
    size_t step = nearestCount(0.618034 * real(sizes[half]));
    while (std::gcd(step, sizes[half]) > 1) ++step;
    for (size_t k = 0; k < sizes[half]; ++k)
      slots[(k / kRun * 2 + half) * kRun + k % kRun] = half * middle + k * step % sizes[half];
  }
  return slots;
}

double kinshipOfCounts(const kernels::PairCounts& counts) {
  const size_t fewer = counts.bothHeterozygous + std::min(counts.onlyFirst, counts.onlySecond);
  if (fewer == 0) return kNoValue;
  return 0.5 - real(4 * counts.opposite + counts.onlyFirst + counts.onlySecond) / real(4 * fewer);
}

}  // namespace

Kinship::Kinship(const GenotypeBlock& markers)
    : people_(markers.people), megabases_(megabasesOf(markers)), markers_(markers.size()) {
  constexpr size_t kGroup = GenotypeBlock::kPeoplePerWord;
  const Indices slots = interleaveMarkers(markers.size());
  words_ = slots.size() / kBits;
  planes_.resize(people_ * kPlanes * words_);
  for (size_t word = 0; word < words_; ++word) {
    const size_t* own = slots.data() + word * kBits;
    const auto count = static_cast<size_t>(std::find(own, own + kBits, kNoIndex) - own);
    for (size_t group = 0; count > 0 && group < markers.words(); ++group) {
      std::array<std::uint64_t, kBits> calls{};
      for (size_t v = 0; v < count; ++v) calls[v] = markers.callsOf(own[v])[group];
      // This gives each of the 32 people a word of low bits, then one of high bits.
      transposeCells(calls);
      for (size_t k = 0; k < std::min(kGroup, people_ - group * kGroup); ++k) {
        const std::uint64_t low = calls[2 * k];
        const std::uint64_t high = calls[2 * k + 1];
        std::uint64_t* planes = planes_.data() + (group * kGroup + k) * kPlanes * words_ + word;
        planes[0] = low & ~high;
        planes[words_] = ~(low ^ high) & (~std::uint64_t{0} >> (kBits - count));
        planes[2 * words_] = low & high;
      }
    }
  }
  // With the heterozygosity H, two strangers' squared difference has the mean 2H and the variance 2H(1 + H).
  double variances = 0;
  double heterozygosities = 0;
  for (size_t v = 0; v < markers.size(); ++v) {
    const CallSummary summary = v < markers.summaries.size() ? markers.summaries[v] : markers.summaryOf(v);
    const double heterozygosity =
        summary.called == 0 ? 0 : 2 * summary.frequency() * (1 - summary.frequency());
    heterozygosities += heterozygosity;
    variances += 2 * heterozygosity * (1 + heterozygosity);
  }
  spread_ = std::sqrt(variances * real(markers_)) / (4 * heterozygosities);
}

const std::uint64_t* Kinship::planesOf(size_t person) const {
  return planes_.data() + person * kPlanes * words_;
}

double Kinship::between(size_t first, size_t second) const {
  return kinshipOfCounts(kernels::countPair(planesOf(first), planesOf(second), words_, words_));
}

double Kinship::meanSquaredDifference(size_t first, size_t second, double most) const {
  const std::uint64_t* own = planesOf(first);
  const std::uint64_t* other = planesOf(second);
  size_t squares = 0;
  for (size_t word = 0; word < words_; word += kRunWords) {
    const kernels::PairCounts counts = kernels::countPair(own + word, other + word, words_, kRunWords);
    squares += 4 * counts.opposite + counts.onlyFirst + counts.onlySecond;
    if (real(squares) > most * real(markers_)) return kInfinity;
  }
  size_t shared = 0;
  for (size_t word = 0; word < words_; ++word)
    shared += static_cast<size_t>(
        std::popcount((own[word] | own[words_ + word]) & (other[word] | other[words_ + word])));
  return 4 * shared < markers_ ? kNoValue : real(squares) / real(shared);
}

double Kinship::withinHalf(size_t first, size_t second, size_t half) const {
  kernels::PairCounts all;
  for (size_t word = half * kRunWords; word < words_; word += 2 * kRunWords) {
    const kernels::PairCounts own =
        kernels::countPair(planesOf(first) + word, planesOf(second) + word, words_, kRunWords);
    all = {all.bothHeterozygous + own.bothHeterozygous, all.onlyFirst + own.onlyFirst,
           all.onlySecond + own.onlySecond, all.opposite + own.opposite};
  }
  return kinshipOfCounts(all);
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
    const double gap = withinHalf(first, second, 0) - withinHalf(first, second, 1);
    if (std::isnan(gap)) continue;
    squares += square(gap / 2);
    ++count;
  }
  if (count == 0) return kInfinity;
  const double pairs = real(people_) * real(people_ - 1) / 2;
  const double sd = std::min(std::sqrt(squares / count), kSdOfOneMarker / std::sqrt(real(megabases_)));
  return std::max(kThirdDegreeKinship, -normalQuantile(0.002 / pairs) * sd);
}

/// Drops a pair as soon as the markers so far put it well below the limit. It counts each person's
/// heterozygous calls whether or not the other is called there, which can only raise the estimate.
class Kinship::Screen {
 public:
  Screen(const Kinship& kinship, double least) : kinship_(kinship) {
    constexpr double kMargin = 3.3;
    constexpr size_t kStep = 2 * kRunWords;
    for (size_t end = kStep; 4 * end * kBits <= 3 * kinship.markers_; end += kStep) {
      const double seen = real(end * kBits);
      const double limit =
          least - kMargin * kinship.spread_ * std::sqrt(1 / seen - 1 / real(kinship.markers_));
      // An earlier look would drop too few strangers to pay.
      if (limit >= 0) stages_.push_back({end, limit});
    }
    for (size_t person = 0; person < kinship.people_; ++person) {
      std::uint32_t count = 0;
      for (size_t stage = 0, word = 0; stage < stages_.size(); ++stage) {
        for (; word < stages_[stage].endWord; ++word)
          count += static_cast<std::uint32_t>(std::popcount(kinship.planesOf(person)[word]));
        heterozygous_.push_back(count);
      }
    }
  }

  static constexpr size_t kTogether = 64;
  /// Calls `visit` with those of up to `kTogether` people who may be related to `person`.
  template <class Visitor>
  void forCandidates(size_t person, size_t first, size_t end, const Visitor& visit) const {
    std::array<size_t, kTogether> people{};
    std::array<size_t, kTogether> offsets{};
    std::array<std::uint32_t, kTogether> distances{};
    size_t count = end - first;
    for (size_t k = 0; k < count; ++k) offsets[k] = (people[k] = first + k) * kPlanes * kinship_.words_;
    for (size_t stage = 0, word = 0; stage < stages_.size() && count > 0; word = stages_[stage++].endWord) {
      kernels::addDistances(kinship_.planesOf(person) + word, kinship_.planes_.data() + word, offsets.data(),
                            count, kinship_.words_, stages_[stage].endWord - word, distances.data());
      const double most = 4 * (0.5 - stages_[stage].limit);
      const std::uint32_t own = heterozygous_[person * stages_.size() + stage];
      size_t kept = 0;
      for (size_t k = 0; k < count; ++k) {
        std::tie(people[kept], offsets[kept], distances[kept]) =
            std::tuple(people[k], offsets[k], distances[k]);
        kept +=
            distances[k] <= most * std::min(own, heterozygous_[people[k] * stages_.size() + stage]) ? 1 : 0;
      }
      count = kept;
    }
    for (size_t k = 0; k < count; ++k) visit(people[k]);
  }

 private:
  struct Stage {
    size_t endWord = 0;
    double limit = 0;
  };
  const Kinship& kinship_;
  std::vector<Stage> stages_;
  /// For each person and stage.
  std::vector<std::uint32_t> heterozygous_;
};

std::vector<RelatedPair> Kinship::pairsAbove(double least, const Work& work) const {
  constexpr size_t kTogether = Screen::kTogether;  // Their planes stay in the cache while the others' pass.
  const Screen screen(*this, least);
  std::vector<std::vector<RelatedPair>> found(people_);
  const size_t groups = (people_ + kTogether - 1) / kTogether;
  parallelFor(groups, work, [&](size_t k) {
    // Long and short groups alternate, which keeps the progress even.
    const size_t start = (k % 2 == 0 ? k / 2 : groups - 1 - k / 2) * kTogether;
    const size_t end = std::min(people_, start + kTogether);
    for (size_t first = 0; first < end; ++first) {
      screen.forCandidates(first, std::max(start, first + 1), end, [&](size_t second) {
        if (const double kinship = between(first, second); kinship > least)
          found[second].push_back({first, second, kinship});
      });
    }
  });
  std::vector<RelatedPair> pairs;
  for (const std::vector<RelatedPair>& own : found) pairs.insert(pairs.end(), own.begin(), own.end());
  return pairs;
}

}  // namespace tailwise
