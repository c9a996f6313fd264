#pragma once

#include "core/workflow/prepare.h"
#include "core/workflow/steps.h"

namespace tailwise {

/// Runs Scan, Sets, Exact or Estimate. An exact test of a table of counts needs no stages.
Notes runAnalysis(Step step, const Study& study, const Stages& stages, const LineSink& sink,
                  const Work& work);

struct AnalysisPreview {
  /// The cohort's rows that have a sample, and the people of those who would be analysed.
  size_t matched = 0;
  size_t analysed = 0;
  Notes notes;
};

/// Who would be analysed and with which test, without reading any genotype.
AnalysisPreview previewAnalysis(Step step, const Study& study, const Stages& stages);

/// The variants of one set and their carriers.
Table describeSet(const Study& study, const Stages& stages, const std::string& name, const Work& work);

/// One variant's effect by each method that suits the design, beside the naive one.
struct VariantDetail {
  /// Columns: METHOD BETA SE LOW HIGH P NOTE, with a 95% interval.
  Table estimates;
  /// For each analysed person.
  Vector genotypes;
  Vector traits;
  Strings groups;
};
VariantDetail describeVariant(const Study& study, const Stages& stages, const std::string& id,
                              const std::string& alternate, const Work& work);

}  // namespace tailwise
