#include "core/numerics/allele_tail.h"

#include <bit>
#include <map>

#include "core/numerics/distributions.h"
#include "core/numerics/permuted_tail.h"
#include "core/numerics/random.h"
#include "core/numerics/summary.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

/// Skewed whole scores, and frequencies that differ between people.
struct People {
  Vector scores;
  Vector frequencies;

  People(size_t people, size_t count) {
    RandomStream random(people, count);
    for (size_t i = 0; i < people; ++i) {
      scores.push_back(std::round(40 * std::exp(0.6 * random.normal())));
      frequencies.push_back(0.5 + random.uniform());
    }
    std::ranges::sort(scores, std::greater());
    const double factor = real(count) / (2 * sum(frequencies));
    for (double& frequency : frequencies) frequency *= factor;
  }

  /// The chance of each sum given the count, from all arrangements, one place at a time.
  std::map<double, double> law(size_t count) const {
    std::vector<std::map<double, double>> byCount(count + 1);
    byCount[0][0] = 1;
    for (size_t place = 0; place < 2 * scores.size(); ++place) {
      const double odds = frequencies[place / 2] / (1 - frequencies[place / 2]);
      for (size_t taken = count; taken > 0; --taken) {
        for (const auto& [total, weight] : byCount[taken - 1])
          byCount[taken][total + scores[place / 2]] += weight * odds;
      }
    }
    double all = 0;
    for (const auto& entry : byCount[count]) all += entry.second;
    for (auto& entry : byCount[count]) entry.second /= all;
    return byCount[count];
  }
};

TEST(AlleleTail, CountingAgreesWithEnumeration) {
  for (const size_t count : {1, 2, 4}) {
    const People people(12, count);
    double tail = 1;
    for (const auto& [total, chance] : people.law(count)) {
      const std::optional<double> counted =
          logCountedTail({people.scores, people.frequencies, real(count), 1, true}, total, 1'000'000);
      ASSERT_THAT(std::exp(counted.value()), Near(tail, 1e-7)) << count << ' ' << total;
      tail -= chance;
    }
  }
}

TEST(AlleleTail, TheSaddlepointAgreesWithEnumerationFarIntoTheTail) {
  for (const auto& [size, count] : {std::pair<size_t, size_t>{40, 12}, {60, 25}, {150, 8}}) {
    const People people(size, count);
    const std::map<double, double> law = people.law(count);
    double tail = 0;
    size_t compared = 0;
    for (auto entry = law.rbegin(); entry != law.rend() && (tail += entry->second) < 0.02; ++entry) {
      if (tail < 1e-7) continue;
      const double found =
          logSaddlepointTail({people.scores, people.frequencies, real(count)}, entry->first - 0.5);
      ASSERT_NEAR(found, std::log(tail), 0.2) << size << ' ' << tail;
      ++compared;
    }
    EXPECT_GT(compared, 100);
  }
}

TEST(AlleleTail, TwoSinglePlacesAreOnePerson) {
  for (const size_t count : {3, 40}) {
    const People people(100, count);
    Indices twice = allIndices(200);
    for (size_t& index : twice) index /= 2;
    const Vector scores = gather(people.scores, twice);
    const Vector frequencies = gather(people.frequencies, twice);
    const double deviation = 90 * std::sqrt(real(count));
    EXPECT_THAT(
        logTwoSidedTail({scores, frequencies, real(count), 1, true, 1}, deviation),
        Near(logTwoSidedTail({people.scores, people.frequencies, real(count), 1, true}, deviation), 1e-6));
  }
}

TEST(AlleleTail, TheSeriesForASmallTiltAgreesWithTheSumOverPeople) {
  for (const double count : {1000, 4000}) {
    People people(5001, nearestCount(count));
    RandomStream random(1, 1);
    for (double& score : people.scores) score = std::pow(2 * random.uniform(), 2) - 1.3;
    const AllelePlacement placement{people.scores, people.frequencies, count};
    Vector mirrored = people.scores;
    for (double& score : mirrored) score = -score;
    const double centre = 2 * dot(people.scores, people.frequencies);
    for (const double deviation : {90, 120, 160, 300}) {
      const double both =
          logAdd(logSaddlepointTail(placement, centre + deviation),
                 logSaddlepointTail({mirrored, people.frequencies, count}, deviation - centre));
      EXPECT_NEAR(logTwoSidedTail(placement, deviation), both, 1e-5) << count << ' ' << deviation;
    }
  }
}

TEST(AlleleTail, TheMostExtremeArrangementKeepsItsOwnChance) {
  const People people(30, 3);
  const auto [largest, chance] = *people.law(3).rbegin();
  const double deviation = largest - 2 * dot(people.scores, people.frequencies);
  EXPECT_THAT(std::exp(logTwoSidedTail({people.scores, people.frequencies, 3, 1, true}, deviation)),
              Near(chance, 1e-6));
  EXPECT_TRUE(std::isfinite(logTwoSidedTail({people.scores, people.frequencies, 3}, 2 * deviation)));
}

TEST(PermutedTail, AgreesWithEveryArrangementOfUnequalWeights) {
  constexpr size_t kPeople = 40;
  const Vector heavy{2.5, 1, 0.9, 0.4};
  RandomStream random(3, 0);
  Vector scores;
  for (size_t i = 0; i < kPeople; ++i)
    scores.push_back((i % 2 == 0 ? 1 : -1) * (2 - 0.4 * std::log(random.uniform())));
  addScaled(scores, -mean(scores), Vector(kPeople, 1));
  std::ranges::sort(scores);
  for (const Indices& carriers :
       std::vector<Indices>{{39, 38, 37, 36}, {39, 30, 25, 3}, {0, 5, 2, 12}, {8, 9, 1, 30}}) {
    Vector weights(kPeople);
    for (size_t k = 0; k < heavy.size(); ++k) weights[carriers[k]] = heavy[k];
    const double least = std::abs(dot(scores, weights)) - 1e-9;
    double beyond = 0;
    for (size_t code = 0; code < kPeople * kPeople * kPeople * kPeople; ++code) {
      std::uint64_t taken = 0;
      double total = 0;
      for (size_t k = 0, rest = code; k < heavy.size(); ++k, rest /= kPeople) {
        taken |= std::uint64_t{1} << (rest % kPeople);
        total += heavy[k] * scores[rest % kPeople];
      }
      beyond += std::popcount(taken) == 4 && std::abs(total) >= least ? 1 : 0;
    }
    EXPECT_NEAR(logPermutedTail(scores, weights).value_or(0), std::log(beyond / (40 * 39 * 38 * 37)), 0.2)
        << carriers[0];
  }
  EXPECT_FALSE(logPermutedTail(scores, Vector(kPeople, 1)));
}

}  // namespace
}  // namespace tailwise::test
