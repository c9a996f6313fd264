// Sets from annotations and gene files, and the carriers of a gene.
#include <algorithm>
#include <map>
#include <set>

#include "tests/support/exome.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

class Exome : public testing::Test, protected Scratch {
 protected:
  Exome() { writeExome(*this, 5, 600); }

  Outcome run(const std::string& command, const std::string& options) const {
    return shell("tailwise " + command +
                 " --cohort cohort.tsv --phenotype y --design z-extreme --n 400 --out - " + options);
  }

  /// The count of variants and the p-value of each set that has any, by gene and mask.
  using Results = std::map<std::string, std::string>;
  static void collect(const Table& table, const std::string& mask, Results& results) {
    for (size_t row = 0; row < table.rowCount(); ++row) {
      const Strings cells = table.row(row);
      if (cells[3] != "0")
        results[cells[0] + ' ' + (mask.empty() ? cells[7] : mask)] = cells[3] + ' ' + cells[4];
    }
  }
  Results masked(const std::string& options) const {
    Results results;
    collect(run("sets", "--method skat-o --masks lof,coding,synonymous " + options).table(), {}, results);
    return results;
  }
  Results listed(const std::string& genotypes = "plain.vcf") const {
    Results results;
    for (const std::string mask : {"lof", "coding", "synonymous"})
      collect(
          run("sets", join({"--method skat-o --genotypes", genotypes, "--sets", mask + ".tsv"}, " ")).table(),
          mask, results);
    return results;
  }
};

TEST_F(Exome, MasksAgreeWithListedSetsInEveryStyle) {
  const Results expected = listed();
  ASSERT_EQ(expected.size(), 13);
  require("bcftools csq --local-csq -f genome.fa -g genes.gff3 -Oz -o bcsq.vcf.gz plain.vcf");
  require(
      "sed -i s/XANN=1\\;// ann.vcf && bcftools view -Ob -o ann.bcf ann.vcf && bcftools view -G -o sites.vcf "
      "csq.vcf");
  for (const char* options : {"ann.vcf", "csq.vcf", "bcsq.vcf.gz", "ann.bcf",
                              "plain.vcf --annotation annotation.tsv", "plain.vcf --annotation sites.vcf"})
    EXPECT_EQ(masked(std::string("--genotypes ") + options), expected) << options;
}

TEST_F(Exome, TheLineThatDebiansSnpEffPrintsFirstIsSkipped) {
  write("echoed.vcf", " ann -noStats genome plain.vcf\n" + read("ann.vcf"));
  EXPECT_EQ(masked("--genotypes echoed.vcf"), listed());
}

TEST_F(Exome, OnePersonsHaplotypeDoesNotChangeWhatAVariantDoes) {
  require("bcftools csq -f genome.fa -g genes.gff3 -o bcsq.vcf plain.vcf");
  ASSERT_THAT(read("bcsq.vcf"), Mentions("@", "frameshift"));
  EXPECT_EQ(masked("--genotypes bcsq.vcf"), listed());
}

TEST_F(Exome, ASplitRecordKeepsOnlyItsOwnConsequence) {
  const Results expected = listed();
  require(
      "bcftools csq --local-csq -f genome.fa -g genes.gff3 -o bcsq.vcf plain.vcf && sed -i s/XANN=1\\;// "
      "ann.vcf");
  for (const std::string name : {"ann", "csq", "bcsq"}) {
    require("bcftools norm -m- -o split.vcf " + name + ".vcf");
    EXPECT_EQ(masked("--genotypes split.vcf"), expected) << name;
  }
}

TEST_F(Exome, APgenHasItsAnnotationAndABedNeedsOne) {
  require(
      "sed -i s/XANN=1\\;// ann.vcf && plink2 --vcf ann.vcf --make-pgen --out g && bcftools norm -m- -o "
      "split.vcf plain.vcf && plink2 --vcf split.vcf --make-bed --out b");
  EXPECT_EQ(masked("--genotypes g.pgen"), listed());
  require(R"(awk 'NR > 1 {print $1 ":" $2 ":" $3 ":" $4, $5, $6}' annotation.tsv > regenie.txt)");
  EXPECT_EQ(masked("--genotypes b.bed --annotation regenie.txt"), listed("b.bed"));
  for (const char* genotypes : {"b.bed", "plain.vcf"}) {
    const Outcome outcome = run("sets", std::string("--masks lof --genotypes ") + genotypes);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, Mentions(genotypes, "SnpEff", "bcftools csq", "--annotation"));
  }
}

TEST_F(Exome, EachGeneHasARowForEachMaskAndTheControlIsQuiet) {
  const Outcome outcome = run("sets", "--genotypes csq.vcf --masks lof,synonymous --method acat-o");
  const Table table = outcome.table();
  EXPECT_THAT(join(table.header(), " "),
              testing::StartsWith("SET CHROM POS VARIANTS P LOG10P NOTE MASK BETA SE "));
  ASSERT_EQ(table.rowCount(), 10);
  EXPECT_THAT(join(table.row(0), ","),
              testing::StartsWith("G1,1,1033,0,NA,NA,no variants in this mask,lof,NA,"));
  EXPECT_GT(numberAt(table, "LOG10P", 2), 10);
  for (size_t row = 1; row < 10; row += 2) EXPECT_LT(numberAt(table, "LOG10P", row), 2.5);
  EXPECT_THAT(outcome.err, testing::Not(Mentions("Warning: Sets without")));
  for (const char* chunk : {"1", "2"})
    write(std::string("c") + chunk,
          run("sets", std::string("--genotypes csq.vcf --masks lof,synonymous --method acat-o --chunk ") +
                          chunk + "/2")
              .out);
  EXPECT_EQ(require("tailwise merge c1 c2 --out -"), outcome.out);
}

TEST_F(Exome, EveryTestOfSetsHasTheNewMethods) {
  for (const std::string test : {"robust", "linear", "residual", "complete-case", "all-case", "binary"}) {
    const auto depths = [&](const std::string& method) {
      return cellsOf(
          run("sets", join({"--genotypes plain.vcf --sets coding.tsv --test", test, "--method", method}, " "))
              .table(),
          "LOG10P");
    };
    EXPECT_EQ(depths("skat-o --rho 0"), depths("skat")) << test;
    EXPECT_EQ(depths("skat-o --rho 1"), depths("burden")) << test;
    for (const char* method : {"skat-o", "acat-v", "acat-o"}) {
      const Strings found = depths(method);
      EXPECT_GT(std::stod(found[0]), 3) << test << ' ' << method;
      EXPECT_LT(std::stod(found[1]), 2.5) << test << ' ' << method;
    }
  }
}

TEST_F(Exome, GenePowerTakesAnyMethods) {
  const Table table =
      run("gene-power", "--method skat-o,acat-v,acat-o --simulate 20 --alpha 0.01 --effect-scale 0.5")
          .table();
  EXPECT_THAT(cellsOf(table.select({0, 1, 2, 3}), "METHOD"),
              testing::ElementsAre("skat-o", "acat-v", "acat-o", "skat-o"));
  EXPECT_GT(numberAt(table, "SIMULATED", 0), 0.8);
}

TEST_F(Exome, GenesComeFromAGtfOrGff3) {
  require(
      R"(awk 'BEGIN {print "SET\tCHROM\tSTART\tEND"; for (g = 0; g < 5; ++g) print "G" g + 1 "\t1\t" 20000 * g + 1001 "\t" 20000 * g + 1306}' > regions.tsv)");
  require("gzip -k genes.gff3 && sed 's/^1/chr1/' genes.gtf | gzip > chr.gtf.gz");
  const std::string expected = run("sets", "--genotypes plain.vcf --sets regions.tsv").out;
  for (const char* file : {"genes.gtf", "genes.gff3", "genes.gff3.gz", "chr.gtf.gz"}) {
    const Outcome outcome = run("sets", std::string("--genotypes plain.vcf --sets ") + file);
    EXPECT_EQ(outcome.out, expected) << file;
    EXPECT_THAT(outcome.err, testing::Not(Mentions("genome build")));
  }
  require(
      "sed 's/1 1 100000/1 1 104000/' genes.gff3 > longer.gff3 && sed 's/^1/scaffold_9/' genes.gtf > "
      "other.gtf");
  EXPECT_THAT(run("sets", "--genotypes plain.vcf --sets longer.gff3").err,
              Mentions("Warning", "another genome build", "104000", "100000"));
  const Outcome other = run("sets", "--genotypes plain.vcf --sets other.gtf");
  EXPECT_EQ(other.status, 1);
  EXPECT_THAT(other.err, Mentions("another genome build", "scaffold_9"));
}

TEST_F(Exome, TheCarriersAreThoseOfTheFile) {
  const Table carriers =
      run("carriers", "--genotypes ann.vcf --masks lof --gene G2 --variants-out variants.tsv").table();
  const Strings selected = cellsOf(run("select", "").table(), "IID");
  std::set<std::string> expected;
  const Table all =
      shell(
          R"(echo -e 'IID\tID'; bcftools norm -m- plain.vcf | bcftools query -i 'GT="alt"' -f '[%SAMPLE\t%CHROM:%POS:%REF:%ALT\n]')")
          .table();
  const std::string members = require("grep ^G2 lof.tsv");
  for (size_t row = 0; row < all.rowCount(); ++row) {
    const Strings cells = all.row(row);
    if (std::ranges::count(selected, cells[0]) > 0 && members.find(cells[1] + '\n') != std::string::npos)
      expected.insert(cells[0] + ' ' + cells[1]);
  }
  std::set<std::string> found;
  for (size_t row = 0; row < carriers.rowCount(); ++row)
    found.insert(carriers.row(row)[0] + ' ' + carriers.row(row)[5]);
  EXPECT_GT(expected.size(), 50);
  EXPECT_EQ(found, expected);
  EXPECT_THAT(read("variants.tsv"), Mentions("CARRIERS_upper", "loss of function"));
  EXPECT_THAT(run("carriers", "--genotypes ann.vcf --masks lof --gene g2").err,
              Mentions("no set \"g2\"", "G2"));
}

}  // namespace
}  // namespace tailwise::test
