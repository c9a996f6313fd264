#include "tests/app/example_fixture.h"

namespace tailwise::test {
namespace {

/// s.tailwise has two scans, whose tables are 1.tsv and 2.tsv.
class Runs : public WithExample {
 protected:
  static constexpr const char* kInPlace = " --study s.tailwise --save-study s.tailwise ";

  Runs() {
    require(std::string("tailwise scan --name Main --out 1.tsv") + kInPlace);
    require(std::string("tailwise scan --test linear --min-maf 0.2 --out 2.tsv") + kInPlace);
  }
  Table history(const std::string& options = "") const {
    return shell("tailwise history --out - " + options + kInPlace).table();
  }
};

TEST_F(Runs, EachKeepsItsTableAndTheSettingsThatRepeatIt) {
  const Table runs = history();
  ASSERT_EQ(runs.rowCount(), 2);
  EXPECT_EQ(runs.column("NAME")[0], "Main");
  for (const size_t row : {0, 1}) {
    const std::string number = std::to_string(row + 1);
    history("--results-out kept.tsv --run " + number);
    EXPECT_EQ(read("kept.tsv"), read(number + ".tsv"));
    EXPECT_EQ(require("tailwise scan --out - " + cellsOf(runs, "SETTINGS")[row]), read(number + ".tsv"));
  }
}

TEST_F(Runs, ARepeatTakesThePlaceOfTheRun) {
  history("--run 2 --rename Check");
  require(std::string("tailwise scan --out 2.tsv") + kInPlace);
  EXPECT_EQ(cellsOf(history(), "NAME"), Strings({"Main", "Check"}));
  EXPECT_EQ(cellsOf(history("--run check --remove"), "RUN"), Strings{"1"});
}

TEST_F(Runs, ARestoredRunIsTheStudysAgain) {
  EXPECT_EQ(cellsOf(history("--run Main --restore"), "STATE"), Strings({"shown", "NA"}));
  EXPECT_EQ(require("tailwise scan --study s.tailwise --out -"), read("1.tsv"));
  EXPECT_THAT(shell("tailwise loci --study s.tailwise --out -").err, testing::Not(Mentions("is run now")));
}

TEST_F(Runs, TwoAreCompared) {
  const Outcome outcome = shell("tailwise compare --study s.tailwise --runs 2,Main --clump-p1 0.01 --out -");
  EXPECT_THAT(outcome.err, Mentions("Test: Linear in the first", "0.2"));
  const Table table = outcome.table();
  EXPECT_EQ(table.rowCount(), 400);
  const Table first = shell("cat 1.tsv").table();
  const Strings ids = cellsOf(first, "ID");
  for (size_t row = 0; row < table.rowCount(); ++row) {
    const auto own = static_cast<size_t>(std::ranges::find(ids, table.column("ID")[row]) - ids.begin());
    EXPECT_EQ(table.column("P_2")[row], first.column("P")[own]);
    EXPECT_EQ(isAmong(table.column("SIGNIFICANT_IN")[row], "second both"), numberAt(first, "P", own) <= 0.01);
  }
#ifdef TAILWISE_HAS_FIGURES
  require("tailwise compare --study s.tailwise --out /dev/null --plot c.svg");
  EXPECT_THAT(read("c.svg"), Mentions("Main"));
#endif
}

TEST_F(Runs, MistakesAreNamed) {
  EXPECT_THAT(refusal("tailwise compare --study s.tailwise --runs 1,Mian --out -"), Mentions("Mian", "Main"));
  EXPECT_THAT(refusal("tailwise history --study s.tailwise --run 1 --remove --out -", 2),
              Mentions("--save-study"));
  EXPECT_THAT(refusal(std::string("tailwise history --run 2 --rename main --out -") + kInPlace),
              Mentions("Another run"));
  EXPECT_THAT(refusal("tailwise scan --study s.tailwise --name x --out -", 2), Mentions("--name"));
}

}  // namespace
}  // namespace tailwise::test
