// The level of the default test at the neighbours of a variant that it is conditioned on.
#include "tests/support/linked.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {

bool conditionalLevels() {
  printHeader({"Cohort", "2 alleles differ", "10", "60", "400"});
  bool holds = true;
  for (size_t cohort = 0; cohort < test::kLinkedCohorts.size(); ++cohort) {
    Strings row{test::kLinkedCohorts[cohort]};
    for (const double changed : {0.001, 0.005, 0.03, 0.2}) {
      const test::NullScan scan = test::scanLinkedNulls(cohort, changed, 200'000);
      row.push_back(fixed(scan.excessAt(1e-3), 2) + " / " + fixed(scan.excessAt(1e-4), 1));
      holds = holds && scan.excessAt(1e-3) < 1.4 && scan.excessAt(1e-4) < 2;
    }
    printRow(row);
  }
  return holds;
}

}  // namespace tailwise::validation
