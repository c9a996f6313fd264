// Chromosomes in other species than ours.
#include <algorithm>

#include "core/base/subjects.h"
#include "core/genotype/genome.h"
#include "core/numerics/random.h"
#include "tests/app/small_cohort.h"

namespace tailwise::test {
namespace {

using testing::ElementsAre;
using testing::Not;

class Genomes : public WithSmallCohort {
 protected:
  Genomes() {
    write("sexed.tsv", lines("IID\ty\tsex", [](int k) {
            return join({id(k), trait(k), isMale(k) ? "M" : "F"}, "\t");
          }));
  }
  static bool isMale(int person) { return person % 2 == 0; }
  static bool isFemale(int person) { return !isMale(person); }

  /// Common variants named CHROMOSOME_1 and on. Those with one copy are written as homozygotes.
  std::string chromosome(const std::string& name, const std::function<bool(int)>& hasOne = {},
                         int variants = 8) {
    std::string records;
    for (int v = 1; v <= variants; ++v) {
      const std::string place = std::to_string(3'000'000 + v);
      records += record(join({name, place, name + '_' + std::to_string(v), "A G . . . GT"}, " "), [&](int k) {
        return Strings{
            "0/0", "0/1",
            "1/1"}[hasOne && hasOne(k) ? 2 * static_cast<int>(random_.chance(0.4)) : random_.genotype(0.4)];
      });
    }
    return records;
  }
  std::string autosomes(int first, int last) {
    std::string records;
    for (int number = first; number <= last; ++number) records += chromosome(std::to_string(number));
    return records;
  }
  Outcome scan(const std::string& records, const std::string& options = "") const {
    write("g.vcf", vcf(records));
    return shell(kScan + ("--cohort sexed.tsv --genotypes g.vcf " + options));
  }

  RandomStream random_{1, 0};
};

TEST_F(Genomes, TwentyThreeIsXOnlyWhereMalesLackHeterozygotes) {
  EXPECT_THAT(scan(autosomes(1, 2) + chromosome("23", isMale)).err,
              Mentions("chromosome 23 is X", "Males, who have one X"));
  const Outcome fish = scan(autosomes(1, 23));
  EXPECT_THAT(fish.err, Mentions("more than 22 autosomes"));
  EXPECT_THAT(fish.err, Not(Mentions("Warning: Variants on X")));
  const auto inbred = [](int /*person*/) { return true; };
  const std::string lines = chromosome("1", inbred) + chromosome("23", inbred);
  EXPECT_THAT(scan(lines).err, Mentions("Warning", "do not show whether", "--species"));
  EXPECT_THAT(scan(lines, "--species human").err, Mentions("Males, who have one X"));
}

TEST_F(Genomes, InACrossWholeChromosomesAreHomozygousWithoutBeingX) {
  std::string records;
  for (int number = 20; number <= 23; ++number)
    records += chromosome(
        std::to_string(number), [number](int k) { return (k / 2 + number) % 3 == 0; }, 40);
  write("g.vcf", vcf(records));
  for (const char* cohort : {"cohort.tsv", "sexed.tsv"})
    EXPECT_THAT(said(kScan + ("--genotypes g.vcf --cohort " + std::string(cohort))), Not(Mentions("23 is X")))
        << cohort;
  write("g.vcf", vcf(chromosome("22", {}, 40) + chromosome("23", isMale, 40)));
  EXPECT_THAT(said(kScan + std::string("--genotypes g.vcf --cohort cohort.tsv")), Mentions("23 is X"));
  EXPECT_THAT(scan(autosomes(27, 28) + chromosome("29", isFemale)).err,
              Mentions("29 is Z", "Females, who have one Z"));
}

TEST_F(Genomes, CattleHaveTheirXAtThirty) {
  const std::string records = autosomes(1, 29) + chromosome("30", isMale, 60);
  for (const char* options : {"", "--species cattle", "--autosomes 29"}) {
    const Outcome outcome = scan(records, options + std::string(" --region X"));
    EXPECT_EQ(outcome.table().rowCount(), 60) << options << outcome.err;
    EXPECT_THAT(outcome.err, Mentions("Males, who have one X"));
  }
  EXPECT_THAT(scan(records, "--species cattle").err,
              testing::AllOf(Mentions("60 individuals"), Not(Mentions("people"))));
  const Table checks = tableFrom(
      "tailwise qc --cohort sexed.tsv --phenotype y --genotypes g.vcf --variants-out v.tsv --out -");
  EXPECT_EQ(cellsOf(checks, "GENETIC_SEX")[1], "male");
  EXPECT_THAT(require("awk '$1 >= 23 && $8 == \"NA\" {print $1}' v.tsv | uniq"), "30\n");
}

TEST_F(Genomes, ASheepsChromosomesStayApartInGenes) {
  write("g.vcf", vcf(autosomes(22, 26)));
  write("sets.tsv", "SET\tCHROM\tSTART\tEND\nG\t23\t1\t9000000\n");
  EXPECT_THAT(cellsOf(tableFrom("tailwise sets --cohort cohort.tsv --phenotype y --genotypes g.vcf --sets "
                                "sets.tsv --max-maf 0.5 --out -"),
                      "VARIANTS"),
              ElementsAre("8"));
}

TEST_F(Genomes, YIsTestedInMalesAndWInFemales) {
  for (const auto& [name, hasIt] : {std::pair("chrY", &isMale), std::pair("W", &isFemale)}) {
    const auto own = [](int k) { return copies(k) > 0 ? 2 : 0; };
    const auto isCarrier = hasIt;
    const Outcome outcome = scan(record(std::string(name) + " 7000000 v A G . . . GT",
                                        [&](int k) { return isCarrier(k) && own(k) > 0 ? "1/1" : "0/0"; }),
                                 "--min-call-rate 0.9");
    EXPECT_THAT(cellsOf(outcome.table(), "N"), ElementsAre("30"));
    EXPECT_THAT(numberAt(outcome.table(), "BETA", 0),
                Near(slope([&](int k) { return isCarrier(k) ? own(k) : kNoValue; }), 0.05));
    EXPECT_THAT(outcome.err, Mentions("Those calls count as missing"));
  }
}

TEST_F(Genomes, HensHaveOneZ) {
  EXPECT_THAT(scan(autosomes(1, 5) + chromosome("Z", isFemale, 60)).err,
              Mentions("Females, who have one Z: 30"));
  const Table checks = tableFrom("tailwise qc --cohort sexed.tsv --phenotype y --genotypes g.vcf --out -");
  EXPECT_EQ(cellsOf(checks, "GENETIC_SEX")[0], "female");
  EXPECT_THAT(cellsOf(checks, "FLAG"), Not(testing::Contains(Mentions("sex"))));
}

TEST_F(Genomes, XAmongRomanNumeralsIsAnAutosome) {
  EXPECT_THAT(scan(chromosome("I") + chromosome("IX") + chromosome("X")).err,
              testing::AllOf(Mentions("tenth"), Not(Mentions("Males"))));
  EXPECT_THAT(scan(chromosome("I") + chromosome("V") + chromosome("X", isMale)).err, Mentions("Males"));
}

TEST_F(Genomes, AHaploidDosageWithoutACallIsDoubledToo) {
  const auto dosage = [](int k) { return isMale(k) ? Vector{0, 1, 0.7}[k % 3] : 0.6 * (k % 4); };
  const Outcome outcome =
      scan(record("X 7000000 v A G . . . GT:DS",
                  [&](int k) {
                    return (isMale(k) ? Strings{"0", "1", "."}[k % 3] : ".") + ':' + formatNumber(dosage(k));
                  }),
           "--dosage");
  EXPECT_THAT(numberAt(outcome.table(), "BETA", 0),
              Near(slope([&](int k) { return (isMale(k) ? 2 : 1) * dosage(k); }), 1e-5));
}

TEST_F(Genomes, DuplicatesAreFoundAmongInbredLines) {
  std::string records;
  for (int v = 1; v <= 300; ++v) {
    const bool shared = random_.chance(0.4);
    // The third line is a sister of the first two.
    records += record(join({"1", std::to_string(v), ". A G . . . GT"}, " "), [&](int k) {
      if (random_.chance(0.02)) return "./.";
      return (k <= 2 || (k == 3 && v % 4 > 0) ? shared : random_.chance(0.4)) ? "1/1" : "0/0";
    });
  }
  write("g.vcf", vcf(records));
  const Table checks = tableFrom("tailwise qc --cohort cohort.tsv --phenotype y --genotypes g.vcf --out -");
  for (size_t row = 0; row < checks.rowCount(); ++row)
    EXPECT_EQ(checks.column("FLAG")[row].find("duplicate") != std::string::npos, row < 2) << row;
}

TEST(Chromosomes, SortNaturally) {
  for (const std::string order :
       {"1 2 10 X Y XY MT scaffold_2 scaffold_10", "chrI chrII chrIV chrV chrIX chrX chrXI chrXVI chrM",
        "1A 1B 2A 10D Un", "2L 2R 3L 4 X", "1 33 Z W MT"}) {
    std::vector<std::string_view> words;
    splitWords(order, words);
    const Strings reversed(words.rbegin(), words.rend());
    EXPECT_EQ(join(gather(reversed, orderOfChromosomes(reversed)), " "), order);
  }
}

TEST(Subjects, WholePhrasesAreReplaced) {
  EXPECT_EQ(withPhrasesReplaced("People, a person's personal data and --people", phrasesForIndividuals()),
            "Individuals, an individual's personal data and --people");
}

}  // namespace
}  // namespace tailwise::test
