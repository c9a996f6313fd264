#include <map>
#include <set>

#include "core/design/lists.h"
#include "core/design/plates.h"
#include "core/design/tail_scale.h"
#include "core/numerics/summary.h"
#include "core/table/read_table.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

using Groups = std::map<std::string, std::string>;

Groups groupsOf(Study study) {
  const Stages stages = prepare(study);
  Groups groups;
  for (const Pick& pick : stages.selection->picks)
    groups[std::string(stages.roster->id(pick.row))] = pick.group;
  return groups;
}

std::shared_ptr<const Table> shared(const std::string& text) {
  return std::make_shared<const Table>(parseTable(text, "given.tsv").table);
}

/// The trait of person i is i.
Study ladder(size_t people, size_t n) {
  Vector trait;
  for (size_t i = 0; i < people; ++i) trait.push_back(real(i));
  Study study = studyOf({{"y", trait}}, {"y"});
  study.design.kind = DesignKind::YExtreme;
  study.design.n = n;
  return study;
}

TEST(Selection, TakesTheEndsOfAPlainSort) {
  Study study = simulatedStudy(500, 3, 101);
  const Indices order = sortOrder(fitModel(study).cohort->model.residuals);
  Groups expected;
  for (size_t k = 0; k < 101; ++k)
    expected["P" + std::to_string(k < 50 ? order[k] : order[399 + k])] = k < 50 ? "lower" : "upper";
  EXPECT_EQ(groupsOf(study), expected);
}

TEST(Selection, DependsNeitherOnRowOrderNorOnUnits) {
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    Study study = simulatedStudy(300, 3, 60, seed);
    study.design.kind = std::array{DesignKind::ZExtreme, DesignKind::YExtreme, DesignKind::Random}[seed % 3];
    if (seed % 2 == 0) study.design.strata = {"x1"};
    const Table& table = *study.table;
    Indices rows = allIndices(table.rowCount());
    RandomStream(seed, 9).shuffle(rows);
    Table changed(table.header());
    for (const size_t row : rows) {
      Strings cells = table.row(row);
      cells[3] = formatExactly(1e9 * (numberAt(table, "x2", row) + 50));
      cells[4] = formatExactly(1e-6 * numberAt(table, "x3", row));
      changed.addRow(cells);
    }
    Study other = study;
    other.table = std::make_shared<const Table>(changed);
    EXPECT_EQ(groupsOf(other), groupsOf(study)) << seed;
  }
}

TEST(Selection, TiesAreDrawnByTheSeed) {
  Vector rounded;
  for (int i = 0; i < 200; ++i) rounded.push_back(i % 4);
  Study study = studyOf({{"y", rounded}}, {"y"});
  study.design = {DesignKind::YExtreme, 40};
  const Groups first = groupsOf(study);
  study.design.seed = 2;
  EXPECT_EQ(first.size(), 40);
  EXPECT_NE(groupsOf(study), first);
  EXPECT_THAT(prepare(study).selection->notes.text(), Mentions("seed"));
}

TEST(Selection, TooManyGivesTheFeasibleRange) {
  EXPECT_THAT(errorOf([] { groupsOf(ladder(50, 51)); }), Mentions("51", "50"));
}

TEST(Selection, HonoursExclusionsRelativesAndEarlierGenotypes) {
  Study study = ladder(50, 4);
  study.designTables.excluded = shared("IID\nP0\n");
  study.designTables.genotyped = shared("IID\nP1\nP25\n");
  study.designTables.kinship = shared("#IID1\tIID2\tKINSHIP\nP49\tP48\t0.25\nP2\tP3\t0.01\n");
  EXPECT_EQ(groupsOf(study), (Groups{{"P1", "genotyped"},
                                     {"P25", "genotyped"},
                                     {"P2", "lower"},
                                     {"P3", "lower"},
                                     {"P47", "upper"},
                                     {"P49", "upper"}}));
}

TEST(Selection, AReserveTakesTheWellOfAFailedSample) {
  Study study = ladder(100, 20);
  const Stages stages = prepare(study);
  const Selection replaced = replaceFailed(*stages.selection, *stages.roster, {"P95"});
  const auto manifest = [&](const Selection& selection) {
    return cellsOf(plateTable(layOutPlates(selection, *stages.roster, {}, 1), *stages.roster, false), "IID");
  };
  Strings expected = manifest(*stages.selection);
  std::replace(expected.begin(), expected.end(), std::string("P95"), std::string("P89"));
  EXPECT_EQ(manifest(replaced), expected);
  EXPECT_THAT(errorOf([&] { replaceFailed(replaced, *stages.roster, {"P50"}); }), Mentions("P50"));
}

TEST(Selection, DiscordantTakesUnexposedCasesAndExposedControls) {
  Study study = studyOf({{"ill", {1, 1, 1, 0, 0, 0}}, {"dose", {5, 1, 9, 2, 8, 3}}}, {"ill"});
  study.design.kind = DesignKind::Discordant;
  study.design.exposure = "dose";
  study.design.cases = study.design.controls = 1;
  EXPECT_EQ(groupsOf(study), (Groups{{"P1", "case"}, {"P4", "control"}}));
}

TEST(Plates, BalanceTheTailsAndKeepControlWellsFree) {
  Study study = simulatedStudy(2000, 2, 500);
  const Stages stages = prepare(study);
  const PlateLayout layout =
      layOutPlates(*stages.selection, *stages.roster, {PlateSize::Wells96, {"A01", "H12"}, {"x1"}}, 1);
  std::map<std::pair<size_t, std::string>, int> counts;
  std::set<size_t> people;
  for (const Well& well : layout.wells) {
    const std::string name = wellName(well.line, well.column);
    EXPECT_EQ(well.row == kNoIndex, name == "A01" || name == "H12");
    if (well.row != kNoIndex && people.insert(well.row).second) ++counts[{well.plate, well.group}];
  }
  EXPECT_EQ(people.size(), 500);
  EXPECT_EQ(layout.plates, 6);
  for (const auto& entry : counts) EXPECT_THAT(entry.second, testing::AnyOf(41, 42));
  EXPECT_THAT(plateTable(layout, *stages.roster, true).header(),
              testing::ElementsAre("PLATE", "WELL", "IID"));
}

Study planned(const std::string& rows) {
  Study study = simulatedStudy(1000, 3, 2);
  study.design = {DesignKind::CaseCohort};
  study.design.reference = 100;
  study.designTables.plan = shared("NAME\tPHENOTYPE\tCOVARIATES\tTAIL\tN\n" + rows);
  return study;
}

TEST(CaseCohort, TakesNobodyTwiceAndItsWeightsAddUpToTheCohort) {
  Study study = planned("first\ty\tx1\tboth\t60\nsecond\tx2\tnone\tupper\t40\n");
  const Stages stages = prepare(study);
  const Table list = selectionTable(*stages.selection, *stages.roster, nullptr);
  EXPECT_EQ(groupsOf(study).size(), 200);
  EXPECT_EQ(stages.selection->countOf("second"), 40);
  double total = 0;
  for (size_t row = 0; row < list.rowCount(); ++row) total += 1 / numberAt(list, "PROBABILITY", row);
  EXPECT_NEAR(total, 1000, 1e-3);
}

TEST(CaseCohort, ABadRowIsNamed) {
  EXPECT_THAT(errorOf([] { groupsOf(planned("fine\ty\tnone\tupper\t5\nodd\tnothing\tnone\tupper\t5\n")); }),
              Mentions("line 3", "nothing"));
  EXPECT_THAT(errorOf([] { groupsOf(planned("greedy\ty\tnone\tupper\t950\n")); }),
              Mentions("greedy", "950", "900"));
}

TEST(TailScale, ConvertsCountsAndCutoffsBothWays) {
  RandomStream random(1, 0);
  const TailScale scale(normals(200, random), {allIndices(200)});
  for (const TailCounts counts : {TailCounts{0, 7}, {30, 0}, {100, 100}, {1, 199}}) {
    const Cutoffs cutoffs = scale.cutoffsFor(counts);
    EXPECT_EQ(scale.countBelow(cutoffs.lower), counts.lower);
    EXPECT_EQ(scale.countAbove(cutoffs.upper), counts.upper);
  }
}

}  // namespace
}  // namespace tailwise::test
