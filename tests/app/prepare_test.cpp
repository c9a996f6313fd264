// Recipes in saved studies, tubes, wide tables, and the codes and dates of events.
#include "core/study/study_file.h"
#include "core/table/write_table.h"
#include "tests/app/small_cohort.h"
#include "tests/support/office_files.h"
#include "tests/support/visit_worlds.h"

namespace tailwise::test {
namespace {

class Tubes : public WithSmallCohort {
 protected:
  Tubes() {
    write("bank.csv", lines("IID,barcode,Position,rack,dna,WELL,quartile", [](int person) {
            return join({id(person), barcode(person), "A" + std::to_string(1 + person % 12),
                         "R" + std::to_string(8 + person % 3), std::to_string(person), "x",
                         std::stod(trait(person)) > 3 ? "high" : "low"},
                        ",");
          }));
    write("named.vcf", vcf(usualRecord(1)));
    write("coded.vcf", vcf(usualRecord(1), barcode));
  }
  static std::string barcode(int person) { return "00" + std::to_string(7000 - person); }
};

TEST_F(Tubes, AreCarriedIntoTheListsAndPickedInFreezerOrder) {
  const std::string messages = said(
      "tailwise select --cohort cohort.tsv --join bank.csv --derive 'double=2*y' --phenotype y --design "
      "y-extreme --n 30 --eligible 'dna ≥ 5 and age>0' "
      "--carry barcode,Position,rack,WELL,y,double,quartile --out list.tsv --plates plates.tsv --blinded "
      "blind.tsv --pick-list pick.tsv "
      "--reserve-list reserves.tsv --sample-id barcode --samples samples.txt");
  EXPECT_THAT(messages, Mentions("left out of the blinded manifest and the pick list: y, double, quartile",
                                 "ordered by rack, WELL, Position"));
  for (const char* name : {"list.tsv", "plates.tsv", "blind.tsv", "pick.tsv", "reserves.tsv"}) {
    const Table table = fromLines(read(name), name);
    for (size_t row = 0; row < table.rowCount(); ++row)
      EXPECT_EQ(table.column("barcode")[row],
                barcode(std::stoi(std::string(table.column("IID")[row].substr(1)))))
          << name;
  }
  const Table picks = fromLines(read("pick.tsv"), "");
  EXPECT_EQ(join(picks.header(), " "), "PLATE WELL IID barcode Position rack SOURCE_WELL");
  EXPECT_EQ(fromLines(read("blind.tsv"), "").header(), picks.header());
  std::vector<std::pair<int, int>> places;
  for (size_t row = 0; row < picks.rowCount(); ++row)
    places.emplace_back(std::stoi(picks.row(row)[5].substr(1)), std::stoi(picks.row(row)[4].substr(1)));
  EXPECT_EQ(places.size(), 30);
  EXPECT_TRUE(std::ranges::is_sorted(places));
  EXPECT_TRUE(read("samples.txt").starts_with("006"));
}

TEST_F(Tubes, NameTheSamplesAlsoInALockedStudy) {
  require(
      "tailwise select --cohort cohort.tsv --phenotype y --design y-extreme --n 30 --out list.tsv "
      "--save-study s.tailwise");
  const std::string scan = "tailwise scan --study s.tailwise --out - ";
  const std::string expected = require(scan + "--genotypes named.vcf --leave-out S33");
  EXPECT_THAT(said(scan + "--join bank.csv --genotypes coded.vcf", 1), Mentions("--sample-id barcode"));
  EXPECT_EQ(
      require(
          scan +
          "--join bank.csv --genotypes coded.vcf --sample-id barcode --save-study s.tailwise --leave-out " +
          barcode(33)),
      expected);
  require("tailwise select --study s.tailwise --out again.tsv --failed " + barcode(5));
  EXPECT_THAT(read("again.tsv"), Mentions("REPLACES", "S05"));

  write("gone.txt", barcode(28));
  require("tailwise update --study s.tailwise --withdraw gone.txt --save-study s.tailwise");
  EXPECT_THAT(said(scan), testing::AllOf(Mentions("have withdrawn: 1"), testing::Not(Mentions(barcode(28)))));
  EXPECT_THAT(said("tailwise scan --cohort cohort.tsv --join bank.csv --phenotype y --genotypes coded.vcf "
                   "--sample-id rack --out -",
                   1),
              Mentions("two people have the sample"));
}

TEST_F(Tubes, OfAnyVisitNameThePerson) {
  write("long.csv", lines("IID,y,tube", [](int person) {
          return join({id(person), ",", trait(person), ",first", id(person), "\n", id(person), ",9,",
                       barcode(person)},
                      "");
        }));
  EXPECT_EQ(
      require(std::string(kScan) + "--cohort long.csv --visits first --genotypes coded.vcf --sample-id tube"),
      require(std::string(kScan) + "--cohort cohort.tsv --genotypes named.vcf"));
  write("half.csv", "IID,z\nS01,1\nS02,2\n");
  EXPECT_THAT(said(std::string(kSelect) + "--cohort long.csv --visits first --join half.csv"),
              Mentions("no row in half.csv: 58"));
}

using ChosenColumns = WithSmallCohort;

TEST_F(ChosenColumns, AreReadAsTheWholeTableWouldBe) {
  write("wide.csv", "# An export\n" + lines("eid,note,\"a, b\",y,unused", [](int person) {
                      return join({id(person), person % 7 == 0 ? "\"two\nlines, \"\"quoted\"\"\"" : "",
                                   std::to_string(person % 5), trait(person), "1"},
                                  ",");
                    }));
  require("gzip -k wide.csv");
  const std::string select =
      "tailwise select --phenotype y --covariates '\"a, b\"' --design z-extreme --n 10 --out - --cohort ";
  const std::string expected = require(select + "wide.csv");
  EXPECT_EQ(require(select + "wide.csv.gz --columns y"), expected);
  EXPECT_THAT(said(select + "wide.csv --columns y --save-study s.tailwise"), Mentions("3 of its 5 columns"));
  EXPECT_THAT(said(select + "wide.csv --columns unusd", 1), Mentions("--columns", "unused"));
  // A later command fetches the column that it needs, and keeps the list.
  const Table later = tableFrom("tailwise select --study s.tailwise --carry unused --out -");
  EXPECT_EQ(cellsOf(later, "IID"), cellsOf(fromLines(expected, ""), "IID"));
  EXPECT_EQ(later.column("unused")[0], "1");
}

TEST_F(ChosenColumns, AreReadFromTheFilesOfStatisticsPrograms) {
  TestVariable ids{"IID", {}, {}, {}, true};
  TestVariable unused{"unused", {}, {}, {{1, "one"}}};
  TestVariable y{"y"};
  for (int person = 1; person <= kPeople; ++person) {
    ids.cells.push_back(id(person));
    unused.cells.emplace_back("1");
    y.cells.push_back(trait(person));
  }
  for (const std::string name : {"w.sav", "w.dta", "w.sas7bdat", "w.xpt"}) {
    write(name, statisticsFile(name, {ids, unused, y}));
    EXPECT_EQ(selected("--columns y --save-study s.tailwise --cohort " + name), kExtremes) << name;
    EXPECT_THAT(said("tailwise select --study s.tailwise --carry unused --out -"), Mentions("Selected"));
    EXPECT_THAT(
        said("tailwise select --phenotype y --design z-extreme --n 10 --out - --columns y --cohort " + name),
        Mentions("2 of its 3 columns"));
  }
}

TEST_F(ChosenColumns, AreThoseOfTheOptionsIfTheTableIsTooLarge) {
  std::string headings;
  for (int j = 0; j < 70'000; ++j) headings += ",f" + std::to_string(j);
  write("wide.csv", lines("eid" + headings + ",y",
                          [](int person) { return id(person) + std::string(70'001, ',') + trait(person); }));
  EXPECT_EQ(selected("--cohort wide.csv"), kExtremes);
}

TEST(Recipe, IsSavedReplayedAndErasedFrom) {
  const Scratch folder;
  RandomStream random(8, 0);
  const Table visits = *VisitWorld{.people = 120}.draw(random).study.table;
  writeTable(visits, folder.path("visits.tsv"));
  const std::string list = folder.require(
      "tailwise select --cohort visits.tsv --derive 'z=if(IID = \"P7\", NA, 2*y)' --phenotype z --covariates "
      "sex --visits slope --visit-time time "
      "--design z-extreme --n 20 --out - --plates plates.tsv --save-study s.tailwise");
  EXPECT_EQ(folder.require("tailwise select --study s.tailwise --out -"), list);

  // A further formula joins the study's, and leaves the list as it is.
  EXPECT_THAT(folder.shell("tailwise select --study s.tailwise --derive w=z+1 --carry w --out -").err,
              testing::AllOf(Mentions("Selected 20"), testing::Not(Mentions("differ from the study's"))));

  // The corrected table is in another order, and has another value at a later visit.
  folder.require(
      R"((head -n 1 visits.tsv; awk -v OFS='\t' 'NR == 3 {$2 = 1.25} NR > 1' visits.tsv | tac) > corrected.tsv; echo P7 > gone.txt)");
  const Table changes = folder
                            .shell(
                                "tailwise update --study s.tailwise --cohort corrected.tsv --withdraw "
                                "gone.txt --save-study s.tailwise --out -")
                            .table();
  EXPECT_EQ(join(cellsOf(changes, "NEW"), " "), "NA 1.25 2.5");
  Notes notes;
  const Study study = loadStudy(folder.path("s.tailwise"), notes);
  EXPECT_THAT(cellsOf(*study.table, "IID"), testing::Not(testing::Contains("P7")));
  EXPECT_EQ(study.roster.formulas, Strings{"z=if(IID = \"\", NA, 2*y)"});
  EXPECT_EQ(study.selection->model.visits, VisitRule::Slope);
  folder.require("tailwise select --study s.tailwise --out list.tsv --plates again.tsv");
  EXPECT_EQ(folder.read("again.tsv"), folder.read("plates.tsv"));
}

class EventColumns : public WithSmallCohort {
 protected:
  EventColumns() { write("g.vcf", vcf(usualRecord(1))); }
  static bool dies(int person) { return (person * 7 + 3 * copies(person)) % 5 < 2; }
  static int daysOf(int person) { return 1 + person * 11 % 27; }
  std::string scanOf(const std::string& options) const {
    return require("tailwise scan --genotypes g.vcf --out - " + options);
  }
  std::string plainScan() const {
    write("plain.csv", lines("IID,s,t", [](int person) {
            return join({id(person), dies(person) ? "1" : "0", std::to_string(daysOf(person))}, ",");
          }));
    return scanOf("--cohort plain.csv --phenotype s --time t");
  }
};

TEST_F(EventColumns, WordsSayWhichValueIsTheEvent) {
  const std::string expected = plainScan();
  for (const auto& [event, none] : {std::pair("Dead", "Alive"),
                                    {"1:DECEASED", "0:LIVING"},
                                    {"Relapse", "No relapse"},
                                    {"other", "censored"}}) {
    TestVariable ids{"IID", {}, {}, {}, true};
    TestVariable status{"s", {}, {}, {{1, event}, {2, none}}};
    TestVariable time{"t"};
    for (int person = 1; person <= kPeople; ++person) {
      ids.cells.push_back(id(person));
      status.cells.emplace_back(dies(person) ? "1" : "2");
      time.cells.push_back(std::to_string(daysOf(person)));
    }
    write("c.dta", statisticsFile("c.dta", {ids, status, time}));
    EXPECT_EQ(scanOf("--cohort c.dta --phenotype s --time t"), expected) << event;
    write("c.csv", lines("IID,s,t", [yes = event, no = none](int person) {
            return join({id(person), dies(person) ? yes : no, std::to_string(daysOf(person))}, ",");
          }));
    EXPECT_EQ(scanOf("--cohort c.csv --phenotype s --time t"), expected) << event;
  }
  EXPECT_THAT(said("tailwise scan --genotypes g.vcf --out - --cohort plain.csv --derive censored=1-s "
                   "--phenotype censored --time t"),
              Mentions("Warning", "the other way round"));
}

TEST_F(EventColumns, CompetingEventsAreCensoredAndNoAnswerIsNoControl) {
  const std::string expected = plainScan();
  const std::string options =
      "--cohort plain.csv --derive 'cause=if(s, 1, if(t > 15, 2, 0))' --phenotype cause --case 1 --time t";
  EXPECT_EQ(scanOf(options), expected);
  EXPECT_THAT(said("tailwise scan --genotypes g.vcf --out - " + options),
              testing::AllOf(Mentions("cause-specific"), testing::Not(Mentions("PLINK"))));
  for (const auto& [yes, no] : {std::pair("Yes", "No"), {"Type 2", "Neither"}}) {
    write("c.csv", lines("IID,s", [is = yes, isNot = no](int person) {
            return join(
                {id(person), person > 54 ? "Prefer not to answer"
                                         : (person > 50 ? "Don't know" : (dies(person) ? is : isNot))},
                ",");
          }));
    const Outcome run =
        shell("tailwise scan --genotypes g.vcf --out - --cohort c.csv --phenotype s --case '" +
              std::string(yes) + '\'');
    EXPECT_EQ(numberAt(run.table(), "N", 0), 50);
    EXPECT_THAT(run.err, Mentions("Warning", "Don't know; Prefer not to answer"));
  }
}

TEST_F(EventColumns, TimesMayBeDatesOrDifferByRounding) {
  const std::string expected = plainScan();
  write("c.csv", lines("IID,s,entry,end,near", [](int person) {
          return join({id(person), dies(person) ? "1" : "0", "1969-12-01",
                       std::to_string(1 + daysOf(person)) + ".12.1969",
                       formatExactly((0.1 * person + daysOf(person)) - 0.1 * person)},
                      ",");
        }));
  EXPECT_EQ(scanOf("--cohort c.csv --phenotype s --time near"), expected);
  EXPECT_EQ(scanOf("--cohort c.csv --phenotype s --time end --entry entry"), expected);
  EXPECT_EQ(scanOf("--cohort c.csv --phenotype s --derive 't=years(entry, end)' --time t"), expected);
  const std::string scan = "tailwise scan --genotypes g.vcf --out - --cohort c.csv --phenotype s ";
  EXPECT_THAT(said(scan + "--time end"), Mentions("Warning", "seems to be a date"));
  EXPECT_THAT(said(scan + "--time near --entry entry", 1), Mentions("only one of"));
}

using OddTables = WithSmallCohort;

TEST_F(OddTables, ThousandsCommentsNotesAndRemarksAreUnderstood) {
  write("points.csv", lines("ID;y", [](int person) {
          const std::string digits = std::to_string(nearestCount(500 * std::stod(trait(person))));
          return id(person) + ';' +
                 (digits.size() > 3 ? digits.substr(0, 1) + '.' + digits.substr(1) : digits);
        }));
  EXPECT_THAT(said(std::string(kSelect) + "--cohort points.csv", 1), Mentions("thousands", "--decimal"));
  EXPECT_EQ(selected("--cohort points.csv --decimal comma"), kExtremes);
  EXPECT_THAT(said(std::string(kSelect) + "--cohort points.csv --decimal point"),
              Mentions("Warning", "thousands"));

  write("comments.tsv", "#Patient\tTrait\tAge\n#STRING\tNUMBER\tNUMBER\n#1\t1\t1\n" + read("cohort.tsv"));
  EXPECT_EQ(selected("--cohort comments.tsv"), kExtremes);
  write("keyed.tsv", "// exported\tby\tme\nStudy:\tFoo\t\n\n" + read("cohort.tsv"));
  EXPECT_EQ(selected("--cohort keyed.tsv"), kExtremes);
  TestWorkbook{{{"Data", read("cohort.tsv") + "\nNote 1:\tmeasured after 12 h of fasting\nCut-off\tn:99\n"}}}
      .write(path("noted.xlsx"));
  EXPECT_EQ(selected("--cohort noted.xlsx"), kExtremes);

  const std::string select =
      "tailwise select --cohort cohort.tsv --design case-cohort --reference 10 --plan plan.csv --out -";
  write("plan.csv", "NAME,PHENOTYPE,TAIL,N,Remarks\nhigh,y,upper,5,Ask the lab\n");
  EXPECT_THAT(said(select), Mentions("not used: Remarks"));
  write("plan.csv", "NAME,PHENOTYPE,TAIL,N,COVARIATE\nhigh,y,upper,5,age\n");
  EXPECT_THAT(said(select, 1), Mentions("no column \"COVARIATE\""));
}

}  // namespace
}  // namespace tailwise::test
