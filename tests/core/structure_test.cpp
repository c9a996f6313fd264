#include "core/structure/structure.h"

#include "core/association/mixed_test.h"
#include "core/genotype/kernels.h"
#include "core/numerics/summary.h"
#include "core/structure/mixed_model.h"
#include "core/structure/relationship.h"
#include "core/study/study_file.h"
#include "core/workflow/analyses.h"
#include "core/workflow/example.h"
#include "tests/support/awkward.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

GenotypeBlock markersOf(size_t people, size_t count, const VariantDrawer& draw, double missing = 0) {
  RandomStream random(people, count);
  GenotypeBlock block{people};
  for (size_t v = 0; v < count; ++v) {
    Vector genotypes = draw(allIndices(people), random);
    for (double& copies : genotypes) copies = random.chance(missing) ? kNoValue : copies;
    block.add({std::to_string(1 + 4 * v / count)}, genotypes);
  }
  block.summarize();
  return block;
}

Matrix plainRelationships(const GenotypeBlock& markers, size_t first) {
  Matrix z(markers.people, 0);
  for (size_t v = first; v < markers.size(); ++v) {
    Vector values = withMeanForMissing(markers.genotypes(v));
    const double p = mean(values) / 2;
    for (double& value : values)
      value = p > 0 ? (value - 2 * p) / std::sqrt(2 * p * (1 - p) * real(markers.size() - first)) : 0;
    z.appendColumn(values);
  }
  return outerSquare(z);
}

double plainKinship(const GenotypeBlock& markers, size_t first, size_t second) {
  double squares = 0;
  std::array<double, 2> heterozygous{};
  for (size_t v = 0; v < markers.size(); ++v) {
    const Vector genotypes = markers.genotypes(v);
    if (std::isnan(genotypes[first] + genotypes[second])) continue;
    squares += square(genotypes[first] - genotypes[second]);
    heterozygous[0] += real(genotypes[first] == 1);
    heterozygous[1] += real(genotypes[second] == 1);
  }
  return 0.5 - squares / (4 * std::ranges::min(heterozygous));
}

TEST(Structure, KinshipAndRelationshipsAgreeWithPlainSumsOnEveryTarget) {
  const GenotypeBlock markers = markersOf(75, 700, siblings, 0.03);
  const Matrix expected = plainRelationships(markers, 0);
  for (const kernels::Target& target : kernels::availableTargets()) {
    kernels::forceTarget(target.id);
    const Kinship kinship(markers);
    const TiledMatrix relationship = relationshipMatrix(markers, {});
    for (size_t i = 1; i < markers.people; ++i) {
      ASSERT_NEAR(kinship.between(i / 2, i), plainKinship(markers, i / 2, i), 1e-12) << target.name;
      for (size_t j = 0; j <= i; ++j) ASSERT_NEAR(relationship(i, j), expected(i, j), 1e-5) << target.name;
    }
  }
  kernels::forceTarget(0);
}

TEST(MixedModel, AgreesWithPlainLeastSquaresWithoutTheTestedChromosome) {
  constexpr size_t kPeople = 140;
  const Structure structure = assessStructure(markersOf(kPeople, 2000, siblings), {}, {});
  RandomStream random(1, 0);
  Vector outcome = normals(kPeople, random);
  for (size_t v = 0; v < 2000; v += 10)
    addScaled(outcome, 0.1 * random.normal(), structure.markers->genotypes(v));
  Matrix design(kPeople, 1, 1);
  design.appendColumn(normals(kPeople, random));
  const MixedModel model(structure, Basis(design).q, outcome, {});
  ASSERT_THAT(model.heritability(), testing::AllOf(testing::Gt(0.1), testing::Lt(0.9)));

  // The eigenvectors of K whiten the outcome, the covariates and the genotype alike.
  const EigenSystem system = symmetricEigenSystem(plainRelationships(*structure.markers, 500), true);
  Vector weights;
  for (const double value : system.values)
    weights.push_back(1 / std::sqrt(std::lerp(1, value, model.heritability())));
  const auto whitened = [&](const Matrix& columns) {
    return crossProduct(system.vectors, columns).scaledRows(weights);
  };
  const Basis basis(whitened(design));
  const Matrix genotypes = Matrix::fromColumn(structure.markers->genotypes(7));
  const Vector y = basis.residuals(whitened(Matrix::fromColumn(outcome)).column(0));
  const Vector g = basis.residuals(whitened(genotypes).column(0));
  const double variance = dot(y, y) / (kPeople - 2);
  const MixedFit fit = model.fit(model.partOf("chr1"), {});
  EXPECT_THAT(dot(fit.scores(), genotypes.column(0)), Near(dot(g, y) / variance, 1e-4));
  EXPECT_THAT(fit.informationOf(genotypes)(0, 0), Near(dot(g, g) / variance, 1e-4));
}

TEST(MixedTest, ScreeningChangesNoSmallPValueAndTheOthersLittle) {
  constexpr size_t kPeople = MixedTest::kMostForExactVariances + 200;
  const Structure structure = assessStructure(markersOf(kPeople, 4000, siblings), {}, {});
  RandomStream random(1, 0);
  Vector scores = normals(kPeople, random);
  const Vector ofFamily = normals(kPeople, random);
  for (size_t i = 0; i < kPeople; ++i) scores[i] += 0.5 * ofFamily[i / 4];
  RobustModel model = robustModel(Basis(Matrix(kPeople, 1, 1)).q, scores);
  model.isRobust = false;
  const MixedTest mixed(structure, model, {});
  std::vector<TestResult> results(structure.markers->size());
  mixed.test()(*structure.markers, allIndices(200), results);
  size_t screened = 0;
  for (size_t v = 0; v < 200; ++v) {
    const SparseGenotype carriers = minorAlleleCarriers(*structure.markers, v);
    const double exact = jointTest(mixed.jointScorer()({&carriers}, "1")).chiSquare;
    ASSERT_NEAR(results[v].chiSquare, exact, 1e-4 + exact * (exact > 3.8 ? 1e-3 : 0.1)) << v;
    screened += std::abs(results[v].chiSquare / exact - 1) > 2e-3 ? 1 : 0;
  }
  EXPECT_GT(screened, 50);
}

TEST(Structure, IsDecidedFromTheGenotypes) {
  const Structure plain = assessStructure(markersOf(300, 4000, unrelated), {}, {});
  EXPECT_THAT(describeStructure(plain), Mentions("no relatives", "no differences in ancestry"));
  const Structure two = assessStructure(markersOf(300, 4000, twoPopulations), {}, {});
  EXPECT_THAT(describeStructure(two), Mentions("no relatives", "one component"));
  EXPECT_FALSE(two.callsForMixedModel());
  const Structure families = assessStructure(markersOf(300, 4000, siblings), {}, {});
  EXPECT_EQ(families.pairs.size(), 450);
  EXPECT_TRUE(families.callsForMixedModel());
  EXPECT_THAT(describeStructure(assessStructure(markersOf(300, 80, unrelated), {}, {})),
              Mentions("could not be assessed", "80 of"));
}

// Each person's chromosome is two of eight founders', as in a stock of laboratory animals.
TEST(Structure, LongSharedHaplotypesCallForTheMixedModelUnlessTheyAreOneRegion) {
  for (const bool isOneRegion : {false, true}) {
    RandomStream random(2, 0);
    GenotypeBlock markers{200};
    Indices founders(400);
    for (size_t v = 0; v < 3000; ++v) {
      for (size_t& founder : founders)
        founder = v % (isOneRegion ? 1500 : 150) == 0 ? random.below(8) : founder;
      const size_t alleles = 1 + random.below(254);
      Vector genotypes(200);
      for (size_t k = 0; k < founders.size(); ++k) genotypes[k / 2] += real((alleles >> founders[k]) & 1);
      markers.add({"1", static_cast<std::int64_t>(v * (isOneRegion ? 100 : 1'000'000))}, genotypes);
    }
    markers.summarize();
    EXPECT_EQ(assessStructure(markers, {}, {}).callsForMixedModel(), !isOneRegion);
  }
}

TEST(Structure, LinkageAloneIsNoAncestry) {
  const Scratch folder;
  writeExample({2000, 12'000}, folder.path());
  Notes notes;
  Study study = loadStudy(folder.path("example.tailwise"), notes);
  EXPECT_THAT(describeStructure(*runChecks(study, prepare(study), {}, {}, {}).structure),
              Mentions("no relatives", "no differences in ancestry"));
}

TEST(Structure, ALargeSampleIsToldBeforehandOfItsMixedModel) {
  EXPECT_TRUE(judgeSampleSize(StructureKind::Auto, kMostForMixedModel).empty());
  EXPECT_THAT(judgeSampleSize(StructureKind::Mixed, 12'000).text(), Mentions("components", "related pairs"));
}

TEST(Structure, ProjectedComponentsSeparatePopulationsAsTheFittedOnesDo) {
  const GenotypeBlock everyone = markersOf(400, 3000, twoPopulations);
  const Indices reference = allIndices(200);
  GenotypeBlock own{reference.size()};
  for (size_t v = 0; v < everyone.size(); ++v) own.add({}, gather(everyone.genotypes(v), reference));
  own.summarize();
  const Matrix scores = projectComponents(findComponents(own, relationshipMatrix(own, {}), {}, 2, {}), own,
                                          reference, everyone, {});
  std::array<double, 2> gaps{};
  for (size_t i = 0; i < 400; ++i) gaps[i / 200] += i % 2 == 0 ? scores(i, 0) : -scores(i, 0);
  EXPECT_THAT(gaps[1], Near(gaps[0], 0.05));
  EXPECT_GT(std::abs(gaps[0]), 9.5);
}

class KeptStructure : public testing::Test {
 protected:
  KeptStructure() {
    writeGenome(folder.path("g"), allIndices(400), 1500, siblings);
    study.genotypes.files = {folder.path("g.bed")};
  }

  std::string scan(size_t threads = 2) {
    std::string lines;
    const AnalysisEvents events{{}, [this](std::shared_ptr<const Structure> found) {
                                  study.structure = std::move(found);
                                  ++computed;
                                }};
    notes = runAnalysis(Step::Scan, study, prepare(study), [&](std::string_view more) { lines += more; },
                        events, {threads});
    return lines;
  }

  Scratch folder;
  Study study = simulatedStudy(400, 2, 240);
  size_t computed = 0;
  Notes notes;
};

TEST_F(KeptStructure, ServesAgainAfterSavingAndWithAnyThreads) {
  const std::string first = scan();
  EXPECT_THAT(notes.text(), Mentions("with a relative", "mixed model"));
  saveStudy(study, folder.path("s.tailwise"));
  study = loadStudy(folder.path("s.tailwise"), notes);
  EXPECT_TRUE(scan(1) == first);
  EXPECT_EQ(computed, 1);
}

TEST_F(KeptStructure, IsStaleOnceThePeopleOrTheGenotypesChange) {
  scan();
  study.genotypes.leftOut = {"P" + std::to_string(study.selection->picks[0].row)};
  scan();
  EXPECT_EQ(study.structure->people, 239);
  writeGenome(folder.path("g"), allIndices(400), 1500, unrelated);
  scan();
  EXPECT_EQ(computed, 3);
  EXPECT_THAT(notes.text(), Mentions("computed anew", "no relatives"));
}

TEST_F(KeptStructure, CostsAnUnrelatedSampleNothing) {
  writeGenome(folder.path("g"), allIndices(400), 1500, unrelated);
  const std::string decided = scan();
  study.test.structure = StructureKind::None;
  EXPECT_TRUE(scan() == decided);
}

}  // namespace
}  // namespace tailwise::test
