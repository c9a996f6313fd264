// The fast paths against plain loops, on every instruction set.

#include "core/association/all_case.h"
#include "core/association/analysis.h"
#include "core/association/count_tests.h"
#include "core/association/set_tests.h"
#include "core/genotype/kernels.h"
#include "core/numerics/distributions.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

/// Rare, common and nearly fixed variants, with and without missing calls.
GenotypeBlock mixedBlock(size_t people, bool hasDosages) {
  RandomStream random(people, 1);
  GenotypeBlock block{people, hasDosages};
  for (size_t v = 0; v < 150; ++v) {
    Vector genotypes = genotypesOf(people, std::array{0.005, 0.02, 0.2, 0.5, 0.99}[v % 5],
                                   std::array{0.0, 0.01, 0.3}[v % 3], random);
    genotypes[v % people] = 1;
    for (double& copies : genotypes) copies *= hasDosages ? 0.5 + random.uniform() / 2 : 1;
    block.add({}, genotypes);
  }
  block.summarize();
  return block;
}

void expectOnEveryTarget(const BlockTest& test, size_t people,
                         const std::function<Score(const Vector&)>& naive) {
  for (const bool hasDosages : {false, true}) {
    const GenotypeBlock block = mixedBlock(people, hasDosages);
    std::vector<TestResult> expected;
    for (size_t v = 0; v < block.size(); ++v) expected.push_back(TestResult::from(naive(block.genotypes(v))));
    for (const kernels::Target& target : kernels::availableTargets()) {
      kernels::forceTarget(target.id);
      std::vector<TestResult> results(block.size());
      test(block, allIndices(block.size()), results);
      for (size_t v = 0; v < block.size(); ++v) {
        ASSERT_NEAR(results[v].beta, expected[v].beta, 1e-9 * expected[v].se)
            << target.name << " variant " << v;
        ASSERT_THAT(results[v].se, Near(expected[v].se, 1e-9)) << target.name << " variant " << v;
      }
    }
  }
  kernels::forceTarget(0);
}

TEST(ScoreTest, AgreesWithThePlainEvaluation) {
  for (const size_t people : {97, 256, 1001}) {
    for (const TestKind kind : {TestKind::CompleteCase, TestKind::Linear, TestKind::Binary,
                                TestKind::Residual, TestKind::Weighted, TestKind::Stabilized}) {
      SCOPED_TRACE(nameOf(kind) + ' ' + std::to_string(people));
      Study study = simulatedStudy(2000, people % 13, people);
      if (descriptorOf(kind).usesWeights) study.design.kind = DesignKind::Random;
      const Stages stages = prepare(study);
      const Analysis analysis = prepareAnalysis(*stages.cohort, *stages.selection, allIndices(2000), {kind});
      expectOnEveryTarget(analysis.test, people, [&](const Vector& genotypes) {
        return scoreOf(*analysis.model, withMeanForMissing(genotypes));
      });
    }
  }
}

TEST(AllCase, TreatsAMissingCallAsAPersonWhoWasNotGenotyped) {
  const Stages stages = fitModel(simulatedStudy(900, 4, 2));
  const NullModel& model = stages.cohort->model;
  Indices groups;
  for (size_t i = 0; i < 900; ++i) groups.push_back(i % 3);
  const Indices genotyped = allIndices(333);
  expectOnEveryTarget(AllCase(model.basis.q, model.residuals, groups, genotyped).test(), 333,
                      [&](const Vector& genotypes) {
                        Indices called;
                        for (const size_t i : genotyped) {
                          if (!std::isnan(genotypes[i])) called.push_back(i);
                        }
                        return scoreOf(AllCase(model.basis.q, model.residuals, groups, called).model(),
                                       gather(genotypes, called));
                      });
}

TEST(ScoreTest, TheLinearOneIsNTimesTheSquaredCorrelation) {
  const Score score =
      scoreOf(linearModel(Matrix(5, 1, 1 / std::sqrt(5)), Vector{2, 4, 5, 4, 5}), Vector{1, 2, 3, 4, 5});
  EXPECT_NEAR(TestResult::from(score).chiSquare, 5 * 0.6, 1e-12);
}

TEST(SetTests, OneVariantGivesItsOwnTest) {
  RandomStream random(2, 0);
  const ScoreModel model = linearModel(Matrix(400, 1, 0.05), normals(400, random));
  GenotypeBlock block{400};
  block.add({}, genotypesOf(400, 0.04, 0, random));
  block.summarize();
  const SparseGenotype carriers = minorAlleleCarriers(block, 0);
  const double expected = logChiSquareTail(TestResult::from(scoreOf(model, block.genotypes(0))).chiSquare, 1);
  for (const SetMethod method : {SetMethod::Burden, SetMethod::Skat, SetMethod::Joint})
    EXPECT_NEAR(logSetP(method, jointScoreOf(model, {&carriers}), Vector{3}), expected, 1e-8);
}

TEST(CountTests, MatchPearsonAndArmitageByHand) {
  const GenotypeCounts cases{10, 20, 20};
  const GenotypeCounts controls{20, 20, 10};
  EXPECT_NEAR(testCounts(CountTest::Allelic, cases, controls).chiSquare, 8, 1e-12);
  EXPECT_NEAR(testCounts(CountTest::Genotypic, cases, controls).chiSquare, 20.0 / 3, 1e-12);
  EXPECT_NEAR(testCounts(CountTest::Trend, cases, controls).chiSquare, 20.0 / 3, 1e-12);
  EXPECT_EQ(testCounts(CountTest::Genotypic, cases, controls).degrees, 2);
}

TEST(Analysis, FollowsTheDesignAndObjectsToWhatIsInvalid) {
  Study study = simulatedStudy(400, 2, 100);
  study.design.kind = DesignKind::YExtreme;
  const Stages stages = prepare(study);
  EXPECT_EQ(defaultTest(*stages.cohort, *stages.selection, {}), TestKind::Robust);
  EXPECT_EQ(defaultTest(*stages.cohort, *stages.selection, {.groups = {"x1"}}), TestKind::AllCase);
  EXPECT_EQ(classicTest(*stages.selection, true, {}), TestKind::AllCase);
  EXPECT_TRUE(checkValidity(TestKind::AllCase, *stages.cohort, *stages.selection).empty());
  EXPECT_FALSE(checkValidity(TestKind::Linear, *stages.cohort, *stages.selection).empty());
  EXPECT_THAT(errorOf([&] {
                prepareAnalysis(*stages.cohort, *stages.selection, allIndices(400), {TestKind::Weighted});
              }),
              Mentions("chance"));
}

}  // namespace
}  // namespace tailwise::test
