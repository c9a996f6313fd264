#include "core/quality/sequencing_checks.h"

#include <algorithm>
#include <cmath>

#include "core/base/rounding.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// Wilcoxon's rank-sum test, with ties.
double logRankSumP(const Vector& lower, const Vector& upper) {
  Vector all = lower;
  all.insert(all.end(), upper.begin(), upper.end());
  const Vector ordered = sorted(all);
  for (double& value : all)
    value = real(std::ranges::lower_bound(ordered, value) - ordered.begin()) +
            real(std::ranges::upper_bound(ordered, value) - ordered.begin());
  const double difference = mean(Values(all).first(lower.size())) - mean(Values(all).last(upper.size()));
  return logChiSquareTail(
      square(difference / standardDeviation(all)) / (1 / real(lower.size()) + 1 / real(upper.size())), 1);
}

}  // namespace

Notes compareSequencing(const std::vector<PersonCheck>& people, const std::vector<int>& tails) {
  constexpr double kLevel = 1e-3;
  Notes notes;
  // In a large sample, a difference below `leastShare` of the mean may be significant and still harmless.
  const auto compare = [&](const std::string& name, double leastShare, const auto& valueOf) {
    std::array<Vector, 2> sides;
    for (size_t i = 0; i < people.size(); ++i) {
      if (const double value = valueOf(people[i]); tails[i] != 0 && !std::isnan(value))
        sides[tails[i] > 0 ? 1 : 0].push_back(value);
    }
    if (sides[0].size() < 2 || sides[1].size() < 2) return;
    const double lower = mean(sides[0]);
    const double upper = mean(sides[1]);
    if (!(std::abs(upper - lower) > leastShare * (upper + lower) / 2 &&
          logRankSumP(sides[0], sides[1]) < std::log(kLevel)))
      return;
    notes.warn(
        say("%1 differs by tail: on average %2 in the lower tail or the controls, and %3 in the upper tail "
            "or the cases. If they were sequenced apart, gene tests may give false hits. Set a minimum depth "
            "and quality (--min-dp, --min-gq), and look at the synonymous mask.",
            name, inDigits(lower, 3), inDigits(upper, 3)));
  };
  compare(say("The number of singletons"), 0.05,
          [](const PersonCheck& person) { return real(person.singletons); });
  compare(say("The Ti/Tv ratio"), 0.01, [](const PersonCheck& person) { return person.transitionRatio; });
  compare(say("The depth"), 0.03, [](const PersonCheck& person) { return person.depth; });
  return notes;
}

}  // namespace tailwise
