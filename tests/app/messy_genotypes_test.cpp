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

class Meta : public WithSmallCohort {
 protected:
  /// The rows are CHROM POS ID REF ALT ALT_FREQ N BETA SE.
  Outcome meta(const std::string& first, const std::string& second) const {
    const std::string header = "CHROM POS ID REF ALT ALT_FREQ N BETA SE\n";
    write("a.txt", header + first);
    write("b.txt", header + second);
    return shell("tailwise meta a.txt b.txt --out -");
  }
};

TEST_F(Meta, TheEffectAlleleOfEachToolIsKnown) {
  write("own.tsv", "CHROM\tPOS\tID\tREF\tALT\tBETA\tSE\tP\n1\t100\trs1\tA\tG\t0.3\t0.1\t0.0027\n");
  for (const char* other :
       {"#CHROM\tPOS\tID\tREF\tALT\tA1\tTEST\tOBS_CT\tBETA\tSE\tP\n1\t100\trs1\tA\tG\tA\tADD\t9\t-0.3\t0."
        "1\t0.0027\n"
        "1\t100\trs1\tA\tG\tA\tage\t9\t5\t0.1\t1e-90\n",
        " CHR SNP BP A1 TEST NMISS BETA STAT P\n 1 rs1 100 A ADD 9 -0.3 -3 0.0027\n 1 rs1 100 A age 9 5 50 "
        "1e-90\n",
        " CHR SNP BP A1 A2 OR SE P\n 1 rs1 100 G A 1.3498588 0.1 0.0027\n",
        "CHROM GENPOS ID ALLELE0 ALLELE1 A1FREQ N TEST BETA SE CHISQ LOG10P\n1 100 rs1 G A 0.8 9 ADD -0.3 "
        "0.1 9 2.57\n",
        "CHR POS MarkerID Allele1 Allele2 AF_Allele2 BETA SE p.value\nchr1 100 1:100:A:G A G 0.2 0.3 0.1 "
        "0.0027\n",
        "SNP CHR BP GENPOS ALLELE1 ALLELE0 A1FREQ BETA SE P_BOLT_LMM\nrs1 1 100 0.01 A G 0.8 -0.3 0.1 "
        "0.0027\n",
        "chr rs ps n_miss allele1 allele0 af beta se p_wald\n1 rs1 100 0 G A 0.2 0.3 0.1 0.0027\n",
        "MarkerName Allele1 Allele2 Effect StdErr P-value Direction\nrs1 a g -0.3 0.1 0.0027 --\n",
        "chromosome\tbase_pair_location\teffect_allele\tother_allele\tbeta\tstandard_error\teffect_allele_"
        "frequency\t"
        "p_value\n1\t100\tG\tA\t0.3\t0.1\t#NA\t0.0027\n",
        "ID REF ALT BETA SE\nrs1 A G 0.3 0.1\n"}) {
    SCOPED_TRACE(other);
    write("other.txt", other);
    const Table pooled = tableFrom("tailwise meta own.tsv other.txt --out -");
    EXPECT_THAT(cellsOf(pooled, "DIRECTION"), ElementsAre("++"));
    EXPECT_THAT(numberAt(pooled, "BETA", 0), Near(0.3, 1e-6));
    EXPECT_THAT(numberAt(pooled, "SE", 0), Near(0.1 / std::sqrt(2), 1e-6));
  }
}

TEST_F(Meta, PlinkAgreesWithItselfThroughA1) {
  write("g.vcf", vcf(record("1 100 v1 A G . . . GT", [](int k) {
          return Strings{"1/1", "0/1", "0/0"}[copies(k)];
        })));
  require(
      "plink2 --vcf g.vcf --pheno cohort.tsv --pheno-name y --covar cohort.tsv --covar-name age --glm --out "
      "p");
  const Table own =
      tableFrom(kScan + "--cohort cohort.tsv --covariates age --genotypes g.vcf | tee own.tsv"s);
  const Outcome outcome = shell("tailwise meta own.tsv p.y.glm.linear --out -");
  EXPECT_THAT(numberAt(outcome.table(), "BETA", 0), Near(numberAt(own, "BETA", 0), 1e-5));
  EXPECT_THAT(outcome.err, Mentions("A1", "TEST = ADD", "age"));
}

TEST_F(Meta, VariantsWithoutASharedIdMeetByPlaceAndAlleles) {
  Table pooled =
      meta("1 100 . A G 0.2 9 0.3 0.1\n7 900 . A G 0.2 9 0.5 0.1\n", "7 900 . A G 0.2 9 0.5 0.1\n").table();
  EXPECT_THAT(cellsOf(pooled, "DIRECTION"), ElementsAre("+?", "++"));
  pooled =
      meta("X 100 rs1 A G 0.2 9 0.3 0.1\n", "23 100 chip7 G A 0.8 9 -0.3 0.1\n23 100 chip8 A C 0.1 9 1 0.1\n")
          .table();
  EXPECT_THAT(cellsOf(pooled, "DIRECTION"), ElementsAre("++", "?+"));
  EXPECT_THAT(meta("1 100 rs1 A G 0.2 9 0.3 0.1\n", "1 555 x A G 0.2 9 0.3 0.1\n").err,
              Mentions("Warning", "shares no variant"));
}

TEST_F(Meta, APalindromeOnTheOtherStrandIsLeftOut) {
  const std::string first = "1 100 v1 A T 0.1 9 0.3 0.05\n";
  const Outcome outcome = meta(first, "1 100 v1 T A 0.1 9 0.3 0.05\n");
  EXPECT_THAT(cellsOf(outcome.table(), "BETA"), ElementsAre("0.3"));
  EXPECT_THAT(outcome.err, Mentions("Warning", "strand", "v1"));
  EXPECT_THAT(cellsOf(meta(first, "1 100 v1 T A 0.9 9 -0.3 0.05\n").table(), "DIRECTION"), ElementsAre("++"));
  EXPECT_THAT(meta("1 100 v1 C G 0.5 9 0.3 0.05\n", "1 100 v1 C G 0.5 9 0.3 0.05\n").err,
              Mentions("cannot be checked"));
}

TEST_F(Meta, AnInsertionDoesNotMeetADeletion) {
  const Outcome outcome = meta("1 100 . A AT 0.1 9 0.3 0.1\n", "1 100 . AT A 0.1 9 0.3 0.1\n");
  EXPECT_THAT(cellsOf(outcome.table(), "DIRECTION"), ElementsAre("+?", "?+"));
  EXPECT_THAT(outcome.err, Mentions("Warning", "insertion"));
}

TEST_F(Meta, UnknownAllelesAreNotGuessed) {
  const std::string first = "1 100 v1 A G 0.2 9 0.3 0.1\n";
  EXPECT_THAT(meta(first, "1 100 v1 0 0 0.2 9 0.3 0.1\n").err,
              Mentions("Warning", "does not name their alleles"));
  EXPECT_THAT(cellsOf(meta(first, "1 100 v1 . A 0.8 9 -0.3 0.1\n").table(), "DIRECTION"), ElementsAre("++"));
}

#ifdef TAILWISE_HAS_FIGURES
TEST_F(Meta, OtherToolsResultsAreDrawnAsOurOwn) {
  const auto drawn = [this](const std::string& results) {
    write("r.txt", results);
    require("tailwise plot manhattan --results r.txt --out m.png");
    return read("m.png");
  };
  const std::string own = drawn("CHROM POS ID P\n1 100 a 0.01\n2 300 b 0.001\n2 400 c NA\n");
  for (const char* other : {"CHROM POS ID P\n1 100 a 0.01\n2 300 b 0.001\n2 400 c -nan\n",
                            "CHROM GENPOS ID LOG10P\n1 100 a 2\n2 300 b 3\n2 400 c NA\n",
                            "CHR POS MarkerID p.value\n1 100 a 0.01\n2 300 b 0.001\n2 400 c NA\n",
                            "CHR SNP BP TEST P\n1 a 100 ADD 0.01\n1 a 100 age 1e-50\n2 b 300 ADD 0.001\n2 b "
                            "300 age 1e-50\n2 c 400 ADD NA\n"})
    EXPECT_TRUE(drawn(other) == own) << other;
}
#endif

}  // namespace
}  // namespace tailwise::test
