// The quick ways to fit a model for each variant, against the plain ones.

#include "core/association/interaction_scores.h"
#include "core/association/weighted.h"
#include "core/estimation/genotype_likelihood.h"
#include "core/genotype/kernels.h"
#include "core/numerics/distributions.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

/// A skewed trait with a strong variant, in people whose first covariate is their ancestry.
struct RefitPeople {
  static constexpr size_t kCount = 603;
  RandomStream random{1, 0};
  Matrix design{kCount, 1, 1};
  Vector trait = normals(kCount, random);
  GenotypeBlock block{kCount, true};

  RefitPeople() {
    for (size_t j = 0; j < 3; ++j) design.appendColumn(normals(kCount, random));
    for (size_t v = 0; v < 40; ++v) {
      Vector genotypes =
          genotypesOf(kCount, std::array{0.3, 0.01, 0.97, 0.1}[v % 4], v % 3 == 1 ? 0.05 : 0, random);
      for (size_t i = 0; v % 5 == 4 && i < kCount; ++i)
        genotypes[i] = 0.9 * random.genotype(logistic(2 * design(i, 1)));
      block.add({}, genotypes);
    }
    Vector explained(kCount);
    for (size_t i = 0; i < kCount; ++i) design(i, 3) = explained[i] = real(design(i, 3) > 0);
    block.add({}, explained);
    block.summarize();
    for (double& value : trait) value += 0.1 * square(value);
    addScaled(trait, 0.8, block.genotypes(0));
    addScaled(trait, 0.5, design.column(2));
  }

  void expectSame(const ModelFitter& fit, const QuickScorer& quick, double tolerance) const {
    ASSERT_TRUE(quick);
    for (const Indices& columns : {Indices{2}, Indices{1, 3}}) {
      const Matrix modifiers = design.selectColumns(columns);
      std::vector<TestResult> expected(block.size());
      interactionTest(design, modifiers, fit)(block, allIndices(block.size()), expected);
      for (const kernels::Target& target : kernels::availableTargets()) {
        kernels::forceTarget(target.id);
        size_t fullFits = 0;
        const auto counted = [&](const Matrix& q) { return ++fullFits, fit(q); };
        std::vector<TestResult> results(block.size());
        interactionTest(design, modifiers, counted, quick)(block, allIndices(block.size()), results);
        EXPECT_THAT(fullFits, testing::AllOf(testing::Ge(1U), testing::Le(10U)));
        for (size_t v = 0; v < block.size(); ++v) {
          SCOPED_TRACE(target.name + " variant " + std::to_string(v));
          ASSERT_EQ(results[v].degrees, expected[v].degrees);
          ASSERT_THAT(1 + results[v].chiSquare, Near(1 + expected[v].chiSquare, tolerance));
          ASSERT_THAT(results[v].se, Near(expected[v].se, tolerance));
          ASSERT_EQ(results[v].beta > 0, expected[v].beta > 0);
        }
      }
    }
    kernels::forceTarget(0);
  }
};

TEST(Interaction, LeastSquaresNeedsNoRefit) {
  const RefitPeople people;
  const Matrix q = Basis(people.design).q;
  people.expectSame([&](const Matrix& own) { return linearModel(own, people.trait); },
                    linearInteraction(q, people.trait), 1e-9);
  Factor strata{"stratum", {"few", "many"}};
  for (size_t i = 0; i < 2000; ++i)
    strata.codes.push_back(i < RefitPeople::kCount && people.trait[i] > 1 ? 0 : (i % 9 == 0 ? 0 : 1));
  const TwoPhaseSample sample(strata, allIndices(RefitPeople::kCount));
  for (const bool isStabilized : {false, true}) {
    people.expectSame(
        [&](const Matrix& own) { return weightedModel(own, people.trait, sample, isStabilized); },
        weightedInteraction(q, people.trait, sample, isStabilized), 1e-9);
  }
}

TEST(Interaction, TheLogisticRefitAgreesWithTheFullFit) {
  const RefitPeople people;
  Vector status;
  for (const double value : people.trait) status.push_back(real(value > 1));
  people.expectSame([&](const Matrix& own) { return logisticModel(own, status); },
                    logisticInteraction(Basis(people.design).q, status), 1e-5);
}

TEST(Interaction, TheTruncatedRefitAgreesWithTheFullFit) {
  const RefitPeople people;
  TruncatedSample sample{people.trait};
  // Two tails, one tail, and none.
  for (size_t i = 0; i < RefitPeople::kCount; ++i) {
    const double low = people.trait[i] < 0.3 ? 0.3 : -0.5;
    sample.lower.push_back(i % 5 == 0 && people.trait[i] > 0.3 ? -kInfinity : (i % 5 == 1 ? 0.3 : low));
    sample.upper.push_back(i % 5 == 1 ? 0.3 : low + 0.8);
  }
  const Vector start(RefitPeople::kCount, 0.5);
  people.expectSame([&](const Matrix& own) { return completeCaseModel(own, sample, start, 1); },
                    completeCaseInteraction(Basis(people.design).q, sample, start, 1), 1e-5);
}

TEST(Interaction, TheTruncatedTermsHoldFarIntoTheTails) {
  kernels::PersonTerms terms(1);
  const Vector zeros(kernels::kMostLanes);
  for (int step = -100; step <= 100; ++step) {
    const double threshold = step / 5.0;
    kernels::truncatedTerms(zeros.data(), Vector(zeros.size(), threshold).data(),
                            Vector(zeros.size(), kInfinity).data(), zeros.data(), 1, terms);
    ASSERT_THAT(terms.scores[0], Near(std::exp(logNormalDensity(threshold) - logNormalCdf(threshold)), 1e-10))
        << threshold;
  }
}

TEST(Sieve, TheLikelihoodOfAGenotypeAgreesWithTheGeneralOne) {
  RefitPeople people;
  SieveBasis basis{{{{0}}, {{1}}}, {"a", "b"}};
  for (size_t i = 0; i < RefitPeople::kCount; ++i) basis.patches[i % 3 == 0 ? 0 : 1].people.push_back(i);
  for (SieveBasis::Patch& patch : basis.patches) patch.values = Matrix(1, patch.people.size(), 1);
  Vector status;
  for (const double value : people.trait) status.push_back(real(value > 1));
  const Flags nobody;
  for (size_t trial = 0; trial < 8; ++trial) {
    const bool isLogistic = trial % 2 == 1;
    const SieveModel model{
        {SieveEquation::of(isLogistic ? status : people.trait, people.design, isLogistic)},
        people.design.selectColumns(trial / 2 % 2 == 0 ? Indices{0} : Indices{0, 1, 3}).transposed()};
    const SieveSupport support(basis, allIndices(250),
                               Matrix::fromColumn(genotypesOf(250, trial < 4 ? 0.4 : 0.02, 0, people.random)),
                               nobody);
    ASSERT_TRUE(GenotypeLikelihood::suits(model, support, basis));
    SieveLikelihood general(model, support, basis, nobody);
    Vector parameters = general.start();
    addScaled(parameters, 0.2, normals(parameters.size(), people.random));
    const Vector probabilities = support.normalized(support.counts);
    const SieveLikelihood::Derivatives expected = general.at(parameters, probabilities, {});
    for (const kernels::Target& target : kernels::availableTargets()) {
      kernels::forceTarget(target.id);
      const SieveLikelihood::Derivatives found =
          GenotypeLikelihood(model, support, basis).at(parameters, probabilities, {});
      const auto flat = [](const SieveLikelihood::Derivatives& at) {
        Vector all{at.logLikelihood};
        for (const Values part :
             {Values(at.gradient), at.information.values(), Values(at.probabilityGradient),
              at.crossInformation.values(), at.probabilityInformation[0].values(),
              at.probabilityInformation[1].values()})
          all.insert(all.end(), part.begin(), part.end());
        return all;
      };
      ASSERT_THAT(flat(found), Pointwise(DoubleNear(1e-8), flat(expected))) << target.name << ' ' << trial;
    }
  }
  kernels::forceTarget(0);
}

}  // namespace
}  // namespace tailwise::test
