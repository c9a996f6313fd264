// The routines for sequence data and large samples, each against its plain twin.
#include <algorithm>
#include <cstdio>
#include <numeric>

#include "core/association/mixed_test.h"
#include "core/base/time_left.h"
#include "core/numerics/cluster_sums.h"
#include "core/numerics/covariance_factor.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/structure/relationship.h"
#include "tests/support/awkward.h"
#include "tests/support/matchers.h"
#include "tests/support/rare_nulls.h"

namespace tailwise::test {
namespace {

GenotypeBlock drawBlock(size_t people, size_t variants, const VariantDrawer& draw, double missing = 0) {
  RandomStream random(people, variants);
  GenotypeBlock block{people};
  for (size_t v = 0; v < variants; ++v) {
    Vector genotypes = draw(allIndices(people), random);
    for (size_t i = 0; missing > 0 && i < people; ++i)
      genotypes[i] = random.chance(missing) ? kNoValue : genotypes[i];
    block.add({std::to_string(1 + 20 * v / variants), static_cast<std::int64_t>(1'000'000 * v)}, genotypes);
  }
  block.summarize();
  return block;
}

std::vector<TestResult> resultsOf(const BlockTest& test, const GenotypeBlock& block) {
  Indices varying = allIndices(block.size());
  std::erase_if(varying, [&](size_t v) { return !block.summaries[v].varies(); });
  std::vector<TestResult> results(block.size());
  test(block, varying, results);
  return results;
}

Matrix basisWithCovariates(size_t people, size_t covariates, RandomStream& random) {
  Matrix design(people, 1, 1);
  for (size_t j = 0; j < covariates; ++j) design.appendColumn(normals(people, random));
  return Basis(design).q;
}

TEST(BandedTail, IsWithinOnePercentOfTheSumOverPeople) {
  constexpr size_t kPeople = 1500;
  const std::vector<std::function<double(double)>> shapes{
      [](double z) { return z; }, [](double z) { return z + std::copysign(1.5, z); },
      [](double z) { return std::exp(z); },
      [](double z) { return real(z > 1.8) - 0.02 * std::exp(std::sin(40 * z)); },
      [](double z) { return std::round(z); }};
  size_t compared = 0;
  size_t differing = 0;
  for (size_t k = 0; k < 4 * shapes.size(); ++k) {
    RandomStream random(7, k);
    const Matrix q = basisWithCovariates(kPeople, k % 2 == 0 ? 0 : 6, random);
    Vector scores = normals(kPeople, random);
    std::ranges::transform(scores, scores.begin(), shapes[k / 4]);
    // Most of the variants have an effect, and their frequency may follow a covariate.
    const GenotypeBlock block = drawBlock(
        kPeople, 150,
        [&](const Indices& people, RandomStream& own) {
          const double frequency = 0.0003 * std::pow(1500, square(own.uniform()));
          const double effect =
              own.normal() * std::min(1.2, 2.5 / std::sqrt(kPeople * frequency)) / standardDeviation(scores);
          const double slope = own.chance(0.3) ? 25 : 0;
          Vector genotypes;
          for (const size_t i : people)
            genotypes.push_back(own.genotype(logistic(
                std::log(frequency) + effect * std::min(scores[i], 4.0) + slope * q(i, q.columns() - 1))));
          return genotypes;
        },
        k % 4 < 2 ? 0 : 0.03);
    RobustModel model = robustModel(q, scores);
    const std::vector<TestResult> quick = resultsOf(robustTest(model), block);
    model.sumsOverPeople = true;
    const std::vector<TestResult> plain = resultsOf(robustTest(model), block);
    for (size_t v = 0; v < block.size(); ++v) {
      if (!(plain[v].chiSquare > 2)) continue;
      ++compared;
      differing += quick[v].chiSquare != plain[v].chiSquare ? 1 : 0;
      EXPECT_NEAR(logChiSquareTail(quick[v].chiSquare, 1), logChiSquareTail(plain[v].chiSquare, 1), 0.01)
          << "case " << k << ", copies " << block.summaries[v].minorCopies();
    }
  }
  EXPECT_GT(differing, compared / 4);
  EXPECT_GT(compared, 800);
}

TEST(RobustTest, DosagesThatAreMostlyMissingGiveWhatTheSameCallsDo) {
  for (const double missing : {0.01, 0.45, 0.55, 0.9}) {
    RandomStream random(2, 0);
    const RobustModel model = robustModel(basisWithCovariates(403, 5, random), normals(403, random));
    const GenotypeBlock calls = drawBlock(403, 40, unrelated, missing);
    GenotypeBlock dosages{calls.people, true};
    for (size_t v = 0; v < calls.size(); ++v) dosages.add(calls.variants[v], calls.genotypes(v));
    dosages.summarize();
    const std::vector<TestResult> expected = resultsOf(robustTest(model), calls);
    const std::vector<TestResult> found = resultsOf(robustTest(model), dosages);
    for (size_t v = 0; v < calls.size(); ++v) {
      if (std::isnan(expected[v].beta)) continue;
      EXPECT_NEAR(found[v].beta, expected[v].beta, 1e-8) << missing;
      EXPECT_NEAR(found[v].chiSquare, expected[v].chiSquare, 1e-6) << missing;
    }
  }
}

TEST(BlockSums, DoNotDependOnTheOtherVariantsOfTheBlock) {
  RandomStream random(1, 0);
  const GenotypeBlock block = drawBlock(333, 60, unrelated, 0.02);
  BlockSums together(SumPlan{basisWithCovariates(333, 10, random), basisWithCovariates(333, 2, random)});
  BlockSums alone = together;
  together.compute(block, allIndices(block.size()));
  for (size_t v = 0; v < block.size(); ++v) {
    alone.compute(block, {v});
    EXPECT_TRUE(std::ranges::equal(alone.of(v), together.of(v))) << v;
  }
}

TEST(ClusterSums, AgreeWithDrawsFromTheSamples) {
  RandomStream random(4, 0);
  std::array samples{normals(3000, random), normals(3000, random)};
  for (double& value : samples[1]) value = (value > 1.5 ? 4 : 0) + 0.2 * random.normal();
  const std::array laws{BinnedLaw::of(samples[0]), BinnedLaw::of(samples[1])};
  for (const size_t count : Indices{3, 12, 13, 40}) {
    std::vector<ClusterDraw> draws;
    double observed = 0;
    for (size_t k = 0; k < count; ++k) {
      draws.push_back(
          {&laws[k % 2], k % 3 == 0 ? 0.5 : 1, k == 1 ? 4.0 : 0.3 + 1.3 / std::sqrt(real(count))});
      observed += draws[k].weight * (draws[k].observed - laws[k % 2].mean);
    }
    double beyond = 0;
    for (size_t trial = 0; trial < 100'000; ++trial) {
      double total = 0;
      for (size_t k = 0; k < count; ++k)
        total += draws[k].weight * (samples[k % 2][random.below(3000)] - laws[k % 2].mean);
      beyond += real(std::abs(total) >= observed) / 100'000;
    }
    // A convolution rounds the observed terms, here nearly all in one direction.
    EXPECT_NEAR(logTailOfClusters(draws, kInfinity), std::log(beyond), count == 12 ? 0.3 : 0.15) << count;
  }
}

TEST(RareAlleles, HoldTheLevelWhereCasesAndCarriersComeInFamilies) {
  EXPECT_LT((RareNulls{.people = 800, .prevalence = 0.05}.excesses(40'000, 1)[1]), 1.2);
}

TEST(KinshipScreen, FindsThePairsThatAFullCountFinds) {
  // Each fourth person shares a part of their genome with the one before.
  const GenotypeBlock markers = drawBlock(
      200, 16'000,
      [](const Indices& people, RandomStream& random) {
        Vector genotypes = twoPopulations(people, random);
        for (size_t i = 2; i < genotypes.size(); i += 4)
          genotypes[i] = random.chance(0.06 + real(i) / 1000) ? genotypes[i - 2] : genotypes[i];
        return genotypes;
      },
      0.01);
  const Kinship kinship(markers);
  std::vector<std::pair<size_t, size_t>> expected;
  for (size_t second = 0; second < markers.people; ++second) {
    for (size_t first = 0; first < second; ++first) {
      if (kinship.between(first, second) > kThirdDegreeKinship) expected.emplace_back(first, second);
    }
  }
  std::vector<std::pair<size_t, size_t>> found;
  for (const RelatedPair& pair : kinship.pairsAbove(kThirdDegreeKinship, {}))
    found.emplace_back(pair.first, pair.second);
  EXPECT_GT(expected.size(), 30);
  EXPECT_EQ(found, expected);
}

TEST(ComponentsWithoutTheMatrix, AgreeWithThoseOfTheMatrix) {
  for (const auto& [draw, axes] :
       {std::pair<VariantDrawer, size_t>(twoPopulations, 1), {unrelated, 0}, {siblings, 0}}) {
    const GenotypeBlock markers = drawBlock(601, 4001, draw, 0.02);
    const std::vector<RelatedPair> pairs = Kinship(markers).pairsAbove(0.1, {});
    const Components whole = findComponents(markers, relationshipMatrix(markers, {}), pairs, 10, {});
    const Components quick = findComponents(markers, pairs, 10, {});
    EXPECT_EQ(quick.ancestry, allIndices(axes));
    for (size_t k = 0; k < 10; ++k)
      EXPECT_THAT(quick.eigenvalues[k], Near(whole.eigenvalues[k], k < axes ? 1e-5 : 0.01));
    for (size_t k = 0; k < axes; ++k)
      EXPECT_GT(dot(quick.scores.column(k), whole.scores.column(k)), 0.999999);
    EXPECT_EQ(findComponents(markers, pairs, 10, {1}).eigenvalues, quick.eigenvalues);
  }
}

TEST(SparseFactor, SolvesAsTheDenseOneDoes) {
  RandomStream random(2, 0);
  SparseCorrelations sparse{90};
  Matrix dense = Matrix::identity(90);
  for (size_t k = 0; k < 120; ++k) {
    const size_t row = random.below(80);
    const size_t column = random.below(80);
    if (dense(row, column) != 0) continue;
    sparse.entries.push_back({row, column, 0.3 * random.uniform()});
    dense(row, column) = dense(column, row) = 0.7 * sparse.entries.back().value;
  }
  const Vector right = normals(90, random);
  const std::shared_ptr<const CovarianceFactor> factor = sparse.factor(0.7);
  const Vector solved = factor->unwhiten(factor->whiten(Matrix::fromColumn(right)).column(0));
  EXPECT_THAT(multiply(dense, solved), testing::Pointwise(testing::DoubleNear(1e-12), right));
  double logDeterminant = 0;
  for (const double value : symmetricEigenSystem(dense, false).values) logDeterminant += std::log(value);
  EXPECT_NEAR(factor->logDeterminant(), logDeterminant, 1e-10);
  EXPECT_EQ(sparse.factor(30), nullptr);
}

TEST(SparseMixedModel, AgreesWithThatOfAllPairsAmongSiblings) {
  constexpr size_t kPeople = 600;
  RandomStream random(3, 0);
  const Structure structure = assessStructure(drawBlock(kPeople, 10'000, siblings), {}, {});
  Vector scores = normals(kPeople, random);
  const Vector shared = normals(kPeople, random);
  for (size_t i = 0; i < kPeople; ++i) scores[i] = 0.84 * scores[i] + 0.54 * shared[i / 4];
  const RobustModel model = robustModel(basisWithCovariates(kPeople, 2, random), scores);
  const GenotypeBlock tested = drawBlock(kPeople, 2000, siblings);
  std::vector<Vector> zs;
  for (const KinshipForm form : {KinshipForm::AllPairs, KinshipForm::RelatedPairs}) {
    Vector& own = zs.emplace_back();
    for (const TestResult& result : resultsOf(MixedTest(structure, form, model, {}).test(), tested))
      own.push_back(result.beta / result.se);
  }
  EXPECT_GT(dot(zs[0], zs[1]) / std::sqrt(dot(zs[0], zs[0]) * dot(zs[1], zs[1])), 0.98);
  EXPECT_NEAR(dot(zs[1], zs[1]) / 2000, 1, 0.1);
}

TEST(Basis, TakesAFactorOfManyLevelsAsItTakesAnyColumns) {
  constexpr size_t kPeople = 700;
  constexpr size_t kLevels = 40;
  RandomStream random(4, 0);
  Matrix design(kPeople, 1, 1);
  Vector years = normals(kPeople, random);
  for (double& year : years) year += 1950;
  design.appendColumn(years);
  for (const size_t divisor : Indices{1, 17}) {
    // The first factor has all of its levels, and so one too many. The second has an empty one.
    Matrix indicators(kPeople, kLevels);
    for (size_t i = 0; i < kPeople; ++i)
      indicators(i, i / divisor % (divisor == 1 ? kLevels : kLevels - 1)) = 1;
    design.appendColumns(indicators);
    design.appendColumn(normals(kPeople, random));
  }
  Vector ofLevel(kPeople);
  for (size_t i = 0; i < kPeople; ++i) ofLevel[i] = square(real(i % kLevels));
  design.appendColumn(ofLevel);
  const Basis quick(design);
  const Basis plain(design.scaledRows(Vector(kPeople, 2)));
  ASSERT_EQ(quick.kept, plain.kept);
  for (size_t k = 0; k < plain.q.values().size(); ++k)
    ASSERT_NEAR(quick.q.values()[k], plain.q.values()[k], 1e-9) << k / kPeople;
  for (size_t k = 0; k < plain.r.values().size(); ++k)
    ASSERT_NEAR(2 * quick.r.values()[k], plain.r.values()[k], 1e-7);
}

TEST(Cells, AreWrittenAsTheStandardLibraryDoes) {
  RandomStream random(3, 0);
  for (size_t k = 0; k < 50'000; ++k) {
    const double power = std::pow(10.0, real(random.below(15)) - 6);
    const double value =
        (k % 2 == 0 ? 1 : -1) * power * (k % 5 == 0 ? 1 + 2e-8 * random.normal() : 10 * random.uniform());
    std::array<char, 40> expected{};
    std::snprintf(expected.data(), expected.size(), "\t%.8g\tNA\t0", value);
    std::string found;
    appendCells(found, {value, kNoValue, -0.0});
    ASSERT_EQ(found, expected.data());
  }
}

TEST(TimeLeft, FollowsTheRecentPace) {
  TimeLeft left;
  EXPECT_TRUE(std::isnan(left.seconds()));
  // Half of the bar passes in a second, and the rest takes a hundred.
  for (int tenth = 0; tenth <= 210; ++tenth)
    left.add(tenth / 10.0, tenth <= 10 ? tenth / 20.0 : 0.5 + (tenth - 10) / 2000.0);
  EXPECT_NEAR(left.seconds(), 80, 1);
}

}  // namespace
}  // namespace tailwise::test
