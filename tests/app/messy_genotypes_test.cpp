// Unusual VCFs, and the set files and results of other tools.

#include <cmath>

#include "core/base/number.h"
#include "core/table/write_table.h"
#include "tests/app/small_cohort.h"

namespace tailwise::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::Not;

class Vcf : public WithSmallCohort {
 protected:
  static constexpr const char* kDosageLine = "##FORMAT=<ID=DS,Number=A,Type=Float,Description=\"\">\n";

  static double dosage(int person) { return 0.75 * copies(person) + 0.125; }
  static std::string firstCall(int person) { return call(person); }
  static double trueBeta() {
    return slope([](int k) { return copies(k); });
  }

  Outcome scan(const std::string& text, const std::string& options = "") const {
    write("g.vcf", text);
    return shell(kScan + ("--cohort cohort.tsv --genotypes g.vcf " + options));
  }
  Outcome sets(const std::string& options) const {
    return shell("tailwise sets --cohort cohort.tsv --phenotype y --max-maf 0.5 --method burden --out - " +
                 options);
  }
};

TEST_F(Vcf, AbsentFieldsAreNamed) {
  const std::string dosages =
      vcf(record("1 100 v1 A G . . . DS", [](int k) { return formatNumber(dosage(k)); }));
  EXPECT_THAT(scan(dosages).err, Mentions("g.vcf", "Add --dosage"));
  EXPECT_THAT(scan(vcf(record("1 100 v1 A G . . . GP", [](int) { return "1,0,0"; }))).err,
              Mentions("GT", "DS"));
  EXPECT_THAT(scan(vcf(usualRecord(1)), "--dosage").err, Mentions("no dosages"));
  // The header does not declare DS.
  EXPECT_THAT(numberAt(scan(dosages, "--dosage").table(), "BETA", 0), Near(slope(dosage), 1e-6));
}

TEST_F(Vcf, ACallStandsInForAnAbsentDosage) {
  const Text cell = [](int k) { return call(k) + Strings{"", ":.", ':' + formatNumber(dosage(k))}[k % 3]; };
  const Outcome outcome =
      scan(vcf(record("1 100 v1 A G . . . GT:DS", cell) + usualRecord(2), id, kDosageLine), "--dosage");
  EXPECT_THAT(cellsOf(outcome.table(), "N"), ElementsAre("60", "60"));
  EXPECT_THAT(numberAt(outcome.table(), "BETA", 0),
              Near(slope([](int k) { return k % 3 == 2 ? dosage(k) : copies(k); }), 1e-6));
  EXPECT_THAT(outcome.err, Mentions("stood in", "v1"));
  EXPECT_EQ(require("bcftools view -Ob -o g.bcf g.vcf && "s + kScan +
                    "--cohort cohort.tsv --genotypes g.bcf --dosage"),
            outcome.out);
}

TEST_F(Vcf, ABcfWithADamagedLengthIsRefused) {
  write("g.vcf", vcf(usualRecord(1)));
  const std::string sound = require("bcftools view -Ou g.vcf");
  ASSERT_EQ(scan(sound).table().rowCount(), 1U);
  const size_t firstRecord = sound.find('\0', sound.find("#CHROM")) + 1;
  for (const size_t length : {size_t{5}, firstRecord, firstRecord + 4}) {
    std::string damaged = sound;
    damaged[length + 3] = '\xF0';
    const Outcome outcome = scan(damaged);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, Mentions("g.vcf", length == 5 ? "header is damaged" : "record 1"));
  }
}

TEST_F(Vcf, AHaploidDosageCountsTwiceOrIsWarnedOf) {
  const Text alone = [](int k) { return std::to_string(k % 2 == 0 ? copies(k) : copies(k) > 0); };
  const Text both = [&](int k) { return (k % 2 == 0 ? call(k) : alone(k)) + ':' + alone(k); };
  const double beta = slope([](int k) { return k % 2 == 0 ? copies(k) : 2 * (copies(k) > 0); });
  for (const char* options : {"", "--dosage"}) {
    EXPECT_THAT(numberAt(scan(vcf(record("X 9 x1 A G . . . GT:DS", both)), options).table(), "BETA", 0),
                Near(beta, 1e-6));
  }
  EXPECT_THAT(scan(vcf(record("X 9 x1 A G . . . DS", alone)), "--dosage").err,
              Mentions("Warning", "ploidy", "x1"));
}

TEST_F(Vcf, OneBadRecordDoesNotEndTheScan) {
  for (const std::string& bad :
       {record("1 150 bad A . . . . GT", [](int k) { return k == 7 ? "0/1" : "0/0"; }),
        record("1 150 bad A G . . . GT", [](int k) { return k == 7 ? "0/3" : call(k); }),
        record("1 150 bad A G . . . GT", [](int k) { return k == 7 ? "0/1/1" : call(k); })}) {
    const Outcome outcome = scan(vcf(join({usualRecord(1), bad, usualRecord(2)}, "")));
    EXPECT_THAT(cellsOf(outcome.table(), "P"), ElementsAre(Not("NA"), "NA", Not("NA")));
    EXPECT_THAT(cellsOf(outcome.table(), "NOTE")[1], Mentions("allele"));
    EXPECT_THAT(outcome.err, Mentions("Warning", "bad"));
  }
}

TEST_F(Vcf, ARecordOfTheWrongLengthIsRefused) {
  const std::string whole = vcf(usualRecord(1) + usualRecord(2));
  EXPECT_THAT(scan(whole.substr(0, whole.size() - 3)).err, Mentions("g.vcf", "record 2", "cut short"));
  EXPECT_THAT(scan(whole.substr(0, whole.size() - 5) + '\n').err, Mentions("record 2", "cut short"));
  EXPECT_THAT(scan(whole.substr(0, whole.size() - 1) + "\t0/1\n").err, Mentions("line 7", "61", "60"));
  EXPECT_EQ(scan(whole.substr(0, whole.size() - 1)).out, scan(whole).out);
}

TEST_F(Vcf, OtherSpellingsGiveTheSameResult) {
  const std::string usual = vcf(usualRecord(1));
  const Text phased = [](int k) { return '|' + call(k).replace(1, 1, "|"); };
  for (const std::string& text : {usual, usual.substr(usual.find("#CHROM")), "\xEF\xBB\xBF" + usual + "\r\n",
                                  vcf(record("1 100 v1 A G . . . GT", phased)).replace(19, 1, "4")})
    EXPECT_THAT(numberAt(scan(text).table(), "BETA", 0), Near(trueBeta(), 1e-6)) << text.substr(0, 30);
}

TEST_F(Vcf, FailedRecordsAreCountedOrSkipped) {
  const std::string text = vcf(usualRecord(1) + record("1 150 poor A G . LowQual . GT", firstCall));
  EXPECT_THAT(scan(text).err, Mentions("Warning", "FILTER", "poor", "--pass-only"));
  EXPECT_THAT(cellsOf(scan(text, "--pass-only").table(), "ID"), ElementsAre("v1"));
  EXPECT_THAT(scan(text, "--pass-only").err, Mentions("skipped", "poor"));
}

TEST_F(Vcf, ASpanningDeletionIsNotCountedTwice) {
  const Text deletion = [](int k) { return k % 9 == 1 ? "0/1" : "0/0"; };
  const auto withStar = [](const char* star) -> Text {
    return [star](int k) { return k % 9 == 1 ? star : (k % 9 == 2 ? "0/1" : "0/0"); };
  };
  const std::string first = record("1 100 del ACT A . . . GT", deletion);
  write("plain.vcf", vcf(first + record("1 101 snp C G . . . GT", withStar("0/0"))));
  write("sets.tsv", "SET CHROM START END\nG 1 1 200\n");
  const Outcome outcome = scan(vcf(first + record("1 101 snp C G,* . . . GT", withStar("0/2"))));
  EXPECT_THAT(cellsOf(outcome.table(), "ALT"), ElementsAre("A", "G"));
  EXPECT_THAT(outcome.err, Mentions("placeholders", "snp"));
  EXPECT_EQ(toLines(sets("--sets sets.tsv --genotypes g.vcf").table()),
            sets("--sets sets.tsv --genotypes plain.vcf").out);
}

TEST_F(Vcf, EverySetFileGivesTheSameSets) {
  write("g.vcf", vcf(record("1 100 v1;rs99 A G . . . GT", firstCall) + usualRecord(2) + usualRecord(3)));
  write("usual.tsv", "SET\tCHROM\tSTART\tEND\nA\t1\t100\t200\nB\t1\t300\t300\n");
  const Table usual = sets("--genotypes g.vcf --sets usual.tsv").table();
  EXPECT_THAT(cellsOf(usual, "VARIANTS"), ElementsAre("2", "1"));
  for (const char* text :
       {"SET\tID\nA\trs99\nA\tv2\nB\tv3\n", "A v1\nA v2\nB v3\n", "A 1 100 v1,v2\nB 1 300 v3\n",
        "GENE CHR START END\nA chr1 100 200\nB NC_000001.11 300 300\n", "A 1 100 200\nB 1 300 300\n",
        "1 100 200 A\n1 300 300 B\n",
        "A var 1:100:A:G 1:200:A:G\nA anno lof lof\nB var chr1:300:A:G\nB anno lof\n",
        "A\t1:100_A/G\t1:200_A/G\nB\t1:300_A/G\n", "A\nv1\nv2\nEND\n\nB\nv3\nEND\n"}) {
    write("sets.txt", text);
    EXPECT_EQ(cellsOf(sets("--genotypes g.vcf --sets sets.txt").table(), "P"), cellsOf(usual, "P")) << text;
  }
  write("genes.bed", "1\t99\t200\tregion 1\n1\t299\t300\tregion 2\n");
  EXPECT_THAT(cellsOf(sets("--genotypes g.vcf --sets genes.bed").table(), "SET"),
              ElementsAre("region 1", "region 2"));
  write("sets.txt", "a b c\nd e f\n");
  EXPECT_THAT(sets("--genotypes g.vcf --sets sets.txt").err, Mentions("sets.txt", "SET ID", "regenie"));
}

TEST_F(Vcf, PlinksNumbersNameTheSexChromosomes) {
  const std::string text = vcf(usualRecord(1) + record("23 5000000 x1 A G . . . GT", firstCall) +
                               record("25 70000 par1 A G . . . GT", firstCall));
  for (const char* region : {"X", "chrX", "23"})
    EXPECT_THAT(cellsOf(scan(text, "--region "s + region).table(), "ID"), ElementsAre("x1")) << region;
  write("sets.tsv", "SET CHROM START END\nXG chrX 4000000 6000000\nPARG chrX 60000 80000\n");
  EXPECT_THAT(cellsOf(sets("--genotypes g.vcf --sets sets.tsv").table(), "VARIANTS"), ElementsAre("1", "1"));
  // Cattle have 29 autosomes.
  EXPECT_THAT(scan(text + record("27 5 cow A G . . . GT", firstCall), "--region X").err,
              Mentions("No variant"));
}

TEST_F(Vcf, FilesMayBeListedWithCommas) {
  write("a.vcf", vcf(usualRecord(1)));
  write("b.vcf", vcf(usualRecord(2)));
  EXPECT_THAT(cellsOf(tableFrom(kScan + "--cohort cohort.tsv --genotypes a.vcf,b.vcf"s), "ID"),
              ElementsAre("v1", "v2"));
}

TEST_F(Vcf, AFlagMayBeGivenAValue) {
  const std::string text =
      vcf(record("1 100 v1 A G . . . GT:DS", [](int k) { return call(k) + ':' + formatNumber(dosage(k)); }));
  for (const char* flag : {"--dosage", "--dosage=1", "--dosage=yes", "--dosage=TRUE", "--dosage --dosage"})
    EXPECT_THAT(numberAt(scan(text, flag).table(), "BETA", 0), Near(slope(dosage), 1e-6)) << flag;
  for (const char* flag : {"--dosage=0", "--dosage=no", "--dosage=False"})
    EXPECT_THAT(numberAt(scan(text, flag).table(), "BETA", 0), Near(trueBeta(), 1e-6)) << flag;
  EXPECT_EQ(scan(text, "--dosage=perhaps").status, 2);
}

}  // namespace
}  // namespace tailwise::test
