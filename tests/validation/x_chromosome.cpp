// The robust test's level where males are haploid.

#include "tests/support/sex_linked.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {

bool levelsOnX() {
  constexpr size_t kVariants = 300'000;
  const std::vector<test::SexLinkedCase> cases{
      {"Equal spread"},
      {"Males' spread twice the females'", 2},
      {"Males' spread half the females'", 0.5},
      {"Twice, skewed, sex not a covariate", 2, true, false},
      {"Twice, 10% missing", 2, false, true, 0.05, 0.5, 0.1},
      {"Twice, skewed, MAF 0.1 to 1%", 2, true, true, 0.001, 0.01},
      {"Half, skewed, MAF 0.1 to 1%", 0.5, true, true, 0.001, 0.01},
      {"Twice, skewed, dosages, MAF 0.5 to 10%", 2, true, true, 0.005, 0.1, 0, true}};
  printHeader({"Cohort", "1e-3", "1e-4", "As an autosome: 1e-3", "1e-4"});
  bool holds = true;
  for (const test::SexLinkedCase& cohort : cases) {
    Strings row{cohort.name};
    for (const bool knowsPloidy : {true, false}) {
      const test::NullScan scan = scanNullsOnX(cohort, kVariants, knowsPloidy);
      for (const double level : {1e-3, 1e-4}) {
        row.push_back(fixed(scan.excessAt(level), 2));
        holds =
            holds && (!knowsPloidy || scan.excessAt(level) < 1 + kMostErrors / std::sqrt(level * kVariants));
      }
    }
    printRow(row);
  }
  return holds;
}

}  // namespace tailwise::validation
