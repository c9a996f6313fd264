// Results as other programs write them, and their meta-analysis.
#include <algorithm>
#include <cmath>
#include <set>

#include "core/numerics/random.h"
#include "core/table/write_table.h"
#include "tests/app/small_cohort.h"

namespace tailwise::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;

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

TEST_F(Meta, APalindromeOnTheOtherStrandIsKeptApart) {
  const std::string first = "1 100 v1 A T 0.1 9 0.3 0.05\n";
  const Outcome outcome = meta(first, "1 100 v1 T A 0.1 9 0.3 0.05\n");
  EXPECT_THAT(cellsOf(outcome.table(), "DIRECTION"), ElementsAre("+?", "?+"));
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

/// Tables of a few sites, each of which may be absent, swapped, on the other strand, renamed or given another
/// allele.
std::string untidyTable(RandomStream& random) {
  std::string text = "CHROM POS ID REF ALT ALT_FREQ N BETA SE\n";
  for (size_t site = 1; site <= 25; ++site) {
    std::string alleles = Strings{"AG", "CT", "AT", "CG", "AC"}[site % 5];
    double frequency = 0.1 + 0.03 * real(site);
    if (random.chance(0.2)) continue;
    if (random.chance(0.3))
      std::tie(alleles, frequency) = std::pair(std::string{alleles[1], alleles[0]}, 1 - frequency);
    if (random.chance(0.08))
      alleles = {"TGCA"[std::string_view("ACGT").find(alleles[0])],
                 "TGCA"[std::string_view("ACGT").find(alleles[1])]};
    if (random.chance(0.08)) alleles[1] = random.chance(0.5) ? '.' : 'D';
    text += join({"1", std::to_string(site), random.chance(0.1) ? "." : "rs" + std::to_string(site),
                  alleles.substr(0, 1), alleles.substr(1), formatNumber(frequency), "100",
                  formatNumber(random.normal()), "0.5\n"},
                 " ");
  }
  return text;
}

TEST_F(Meta, TheOrderOfTheTablesChangesNoPooledNumber) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    RandomStream random(seed, 0);
    Strings files{"a.txt", "b.txt", "c.txt"};
    for (const std::string& file : files) write(file, untidyTable(random));
    std::set<std::multiset<Strings>> outcomes;
    do {
      const Table pooled = tableFrom("tailwise meta --out - " + join(files, " "));
      std::multiset<Strings> rows;
      for (size_t row = 0; row < pooled.rowCount(); ++row) {
        Strings cells{formatNumber(std::abs(numberAt(pooled, "BETA", row)))};
        for (const char* column : {"POS", "SE", "P", "N", "STUDIES", "Q"})
          cells.emplace_back(pooled.column(column)[row]);
        rows.insert(cells);
      }
      outcomes.insert(rows);
    } while (std::ranges::next_permutation(files).found);
    EXPECT_EQ(outcomes.size(), 1) << seed;
  }
}

TEST_F(Meta, RowsAndAllelesFollowTheFirstTableWhicheverIsLarger) {
  const Table pooled =
      meta("1 900 b G A 0.8 100 -0.3 0.1\n",
           "1 100 a A G 0.2 300 0.1 0.1\n1 900 rs9 A G 0.4 300 0.5 0.1\n1 900 rs9 A C 0.1 300 1 0.1\n")
          .table();
  EXPECT_THAT(cellsOf(pooled, "ID"), ElementsAre("b", "a", "rs9"));
  EXPECT_THAT(cellsOf(pooled, "ALT"), ElementsAre("A", "G", "C"));
  EXPECT_THAT(cellsOf(pooled, "BETA"), ElementsAre("-0.4", "0.1", "1"));
  EXPECT_THAT(cellsOf(pooled, "ALT_FREQ"), ElementsAre("0.65", "0.2", "0.1"));
  EXPECT_THAT(cellsOf(pooled, "DIRECTION"), ElementsAre("--", "?+", "?+"));
}

TEST_F(Meta, EachToolsEffectsCountsAndFailuresAreKnown) {
  write("own.tsv", "CHROM POS ID REF ALT ALT_FREQ N BETA SE P\n1 100 rs1 A G 0.2 100 0.3 0.1 0.0027\n");
  const auto pooledWith = [this](const char* other) {
    write("other.txt", other);
    const Table pooled = tableFrom("tailwise meta own.tsv other.txt --out -");
    return join({formatNumber(numberAt(pooled, "BETA", 0), 3), formatNumber(numberAt(pooled, "SE", 0), 3),
                 cellsOf(pooled, "ALT_FREQ")[0], cellsOf(pooled, "N")[0]},
                " ");
  };
  for (const char* other : {"rsid effect_allele other_allele beta odds_ratio standard_error p_value n\nrs1 G "
                            "A NA 1.64872 0.1 1e-6 300\n",
                            "SNP EA NEA OR L95 U95 N\nrs1 G A 1.64872 1.35528 2.00570 300\n",
                            "SNP EFFECT_ALLELE NON_EFFECT_ALLELE BETA SE P N\nrs1 3 1 0.5 0.1 NA 300\n",
                            "MarkerID Allele1 Allele2 AF_Allele2 BETA SE p.value N_case N_ctrl\nrs1 A G 0.2 "
                            "0.5 0.1 1e-6 50 250\n",
                            "SNP A1 A2 N AF BETA SE PVAL converged\nrs1 A G 300 0.2 0.5 0.1 1e-6 TRUE\n",
                            "SNP A1 A2 N AF SCORE VAR PVAL\nrs1 A G 300 0.2 50 100 1e-6\n"})
    EXPECT_EQ(pooledWith(other), "0.4 0.0707 0.2 400") << other;
  for (const char* other : {"ID ALLELE0 ALLELE1 BETA SE LOG10P EXTRA\nrs1 A G 11 0.1 NA TEST_FAIL\n",
                            "ID REF ALT BETA SE P ERRCODE\nrs1 A G 11 0.1 1e-9 UNFINISHED\n",
                            "SNP A1 A2 BETA SE PVAL converged\nrs1 A G 11 0.1 1e-9 FALSE\n",
                            "ID REF ALT BETA SE P\nrs1 A G 11 0.1 NA\nrs2 A G 1 1 0.3\n"})
    EXPECT_EQ(pooledWith(other), "0.3 0.1 0.2 100") << other;
  EXPECT_EQ(pooledWith("SNP ALLELE1 ALLELE0 A1FREQ BETA SE P_BOLT_LMM\nrs1 G A 0.4 0.5 0.1 1e-6\n"),
            "0.4 0.0707 0.3 NA");
}

TEST_F(Meta, FrequenciesThatMirrorEachOtherAreAWarning) {
  const auto table = [](const char* frequency) {
    return lines("", [&](int k) {
      return join({"1", std::to_string(k), id(k), "A G", frequency, "9 0.3 0.1"}, " ");
    });
  };
  EXPECT_THAT(meta(table("0.15"), table("0.83")).err, Mentions("Warning", "mirror", "60 of the 60"));
  EXPECT_THAT(meta(table("0.15"), table("0.4")).err, testing::Not(Mentions("mirror")));
}

TEST_F(Meta, AmongPValuesThatUnderflowTheLargestZLeads) {
  for (const std::string least : {"0", "2.225e-308", "1e-300"}) {
    write("r.txt", join({"CHR SNP BP BETA SE P\n2 a 500 0.41 0.01", "\n2 b 600 -0.63 0.01",
                         "\n2 c 700 0.5 0.01", "\n"},
                        ' ' + least));
    const Table loci = tableFrom("tailwise loci --results r.txt --out -");
    EXPECT_THAT(cellsOf(loci, "ID"), ElementsAre("b"));
    EXPECT_THAT(numberAt(loci, "LOG10P", 0), Near(863.8, 1e-4));
  }
  write("r.txt", "CHR SNP BP P\n2 a 500 0\n2 b 600 0\n");
  EXPECT_THAT(said("tailwise loci --results r.txt --out -"), Mentions("Warning", "underflow"));
}

TEST_F(Meta, TheCatalogsFormatKeepsItsCodesAndSaysWhatItLacks) {
  write("a.tsv",
        "chromosome base_pair_location effect_allele other_allele beta standard_error "
        "effect_allele_frequency p_value\n"
        "23 900 G A 0.3 0.1 0.2 0.0027\n25 300 G A 0.3 0.1 0.2 0.0027\n");
  EXPECT_THAT(said("tailwise gwas-ssf --results a.tsv --out again.tsv"),
              Mentions("100000", "22 autosomes", "sample size"));
  EXPECT_THAT(cellsOf(fromLines(read("again.tsv"), {}), "chromosome"), ElementsAre("23", "25"));
  write("axes.tsv", lines("IID\tAxis", [](int k) { return id(k) + '\t' + std::to_string(k % 7); }));
  for (const bool isGuessed : {false, true}) {
    write("g.vcf",
          vcf(usualRecord(1), id,
              isGuessed ? "##INFO=<ID=PR,Number=0,Type=Flag,Description=\"Provisional reference allele\">\n"
                        : ""));
    require(
        "tailwise gwas-ssf --cohort cohort.tsv --phenotype y --covariates age --sample-covariates axes.tsv "
        "--genotypes g.vcf --out o.tsv");
    EXPECT_THAT(cellsOf(fromLines(read("o.tsv"), {}), "ref_allele"), ElementsAre(isGuessed ? "#NA" : "OA"));
    EXPECT_THAT(read("o.tsv-meta.yaml"), Mentions("adjusted_covariates: ['age', 'Axis']"));
  }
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
