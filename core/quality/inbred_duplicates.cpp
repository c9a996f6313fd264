#include "core/quality/inbred_duplicates.h"

#include <algorithm>

namespace tailwise {

std::optional<std::vector<RelatedPair>> duplicatesAmongInbred(const GenotypeBlock& markers,
                                                              const Work& work) {
  constexpr size_t kFewest = 50;
  constexpr double kMostShare = 0.05;
  if (markers.size() < kFewest) return std::nullopt;
  // The mean squared difference of two lines at a marker is twice its variance.
  double usual = 0;
  for (const CallSummary& summary : markers.summaries)
    usual +=
        2 * (summary.squares / real(summary.called) - square(2 * summary.frequency())) / real(markers.size());
  const Kinship planes(markers);
  std::vector<std::vector<RelatedPair>> found(markers.people);
  parallelFor(markers.people, work, [&](size_t second) {
    for (size_t first = 0; first < second; ++first) {
      const double share = planes.meanSquaredDifference(first, second, kMostShare * usual) / usual;
      if (share < kMostShare) found[second].push_back({first, second, (1 - share) / 2});
    }
  });
  std::vector<RelatedPair> pairs;
  for (const std::vector<RelatedPair>& own : found) pairs.insert(pairs.end(), own.begin(), own.end());
  return pairs;
}

}  // namespace tailwise
