// Whole exome studies: short forms of the validation's.
#include "core/numerics/summary.h"
#include "tests/support/exome_studies.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

TEST(ExomeStudy, TheFrequencyLimitKeepsWhatSelectionEnriched) {
  const Scratch folder;
  const GeneWorld world{.frequencies = {0.006, 0.008, 0.2}, .effect = 1.5};
  for (size_t seed = 0; seed < 5; ++seed) {
    RandomStream random(1, seed);
    Study study = world.draw(folder, "g.vcf", random);
    study.sets.maxMaf = 0.01;
    EXPECT_EQ(numberAt(testGenes(study), "VARIANTS", 0), 2);
  }
}

TEST(ExomeStudy, TheFrequencyLimitDoesNotLookAtTheTails) {
  const NullExome exome(100, 40);
  Strings counts;
  for (size_t seed = 0; seed < 3; ++seed) {
    RandomStream random(2, seed);
    Study study = exome.drawStudy(random);
    study.sets.maxMaf = 0.005;
    study.sets.frequencyFields = {"none"};
    counts.push_back(join(cellsOf(testGenes(study), "VARIANTS"), " "));
  }
  EXPECT_THAT(counts, testing::Each(counts[0]));
}

TEST(ExomeStudy, ABurdensEffectIsNotInflatedByTheSelection) {
  const Scratch folder;
  const GeneWorld world{.selected = 400, .frequencies = Vector(8, 0.003), .effect = 0.5};
  Vector estimates;
  double covered = 0;
  for (size_t seed = 0; seed < 40; ++seed) {
    RandomStream random(3, seed);
    const Table table = testGenes(world.draw(folder, "g.vcf", random));
    estimates.push_back(numberAt(table, "BETA", 0));
    covered += real(numberAt(table, "LOW", 0) < world.effect && !(numberAt(table, "HIGH", 0) < world.effect));
  }
  EXPECT_NEAR(mean(estimates), world.effect, 0.08);
  EXPECT_GE(covered, 34);
}

}  // namespace
}  // namespace tailwise::test
