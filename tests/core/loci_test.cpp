#include "core/results/loci.h"

#include "core/numerics/summary.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

/// By trying every frequency of the haplotype 11 on a fine grid.
double likeliestR2(const Vector& left, const Vector& right) {
  Indices both = allIndices(left.size());
  std::erase_if(both, [&](size_t i) { return std::isnan(left[i] + right[i]); });
  const double p = mean(gather(left, both)) / 2;
  const double q = mean(gather(right, both)) / 2;
  std::array<std::array<double, 3>, 3> counts{};
  for (const size_t i : both) ++counts[nearestCount(left[i])][nearestCount(right[i])];
  std::pair best(-kInfinity, 0.0);
  for (int step = 0; step <= 4000; ++step) {
    const double joint = std::lerp(std::max(0.0, p + q - 1), std::min(p, q), step / 4000.0);
    const std::array frequencies{1 - p - q + joint, q - joint, p - joint, joint};
    std::array<std::array<double, 3>, 3> chances{};
    for (size_t k = 0; k < 16; ++k)
      chances[k / 8 + k % 4 / 2][k / 4 % 2 + k % 2] += frequencies[k / 4] * frequencies[k % 4];
    double logLikelihood = 0;
    for (size_t k = 0; k < 9; ++k)
      logLikelihood += counts[k / 3][k % 3] * std::log(std::max(1e-300, chances[k / 3][k % 3]));
    best = std::max(best, {logLikelihood, square(joint - p * q) / (p * (1 - p) * q * (1 - q))});
  }
  return best.second;
}

double linkageOf(const Vector& left, const Vector& right, bool areDosages, const Haploids& haploids = {}) {
  GenotypeBlock block{left.size(), areDosages};
  block.add({.haploids = haploids}, left);
  block.add({.haploids = haploids}, right);
  return Genotypes(block, 0, false).linkageWith({block, 1, true});
}

TEST(Linkage, IsThatOfTheLikeliestHaplotypes) {
  RandomStream random(1, 0);
  for (int trial = 0; trial < 60; ++trial) {
    const Vector left = genotypesOf(40, 0.2 + 0.5 * random.uniform(), 0.05, random);
    Vector right = genotypesOf(40, 0.2 + 0.5 * random.uniform(), 0.05, random);
    const double copied = random.uniform();
    for (size_t i = 0; i < left.size(); ++i) right[i] = random.chance(copied) ? left[i] : right[i];
    EXPECT_NEAR(linkageOf(left, right, false), likeliestR2(left, right), 1e-3) << trial;
  }
  EXPECT_EQ(linkageOf({0, 0, 0}, {0, 1, 2}, false), 0);
}

TEST(Linkage, CountsAMaleOnceAndCorrelatesDosages) {
  // The haplotypes are 11 three times, 00 twice and 10 once.
  const Haploids males = std::make_shared<const std::vector<char>>(std::vector<char>{0, 0, 1, 1});
  EXPECT_NEAR(linkageOf({2, 0, 2, 2}, {2, 0, 2, 0}, false, males), 0.5, 1e-12);
  EXPECT_NEAR(linkageOf({0, 0.5, 1, 1.5, kNoValue}, {0.5, 0, 1.5, 1, 2}, true), 0.36, 0.01);
}

TEST(Loci, WithoutGenotypesGoByDistanceAndSaySo) {
  const ResultSet results(
      "CHROM\tPOS\tID\tP\n1\t1000\ta\t1e-9\n1\t900000\tb\t1e-20\n1\t950000\tweak\t1e-3\n1\t2000000\tc\t5e-"
      "8\n2\t900000\td\t1e-10\n0\t-9\te\t1e-30\n",
      "r");
  const GeneMap genes({{"NEAR", "chr1", 910000, 920000}, {"FAR", "chr2", 5000000, 5000100}}, "g");
  const Loci loci = findLoci(results, {}, nullptr, {}, &genes, {});
  const Table table = loci.table(results, false);
  EXPECT_EQ(cellsOf(table, "ID"), (Strings{"b", "d", "c"}));
  EXPECT_EQ(cellsOf(table, "MEMBERS"), (Strings{"a", "NA", "NA"}));
  EXPECT_EQ(cellsOf(table, "START")[0], "1000");
  EXPECT_EQ(cellsOf(table, "DISTANCE"), (Strings{"10000", "4100000", "1080000"}));
  EXPECT_EQ(loci.loci[0].label(results), "NEAR");
  EXPECT_EQ(loci.loci[1].label(results), "d");
  EXPECT_THAT(loci.notes.text(), Mentions("distance alone", "without a position are in no locus: 1 (e)"));
}

}  // namespace
}  // namespace tailwise::test
