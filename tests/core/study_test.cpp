#include "core/design/lists.h"
#include "core/study/selection_store.h"
#include "core/study/study_file.h"
#include "core/table/archive.h"
#include "core/table/files.h"
#include "core/table/write_table.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

/// Everything that a study holds, as text.
std::string contentsOf(Study study) {
  std::string text = toLines(*study.table) +
                     toLines(storePicks(*study.selection, *study.table, study.roster.id)) +
                     (study.isLocked ? "locked" : "");
  for (const Study::Section& section : study.sections()) text += fingerprint(section.fields);
  return study.results ? text + study.results->text() : text;
}

Study load(const std::string& path) {
  Notes notes;
  return loadStudy(path, notes);
}

TEST(StudyFile, RandomStudiesSurviveSavingAndOpening) {
  const Scratch folder;
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    RandomStream random(seed, 0);
    Study study = simulatedStudy(100 + random.below(100), 1 + random.below(3), 10 + random.below(40), seed);
    study.design.kind = std::array{DesignKind::ZExtreme, DesignKind::YExtreme, DesignKind::Random}[seed % 3];
    study.design.seed = random.below(1000000);
    if (random.chance(0.5)) study.design.strata = {"x1"};
    study.effect.beta = random.normal();
    study.genotypes.files = {folder.path("gené/a.bed"), folder.path("b,c.bcf")};
    study.isLocked = random.chance(0.5);
    const Stages stages = prepare(study);
    study.selection = std::make_shared<const Selection>(replaceFailed(
        *study.selection, *stages.roster, {std::string(stages.roster->id(study.selection->picks[0].row))}));
    study.results = std::make_shared<const ResultSet>("ID\tP\nv\t0.5\n", "results");
    saveStudy(study, folder.path("s.tailwise"));
    EXPECT_EQ(contentsOf(load(folder.path("s.tailwise"))), contentsOf(study)) << seed;
  }
}

TEST(StudyFile, FormatOneOpensWhole) {
  Study study = load(sourcePath("tests/data/format-1.tailwise"));
  const Stages stages = prepare(study);
  EXPECT_EQ(toLines(selectionTable(*stages.selection, *stages.roster, stages.cohort.get())),
            Scratch().require("cat " + sourcePath("tests/data/format-1.selected.tsv")));
  EXPECT_THAT(study.model.covariates, testing::ElementsAre("sex", "age"));
  EXPECT_EQ(study.designTables.plan->rowCount(), 3);
  EXPECT_EQ(study.selection->failed.size(), 1);
  EXPECT_EQ(study.results->size(), 8);
  EXPECT_EQ(study.genotypes.files[0], sourcePath("tests/data/genotypes.bed"));
  EXPECT_TRUE(study.isLocked);
  EXPECT_EQ(study.test.test, TestKind::Classic);
}

TEST(StudyFile, FormatTwoOpensWhole) {
  const Study study = load(sourcePath("tests/data/format-2.tailwise"));
  EXPECT_EQ(study.selection->picks.size(), 40);
  EXPECT_EQ(study.test.test, TestKind::Auto);
  EXPECT_EQ(study.test.structure, StructureKind::Mixed);
  EXPECT_EQ(study.quality.sex, "sex");
  EXPECT_EQ(study.genotypes.leftOut.size(), 1);
  ASSERT_NE(study.structure, nullptr);
  EXPECT_EQ(study.structure->people, 39);
  EXPECT_EQ(study.structure->components.scores.columns(), 10);
  EXPECT_FALSE(study.structure->pairs.empty());
  EXPECT_EQ(study.structure->markers->size(), study.structure->markerCount);
  EXPECT_GT(study.results->size(), 0);
}

TEST(StudyFile, FormatThreeOpensWhole) {
  Study study = load(sourcePath("tests/data/format-3.tailwise"));
  EXPECT_EQ(study.withdrawn.size(), 2);
  EXPECT_TRUE(study.areResultsOutdated());
  EXPECT_EQ(study.table->column("smoker").labels.size(), 2);
  EXPECT_TRUE(study.table->column("visit").dates.has_value());
  const Stages stages = prepare(study);
  EXPECT_TRUE(stages.roster->isKeyedByFamily());
  EXPECT_EQ(stages.selection->failed.size(), 1);
  EXPECT_EQ(stages.selection->lost, 1);
  EXPECT_EQ(Scratch().require("tailwise select --out /dev/null --plates - --study " +
                              sourcePath("tests/data/format-3.tailwise")),
            readBytes(sourcePath("tests/data/format-3.plates.tsv")));
}

TEST(StudyFile, FormatFourOpensWhole) {
  Study study = load(sourcePath("tests/data/format-4.tailwise"));
  EXPECT_EQ(study.model.independent, Strings{"sex"});
  EXPECT_EQ(study.effect.hazardRatio, 2);
  const Stages stages = prepare(study);
  EXPECT_EQ(stages.cohort->kind(), TraitKind::TimeToEvent);
  EXPECT_EQ(stages.selection->firstKind, DesignKind::Matched);
  EXPECT_EQ(stages.selection->batchSeats, Indices({40, 20}));
  EXPECT_EQ(stages.selection->batches(), 3);
  EXPECT_EQ(Scratch().require("tailwise select --out /dev/null --plates - --study " +
                              sourcePath("tests/data/format-4.tailwise")),
            readBytes(sourcePath("tests/data/format-4.plates.tsv")));
}

TEST(StudyFile, FormatFiveOpensWhole) {
  Study study = load(sourcePath("tests/data/format-5.tailwise"));
  EXPECT_EQ(study.test.condition, Strings{"v3"});
  EXPECT_EQ(study.sets.method, SetMethod::SkatO);
  EXPECT_EQ(study.sets.rhos, (Vector{0, 0.5, 1}));
  EXPECT_EQ(study.loci.r2, 0.2);
  EXPECT_EQ(study.figure.dotsPerInch, 300);
  EXPECT_EQ(study.catalog.build, "GRCh38");
  EXPECT_EQ(prepare(study).selection->picks.size(), 20);
  ASSERT_NE(study.recordOfResults(), nullptr);
  EXPECT_EQ(study.record->step, "scan");
  EXPECT_THAT(study.record->notes.text(), Mentions("Conditioned on v3"));
  EXPECT_EQ(study.results->size(), 40);
}

TEST(StudyFile, ANewerFormatIsRefusedByName) {
  const Scratch folder;
  writeArchive(folder.path("s.tailwise"),
               {{"manifest.json", R"({"format": "tailwise-study", "version": 99, "writtenBy": "9.1"})"}});
  EXPECT_THAT(errorOf([&] { load(folder.path("s.tailwise")); }),
              Mentions("s.tailwise", "9.1", "99", "newer"));
}

TEST(StudyFile, DamageIsReportedOrHarmless) {
  const Scratch folder;
  Study study = simulatedStudy(60, 1, 10);
  prepare(study);
  saveStudy(study, folder.path("s.tailwise"));
  const std::string whole = folder.read("s.tailwise");
  for (size_t at = 0; at < whole.size(); at += 41) {
    std::string bytes = whole;
    bytes[at] = static_cast<char>(~bytes[at]);
    const std::string error = errorOf(
        [&] { EXPECT_EQ(contentsOf(load(folder.write("bad.tailwise", bytes))), contentsOf(study)) << at; });
    EXPECT_THAT(error, testing::AnyOf("", Mentions("bad.tailwise")));
    // A zip is whole without the zero bytes at its end.
    const std::string cut = whole.substr(0, std::min(at, whole.find_last_not_of('\0')));
    EXPECT_THAT(errorOf([&] { load(folder.write("cut.tailwise", cut)); }), Mentions("cut.tailwise"));
  }
}

}  // namespace
}  // namespace tailwise::test
