// Dosages in each format, the names and alleles of a BGEN, and X.

#include "core/numerics/summary.h"
#include "core/table/write_table.h"
#include "tests/support/genotype_files.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::Not;

class WithCohort : public testing::Test, protected Scratch {
 protected:
  static constexpr size_t kPeople = 300;

  Outcome scan(const std::string& options, const std::string& cohort = "cohort.tsv") const {
    return shell("tailwise scan --phenotype y --structure none --out - --cohort " + cohort + " --genotypes " +
                 options);
  }
  static void expectSame(const Table& got, const Table& expected, double errors) {
    ASSERT_EQ(cellsOf(got, "N"), cellsOf(expected, "N"));
    for (size_t row = 0; row < got.rowCount(); ++row) {
      const double se = numberAt(expected, "SE", row);
      EXPECT_NEAR(numberAt(got, "BETA", row), numberAt(expected, "BETA", row), errors * se) << row;
      EXPECT_THAT(numberAt(got, "SE", row), Near(se, errors)) << row;
    }
  }
};

class Imputed : public WithCohort {
 protected:
  Imputed() {
    writeTable(*simulatedStudy(kPeople, 1, 2).table, path("cohort.tsv"));
    writeImputed(path("g"), {kPeople, 40, 0.1, 0.5, 0.02});
    require("plink2 --vcf g.vcf.gz dosage=DS --make-pgen --export bgen-1.2 ref-first --out g");
  }
};

TEST_F(Imputed, DosagesAgreeAcrossFormatsToTheirPrecision) {
  require(
      "bcftools view -Ob -o g.bcf g.vcf.gz && plink2 --pfile g --export A --out g && plink2 --pfile g "
      "--export bgen-1.3 ref-first bits=8 --out small");
  const Outcome expected = scan("g.vcf.gz --dosage");
  EXPECT_EQ(scan("g.bcf --dosage").out, expected.out);
  for (const char* options : {"g.pgen --dosage", "g.bgen --dosage", "g.bgen", "g.raw"}) {
    SCOPED_TRACE(options);
    expectSame(scan(options).table(), expected.table(), 1e-3);
  }
  expectSame(scan("small.bgen").table(), expected.table(), 0.03);
}

TEST_F(Imputed, TheQualityIsThatOfPlinkAndFilters) {
  require("plink2 --pfile g --freq cols=machr2 --out g");
  const Table theirs = fromLines(read("g.afreq"), "g.afreq");
  const Table ours = scan("g.pgen --dosage").table();
  Vector qualities;
  for (size_t row = 0; row < ours.rowCount(); ++row) {
    qualities.push_back(numberAt(ours, "INFO", row));
    EXPECT_NEAR(qualities.back(), numberAt(theirs, "MACH_R2", row), 1e-5);
  }
  const Outcome filtered =
      scan("g.pgen --dosage --min-info " + formatNumber(quantile(sorted(qualities), 0.25)));
  EXPECT_EQ(filtered.table().rowCount(), 30U);
  EXPECT_THAT(filtered.err, Mentions("filters: 10"));
  EXPECT_EQ(scan("g.pgen --min-info 0.8").status, 2);
  EXPECT_EQ(scan("g.pgen").table().find("INFO"), nullptr);
}

TEST_F(Imputed, CallsComeWithAWordOnWhatTheyLose) {
  EXPECT_THAT(scan("g.pgen").err, Mentions("Warning", "has dosages for 40 variants", "--dosage"));
  const std::string trend = " --design y-extreme --n 200 --test trend";
  const Outcome counted = scan("g.bgen" + trend);
  EXPECT_THAT(counted.err, Mentions("Warning", "further than 0.1"));
  for (size_t row = 0; row < 40; ++row)
    EXPECT_NEAR(numberAt(counted.table(), "N", row), numberAt(scan("g.pgen" + trend).table(), "N", row), 2);
}

TEST_F(Imputed, TheReferenceOfABgenIsStatedAndCanBeChanged) {
  require("plink2 --pfile g --export bgen-1.2 --out last");
  EXPECT_THAT(scan("last.bgen").err, Mentions("does not say which allele is REF", "--bgen-ref"));
  EXPECT_THAT(cellsOf(scan("last.bgen").table(), "ALT"), Each("A"));
  const Table turned = scan("last.bgen --bgen-ref last --save-study s.tailwise").table();
  EXPECT_THAT(cellsOf(turned, "ALT"), Each("G"));
  expectSame(turned, scan("g.bgen").table(), 1e-4);
  EXPECT_EQ(require("tailwise scan --study s.tailwise --out -"), toLines(turned));
}

TEST_F(Imputed, ABgensSamplesAreNamedWithinOrBeside) {
  const std::string expected = scan("g.bgen").out;
  require(
      "plink2 --pfile g --export bgen-1.1 ref-first --out bare && rm bare.sample && mv g.sample "
      "other.sample");
  EXPECT_EQ(scan("g.bgen").out, expected);
  EXPECT_THAT(scan("bare.bgen").err, Mentions("bare.bgen", "--sample-file"));
  EXPECT_EQ(scan("bare.bgen --sample-file other.sample").table().rowCount(), 40U);
  require("head -n 100 other.sample > g.sample");
  EXPECT_THAT(scan("g.bgen").err, Mentions("g.sample lists 98 samples", "g.bgen holds 300"));
  require("(head -n 2 other.sample; tail -n +3 other.sample | LC_ALL=C sort) > g.sample");
  EXPECT_THAT(scan("g.bgen").err, Mentions("g.sample", "\"P10\" as sample 3"));
  require("sed 2d other.sample > g.sample");
  EXPECT_THAT(scan("g.bgen").err, Mentions("g.sample, line 2", "column types"));
}

TEST_F(Imputed, CompanionsFromAnotherDataSetAreRefused) {
  for (const char* name : {"g.pvar", "g.psam"}) {
    const std::string whole = read(name);
    require(std::string("sed -i '$d' ") + name);
    EXPECT_THAT(scan("g.pgen").err, Mentions("g.pgen holds 40 variants and 300 samples", name));
    write(name, whole);
  }
  EXPECT_THAT(shell("tailwise scan --cohort cohort.tsv --phenotype y --genotypes g.pgen --out g.psam").err,
              Mentions("g.psam", "input"));
}

/// The odd people are male, and their trait varies more. The second variant has two heterozygous males, and
/// the last is pseudo-autosomal.
class OnX : public WithCohort {
 protected:
  OnX() {
    RandomStream random(5, 0);
    Vector trait = normals(kPeople, random);
    for (size_t i = 1; i < kPeople; i += 2) trait[i] *= 3;
    writeTable(tableOf({{"y", trait}}), path("bare.tsv"));
    const auto withSexes = [&](const std::string& heading, const Strings& codes, const std::string& name) {
      Table table = tableOf({{"y", trait}});
      Column& column = table.columns.emplace_back(heading);
      for (size_t i = 0; i < kPeople; ++i) column.append(codes[i % 2]);
      writeTable(table, path(name));
    };
    withSexes("Sex", {"female", "male"}, "cohort.tsv");
    withSexes("sex", {"1", "0"}, "coded.tsv");
    withSexes("kjonn", {"1", "2"}, "named.tsv");
    std::string records;
    for (size_t v = 0; v < 3; ++v) {
      records += vcfRecord(
          "X " + Strings{"9000000 x1", "9000100 x2", "155000000 par"}[v] + " A G . . . GT", kPeople,
          [&](size_t i) {
            const bool isHaploid = i % 2 == 1 && v < 2;
            return Strings{
                "0/0", "0/1",
                "1/1"}[isHaploid ? (v == 1 && i < 4 ? 1 : 2 * random.below(2)) : random.genotype(0.5)];
          });
    }
    write("diploid.vcf", vcfOf(kPeople, records));
    require("awk 'NR == 1 {print \"#IID SEX\"} NR > 1 {print $1, NR % 2 ? 1 : 2}' bare.tsv > sexes");
    require(
        "plink2 --vcf diploid.vcf --update-sex sexes --make-pgen --out g && plink2 --pfile g --make-bed "
        "--export vcf --out b");
  }
};

TEST_F(OnX, MalesAreHaploidWhateverTheFormat) {
  const Outcome expected = scan("b.bed", "bare.tsv");
  EXPECT_THAT(cellsOf(expected.table(), "N"), ElementsAre("300", "298", "300"));
  EXPECT_THAT(expected.err, Mentions("one X outside the pseudo-autosomal regions: 150",
                                     "heterozygous males count as missing: 1 (x2)"));
  require(
      "plink2 --pfile g --export bgen-1.2 ref-first --out g && plink1.9 --bfile b --keep-allele-order "
      "--make-bed --out numbered");
  for (const char* file : {"g.pgen", "g.bgen", "numbered.bed"})
    expectSame(scan(file, "bare.tsv").table(), expected.table(), 1e-4);
  for (const char* cohort : {"cohort.tsv", "coded.tsv", "named.tsv --sex kjonn"}) {
    for (const char* file : {"diploid.vcf", "b.vcf"})
      EXPECT_EQ(scan(file, cohort).out, expected.out) << cohort << file;
  }
  // The file's own haploid calls serve where no sex is known.
  EXPECT_EQ(cellsOf(scan("b.vcf", "bare.tsv").table(), "P")[0], cellsOf(expected.table(), "P")[0]);
}

TEST_F(OnX, TheVarianceAllowsForMalesOutsideThePseudoAutosomalRegions) {
  const Outcome unaware = scan("diploid.vcf", "bare.tsv");
  EXPECT_THAT(unaware.err, Mentions("Warning: People of unknown sex", "--sex"));
  const Table aware = scan("diploid.vcf").table();
  EXPECT_EQ(numberAt(aware, "BETA", 0), numberAt(unaware.table(), "BETA", 0));
  EXPECT_GT(numberAt(aware, "SE", 0), 1.08 * numberAt(unaware.table(), "SE", 0));
  EXPECT_EQ(aware.row(2), unaware.table().row(2));
  // A male's allele is one, not two.
  EXPECT_THAT(cellsOf(scan("diploid.vcf --min-mac 250").table(), "ID"), ElementsAre("par"));
}

TEST_F(OnX, WrongSexesAreNoticedAndCostNoCalls) {
  require("sed -i 's/female/m/; s/male/f/' cohort.tsv");
  const Outcome outcome = scan("diploid.vcf");
  EXPECT_THAT(cellsOf(outcome.table(), "N"), Each("300"));
  EXPECT_THAT(outcome.err, Mentions("Warning", "so many heterozygous males", "x1"));
}

TEST_F(OnX, DosagesOfMalesFromZeroToOneAreDoubled) {
  const auto dosages = [](double ofMales) {
    return vcfOf(kPeople, vcfRecord("X 9000000 x1 A G . . . DS", kPeople, [&](size_t i) {
                   return formatNumber(i % 2 == 1 ? ofMales * (i % 3 == 0 ? 0.875 : 0.125) : real(i % 5) / 2);
                 }));
  };
  write("one.vcf", dosages(1));
  write("two.vcf", dosages(2));
  EXPECT_EQ(scan("one.vcf --dosage").table().row(0), scan("two.vcf --dosage").table().row(0));
  EXPECT_THAT(scan("one.vcf --dosage").err, Mentions("ploidy", "doubled"));
  require("sed 's/9000000/2700000/' one.vcf > border.vcf");
  EXPECT_EQ(cellsOf(scan("border.vcf --dosage").table(), "P"),
            cellsOf(scan("two.vcf --dosage").table(), "P"));
  EXPECT_THAT(scan("two.vcf --dosage").err, Not(Mentions("ploidy")));
}

}  // namespace
}  // namespace tailwise::test
