#include "core/estimation/sieve_support.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace tailwise {
namespace {

/// The functions of each connected component, where sharing a patch connects them.
std::map<size_t, Indices> connectFunctions(const SieveBasis& basis) {
  Indices parents = allIndices(basis.names.size());
  const auto rootOf = [&parents](size_t function) {
    while (parents[function] != function) function = parents[function] = parents[parents[function]];
    return function;
  };
  for (const SieveBasis::Patch& patch : basis.patches) {
    for (const size_t function : patch.functions) parents[rootOf(function)] = rootOf(patch.functions[0]);
  }
  std::map<size_t, Indices> members;
  for (size_t function = 0; function < parents.size(); ++function)
    members[rootOf(function)].push_back(function);
  return members;
}

/// For each function, C_kj by point.
std::vector<std::map<size_t, double>> countSeen(const SieveBasis& basis, const Indices& pointOf,
                                                size_t points, const Flags& heldOut) {
  std::vector<std::map<size_t, double>> counts(basis.names.size());
  // The last entry takes those who were not seen, since a branch on that would be mispredicted.
  Vector sums(points + 1);
  for (const SieveBasis::Patch& patch : basis.patches) {
    for (size_t j = 0; j < patch.functions.size(); ++j) {
      Indices seen;
      for (size_t member = 0; member < patch.people.size(); ++member) {
        const size_t person = patch.people[member];
        const size_t point =
            !heldOut.empty() && heldOut[person] != 0 ? points : std::min(pointOf[person], points);
        if (sums[point] == 0 && point < points) seen.push_back(point);
        sums[point] += patch.values(j, member);
      }
      for (const size_t point : seen) counts[patch.functions[j]][point] += std::exchange(sums[point], 0);
    }
  }
  for (size_t function = 0; function < counts.size(); ++function) {
    if (counts[function].empty()) {
      throw InputError(
          say("Nobody was measured in the sieve cell \"%1\". Use fewer intervals (--sieve-bins) or fewer "
              "columns (--sieve).",
              basis.names[function]));
    }
  }
  return counts;
}

}  // namespace

SieveSupport::SieveSupport(const SieveBasis& basis, const Indices& seen, const Matrix& values,
                           const Flags& heldOut) {
  constexpr size_t kMostConnected = 6000;  // Their information is one dense matrix.
  size_t people = 0;
  for (const SieveBasis::Patch& patch : basis.patches) people += patch.people.size();
  pointOf.assign(people, kNoIndex);
  std::map<Vector, size_t> distinct;
  Vector point(1 + values.columns(), 1);
  // A genotype's three points are remembered by their value, which spares the search.
  std::array<size_t, 3> ofCopies{kNoIndex, kNoIndex, kNoIndex};
  for (size_t i = 0; i < seen.size(); ++i) {
    const size_t copies = values.columns() == 1 ? nearestCount(std::min(values(i, 0), 2.0)) : 0;
    const bool isCall = values.columns() == 1 && values(i, 0) == real(copies);
    if (isCall && (pointOf[seen[i]] = ofCopies[copies]) != kNoIndex) continue;
    for (size_t e = 0; e < values.columns(); ++e) point[1 + e] = values(i, e);
    const auto [found, isNew] = distinct.try_emplace(point, distinct.size());
    if (isNew) points.appendColumn(point);
    pointOf[seen[i]] = found->second;
    if (isCall) ofCopies[copies] = found->second;
  }

  const std::vector<std::map<size_t, double>> seenAt = countSeen(basis, pointOf, points.columns(), heldOut);
  Indices firstParameter(seenAt.size());
  Indices componentOf(seenAt.size());
  for (const auto& connected : connectFunctions(basis)) {
    const size_t first = counts.size();
    for (const size_t function : connected.second) {
      firstParameter[function] = counts.size();
      componentOf[function] = components.size();
      for (const auto& entry : seenAt[function]) counts.push_back(entry.second);
      functionOf.resize(counts.size(), function);
    }
    components.push_back({first, counts.size() - first});
    if (components.back().size > kMostConnected) {
      throw InputError(
          say("The sieve would need %1 connected probabilities, more than the limit of %2. Round the "
              "expensive values, or use --sieve-order 1.",
              components.back().size, kMostConnected));
    }
  }
  for (const SieveBasis::Patch& patch : basis.patches) {
    Local& local = locals.emplace_back();
    local.component = componentOf[patch.functions[0]];
    std::map<size_t, size_t> localPoints;
    for (size_t j = 0; j < patch.functions.size(); ++j) {
      size_t parameter = firstParameter[patch.functions[j]];
      for (const auto& entry : seenAt[patch.functions[j]]) {
        const auto [found, isNew] = localPoints.try_emplace(entry.first, localPoints.size());
        if (isNew) local.points.push_back(entry.first);
        local.entries.push_back({parameter++, found->second, j});
      }
    }
  }
}

Vector SieveSupport::normalized(Vector probabilities) const {
  Vector totals(*std::max_element(functionOf.begin(), functionOf.end()) + 1);
  for (size_t k = 0; k < probabilities.size(); ++k) totals[functionOf[k]] += probabilities[k];
  for (size_t k = 0; k < probabilities.size(); ++k) probabilities[k] /= totals[functionOf[k]];
  return probabilities;
}

}  // namespace tailwise
