// extremes COHORT TRAIT GENOTYPES: selects a fifth of a cohort by the trait, and prints a scan of their
// genotypes.

#include <iostream>

#include "core/workflow/analyses.h"

int main(int argc, char** argv) {
  using namespace tailwise;
  if (argc != 4) return 2;
  try {
    Study study;
    study.import.file = argv[1];
    importCohort(study);
    study.model.phenotype = argv[2];
    study.design.kind = DesignKind::ZExtreme;
    study.design.n = study.table->rowCount() / 5;
    study.genotypes.files = {argv[3]};
    const Stages stages = prepare(study);
    std::cerr << runAnalysis(Step::Scan, study, stages, [](std::string_view lines) { std::cout << lines; },
                             {})
                     .text();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
