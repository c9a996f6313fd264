#pragma once

#include "core/study/study.h"

namespace tailwise {

struct ExampleSpec {
  size_t people = 5000;
  size_t variants = 22000;
  size_t seed = 1;

  Fields fields();
};

/// Simulates a cohort into a folder: cohort.csv, genotypes.bed/.bim/.fam, genes.tsv, plan.tsv, exome.vcf.gz
/// and example.tailwise. Returns the study. Refuses to replace a file that it did not write, or that has been
/// changed.
Study writeExample(const ExampleSpec& spec, const std::string& folder, const Work& work = {});
/// Whether that would replace nothing but an earlier example, as it was written.
bool mayHoldExample(const std::string& folder);

}  // namespace tailwise
