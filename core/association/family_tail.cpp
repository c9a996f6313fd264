#include "core/association/family_tail.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/numerics/random.h"

namespace tailwise {
namespace {

/// One who is related to the group and not in it, with a chance in proportion to the kinship; kNoIndex if
/// there is none.
size_t drawRelative(const FamilyTail::Relatives& relatives, const Indices& group, RandomStream& random) {
  const auto forEachOutside = [&](const auto& visit) {
    for (const size_t member : group) {
      for (const auto& [other, kinship] : relatives[member]) {
        if (std::ranges::count(group, other) == 0) visit(other, kinship);
      }
    }
  };
  double left = 0;
  forEachOutside([&](size_t /*other*/, double kinship) { left += kinship; });
  left *= random.uniform();
  size_t drawn = kNoIndex;
  forEachOutside([&](size_t other, double kinship) {
    if (left >= 0) drawn = other;
    left -= kinship;
  });
  return drawn;
}

}  // namespace

std::shared_ptr<const FamilyTail::Relatives> FamilyTail::relativesIn(const std::vector<RelatedPair>& pairs,
                                                                     size_t people) {
  // In a herd, the more distant ones would only cost time.
  constexpr size_t kClosest = 12;
  Relatives relatives(people);
  for (const RelatedPair& pair : pairs) {
    relatives[pair.first].emplace_back(pair.second, pair.kinship);
    relatives[pair.second].emplace_back(pair.first, pair.kinship);
  }
  for (auto& own : relatives) {
    std::ranges::stable_sort(own, std::greater(), &std::pair<size_t, double>::second);
    own.resize(std::min(own.size(), kClosest));
  }
  return std::make_shared<const Relatives>(std::move(relatives));
}

FamilyTail::FamilyTail(std::shared_ptr<const Relatives> relatives, Vector scores)
    : relatives_(std::move(relatives)), scores_(std::move(scores)) {
  constexpr size_t kGroups = 10'000;
  Indices starts = allIndices(scores_.size());
  std::erase_if(starts, [&](size_t person) { return (*relatives_)[person].empty(); });
  std::vector<Vector> sums{scores_};
  RandomStream random(0, 0);
  for (size_t k = 0; !starts.empty() && k < (kGroups / starts.size() + 1) * starts.size(); ++k) {
    Indices group{starts[k % starts.size()]};
    for (double total = scores_[group[0]]; group.size() < kLargest;) {
      const size_t next = drawRelative(*relatives_, group, random);
      if (next == kNoIndex) break;
      group.push_back(next);
      sums.resize(std::max(sums.size(), group.size()));
      sums[group.size() - 1].push_back(total += scores_[next]);
    }
  }
  for (const Vector& own : sums) laws_.push_back(BinnedLaw::of(own));
}

std::vector<ClusterDraw> FamilyTail::clustersOf(const SparseGenotype& carriers) const {
  // Smaller dosages are noise, or alleles of slight weight.
  constexpr double kLeastShare = 0.2;
  double largest = 0;
  for (const double value : carriers.values) largest = value > largest ? value : largest;
  std::map<size_t, double> left;
  for (size_t k = 0; k < carriers.people.size(); ++k) {
    if (carriers.values[k] > kLeastShare * std::min(1.0, largest))
      left[carriers.people[k]] = carriers.values[k];
  }
  std::vector<ClusterDraw> clusters;
  while (!left.empty()) {
    std::vector<std::pair<size_t, double>> members{*left.begin()};
    left.erase(left.begin());
    double total = 0;
    double squares = 0;
    for (size_t k = 0; k < members.size(); ++k) {
      total += members[k].second * scores_[members[k].first];
      squares += square(members[k].second);
      for (const auto& relative : (*relatives_)[members[k].first]) {
        const auto found = left.find(relative.first);
        if (found == left.end() || members.size() == laws_.size()) continue;
        members.emplace_back(*found);
        left.erase(found);
      }
    }
    const double weight = std::sqrt(squares / real(members.size()));
    clusters.push_back({&laws_[members.size() - 1], weight, total / weight});
  }
  return clusters;
}

double FamilyTail::logP(const SparseGenotype& carriers, double variance) const {
  const std::vector<ClusterDraw> clusters = clustersOf(carriers);
  const bool areStrangers =
      std::ranges::all_of(clusters, [&](const ClusterDraw& each) { return each.law == laws_.data(); });
  return areStrangers ? -kInfinity : logTailOfClusters(clusters, variance);
}

}  // namespace tailwise
