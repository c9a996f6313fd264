// The genotype checks and the structure, through the command line and against plink2 and GEMMA.

#include <map>

#include "core/numerics/summary.h"
#include "core/table/write_table.h"
#include "tests/support/awkward.h"
#include "tests/support/lab_errors.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

constexpr const char* kInputs = " --cohort cohort.csv --phenotype y --genotypes g.bed";

Vector numbersOf(const Table& table, const std::string& column) {
  Vector numbers;
  for (size_t row = 0; row < table.rowCount(); ++row) numbers.push_back(numberAt(table, column, row));
  return numbers;
}

class Checks : public testing::Test, protected Scratch {
 protected:
  Table run(const std::string& command, const std::string& more = {}) const {
    return shell("tailwise " + command + kInputs + " --out - " + more).table();
  }
  Table tableIn(const std::string& name) const { return shell("sed '1s/^#//' " + name).table(); }

  /// Sibships of four, whose trait is heritable.
  void writeFamilies() const {
    RandomStream random(1, 0);
    Vector trait = normals(400, random);
    writeGenome(path("g"), allIndices(400), 4400, [&](const Indices& people, RandomStream& own) {
      Vector genotypes = siblings(people, own);
      addScaled(trait, 0.025 * random.normal(), genotypes);
      return genotypes;
    });
    writeTable(tableOf({{"y", trait}}), path("cohort.csv"));
    require("tail -n +2 cohort.csv | cut -d , -f 2 > trait");
  }

  /// GEMMA's table for the variants that plink2 keeps with `tested`, given its matrix of those with `others`.
  Table gemma(const std::string& tested, const std::string& others) const {
    require("plink2 --bfile g --maf 0.05 " + others + " --make-rel square --out k && plink2 --bfile g " +
            tested +
            " --make-bed --out t && gemma -bfile t -p trait -k k.rel -lmm 4 -maf 0 -outdir . -o gemma");
    return tableIn("gemma.assoc.txt");
  }
};

TEST_F(Checks, FindThePlantedErrorsAndFewOthers) {
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    writeLabErrors(path(), seed);
    const Table people = run("qc", "--sex sex --pairs-out pairs.tsv --variants-out variants.tsv");
    Strings flags = cellsOf(people, "FLAG");
    EXPECT_EQ(flags[11], "duplicate");
    EXPECT_EQ(flags[20], "low call rate");
    EXPECT_EQ(flags[30], "high heterozygosity");
    EXPECT_EQ(flags[40], "sex mismatch");
    EXPECT_GE(std::ranges::count(flags, "NA"), 294);
    EXPECT_THAT(read("pairs.tsv"), Mentions("P10\tP11\t0.5\tduplicate"));
    flags = cellsOf(tableIn("variants.tsv"), "FLAG");
    EXPECT_THAT(flags[0], Mentions("call rate", "tail"));
    EXPECT_GE(std::ranges::count(flags, "NA"), std::ssize(flags) - 2);
  }
}

TEST_F(Checks, LeaveOutNobodyUnlessAskedAndKeepTheList) {
  writeLabErrors(path());
  const std::string design = "--design z-extreme --n 300 --save-study s.tailwise";
  const auto analysed = [this] {
    return std::ranges::max(numbersOf(shell("tailwise scan --study s.tailwise --out -").table(), "N"));
  };
  run("qc", design);
  EXPECT_EQ(analysed(), 300);
  const std::string list = require("tailwise select --study s.tailwise --out -");
  run("qc", design + " --leave-out-flagged");
  EXPECT_EQ(analysed(), 295);
  EXPECT_EQ(require("tailwise select --study s.tailwise --out -"), list);
  EXPECT_THAT(shell(std::string("tailwise qc") + kInputs + " --out - --pairs-out cohort.csv").err,
              Mentions("cohort.csv", "overwritten"));
}

#ifdef TAILWISE_HAS_FIGURES
TEST_F(Checks, TheMethodsGiveTheReasonsForLeavingPeopleOut) {
  writeLabErrors(path());
  run("qc", "--design z-extreme --n 300 --save-study s.tailwise --leave-out-flagged");
  require("tailwise scan --study s.tailwise --out scan.tsv --save-study s.tailwise");
  require("tailwise report --study s.tailwise --out report.pdf --methods-out methods.txt");
  EXPECT_THAT(read("methods.txt"), Mentions("Another 5 people were left out", "duplicate: 2",
                                            "low call rate: 1", "high heterozygosity: 1", "sex mismatch: 1"));
}
#endif

TEST_F(Checks, CallRatesAndEquilibriumAgreeWithPlink) {
  writeLabErrors(path());
  const Table people = run("qc", "--variants-out variants.tsv");
  require(
      "plink2 --bfile g --missing sample-only --out p && plink2 --bfile g --autosome --hardy --het --out p");
  const Vector missing = numbersOf(tableIn("p.smiss"), "F_MISS");
  for (size_t i = 0; i < missing.size(); ++i)
    ASSERT_NEAR(numberAt(people, "CALL_RATE", i), 1 - missing[i], 1e-6);
  EXPECT_THAT(numbersOf(people, "F"),
              testing::Pointwise(testing::DoubleNear(0.003), numbersOf(tableIn("p.het"), "F")));
  const Vector expected = numbersOf(tableIn("p.hardy"), "P");
  const Vector found = numbersOf(tableIn("variants.tsv"), "HWE_P");
  for (size_t v = 0; v < expected.size(); ++v) ASSERT_THAT(found[v], Near(expected[v], 1e-4)) << v;
}

TEST_F(Checks, KinshipAgreesWithPlink) {
  writeFamilies();
  run("qc", "--pairs-out pairs.tsv");
  require("plink2 --bfile g --maf 0.05 --make-king-table --king-table-filter 0.0884 --out p");
  const auto kinshipsIn = [this](const std::string& name) {
    const Table table = tableIn(name);
    std::map<std::string, double> kinships;
    for (size_t row = 0; row < table.rowCount(); ++row) {
      const auto [first, second] = std::minmax({table.column("IID1")[row], table.column("IID2")[row]});
      kinships[std::string(first).append(second)] = numberAt(table, "KINSHIP", row);
    }
    return kinships;
  };
  const std::map<std::string, double> found = kinshipsIn("pairs.tsv");
  EXPECT_EQ(found.size(), 600);
  for (const auto& [pair, kinship] : kinshipsIn("p.kin0")) ASSERT_NEAR(found.at(pair), kinship, 1e-6) << pair;
}

TEST_F(Checks, ComponentsAgreeWithPlink) {
  writeFamilies();
  writeGenome(path("g"), allIndices(400), 4400, twoPopulations);
  const Table people = run("qc");
  require("plink2 --bfile g --maf 0.05 --pca 3 --out p");
  for (const char* name : {"PC1", "PC2", "PC3"})
    EXPECT_NEAR(std::abs(dot(numbersOf(people, name), numbersOf(tableIn("p.eigenvec"), name))), 1, 1e-4)
        << name;
}

// With one chromosome nothing is left out, so both fit the same model. GEMMA refits it for each variant.
TEST_F(Checks, TheMixedModelAgreesWithGemma) {
  writeFamilies();
  for (const bool isOneChromosome : {false, true}) {
    if (isOneChromosome) require("awk '{$1 = 1; print}' g.bim > bim && mv bim g.bim");
    const Table found = run("scan", "--test linear --structure mixed");
    const Table expected =
        isOneChromosome ? gemma("--to-bp 20000 --chr 1", "") : gemma("--chr 1", "--not-chr 1");
    ASSERT_EQ(expected.rowCount(), 200);
    for (size_t v = 0; v < expected.rowCount(); ++v) {
      const double se = numberAt(expected, "se", v);
      ASSERT_NEAR(numberAt(found, "BETA", v), numberAt(expected, "beta", v), 0.06 * se) << v;
      ASSERT_THAT(numberAt(found, "SE", v), Near(se, 0.02)) << v;
      ASSERT_NEAR(numberAt(found, "LOG10P", v), -std::log10(numberAt(expected, "p_score", v)), 0.08) << v;
    }
  }
}

TEST_F(Checks, ChunksShareTheStructureAndMergeIntoTheWholeScan) {
  writeFamilies();
  require(std::string("tailwise scan") + kInputs + " --out whole.tsv --save-study s.tailwise");
  for (const std::string chunk : {"1/3 --out part1.tsv", "2/3 --out part2.tsv", "3/3 --out part3.tsv"}) {
    const Outcome outcome = shell("tailwise scan --study s.tailwise --chunk " + chunk);
    EXPECT_THAT(outcome.err, testing::AllOf(Mentions("mixed model"), testing::Not(Mentions("Each chunk"))));
  }
  EXPECT_EQ(shell("tailwise merge part?.tsv --out merged.tsv && cmp whole.tsv merged.tsv").status, 0);
}

TEST_F(Checks, MetaAnalysisInheritsTheCorrectedTail) {
  writeFamilies();
  const Vector scanned = numbersOf(run("scan", "--structure none | tee one.tsv"), "LOG10P");
  EXPECT_THAT(numbersOf(shell("tailwise meta one.tsv --out -").table(), "LOG10P"),
              testing::Pointwise(testing::DoubleNear(1e-5), scanned));
}

}  // namespace
}  // namespace tailwise::test
