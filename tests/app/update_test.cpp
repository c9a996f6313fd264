#include "core/base/number.h"
#include "core/numerics/random.h"
#include "core/table/write_table.h"
#include "tests/app/small_cohort.h"

namespace tailwise::test {
namespace {

using namespace std::string_literals;
using testing::Not;

/// s.tailwise has a list, reserves, relatives and results. Each person's trait has digits that no other has.
class Update : public WithSmallCohort {
 protected:
  static constexpr const char* kUpdate = "tailwise update --study s.tailwise --save-study s.tailwise ";

  Update() {
    write("c.csv", lines("IID,y,note", line));
    write("g.vcf", vcf(usualRecord(1) + usualRecord(2)));
    write("k.kin0", "ID1 ID2 KINSHIP\nS33 S01 0.24681\nS02 S03 0.25\n");
    require(
        "tailwise scan --cohort c.csv --phenotype y --design y-extreme --n 20 --reserves 2 --kinship k.kin0 "
        "--genotypes g.vcf --out r.tsv --save-study s.tailwise");
  }

  static std::string value(int person) {
    return formatNumber(std::stod(trait(person)) + (700 + person) * 1e-6);
  }
  static std::string line(int person) {
    return join({id(person), value(person), "private-" + id(person + 100)}, ",");
  }

  /// PLATE WELL IID GROUP, one line for each well.
  Strings wells() const {
    require("tailwise select --study s.tailwise --out /dev/null --plates plates.tsv");
    const Table table = fromLines(read("plates.tsv"), "plates.tsv");
    Strings all;
    for (size_t row = 0; row < table.rowCount(); ++row) all.push_back(join(table.row(row), " "));
    return all;
  }
  static Strings without(Strings items, const Strings& ids) {
    for (const std::string& gone : ids)
      std::erase_if(items, [&](const std::string& item) { return item.find(gone) != std::string::npos; });
    return items;
  }
  Strings list() const { return cellsOf(tableFrom("tailwise select --study s.tailwise --out -"), "IID"); }
  std::string unpacked() const {
    return require("rm -rf x && mkdir x && cd x && cmake -E tar xf ../s.tailwise && cat *");
  }
};

TEST_F(Update, TheListAndWellsStayLessTheWithdrawn) {
  const Strings oldList = list();
  const Strings oldWells = wells();
  write("new.csv", lines("IID,y,note,bmi", [](int k) { return (k == 5 ? "S05,3.3,x" : line(k)) + ",25"; }) +
                       "S61,9,x,25\n");
  write("gone.txt", "S33, S28, S01\n");
  const Outcome outcome = shell(kUpdate + "--cohort new.csv --withdraw gone.txt --out -"s);
  EXPECT_THAT(toLines(outcome.table()),
              Mentions("withdrawn\tS33\tlower", "added\tS61", "column-added\tNA\tNA\tbmi",
                       "corrected\tS05\tlower\ty\t0.200705\t3.3"));
  EXPECT_THAT(outcome.err, Mentions("outdated", "no longer lie beyond", "S05"));
  EXPECT_EQ(list(), without(oldList, {"S33", "S28"}));
  EXPECT_EQ(wells(), without(oldWells, {"S33", "S28"}));

  const std::string stored = unpacked();
  EXPECT_THAT(stored, Mentions(value(38), "\"resultsOutdated\": true"));
  for (const std::string& theirs :
       {id(33), id(28), id(1), value(33), value(28), value(1), id(133), "0.24681"s})
    EXPECT_THAT(stored + outcome.out.substr(outcome.out.find("added")), Not(Mentions(theirs)));
}

TEST_F(Update, AnyOrderOfUpdatesKeepsTheWells) {
  const Strings oldWells = wells();
  RandomStream random(3, 0);
  Strings gone;
  for (int round = 0; round < 5; ++round) {
    const int step = 1 + static_cast<int>(random.below(60));
    write("new.csv",
          lines("IID,y", [&](int k) { return id(k * step % 61) + ',' + formatNumber(random.normal()); }));
    write("gone.txt", gone.emplace_back(id(1 + static_cast<int>(random.below(60)))));
    require(kUpdate + "--cohort new.csv --withdraw gone.txt"s);
    EXPECT_EQ(wells(), without(oldWells, gone));
  }
}

TEST_F(Update, NoLaterTableOrAnalysisBringsThemBack) {
  write("gone.txt", "S33\n");
  require(kUpdate + "--withdraw gone.txt"s);
  EXPECT_EQ(numberAt(tableFrom("tailwise scan --study s.tailwise --test linear --out -"), "N", 0), 19);
  EXPECT_THAT(said("tailwise select --study s.tailwise --out -"), Mentions("The list now has 19"));
  for (
      const std::string& again :
      {kUpdate + "--cohort c.csv"s, kUpdate + "--withdraw gone.txt"s,
       "tailwise select --study s.tailwise --exclude gone.txt --out - --save-study s.tailwise"s,
       "tailwise select --study s.tailwise --cohort c.csv --kinship k.kin0 --n 8 --out - --save-study s.tailwise"s}) {
    require(again);
    for (const std::string& theirs : {id(33), value(33), "0.24681"s})
      EXPECT_THAT(unpacked(), Not(Mentions(theirs))) << again;
  }
}

TEST_F(Update, SomeoneWhoLeftTheTableLeavesTheList) {
  const Strings oldList = list();
  require("grep -v S28 c.csv > new.csv");
  EXPECT_THAT(said(kUpdate + "--cohort new.csv"s), Mentions("Warning", "No longer in the table", "S28"));
  EXPECT_EQ(list(), without(oldList, {"S28"}));
}

TEST_F(Update, AReserveStillTakesTheWellOfAFailedSample) {
  write("gone.txt", "S28\n");
  require(kUpdate + "--withdraw gone.txt"s);
  const Strings before = wells();
  require("tailwise select --study s.tailwise --failed S33 --out - --save-study s.tailwise");
  const Strings after = wells();
  ASSERT_EQ(after.size(), before.size());
  for (size_t k = 0; k < after.size(); ++k)
    EXPECT_EQ(after[k] == before[k], before[k].find("S33") == std::string::npos);
}

TEST_F(Update, ATestThatNeedsTheThresholdsWarnsOfSomeoneInside) {
  require("sed 's/^S05,[^,]*/S05,3.3/' c.csv > new.csv && "s + kUpdate + "--cohort new.csv");
  EXPECT_THAT(said("tailwise scan --study s.tailwise --test complete-case --out -"),
              Mentions("Warning", "tail", "S05"));
  EXPECT_THAT(said("tailwise scan --study s.tailwise --out -"), Not(Mentions("S05")));
}

TEST_F(Update, AWrongFileChangesNothing) {
  const std::string before = read("s.tailwise");
  write("gone.txt", "X9\n");
  require("sed s/^S/T/ c.csv > other.csv && head -n 12 c.csv > cut.csv");
  EXPECT_THAT(said(kUpdate + "--withdraw gone.txt"s, 1), Mentions("gone.txt", "no ID in common"));
  EXPECT_THAT(said(kUpdate + "--cohort other.csv"s, 1), Mentions("other.csv", "no ID in common"));
  EXPECT_THAT(said(kUpdate + "--cohort cut.csv"s, 1), Mentions("cut.csv", "selected people"));
  EXPECT_THAT(said(kUpdate, 2), Mentions("--cohort", "--withdraw"));
  EXPECT_EQ(read("s.tailwise"), before);
}

TEST_F(Update, ARedrawnListPointsToIt) {
  require("sed s/0.200705/3.3/ c.csv > new.csv");
  EXPECT_THAT(said("tailwise select --study s.tailwise --cohort new.csv --out -"),
              Mentions("tailwise update"));
}

}  // namespace
}  // namespace tailwise::test
