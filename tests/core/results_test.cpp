#include <numeric>

#include "core/numerics/random.h"
#include "core/results/meta.h"
#include "core/results/result_set.h"
#include "core/table/write_table.h"
#include "tests/support/matchers.h"

namespace tailwise::test {
namespace {

TEST(ResultSet, LaysOutAnyContigsInNaturalOrder) {
  const ResultSet results(
      "CHROM\tPOS\tID\tP\nX\t5\ta\t0.5\nchr10\t5\tb\t3e-400\nscaffold_2\t9\tc\t0."
      "1\n2\t7\td\tNA\nchr2\t9\te\t0.2\n2\t-9\tf\t0.3\n0\t4\tg\t1\n",
      "r");
  Strings names;
  for (const ResultSet::Chromosome& chromosome : results.chromosomes) names.push_back(chromosome.name);
  EXPECT_THAT(names, testing::ElementsAre("2", "10", "X", "scaffold_2"));
  EXPECT_EQ(results.unplaced, 2);
  EXPECT_THAT(results.ranking, testing::ElementsAre(1, 2, 4, 5, 0, 6));
  EXPECT_NEAR(results.depths[1], 400 - std::log10(3), 1e-4);
}

TEST(ResultSet, RanksManyRowsAsAPlainSortDoes) {
  RandomStream random(1, 0);
  std::string text = "CHROM\tPOS\tLOG10P";
  for (size_t row = 0; row < 150'000; ++row)
    text +=
        '\n' + std::to_string(1 + row / 40'000) + "\t7\t" + formatNumber(-std::log10(random.uniform()), 3);
  const ResultSet results(text, "r");
  std::vector<std::uint32_t> expected(results.size());
  std::iota(expected.begin(), expected.end(), 0);
  std::stable_sort(expected.begin(), expected.end(),
                   [&](size_t a, size_t b) { return results.depths[a] > results.depths[b]; });
  EXPECT_TRUE(results.ranking == expected);
  for (size_t row = 0; row < results.size(); ++row) ASSERT_EQ(results.chromosomeOf[row], row / 40'000);
}

TEST(ResultSet, LambdaIsOneForAMedianOfOneHalf) {
  EXPECT_NEAR(ResultSet("ID\tP\na\t0.1\nb\t0.5\nc\t0.9\n", "r").lambda(), 1, 1e-5);
}

TEST(ResultSet, ARowCutShortIsAnError) {
  EXPECT_THAT(errorOf([] { ResultSet("ID\tP\tNOTE\na\t0.1\tNA\nb\t0.", "r.tsv"); }),
              Mentions("r.tsv", "line 3"));
}

TEST(Meta, AlignsAllelesAndMeasuresHeterogeneity) {
  const Scratch folder;
  const std::string header = "P\tCHROM\tPOS\tID\tREF\tALT\tALT_FREQ\tN\tBETA\tSE\n";
  const Strings files{
      folder.write("a.tsv", header + "1\t1\t1\tv\tA\tG\t0.2\t100\t1\t1\n1\t1\t2\tw\tA\tG\t0.2\t100\t1\t1\n"),
      folder.write("b.tsv",
                   header + "1\t1\t1\tv\tG\tA\t0.8\t300\t-4\t1\n1\t1\t2\tw\tA\tC\t0.2\t300\t9\t1\n")};
  std::string lines;
  const Notes notes = metaAnalyse(files, [&](std::string_view more) { lines += more; }, {});
  const Table table = fromLines(lines, "meta");
  EXPECT_NEAR(numberAt(table, "BETA", 0), 2.5, 1e-7);
  EXPECT_NEAR(numberAt(table, "Q", 0), 4.5, 1e-7);
  EXPECT_THAT(cellsOf(table, "N"), testing::ElementsAre("400", "100", "300"));
  EXPECT_THAT(notes.text(), Mentions("b.tsv", "w"));
  EXPECT_EQ(effectsByStudy(files, "v", {})[1].beta, 4);
}

}  // namespace
}  // namespace tailwise::test
