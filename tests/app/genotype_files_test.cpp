#include "tests/app/example_fixture.h"

namespace tailwise::test {
namespace {

class GenotypeFiles : public WithExample {
 protected:
  Outcome scan(const std::string& file, const std::string& more = {}) const {
    return shell("tailwise scan --study s.tailwise --genotypes " + file + " --out - " + more);
  }

  static void expectSame(const Table& got, const Table& expected, double sign = 1) {
    ASSERT_EQ(cellsOf(got, "N"), cellsOf(expected, "N"));
    for (size_t row = 0; row < got.rowCount(); ++row) {
      EXPECT_THAT(sign * numberAt(got, "BETA", row), Near(numberAt(expected, "BETA", row), 1e-6)) << row;
      EXPECT_THAT(numberAt(got, "LOG10P", row), Near(numberAt(expected, "LOG10P", row), 1e-6)) << row;
    }
  }
};

TEST_F(GenotypeFiles, EveryFormatSampleOrderAndAlleleCodingGivesTheSameTests) {
  require(
      "plink2 --bfile genotypes --export vcf id-paste=iid --out g && bcftools view -Ob -o g.bcf g.vcf && "
      "bcftools view -Oz -o g.vcf.gz g.vcf");
  require("plink2 --bfile genotypes --export vcf --out pasted");
  require(
      "cut -f 2 genotypes.fam | shuf --random-source=genotypes.bed > order && bcftools view -S order -Ob -o "
      "shuffled.bcf g.bcf");
  require("plink2 --vcf g.vcf --indiv-sort f order --make-bed --out shuffled");
  require("plink2 --bfile genotypes --ref-allele force genotypes.bim 5 2 --make-bed --out flipped");
  require(
      "plink2 --bfile genotypes --chr 1-9 --make-bed --out first && plink2 --bfile shuffled --chr 10-22 "
      "--make-bed --out second");
  for (const std::string test : {"--test complete-case", "--test all-case"}) {
    const Table expected = scan("genotypes.bed", test).table();
    for (const char* file : {"g.vcf", "g.vcf.gz", "g.bcf", "pasted.vcf", "shuffled.bcf", "shuffled.bed",
                             "first.bed --genotypes second.bed"}) {
      SCOPED_TRACE(file);
      expectSame(scan(file, test).table(), expected);
    }
    expectSame(scan("flipped.bed", test).table(), expected, -1);
  }
}

TEST_F(GenotypeFiles, EveryFormatOfPlinkGivesTheScanOfTheBed) {
  require(
      "plink2 --bfile genotypes --make-pgen --export bgen-1.2 ref-first --out a && plink2 --bfile genotypes "
      "--make-pgen vzs "
      "--export bgen-1.3 ref-first bits=1 --out b && plink2 --bfile genotypes --export AD --out genotypes");
  for (const std::string options :
       {"--structure none", "--test all-case --region 3", "--test linear --chunk 2/3 --threads 2"}) {
    const Table expected = scan("genotypes.bed", options).table();
    for (const char* file : {"a.pgen", "b.pgen", "a.bgen", "b.bgen", "genotypes.raw"}) {
      SCOPED_TRACE(file + options);
      const Table got = scan(file, options).table();
      expectSame(got, expected);
      for (const char* column : {"CHROM", "POS", "ID", "REF", "ALT"})
        EXPECT_EQ(cellsOf(got, column), cellsOf(expected, column));
    }
  }
}

TEST_F(GenotypeFiles, PlinksTextFormatsCountTheRarerAllele) {
  require(
      "plink1.9 --bfile genotypes --make-bed --out minor && plink1.9 --bfile minor --recode --out p && "
      "plink1.9 --bfile minor "
      "--recode compound-genotypes --out joined && plink1.9 --bfile minor --recode A include-alt --out r && "
      "gzip r.raw");
  const Table expected = scan("minor.bed", "--test linear").table();
  for (const char* file : {"p.ped", "p.map", "joined.ped", "r.raw.gz"}) {
    SCOPED_TRACE(file);
    const Table got = scan(file, "--test linear").table();
    expectSame(got, expected);
    EXPECT_EQ(cellsOf(got, "REF"), cellsOf(expected, "REF"));
  }
  require("sed -i '3s/ [ACGT0] [ACGT0]$/ X X/' p.ped");
  EXPECT_THAT(scan("p.ped").err, Mentions("Warning", "more than two alleles"));
  require(
      "truncate -s -9 p.ped && zcat r.raw.gz | sed '5s/ [012]$/ 7/' > bad.raw && truncate -s -50 r.raw.gz");
  EXPECT_THAT(scan("p.ped").err, Mentions("p.ped, line 600", "p.map"));
  EXPECT_THAT(scan("bad.raw").err, Mentions("bad.raw, line 5", "\"7\""));
  EXPECT_THAT(scan("r.raw.gz").err, Mentions("r.raw.gz", "cut short"));
}

TEST_F(GenotypeFiles, OddRecordsAreAllAccountedFor) {
  write("c.csv", "IID,y\na,1\nb,2\nc,4\nd,3\ne,7\nf,5\n");
  write("odd.vcf",
        "##fileformat=VCFv4.2\n##FORMAT=<ID=GT,Number=1,Type=String,Description=\"\">\n##FORMAT=<ID=DP,"
        "Number=1,Type=Integer,Description=\"\">\n"
        "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\tc\td\te\tf\n"
        "chr1\t1\tmulti\tA\tC,G\t.\t.\t.\tGT\t0/1\t1/2\t2|2\t0/0\t0/0\t0/0\n"
        "X\t2\thaploid\tA\tC\t.\t.\t.\tGT\t1\t0\t0/1\t0\t0\t.\n"
        "scaffold_9\t0\thalf\tA\tC\t.\t.\t.\tGT:DP\t./1:3\t0/.:4\t0/1:5\t0/0:6\t0/0\t1/1:7\n"
        "MT\t4\tnone\tA\tC\t.\t.\t.\tDP\t1\t2\t3\t4\t5\t6\n"
        "MT\t5\tfixed\tA\tC\t.\t.\t.\tGT\t0/0\t0/0\t0/0\t0/0\t0/0\t0/0\n");
  const Table table = shell("tailwise scan --cohort c.csv --phenotype y --genotypes odd.vcf --out -").table();
  EXPECT_THAT(cellsOf(table, "ALT"), testing::ElementsAre("C", "G", "C", "C", "C", "C"));
  EXPECT_THAT(cellsOf(table, "N"), testing::ElementsAre("6", "6", "5", "4", "0", "6"));
  EXPECT_THAT(cellsOf(table, "ALT_FREQ"),
              testing::ElementsAre("0.16666667", "0.25", "0.3", "0.375", "NA", "0"));
  EXPECT_EQ(table.column("P")[5], "NA");
  EXPECT_THAT(std::string(table.column("NOTE")[5]), Mentions("monomorphic"));
}

TEST_F(GenotypeFiles, DamagedFilesAreNamedAndLeaveNoTable) {
  require(
      "plink2 --bfile genotypes --export vcf bgz id-paste=iid --out g && head -c 20000 g.vcf.gz > cut.vcf.gz "
      "&& zcat g.vcf.gz > g.vcf && head -c 300000 g.vcf > cut.vcf");
  require(
      "for n in cut long; do cp genotypes.fam $n.fam; cp genotypes.bim $n.bim; cp genotypes.bed $n.bed; "
      "done; truncate -s -7 cut.bed; sed -i 1d long.bim");
  for (const std::string file : {"cut.vcf.gz", "cut.vcf", "cut.bed", "long.bed"}) {
    EXPECT_THAT(refusal("tailwise scan --study s.tailwise --out out.tsv --genotypes " + file),
                Mentions(file));
    refusal("test -e out.tsv");
  }
}

TEST_F(GenotypeFiles, UnmatchedIdsAreShownFromBothSides) {
  require("sed -i '1,5s/P1/other/g' genotypes.fam");
  EXPECT_THAT(scan("genotypes.bed").err, Mentions("595", "other0001"));
  require("sed -i 's/P1/other/g' genotypes.fam");
  EXPECT_THAT(refusal("tailwise scan --study s.tailwise --out -"), Mentions("other0001", "P10001"));
}

TEST_F(GenotypeFiles, APValueBelowTheSmallestDoubleStaysExact) {
  std::string cohort = "IID,y\n";
  std::string samples;
  std::string calls;
  for (int i = 0; i < 3000; ++i) {
    cohort += "p" + std::to_string(i) + ',' + std::to_string(i % 3) + '\n';
    samples += "\tp" + std::to_string(i);
    calls += std::array{"\t0/0", "\t0/1", "\t1/1"}[i % 3];
  }
  write("c.csv", cohort);
  write("g.vcf", "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT" + samples +
                     "\n1\t5\tv\tA\tC\t.\t.\t.\tGT" + calls + '\n');
  const Table table =
      shell("tailwise scan --cohort c.csv --phenotype y --genotypes g.vcf --test linear --out -").table();
  // χ² = N, and the tail is 2φ(z)/z · (1 − 1/z²).
  const double expected =
      (1500 + std::log(std::sqrt(3000 * M_PI / 2)) - std::log1p(-1.0 / 3000)) / std::log(10);
  EXPECT_NEAR(numberAt(table, "LOG10P", 0), expected, 1e-4);
  EXPECT_THAT(std::string(table.column("P")[0]), testing::EndsWith("e-654"));
}

}  // namespace
}  // namespace tailwise::test
