#include "core/estimation/estimator.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

struct Sample {
  Vector g;
  Vector y;
  Stages stages;
  AnalysedPeople analysed;

  Sample(size_t people, size_t n, const Strings& covariates = {}) {
    RandomStream random(1, people);
    g = genotypesOf(people, 0.3, 0, random);
    y = normals(people, random);
    addScaled(y, 0.3, g);
    Vector second = normals(people, random);
    addScaled(second, 0.5, y);
    Vector high;
    for (const double value : y) high.push_back(real(std::abs(value) < 0.2));
    Study study = studyOf({{"y", y}, {"z", normals(people, random)}, {"second", second}, {"middle", high}},
                          {"y", covariates});
    study.roster.categorical = {"middle"};
    study.design = {DesignKind::YExtreme, n};
    stages = prepare(study);
    Notes ignored;
    analysed = findAnalysed(*stages.cohort, *stages.selection, allIndices(people), ignored);
  }

  Estimate fit(const EstimateSpec& spec) const {
    return Estimator(*stages.cohort, *stages.selection, analysed, spec, "")
        .fit({Matrix::fromColumn(gather(g, analysed.rows)), {"g"}});
  }
};

/// The EM algorithm of the paper's appendix, for one cell and no covariates. Returns the slope and σ.
std::array<double, 2> plainEm(const Sample& sample) {
  Flags isSeen(sample.y.size());
  for (const size_t row : sample.analysed.rows) isSeen[row] = 1;
  std::array<double, 3> shares{0.4, 0.4, 0.2};
  double intercept = 0;
  double slope = 0;
  double sigma = 1;
  for (int step = 0; step < 600; ++step) {
    std::array<double, 3> totals{};
    double gy = 0;
    for (size_t i = 0; i < sample.y.size(); ++i) {
      std::array<double, 3> weights{};
      for (size_t k = 0; k < 3; ++k)
        weights[k] = isSeen[i] != 0
                         ? real(sample.g[i] == real(k))
                         : shares[k] * normalDensity((sample.y[i] - intercept - slope * real(k)) / sigma);
      for (size_t k = 0; k < 3; ++k) totals[k] += weights[k] / sum(weights);
      gy += (weights[1] + 2 * weights[2]) / sum(weights) * sample.y[i];
    }
    const double n = real(sample.y.size());
    for (size_t k = 0; k < 3; ++k) shares[k] = totals[k] / n;
    const double meanG = shares[1] + 2 * shares[2];
    const double covariance = gy / n - meanG * mean(sample.y);
    slope = covariance / (shares[1] + 4 * shares[2] - square(meanG));
    intercept = mean(sample.y) - slope * meanG;
    sigma = std::sqrt(dot(sample.y, sample.y) / n - square(mean(sample.y)) - slope * covariance);
  }
  return {slope, sigma};
}

TEST(Sieve, NewtonReachesTheMaximumOfPlainEm) {
  const Sample sample(400, 120);
  const Estimate estimate = sample.fit({EstimateMethod::Sieve});
  const std::array<double, 2> expected = plainEm(sample);
  EXPECT_NEAR(estimate.term("g").beta, expected[0], 1e-6);
  EXPECT_NEAR(estimate.term("sigma").beta, expected[1], 1e-6);
}

TEST(Estimators, RemoveTheInflationOfTheNaiveOne) {
  const Sample sample(8000, 800, {"z"});
  EXPECT_GT(sample.fit({EstimateMethod::Naive}).term("g").beta, 0.8);
  for (const EstimateSpec& spec : {EstimateSpec{EstimateMethod::Truncated},
                                   {EstimateMethod::Sieve, Family::Linear, {}, {}, {"z"}, 3, 2},
                                   {EstimateMethod::Sieve, Family::Linear, {}, {}, {"z"}, 1, std::nullopt}}) {
    const Estimate::Term term = sample.fit(spec).term("g");
    EXPECT_NEAR(term.beta, 0.3, 3 * term.se);
    EXPECT_LT(term.se, 0.04);
  }
}

TEST(Sieve, ASecondaryTraitWithEveryoneGenotypedIsLeastSquares) {
  const Sample sample(500, 500);
  EstimateSpec spec{EstimateMethod::Sieve};
  spec.secondary = "second";
  Notes ignored;
  const Vector second = sample.stages.roster->numbers("second", ignored);
  const double expected = (dot(sample.g, second) - sum(sample.g) * mean(second)) /
                          (dot(sample.g, sample.g) - sum(sample.g) * mean(sample.g));
  EXPECT_NEAR(sample.fit(spec).term("g").beta, expected, 1e-6);
}

TEST(Sieve, AnEmptyCellIsNamed) {
  EXPECT_THAT(errorOf([] {
                Sample(400, 60).fit({EstimateMethod::Sieve, Family::Linear, {}, {}, {"middle"}});
              }),
              Mentions("middle=1"));
}

}  // namespace
}  // namespace tailwise::test
