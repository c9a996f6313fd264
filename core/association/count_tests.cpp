#include "core/association/count_tests.h"

#include "core/base/message.h"
#include "core/genotype/block_sums.h"
#include "core/numerics/summary.h"

namespace tailwise {

TestResult testCounts(CountTest test, const GenotypeCounts& cases, const GenotypeCounts& controls) {
  const double total = sum(cases) + sum(controls);
  const double share = sum(cases) / total;
  if (!(share > 0 && share < 1)) return TestResult::untestable(sayLater("no calls in one group"));
  const GenotypeCounts pooled{cases[0] + controls[0], cases[1] + controls[1], cases[2] + controls[2]};
  if (test == CountTest::Genotypic) {
    TestResult result{kNoValue, kNoValue, 0, -1};
    for (size_t copies = 0; copies < 3; ++copies) {
      if (pooled[copies] == 0) continue;
      result.chiSquare +=
          square(cases[copies] - share * pooled[copies]) / (pooled[copies] * share * (1 - share));
      ++result.degrees;
    }
    return result;
  }
  const double mean = (pooled[1] + 2 * pooled[2]) / total;
  const double spread =
      test == CountTest::Allelic ? mean * (1 - mean / 2) : (pooled[1] + 4 * pooled[2]) / total - square(mean);
  const double variance = total * share * (1 - share) * spread;
  return TestResult::from({cases[1] + 2 * cases[2] - sum(cases) * mean, variance, variance, 0});
}

BlockTest countTest(CountTest test, const Vector& status) {
  Matrix groups(status.size(), 2);
  for (size_t i = 0; i < status.size(); ++i) groups(i, status[i] > 0 ? 0 : 1) = 1;
  const Vector sizes{sum(groups.column(0)), sum(groups.column(1))};
  return [test, sizes, kernel = BlockSums({groups, groups})](
             const GenotypeBlock& block, const Indices& variants, std::vector<TestResult>& results) mutable {
    kernel.compute(block, variants);
    for (const size_t v : variants) {
      const Values missing = kernel.ofMissing(block, v).column(0);
      const auto countsOf = [&](size_t group) {
        const double twos = (kernel.of(v)[2 + group] - kernel.of(v)[group]) / 2;
        const double ones = kernel.of(v)[group] - 2 * twos;
        const double none = sizes[group] - missing[group] - ones - twos;
        return kernel.isFlipped(v) ? GenotypeCounts{twos, ones, none} : GenotypeCounts{none, ones, twos};
      };
      results[v] = testCounts(test, countsOf(0), countsOf(1));
    }
  };
}

}  // namespace tailwise
