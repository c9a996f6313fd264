#pragma once

#include "core/workflow/analyses.h"

namespace tailwise {

/// One run's genotypes, the people that it may analyse, and their structure. The study and its stages must
/// outlive it.
class Run {
 public:
  Run(Step step, const Study& study, const Stages& stages, AnalysisEvents events = {});

  AnalysedPeople analysed() { return findAnalysed(cohort, selection, source.rows(), notes); }
  /// Adds its notes to the run's. Without `readsGenotypes`, the structure and the conditioning are left
  /// aside.
  Analysis analysis(Step step, bool readsGenotypes, const Work& work);
  /// The analysis whose effects are the robust estimates, whatever test the study names.
  Analysis robustAnalysis(const Work& work);
  StructureSource structureSource(bool isForTest);
  /// Where the study's results or the IDs themselves put these variants. None if that is of no use, or not
  /// known.
  std::vector<Region> likelyPlaces(const Strings& ids) const;

  /// The cohort of the trait that is analysed, which may be a secondary trait.
  const Cohort& cohort;
  const GenotypeSource source;
  /// Without the people who are left out.
  Selection selection;
  Notes notes;

 private:
  Run(Stages analysed, Step step, const Study& study, AnalysisEvents events);
  Analysis analysisOf(TestSpec test, Step step, bool readsGenotypes, const Work& work);
  void keep(Structure found);
  std::shared_ptr<const Conditioning> readVariants(const Strings& ids, const Work& work) const;

  const Study& study_;
  AnalysisEvents events_;
  std::shared_ptr<const Structure> known_;
  Notes announced_;
  Stages stages_;
};

}  // namespace tailwise
