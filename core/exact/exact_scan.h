#pragma once

#include "core/design/analysed.h"
#include "core/exact/exact_test.h"
#include "core/genotype/genotype_source.h"
#include "core/table/write_table.h"

namespace tailwise {

struct ExactSpec {
  ExactTest test;
  /// A table of counts, in place of a cohort and genotypes.
  std::string countsFile;
  /// The categorical columns to stratify the test by.
  Strings strata;
  size_t minCarriers = 0;
  std::optional<size_t> maxCarriers;

  Fields fields();
};

/// Writes ID P LOG10P for a table of ID CONTROLS CASES CONTROL_CARRIERS CASE_CARRIERS, whose rows with the
/// same ID are strata.
Notes testCountTable(const Table& counts, const ExactSpec& spec, const std::optional<Chunk>& chunk,
                     const LineSink& sink, const Work& work);

/// Compares the carriers of each variant's minor allele between cases and controls, or between the tails.
Notes scanExact(const Cohort& cohort, const Selection& selection, const GenotypeSource& source,
                const ExactSpec& spec, const LineSink& sink, const Work& work);

}  // namespace tailwise
