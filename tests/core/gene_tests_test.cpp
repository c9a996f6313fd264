#include <gmock/gmock.h>

#include <numbers>

#include "core/association/set_statistics.h"
#include "core/association/skat_o.h"
#include "core/numerics/cauchy.h"
#include "core/numerics/chi_square_mixture.h"
#include "core/numerics/distributions.h"
#include "core/numerics/solvers.h"
#include "core/numerics/squares_and_sum.h"
#include "core/numerics/summary.h"
#include "tests/support/gene_laws.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

TEST(SquaresAndSum, AgreesWithTheMixtureOfEachRho) {
  for (const GeneLaw& gene : geneLaws()) {
    const SquaresAndSum law(gene.covariance());
    for (const double rho : {0.0, 0.04, 0.5}) {
      const Vector weights = gene.eigenvalues(rho);
      const double boost = rho * sum(gene.covariance().values()) / (1 - rho);
      for (const double times : {0.05, 0.7, 1.0, 3.0, 30.0, 3000.0}) {
        const double statistic = times * sum(weights);
        const double expected = logMixtureTail(statistic, weights);
        EXPECT_NEAR(law.logTail(statistic / (1 - rho), boost), expected, 5e-5 + 1e-9 * -expected)
            << gene.name;
        if (expected > -1e-3) continue;
        EXPECT_NEAR(logMixtureTail((1 - rho) * law.quantile(expected, boost, 0), weights), expected,
                    1e-4 + 1e-9 * -expected)
            << gene.name;
      }
    }
  }
}

TEST(SquaresAndSum, ItsConditionalTailsAverageToTheWhole) {
  for (const GeneLaw& gene : geneLaws()) {
    const SquaresAndSum law(gene.covariance());
    const Vector weights = gene.eigenvalues(0);
    for (const double times : {0.5, 2.0, 20.0}) {
      const double statistic = times * sum(weights);
      const double expected = logMixtureTail(statistic, weights);
      const auto given = [&](double eta) {
        return 2 * std::exp(logNormalDensity(eta) + law.logTailGiven(statistic, eta) - expected);
      };
      Vector points;
      for (int k = 0; k <= 60; ++k) points.push_back(k / 2.0);
      EXPECT_NEAR(integratePiecewise(given, points, 1e-5), 1, 2e-4) << gene.name << ' ' << times;
    }
  }
}

TEST(SkatO, AgreesWithMonteCarlo) {
  constexpr size_t kDraws = 40'000;
  for (const GeneLaw& gene : geneLaws()) {
    for (const double shift : {0.0, 1.0}) {
      const Vector scores = gene.scoresWithLeastP(0.01, shift);
      const double expected = gene.simulateSkatO(scores, kDraws);
      EXPECT_NEAR(std::exp(gene.logSkatO(scores)), expected, 4 * std::sqrt(expected / kDraws)) << gene.name;
    }
  }
}

// With two variants the rejection region is a star around 0, whose probability is one integral over the
// angle.
TEST(SkatO, IsExactInTheFarTail) {
  GeneLaw pair{"pair", Matrix(2, 2)};
  pair.root(0, 0) = 3;
  pair.root(1, 0) = -0.4;
  pair.root(1, 1) = 2;
  for (const double least : {0.3, 1e-4, 1e-12, 1e-80, 1e-250}) {
    const Vector scores = pair.scoresWithLeastP(least, 1);
    const Vector limits = pair.limitsOf(scores);
    constexpr int kAngles = 20'000;
    double expected = -kInfinity;
    for (int k = 0; k < kAngles; ++k) {
      const double angle = std::numbers::pi * k / kAngles;
      const Vector direction = multiply(pair.root, Vector{std::cos(angle), std::sin(angle)});
      double radiusSquared = kInfinity;
      for (size_t r = 0; r < kUsualRhos.size(); ++r)
        radiusSquared = std::min(radiusSquared, limits[r] / GeneLaw::statistic(direction, kUsualRhos[r]));
      expected = logAdd(expected, -radiusSquared / 2 - std::log(kAngles));
    }
    EXPECT_NEAR(pair.logSkatO(scores), expected, 2e-3) << least;
  }
}

TEST(SkatO, StaysBetweenItsLeastPAndBonferroniForAnyScores) {
  RandomStream random(1, 0);
  for (const GeneLaw& gene : geneLaws()) {
    for (const double scale : {1e-6, 0.1, 1.0, 4.0, 100.0}) {
      Vector scores = multiply(gene.root, normals(gene.root.columns(), random));
      for (double& score : scores) score *= scale;
      const double least = gene.logLeastP(scores);
      const double found = gene.logSkatO(scores);
      EXPECT_GE(found, least - 1e-4 + 1e-8 * least) << gene.name << ' ' << scale;
      EXPECT_LE(found, std::min(0.0, least + std::log(least > -100 ? 6 : 7) + 1e-3))
          << gene.name << ' ' << scale;
    }
  }
}

TEST(Cauchy, FollowsItsFormulaAtAnyDepth) {
  const auto cauchy = [](double p) { return std::tan((0.5 - p) * std::numbers::pi); };
  const double statistic = (cauchy(0.02) + 3 * cauchy(0.4) + 2 * cauchy(0.9)) / 6;
  EXPECT_NEAR(std::exp(logCauchyP(Vector{std::log(0.02), std::log(0.4), kNoValue, std::log(0.9)},
                                  Vector{1, 3, 5, 2})),
              0.5 - std::atan(statistic) / std::numbers::pi, 1e-12);
  EXPECT_NEAR(logCauchyP(Vector{-5000, -1, 0}, Vector{1, 2, 1}), -5000 + std::log(4), 1e-9);
  EXPECT_TRUE(std::isnan(logCauchyP(Vector{kNoValue}, Vector{1})));
}

class OneGene : public testing::Test {
 protected:
  static constexpr size_t kPeople = 400;

  OneGene() {
    RandomStream random(2, 0);
    Vector trait = normals(kPeople, random);
    for (const size_t copies : {1, 3, 10, 11, 25, 60}) {
      SparseGenotype& carriers = variants.emplace_back();
      Indices people = allIndices(kPeople);
      random.shuffle(people);
      people.resize(copies);
      std::ranges::sort(people);
      carriers = {{people.begin(), people.end()}, Vector(copies, 1)};
      for (const size_t i : people) trait[i] += 0.4;
      frequencies.push_back(real(copies) / (2 * kPeople));
    }
    model = linearModel(Basis(Matrix(kPeople, 1, 1)).q, trait);
  }

  double p(SetMethod method, const Vector& rhos = {}) const {
    SetGenotypes set{{}, kPeople};
    for (const SparseGenotype& carriers : variants) set.variants.push_back(&carriers);
    const auto score = [&] { return jointScoreOf(model, set.variants); };
    return std::exp(SetStatistics({set, frequencies, SetWeights::Beta, score, nullptr, rhos}).logP(method));
  }

  /// Of the weighted sum of these variants, as one dense genotype.
  double burdenOf(const Indices& members) const {
    Vector genotypes(kPeople);
    for (const size_t k : members) {
      for (const size_t i : variants[k].people) genotypes[i] += std::pow(1 - frequencies[k], 24);
    }
    return std::exp(logChiSquareTail(TestResult::from(scoreOf(model, genotypes)).chiSquare, 1));
  }

  static double combine(const Vector& ps, const Vector& weights) {
    double total = 0;
    for (size_t k = 0; k < ps.size(); ++k) total += weights[k] * std::tan((0.5 - ps[k]) * std::numbers::pi);
    return 0.5 - std::atan(total / sum(weights)) / std::numbers::pi;
  }

  std::vector<SparseGenotype> variants;
  Vector frequencies;
  ScoreModel model;
};

TEST_F(OneGene, AcatPoolsUpToTenCopiesAndWeighsByVariance) {
  Vector weights{14.0 / 3 / (2 * kPeople), frequencies[3], frequencies[4], frequencies[5]};
  for (double& weight : weights) weight *= std::pow(1 - weight, 49);
  const double expected =
      combine({burdenOf({0, 1, 2}), burdenOf({3}), burdenOf({4}), burdenOf({5})}, weights);
  EXPECT_NEAR(p(SetMethod::AcatV) / expected, 1, 1e-8);
  EXPECT_NEAR(
      p(SetMethod::AcatO) / combine({burdenOf(allIndices(6)), p(SetMethod::Skat), expected}, {1, 1, 1}), 1,
      1e-8);
}

TEST_F(OneGene, TheEndsOfTheGridAreSkatAndBurden) {
  EXPECT_EQ(p(SetMethod::SkatO, {0}), p(SetMethod::Skat));
  EXPECT_EQ(p(SetMethod::SkatO, {1}), p(SetMethod::Burden));
  // The same by the integral, with a grid that has next to no width.
  EXPECT_NEAR(p(SetMethod::SkatO, {0, 1e-9}) / p(SetMethod::Skat), 1, 2e-3);
  EXPECT_NEAR(p(SetMethod::SkatO, {1 - 1e-7, 1}) / p(SetMethod::Burden), 1, 2e-3);
}

}  // namespace
}  // namespace tailwise::test
