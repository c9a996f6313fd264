// The pruned enumerations against sums over every table.

#include "core/exact/enumeration.h"
#include "core/exact/exact_power.h"
#include "core/numerics/random.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

double choose(std::int64_t n, std::int64_t k) {
  return std::exp(std::lgamma(real(n + 1)) - std::lgamma(real(k + 1)) - std::lgamma(real(n - k + 1)));
}

double binomial(std::int64_t k, std::int64_t n, double p) {
  return choose(n, k) * std::pow(p, k) * std::pow(1 - p, n - k);
}

double naiveP(const ExactTest& test, const CarrierTable& seen) {
  const double share = real(seen.carriers()) / real(seen.people());
  double total = 0;
  for (CarrierTable table{seen.controls, seen.cases}; table.controlCarriers <= seen.controls;
       ++table.controlCarriers) {
    for (table.caseCarriers = 0; table.caseCarriers <= seen.cases; ++table.caseCarriers) {
      if (exactStatistic(test.statistic, table) < exactStatistic(test.statistic, seen) * (1 - 1e-9)) continue;
      if (test.method == ExactMethod::ApproximateUnconditional) {
        total += binomial(table.controlCarriers, seen.controls, share) *
                 binomial(table.caseCarriers, seen.cases, share);
      } else if (table.carriers() == seen.carriers()) {
        total += choose(seen.controls, table.controlCarriers) * choose(seen.cases, table.caseCarriers) /
                 choose(seen.people(), seen.carriers());
      }
    }
  }
  return total;
}

TEST(ExactTests, AgreeWithFullEnumeration) {
  RandomStream random(1, 0);
  const auto upTo = [&](size_t most) { return static_cast<std::int64_t>(random.below(most + 1)); };
  for (int k = 0; k < 25; ++k) {
    const CarrierTable table{40 + upTo(80), 20 + upTo(15), upTo(12), 1 + upTo(18)};
    for (const ExactStatistic statistic : {ExactStatistic::Score, ExactStatistic::WaldRegularized,
                                           ExactStatistic::LikelihoodRatio, ExactStatistic::Firth}) {
      for (const ExactMethod method : {ExactMethod::Permutation, ExactMethod::ApproximateUnconditional})
        EXPECT_THAT(std::exp(logExactP({statistic, method}, table)),
                    Near(naiveP({statistic, method}, table), 1e-9))
            << k;
    }
  }
}

TEST(ExactTests, FishersTeaTasting) {
  EXPECT_NEAR(std::exp(logExactP({ExactStatistic::Fisher}, CarrierTable{4, 4, 1, 3})), 34.0 / 70, 1e-12);
}

TEST(ExactTests, KeepTheirAccuracyFarBelowTheSmallestDouble) {
  const double expected = std::lgamma(501) + std::lgamma(20001) - std::lgamma(20501);
  EXPECT_THAT(logExactP({ExactStatistic::Fisher}, CarrierTable{20000, 500, 0, 500}), Near(expected, 1e-10));
}

TEST(ExactTests, OneStratumIsTheUnstratifiedTest) {
  const CarrierTable table{300, 60, 4, 6};
  EXPECT_NEAR(logExactP({}, Strata{table, {50, 20, 0, 0}}), logExactP({}, table), 1e-9);
}

TEST(ExactTests, RefuseWhatCannotBeFinished) {
  EXPECT_THAT(errorOf([] { logExactP({}, Strata(12, {90000, 90000, 4000, 4400})); }), Mentions("limit"));
}

TEST(ExactPower, APermutationTestNeverExceedsItsLevel) {
  const ExactPowerSpec spec{900,  100, {3, 10, 40},
                            0.01, 1,   {ExactStatistic::Score, ExactMethod::Permutation}};
  EXPECT_THAT(exactRejectionRates(spec, {}),
              testing::Each(testing::AllOf(testing::Gt(0), testing::Le(0.01))));
}

}  // namespace
}  // namespace tailwise::test
