#include "core/workflow/analyses.h"

#include <algorithm>

#include "core/annotation/annotation.h"
#include "core/association/finished_files.h"
#include "core/association/scan.h"
#include "core/association/set_scan.h"
#include "core/estimation/estimate_scan.h"
#include "core/estimation/robust_estimator.h"
#include "core/results/chunks.h"
#include "core/workflow/estimates.h"
#include "core/workflow/run.h"
#include "core/workflow/run_record.h"

namespace tailwise {
namespace {

/// The share of the progress bar that comes before the first variant is tested.
double shareOfPreparation(const TestSpec& test) {
  const TestKind kind = test.test == TestKind::Auto ? TestKind::Robust : test.test;
  return test.structureFor(kind) == StructureKind::None ? 0 : 0.5;
}

/// An index decides where a file's chunks begin, and the order of its examples in a warning.
std::uint64_t markOfRun(Step step, const Study& study, const Stages& stages, const Run* run) {
  std::string key = TAILWISE_VERSION + keyOfRun(step, study, stages);
  for (const auto flag : run != nullptr && run->source.hasIndex() ? run->source.indexedFiles() : Flags())
    key += flag != 0 ? '+' : '-';
  return stableHash(key);
}

Notes scanOrGoOn(const Analysis& analysis, Run& run, FinishedFiles finished, const AnalysisEvents& events,
                 const LineSink& sink, const Work& work) {
  if (finished.count() > 0 && events.onNotice) {
    Notes notice;
    notice.inform(say("An interrupted scan had finished %1 of the %2 files, so this one goes on from there.",
                      finished.count(), run.source.spec().files.size()));
    events.onNotice(notice);
  }
  Notes notes = scanVariants(analysis, run.source, &finished, sink, work);
  finished.clear();
  return notes;
}

}  // namespace

Stages prepareFor(Step step, Study& study) {
  const EstimateMethod method = study.estimate.method;
  bool namesMethod =
      step == Step::Exact || (study.test.test != TestKind::Auto && study.test.test != TestKind::Robust);
  if (step == Step::Estimate)
    namesMethod = method == EstimateMethod::Auto
                      ? study.estimate.family != Family::Auto
                      : method != EstimateMethod::Retrospective && method != EstimateMethod::Robust;
  if (study.selection || !ranksByResidual(study.design.kind) || !namesMethod) return prepare(study);
  Stages stages = fitModel(study);
  if (stages.requireCohort().kind() != TraitKind::YesNo) {
    study.selection = stages.selection = selectionOf(study, stages);
    return stages;
  }
  Cohort measured = *stages.cohort;
  measured.outcome.reset();
  Selection selection = selectPeople(measured, study.design, study.designTables);
  selection.notes.warn(
      say("For the classic methods, these are the extremes of the least-squares residual, as \"tailwise "
          "select --as-measured\" gives them. To analyse another list, give its study (--study)."));
  study.selection = stages.selection = std::make_shared<const Selection>(std::move(selection));
  return stages;
}

Notes runAnalysis(Step step, const Study& study, const Stages& stages, const LineSink& sink,
                  const Work& work) {
  return runAnalysis(step, study, stages, sink, {}, work);
}

Notes runAnalysis(Step step, const Study& study, const Stages& stages, const LineSink& sink,
                  const AnalysisEvents& events, const Work& work) {
  const std::optional<Chunk>& chunk = study.genotypes.chunk;
  const auto marked = [&](const Run* run) {
    return chunk ? markedAsChunk(sink, *chunk, markOfRun(step, study, stages, run)) : sink;
  };
  if (step == Step::Exact && !study.exact.countsFile.empty())
    return testCountTable(readTable(study.exact.countsFile).table, study.exact, chunk, marked(nullptr), work);
  if (step == Step::Estimate && !study.estimate.expensive.empty()) {
    if (chunk) throw UsageError(say("A model of --expensive columns is one fit and has no chunks."));
    const Cohort& cohort = stages.requireCohort();
    return estimateExpensive(cohort, *stages.selection, study.estimate, study.test.interaction,
                             study.design.seed, sink, work);
  }
  Run run(step, study, stages, events);
  const LineSink out = marked(&run);
  if (step == Step::Exact) {
    run.notes.append(scanExact(run.cohort, run.selection, run.source, study.exact, out, work));
  } else if (step == Step::Estimate) {
    runEstimates(run, study, out, work);
  } else {
    const double share = shareOfPreparation(study.test);
    const Analysis analysis = run.analysis(step, true, work.part(0, share));
    const Work rest = work.part(analysis.structure ? share : 0, 1);
    if (step == Step::Sets) {
      run.notes.append(scanSets(analysis, run.source, study.sets, out, rest));
    } else if (chunk || events.unfinishedFolder.empty() || study.genotypes.files.size() < 2) {
      run.notes.append(scanVariants(analysis, run.source, out, rest));
    } else {
      run.notes.append(scanOrGoOn(
          analysis, run, {events.unfinishedFolder, markOfRun(step, study, stages, &run)}, events, out, rest));
    }
  }
  run.notes.append(run.source.findings());
  return run.notes;
}

QualityReport runChecks(const Study& study, const Stages& stages, const LineSink& variantSink,
                        const AnalysisEvents& events, const Work& work) {
  Run run(Step::Qc, study, stages, events);
  QualityReport report =
      checkGenotypes(run.cohort, run.analysed(), run.source, study.quality, run.structureSource(false),
                     study.test.components.value_or(0), variantSink, work);
  run.notes.append(report.notes);
  run.notes.append(run.source.findings());
  report.notes = run.notes;
  return report;
}

Notes keepStructure(Step step, Study& study, const Stages& stages, const Work& work) {
  Run run(step, study, stages,
          {{}, [&](std::shared_ptr<const Structure> found) { study.structure = std::move(found); }});
  if (step == Step::Scan || step == Step::Sets) run.analysis(step, true, work);
  if (step == Step::Estimate && usesRobustMethod(run.cohort, run.selection, study.estimate, study.test))
    run.robustAnalysis(work);
  return run.notes;
}

AnalysisPreview previewAnalysis(Step step, const Study& study, const Stages& stages) {
  Run run(step, study, stages);
  const size_t analysed = step == Step::Scan || step == Step::Sets
                              ? run.analysis(step, false, {}).analysed.size()
                              : run.analysed().size();
  return {run.source.rows().size(), analysed, run.notes,
          std::ranges::all_of(study.genotypes.files, isAnnotated)};
}

Table describeSet(const Study& study, const Stages& stages, const std::string& name, const Work& work) {
  Run run(Step::Sets, study, stages);
  return describeSet(run.analysis(Step::Sets, true, work), run.source, study.sets, name, work);
}

}  // namespace tailwise
