// Calls as labs and their instruments send them.

#include <map>

#include "core/base/number.h"
#include "core/genotype/call_table.h"
#include "core/table/read_table.h"
#include "core/table/write_table.h"
#include "tests/app/small_cohort.h"
#include "tests/support/office_files.h"

namespace tailwise::test {
namespace {

using testing::ElementsAre;

class CallTables : public WithSmallCohort {
 protected:
  static std::string letters(int person, int variant, const std::string& between = "") {
    return (copies(person, variant) == 2 ? "T" : "C") + between + (copies(person, variant) == 0 ? "C" : "T");
  }
  /// A line for each person and each of two variants.
  static std::string longLines(const std::function<std::string(int, int)>& line) {
    return lines("", [&](int k) { return line(k, 1) + '\n' + line(k, 2); });
  }
  static std::string rs(int variant) { return "rs" + std::to_string(variant); }

  /// `ending` follows each sample's ID.
  static std::string variantRows(std::string text, const std::string& ending, const Text& start,
                                 const std::function<std::string(int, int)>& cell, int rows = 2) {
    for (int row = 0; row <= rows; ++row) {
      if (row > 0) text += start(row);
      for (int k = 1; k <= kPeople; ++k) (text += ',') += row == 0 ? id(k) + ending : cell(k, row);
      text += '\n';
    }
    return text;
  }

  Outcome scan(const std::string& name, const std::string& options = "") const {
    return shell(kScan + ("--cohort cohort.tsv --genotypes " + name + options));
  }
  /// Returns what was said.
  std::string expectBoth(const std::string& name) const {
    const Outcome outcome = scan(name);
    const Table table = outcome.table();
    EXPECT_THAT(cellsOf(table, "ID"), ElementsAre("rs1", "rs2")) << read(name).substr(0, 200);
    for (const int variant : {1, 2})
      EXPECT_THAT(numberAt(table, "BETA", variant - 1),
                  Near(slope([&](int k) { return copies(k, variant); }), 1e-6));
    return outcome.err;
  }
};

TEST_F(CallTables, AWideTableMayHaveAnySpellingAndOtherColumns) {
  for (const std::string between : {"", "/", "|", " "}) {
    write("w.csv", lines("Sample ID,rs1,rs2", [&](int k) {
            return join({id(k), letters(k, 1, between), letters(k, 2, between)}, ",");
          }));
    EXPECT_THAT(expectBoth("w.csv"), Mentions("rarer allele"));
  }
  EXPECT_THAT(cellsOf(scan("w.csv").table(), "ALT"), ElementsAre("T", "T"));
  write("w.tsv", "Results of order 17\n\n" + lines("Plate\tWell\tSample\tSex\tDNA\trs1\trs2", [](int k) {
                   return join({"1", "A" + std::to_string(k), id(k), std::to_string(1 + k % 2), trait(k),
                                std::to_string(copies(k)), letters(k, 2)},
                               "\t");
                 }));
  EXPECT_THAT(expectBoth("w.tsv"), Mentions("not read as calls: 4", "DNA"));
}

TEST_F(CallTables, AnInstrumentsExportHasAPreambleControlsAndAFooter) {
  const std::string rows = longLines([](int k, int variant) {
    return join({std::to_string(k), "false", id(k), rs(variant), "UNKNOWN", "0.31", "2.4",
                 (copies(k, variant) == 1 ? "Heterozygous " : "Homozygous ") + letters(k, variant, "/")},
                "\t");
  });
  const std::string text =
      "* Block Type = 96-Well\n* Experiment Name = a, b; c\n\n[Results]\nWell\tOmit\tSample Name\tSNP Assay "
      "Name\tTask\tAllele 1\tAllele 2\tCall\n" +
      rows +
      "94\ttrue\tS01\trs1\tUNKNOWN\t1\t1\tHomozygous G/G\n95\tfalse\tNTC\trs1\tNTC\t0\t0\tUndetermined\n"
      "96\tfalse\tW\trs2\tNTC\t0\t0\tHomozygous C/C\n\nAnalysis Type\tSingleplex\n";
  write("q.txt", text);
  TestWorkbook{{{"Setup", "Well\tSample Name\tSNP Assay Name\n1\tS01\trs1\n"}, {"Results", text}}}.write(
      path("q.xlsx"));
  for (const char* name : {"q.txt", "q.xlsx"}) {
    EXPECT_THAT(expectBoth(name), Mentions("2 assays in 60 samples", "wells were skipped: 2",
                                           "omitted were skipped: 1", "contamination", "hold no call: 1"));
    EXPECT_TRUE(looksLikeCalls(path(name), nullptr));
  }
  write("cut.txt", text.substr(0, text.find("UNKNOWN", 900)));
  EXPECT_THAT(scan("cut.txt").err, Mentions("cut.txt, line", "ends before its call"));
}

TEST_F(CallTables, AnIlluminaReportGivesTwoAllelesAndPlaces) {
  write("report.csv",
        "[Header]\r\nGSGT Version,2.0.4\r\nNum SNPs,2\r\n[Data]\r\nSNP Name,Sample ID,Allele1 - AB,Allele2 - "
        "AB,Allele1 - Forward,Allele2 - Forward,Chr,Position\r\n" +
            longLines([](int k, int variant) {
              return join(
                  {rs(variant), id(k), "A,A", letters(k, variant, ","), "7", std::to_string(100 * variant)},
                  ",");
            }) +
            "rs1,S01,-,-,-,-,7,100\n");
  expectBoth("report.csv");
  EXPECT_THAT(cellsOf(scan("report.csv", " --region 7:150-300").table(), "POS"), ElementsAre("200"));
  EXPECT_THAT(cellsOf(scan("report.csv", " --chunk 1/2").table(), "ID"), ElementsAre("rs1"));
}

TEST_F(CallTables, EachKnownExportIsReadByItsOwnColumns) {
  const auto single = [](int k, int variant) {
    return copies(k, variant) == 1 ? "CT" : letters(k, variant).substr(1);
  };
  const std::map<std::string, std::string> exports{
      {"Fluidigm",
       "Chip Run Info,a.bml,1\n\nChamber,Assay,Assay,Assay,Sample,Sample,Calls,Calls,Calls\nID,Assay,Allele "
       "X,Allele Y,Name,Type,Auto,Final,Converted\n" +
           longLines([](int k, int v) {
             return join({"S" + std::to_string(k), rs(v), "C,T", id(k), "Unknown,XY,XY", letters(k, v, ":")},
                         ",");
           })},
      {"KASP",
       "Report\n\nSNPs\nSNPID,SNPNum,AlleleY,AlleleX\nrs1,1,C,T\nrs2,2,C,T\n\nData\nDaughterPlate,MasterWell,"
       "Call,X,Y,SNPID,SubjectID\n" +
           longLines([](int k, int v) {
             return join({"D1,A01", letters(k, v, ":"), "2.2,0.9", rs(v), id(k)}, ",");
           })},
      {"MassARRAY", "ALLELE,ASSAY_ID,GENOTYPE_ID,MASS,SAMPLE_ID\n" + longLines([&](int k, int v) {
                      return join({"C", rs(v), single(k, v), "5120.4", id(k)}, ",");
                    })},
      {"TaqMan Genotyper",
       "Sample ID,Assay Name,Allele 1 Call,Allele 2 Call\nS01,rs1,UND,UND\nS02,rs2,NOAMP,NOAMP\n" +
           longLines([](int k, int v) {
             return join({id(k), rs(v), letters(k, v, ",")}, ",");
           })},
      {"HapMap", variantRows(
                     "rs#,alleles,chrom,pos,QCcode", "", [](int v) { return rs(v) + ",C/T,1,500,NA"; },
                     [](int k, int v) { return letters(k, v); })},
      {"Axiom",
       "##batch=7\n#%calls=-1 0 1 2\n" +
           variantRows("probeset_id", ".CEL", rs, [](int k, int v) { return std::to_string(copies(k, v)); })},
      {"DArT", variantRows(
                   "AlleleID,SNP,CallRate", "", [](int v) { return rs(v) + ",5:C>T,1"; },
                   [](int k, int v) { return std::to_string(2 * copies(k, v) % 3); })}};
  for (const auto& [name, text] : exports) {
    write("e.csv", text);
    EXPECT_THAT(expectBoth("e.csv"), Mentions('(' + name + ')', "call rate of 100%"));
  }
  write("e.csv",
        variantRows(
            "CloneID,SNP", "", [](int row) { return rs((row + 1) / 2) + ",5:C>T"; },
            [](int k, int row) { return copies(k, (row + 1) / 2) == 2 * (row % 2) ? "0" : "1"; }, 4));
  EXPECT_THAT(expectBoth("e.csv"), Mentions("a row for each allele"));
}

TEST_F(CallTables, ACrossHasAMapInCentimorgans) {
  write("x.csv", lines("pheno,sex,id,rs1,rs2\n,,,2,2\n,,,0,12.5", [](int k) {
          return join({trait(k), std::to_string(k % 2), id(k), std::string(1, "AHB"[copies(k)]),
                       std::string(1, "AHB"[copies(k, 2)])},
                      ",");
        }));
  expectBoth("x.csv");
  EXPECT_THAT(cellsOf(scan("x.csv").table(), "POS"), ElementsAre("1", "12500000"));
}

TEST_F(CallTables, PositionsMayHaveSeparatorsAndAreNeverDroppedInSilence) {
  const auto withPosition = [&](const std::string& cell) {
    write("l.csv", lines("Sample;Assay;Call;Chr;Position", [&](int k) {
            return join({id(k), "rs1", letters(k, 1), "1", cell}, ";");
          }));
    return scan("l.csv");
  };
  for (const char* cell : {"1.234.567", "1,234,567", "1 234 567"})
    EXPECT_THAT(cellsOf(withPosition(cell).table(), "POS"), ElementsAre("1234567")) << cell;
  EXPECT_THAT(withPosition("intron 4").err, Mentions("Warning", "position cannot be read", "intron 4"));
}

TEST_F(CallTables, WhatIsInDoubtIsAskedAndTheStudyKeepsTheAnswer) {
  write("two.csv", "Donor,Tube,Probe,First try,Second try\n" + longLines([](int k, int v) {
                     return join({id(k), id(61 - k), rs(v), letters(61 - k, v), letters(k, v)}, ",");
                   }));
  EXPECT_THAT(scan("two.csv").err, Mentions("Error", "Donor, Tube", "--calls-sample"));
  EXPECT_THAT(scan("two.csv", " --calls-sample Donor").err,
              Mentions("Error", "First try, Second try", "--calls-columns"));
  EXPECT_THAT(scan("two.csv", " --calls-sample Donr").err, Mentions("no column \"Donr\"", "Donor"));
  const std::string expected =
      scan("two.csv", " --calls-sample donor --calls-columns '#5' --save-study s.tailwise").out;
  EXPECT_THAT(numberAt(fromLines(expected, {}), "BETA", 0),
              Near(slope([](int k) { return copies(k); }), 1e-6));
  EXPECT_EQ(require("tailwise scan --study s.tailwise --out -"), expected);

  write("w.csv", lines("ID,rs1", [](int k) { return id(k) + ',' + std::to_string(k < 3 ? -1 : k % 2); }));
  EXPECT_THAT(scan("w.csv").err, Mentions("Error", "-1", "--calls-coding centred"));
  EXPECT_THAT(cellsOf(scan("w.csv", " --calls-coding centred").table(), "N"), ElementsAre("60"));
  EXPECT_THAT(cellsOf(scan("w.csv", " --calls-coding plain").table(), "N"), ElementsAre("58"));
}

TEST_F(CallTables, ASkippedColumnThatLooksLikeAVariantIsAWarning) {
  write("w.csv", lines("ID,rs1,rs2,rs3,dose", [](int k) {
          return join({id(k), letters(k, 1), letters(k, 2), trait(k), std::to_string(k % 3)}, ",");
        }));
  EXPECT_THAT(expectBoth("w.csv"),
              Mentions("Warning: Columns of w.csv that look like variants", "2 (rs3, dose)"));
  const Outcome told = scan("w.csv", " --calls-columns dose --calls-skip rs3,rs1");
  EXPECT_THAT(cellsOf(told.table(), "ID"), ElementsAre("rs2", "dose"));
  EXPECT_THAT(told.err, testing::Not(Mentions("look like variants")));
}

TEST_F(CallTables, SingleLettersArePairedOnlyWhereCellsAndHeadingsAgree) {
  const auto alleles = [](int k) {
    return id(k) + ',' + letters(k, 1, ",") + ',' + (k == 9 ? "0,0" : (copies(k, 2) == 0 ? "A,A" : "A,G"));
  };
  for (const char* header : {"ID,rs1,Unnamed: 2,rs2,Unnamed: 4", "ID,rs1_X,rs1_Y,rs2_X,rs2_Y",
                             "ID,rs1 (1),rs1 (2),rs2 (1),rs2 (2)", "ID,rs1a,rs1b,rs2a,rs2b"}) {
    write("w.csv", lines(header, alleles));
    const Table table = scan("w.csv").table();
    EXPECT_THAT(cellsOf(table, "ID"), ElementsAre("rs1", "rs2")) << header;
    EXPECT_THAT(numberAt(table, "BETA", 0), Near(slope([](int k) { return copies(k); }), 1e-6));
  }
  write("w.csv", lines("ID,Sr2_1,Sr2_2", [](int k) {
          return id(k) + (k % 2 == 0 ? ",C" : ",T") + (k % 3 == 0 ? ",A" : ",G");
        }));
  EXPECT_THAT(cellsOf(scan("w.csv").table(), "ID"), ElementsAre("Sr2_1", "Sr2_2"));
  write("w.csv", lines("ID,Sr2_1,Sr2_2", [](int k) { return id(k) + ',' + letters(k, 1, ","); }));
  EXPECT_THAT(scan("w.csv").err, Mentions("Error", "--calls-alleles"));
  EXPECT_EQ(scan("w.csv", " --calls-alleles one-column").table().rowCount(), 2);
  EXPECT_EQ(scan("w.csv", " --calls-alleles two-columns").table().rowCount(), 1);
  write("w.csv", lines("ID,rs1_1,rs1_2", [](int k) { return id(k) + (k % 2 == 0 ? ",C,T" : ",C,"); }));
  EXPECT_THAT(scan("w.csv").err, Mentions("Error", "--calls-alleles"));
}

TEST_F(CallTables, CallsOutsideAnyTableDrawAWarningButDyesDoNot) {
  const std::string calls = "\n[Results]\nSample Name,Assay Name,Call\n" + longLines([](int k, int variant) {
                              return join({id(k), rs(variant), letters(k, variant, "/")}, ",");
                            });
  write("w.csv", "Sample Name,Reporter 1,Reporter 2\n" + id(1) + ",VIC,FAM\n" + calls);
  EXPECT_THAT(scan("w.csv").err, testing::Not(Mentions("seem to hold calls")));
  write("w.csv", id(1) + ",rs1,C/T\n" + calls);
  EXPECT_THAT(scan("w.csv").err, Mentions("Warning", "seem to hold calls"));
}

TEST_F(CallTables, FewZerosAmongOnesAndTwosDrawAWarning) {
  const auto inbred = [](int k) {
    std::string line = id(k);
    for (int variant = 0; variant < 12; ++variant)
      line += k == 3 && variant < 2 ? ",0" : ((k + variant) % 3 == 0 ? ",2" : ",1");
    return line;
  };
  write("w.csv", lines("ID,a,b,c,d,e,f,g,h,i,j,k,l", inbred));
  EXPECT_THAT(scan("w.csv").err, Mentions("Warning", "--calls-coding digits"));
  EXPECT_THAT(scan("w.csv", " --calls-coding digits").err, testing::Not(Mentions("few zeros")));
}

TEST_F(CallTables, NumbersOfWellsDoNotPassForNumberedIds) {
  write("cohort.tsv", lines("IID\ty", [](int k) { return std::to_string(k) + '\t' + trait(k); }));
  const auto row = [](std::string text, const Text& cell) {
    for (int k = 1; k <= kPeople; ++k) (text += ',') += cell(k);
    return text + '\n';
  };
  const std::string rest = row("Lane", [](int k) { return std::to_string(k); }) +
                           row("rs1", [](int k) { return letters(61 - k, 1); }) +
                           row("rs2", [](int k) { return letters(61 - k, 2); });
  const Text reversed = [](int k) { return std::to_string(61 - k); };
  write("m.csv", row("Sample ID", reversed) + rest);
  expectBoth("m.csv");
  write("m.csv", row("Tier", reversed) + rest);
  EXPECT_THAT(scan("m.csv").err, Mentions("Error", "lines 1 and 2", "--calls-header"));
  write("w.csv", lines("ID,DNA,rs1", [&](int k) {
          return join({std::to_string(k), reversed(k), letters(k, 1)}, ",");
        }));
  EXPECT_THAT(scan("w.csv").err, Mentions("Error", "ID, DNA", "--calls-sample"));
}

TEST_F(CallTables, VariantsMayBeNamedAboveTheHeader) {
  write("w.csv", lines(",rs1,,rs2,\nSample,Call,Confidence,Call,Confidence", [](int k) {
          return join({id(k), letters(k, 1), "0.98", letters(k, 2), "0.97"}, ",");
        }));
  expectBoth("w.csv");
  const auto block = [](int v) {
    return lines("Assay: " + rs(v) + "\nSample,Call", [v](int k) { return id(k) + ',' + letters(k, v); }) +
           '\n';
  };
  write("b.csv", block(1) + block(2));
  expectBoth("b.csv");
}

TEST_F(CallTables, ASecondColumnOfCallsAndMergedCellsAreNotPassedOver) {
  write("l.csv", "Sample,Assay,Call,Final Call\n" + longLines([](int k, int v) {
                   return join({id(k), rs(v), letters(k, 3), letters(k, v)}, ",");
                 }));
  EXPECT_THAT(scan("l.csv").err, Mentions("Error", "Call, Final Call"));
  write("l.csv", "Sample,Assay,Call\n" + longLines([](int k, int v) {
                   return join({v == 1 ? id(k) : "", rs(v), letters(k, v)}, ",");
                 }));
  EXPECT_THAT(scan("l.csv").err, Mentions("Error", "line 3", "merged"));
}

TEST_F(CallTables, CallsThatAreNoReplicatesAreNotMerged) {
  write("two.csv", "ID,rs1\n" + longLines([](int k, int v) { return id(k) + ',' + letters(k, v); }));
  EXPECT_THAT(scan("two.csv").err, Mentions("Error", "hardly replicates"));
}

TEST_F(CallTables, ReplicatesThatDisagreeAreMissing) {
  const std::string rows =
      lines("Sample Name;Assay Name;Call", [](int k) { return id(k) + ";rs1;" + letters(k, 1); });
  write("r.csv", rows + "S01;rs1;Undetermined\nS02;rs1;" + letters(2, 1, "/") + "\nS03;rs1;" +
                     (copies(3) == 0 ? "TT" : "CC") + "\nS03;rs1;" + letters(3, 1) + '\n');
  const Outcome outcome = scan("r.csv");
  EXPECT_THAT(cellsOf(outcome.table(), "N"), ElementsAre("59"));
  EXPECT_THAT(numberAt(outcome.table(), "BETA", 0),
              Near(slope([](int k) { return k == 3 ? kNoValue : copies(k); }), 0.02));
  EXPECT_THAT(outcome.err, Mentions("Warning: Replicates that disagree count as missing: 1 (S03 rs1)"));
}

TEST_F(CallTables, PlatesMayLieOnSeveralSheets) {
  const auto sheet = [](bool isFirst) {
    return lines("ID\trs1\trs2", [&](int k) {
      return (k <= 30) == isFirst ? join({id(k), letters(k, 1), "n:" + std::to_string(copies(k, 2))}, "\t")
                                  : "";
    });
  };
  TestWorkbook{{{"Read me", "Order 17\n"}, {"Plate 1", sheet(true)}, {"Plate 2", sheet(false)}}}.write(
      path("p.xlsx"));
  expectBoth("p.xlsx");
}

TEST_F(CallTables, WhatIsNoCallIsRefusedAtItsLine) {
  write("w.csv", lines("ID,rs1", [](int k) { return id(k) + ',' + (k == 7 ? "CT?" : letters(k, 1)); }));
  EXPECT_THAT(scan("w.csv").err, Mentions("w.csv, line 8", "\"CT?\"", "rs1"));
  write("w.csv", lines("ID,rs1,rs2", [](int k) {
          return join({id(k), letters(k, 1), k % 2 == 0 ? "Fehler" : "CT"}, ",");
        }));
  EXPECT_THAT(scan("w.csv").err, Mentions("w.csv, line 3", "Fehler", "rs2"));
  EXPECT_THAT(scan("cohort.tsv").err, Mentions("cohort.tsv has no calls"));
  write("w.csv", lines("ID,rs1", [](int k) { return id(k) + ',' + (k == 7 ? "GA" : letters(k, 1)); }));
  EXPECT_THAT(scan("w.csv").err, Mentions("more than two alleles", "strand"));
  EXPECT_THAT(cellsOf(scan("w.csv").table(), "ALT"), ElementsAre("T", "A", "G"));
}

TEST_F(CallTables, OneFailedAssayOfAFewDoesNotFlagASample) {
  write("w.csv", lines("ID,a,b,c,d", [](int k) {
          return join({id(k), k <= 2 ? "--" : letters(k, 1), k == 2 ? "--" : letters(k, 2), letters(k, 3),
                       letters(k, 4)},
                      ",");
        }));
  const Strings flags =
      cellsOf(tableFrom("tailwise qc --cohort cohort.tsv --phenotype y --genotypes w.csv --out -"), "FLAG");
  EXPECT_EQ(flags[0], "NA");
  EXPECT_EQ(flags[1], "low call rate");
}

TEST_F(CallTables, CallsAreToldFromACohort) {
  const Table cohort = readTable(path("cohort.tsv")).table;
  const auto isCalls = [&](const std::string& header, const Text& cells, const Table* known) {
    return looksLikeCalls(write("t.csv", lines(header, [&](int k) { return id(k) + ',' + cells(k); })),
                          known);
  };
  const Text count = [](int k) { return std::to_string(copies(k)); };
  EXPECT_TRUE(isCalls(
      "ID,rs1", [](int k) { return letters(k, 1); }, nullptr));
  EXPECT_TRUE(isCalls("ID,rs1", count, &cohort));
  EXPECT_FALSE(isCalls("ID,stage", count, nullptr));
  EXPECT_FALSE(isCalls(
      "ID,smoker", [](int k) { return std::to_string(k % 2); }, &cohort));
  EXPECT_FALSE(isCalls(
      "ID,y,apoe", [](int k) { return trait(k) + ',' + letters(k, 1); }, &cohort));
  EXPECT_FALSE(isCalls(
      "ID,marker,result", [](int k) { return "crp," + trait(k); }, &cohort));
  EXPECT_FALSE(looksLikeCalls(path("cohort.tsv"), &cohort));
}

#ifdef TAILWISE_HAS_FIGURES
TEST_F(CallTables, VariantsWithoutPositionsGetAForestPlot) {
  write("w.csv", lines("ID,rs1,rs2", [](int k) { return join({id(k), letters(k, 1), letters(k, 2)}, ","); }));
  write("r.tsv", scan("w.csv").out);
  EXPECT_THAT(said("tailwise plot manhattan --results r.tsv --out m.svg"), Mentions("forest plot"));
  require("tailwise plot forest --results r.tsv --out f.svg");
  EXPECT_THAT(read("f.svg"), Mentions("rs1 (T)", "rs2 (T)", "95%"));
  EXPECT_EQ(read("m.svg"), read("f.svg"));
}
#endif

}  // namespace
}  // namespace tailwise::test
