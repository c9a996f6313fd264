#include <numbers>

#include "core/numerics/chi_square_mixture.h"
#include "core/numerics/distributions.h"
#include "core/numerics/regression.h"
#include "core/numerics/spline.h"
#include "core/numerics/summary.h"
#include "core/numerics/truncated_normal.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

TEST(Distributions, MatchTabulatedValues) {
  EXPECT_THAT(normalQuantile(0.975), Near(1.959963984540054, 1e-14));
  EXPECT_THAT(chiSquareCritical(5e-8, 1), Near(29.716785489763, 1e-10));
  EXPECT_THAT(logNormalCdf(-40), Near(-804.6084420137538, 1e-13));
  EXPECT_THAT(binomialInterval(0, 10).high, Near(1 - std::pow(0.025, 0.1), 1e-12));
}

TEST(Distributions, ChiSquareTailsFollowTheirClosedFormsAtAnyDepth) {
  for (const double x : {0.1, 3.0, 50.0, 1400.0, 1e5}) {
    EXPECT_THAT(logChiSquareTail(x, 2), Near(-x / 2, 1e-12));
    EXPECT_THAT(logChiSquareTail(x, 4), Near(-x / 2 + std::log1p(x / 2), 1e-10));
    EXPECT_THAT(logChiSquareTail(x, 1), Near(std::numbers::ln2 + logNormalCdf(-std::sqrt(x)), 1e-12));
  }
}

// Each weight taken twice gives a sum of exponentials, whose tail is known.
TEST(ChiSquareMixture, MatchesASumOfExponentials) {
  for (const double x : {0.05, 2.0, 9.0, 60.0, 900.0, 20000.0}) {
    const double expected = -x / 6 + std::log((3 - std::exp(-x / 3)) / 2);
    EXPECT_NEAR(logMixtureTail(x, Vector{3, 3, 1, 1}), expected, 1e-7) << x;
  }
}

TEST(ChiSquareMixture, ReducesToOneChiSquare) {
  for (const double x : {0.3, 12.0, 3000.0}) {
    EXPECT_NEAR(logMixtureTail(2 * x, Vector(7, 2.0)), logChiSquareTail(x, 7), 1e-7);
    EXPECT_NEAR(logMixtureTail(x, Vector{1, 1e-13}), logChiSquareTail(x, 1), 1e-7);
  }
}

TEST(Regression, LogisticOnATwoByTwoTableGivesTheLogOddsRatio) {
  Matrix design(4, 2, 1);
  design(0, 1) = design(1, 1) = 0;
  const LogisticFit fit = fitLogistic(design, Vector{0, 1, 0, 1}, Vector{30, 10, 15, 25});
  ASSERT_EQ(fit.status, FitStatus::Converged);
  EXPECT_THAT(fit.coefficients[1], Near(std::log(5.0), 1e-9));
  EXPECT_EQ(fitLogistic(design, Vector{0, 0, 1, 1}).status, FitStatus::Separated);
}

TEST(TruncatedNormal, MaximisesTheLikelihoodWrittenOut) {
  RandomStream random(3, 0);
  TruncatedSample sample;
  while (sample.outcome.size() < 400) {
    if (const double y = 0.3 + 2 * random.normal(); y < -2 || y > 3) sample.outcome.push_back(y);
  }
  sample.lower.assign(400, -2);
  sample.upper.assign(400, 3);
  const auto likelihood = [&](double mean, double sigma) {
    double total = 0;
    for (const double y : sample.outcome)
      total += logNormalDensity((y - mean) / sigma) -
               std::log(sigma * (normalCdf((-2 - mean) / sigma) + normalCdf((mean - 3) / sigma)));
    return total;
  };
  const TruncatedFit fit = fitTruncatedNormal(Matrix(400, 1, 1), sample, Vector(400), 1);
  ASSERT_EQ(fit.status, FitStatus::Converged);
  const double mean = fit.coefficients[0];
  for (const double step : {-1e-4, 1e-4}) {
    EXPECT_LT(likelihood(mean + step, fit.sigma), likelihood(mean, fit.sigma));
    EXPECT_LT(likelihood(mean, fit.sigma + step), likelihood(mean, fit.sigma));
  }
}

TEST(TruncatedNormal, FitsOneNarrowTailFromADistantStart) {
  RandomStream random(6, 0);
  TruncatedSample sample{{}, Vector(2000, -0.55), Vector(2000, kInfinity)};
  while (sample.outcome.size() < 2000) {
    if (const double y = -0.6 + 0.12 * random.normal(); y < -0.55) sample.outcome.push_back(y);
  }
  const TruncatedFit fit = fitTruncatedNormal(Matrix(2000, 1, 1), sample, Vector(2000), 0.6);
  ASSERT_EQ(fit.status, FitStatus::Converged);
  EXPECT_NEAR(fit.sigma, 0.12, 0.012);
}

TEST(Splines, SumToOneEverywhere) {
  RandomStream random(4, 0);
  const Vector data = normals(200, random);
  for (const size_t order : {1, 2, 3}) {
    const QuantileSplines splines(data, 4, order);
    EXPECT_EQ(splines.size(), 3 + order);
    for (const double x : data) {
      double total = 0;
      for (const auto& entry : splines.at(x)) total += entry.second;
      EXPECT_NEAR(total, 1, 1e-12);
    }
  }
}

TEST(Random, NormalsHaveTheRightMoments) {
  RandomStream random(5, 0);
  const Vector values = normals(100000, random);
  EXPECT_NEAR(mean(values), 0, 0.012);
  EXPECT_NEAR(standardDeviation(values), 1, 0.01);
  EXPECT_NEAR(excessKurtosis(values), 0, 0.06);
}

}  // namespace
}  // namespace tailwise::test
