#pragma once

#include "core/workflow/prepare.h"
#include "core/workflow/steps.h"

namespace tailwise {

/// What a run tells its caller on the way. Both functions may be empty, and are called on the thread that
/// runs it.
struct AnalysisEvents {
  /// What to know before long work starts. These notes are not returned again.
  std::function<void(const Notes&)> onNotice;
  /// Newly computed relatives and ancestry, to keep in `Study::structure`.
  std::function<void(std::shared_ptr<const Structure>)> onStructure;
  /// If it is set, a scan of several files keeps the finished ones in this folder until it ends, and goes on
  /// from them.
  std::string unfinishedFolder;
};

/// As `prepare`, for an analysis. The classic methods take two values as a measurement, and so does their
/// replay of residual extremes in a study that has no list.
Stages prepareFor(Step step, Study& study);

/// Runs Scan, Sets, Exact or Estimate. An exact test of a table of counts needs no stages.
Notes runAnalysis(Step step, const Study& study, const Stages& stages, const LineSink& sink,
                  const Work& work);
Notes runAnalysis(Step step, const Study& study, const Stages& stages, const LineSink& sink,
                  const AnalysisEvents& events, const Work& work);

/// The checks of the people who would be analysed. `variantSink` may be empty.
QualityReport runChecks(const Study& study, const Stages& stages, const LineSink& variantSink,
                        const AnalysisEvents& events, const Work& work);

/// Keeps the structure that a scan or set test needs in the study, and checks that the test can run.
Notes keepStructure(Step step, Study& study, const Stages& stages, const Work& work);

struct AnalysisPreview {
  /// The cohort's rows that have a sample, and the people of those who would be analysed.
  size_t matched = 0;
  size_t analysed = 0;
  Notes notes;
  /// Whether the genotypes name their variants' genes and consequences.
  bool isAnnotated = false;
};

/// Who would be analysed and with which test, without reading any genotype.
AnalysisPreview previewAnalysis(Step step, const Study& study, const Stages& stages);

/// The variants of one set and their carriers.
Table describeSet(const Study& study, const Stages& stages, const std::string& name, const Work& work);

/// One variant's effect by each method that suits the design: the default first, and the naive one last.
struct VariantDetail {
  /// Columns: METHOD BETA SE LOW HIGH P NOTE, with a 95% interval. An outcome adds RATIO RATIO_LOW
  /// RATIO_HIGH.
  Table estimates;
  /// For each analysed person. An outcome's trait is its residual.
  Vector genotypes;
  Vector traits;
  Strings groups;
  /// The first row's effect, which is the one to publish. With an interaction it is that one's.
  Estimate::Term effect;
};
VariantDetail describeVariant(const Study& study, const Stages& stages, const std::string& id,
                              const std::string& alternate, const Work& work);

}  // namespace tailwise
