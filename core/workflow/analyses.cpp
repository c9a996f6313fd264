#include "core/workflow/analyses.h"

#include <algorithm>

#include "core/association/scan.h"
#include "core/association/set_scan.h"
#include "core/estimation/estimate_scan.h"
#include "core/numerics/distributions.h"
#include "core/results/chunks.h"
#include "core/workflow/run.h"
#include "core/workflow/run_record.h"

namespace tailwise {
namespace {

/// The share of the progress bar that comes before the first variant is tested.
double shareOfPreparation(const TestSpec& test) {
  const TestKind kind = test.test == TestKind::Auto ? TestKind::Robust : test.test;
  return test.structureFor(kind) == StructureKind::None ? 0 : 0.5;
}

Strings estimateRow(EstimateMethod method, bool withRatios, const std::function<Estimate()>& fit) {
  Estimate::Term term;
  std::string failure;
  try {
    term = fit().term(kGenotypeTerm);
  } catch (const InputError& error) {
    failure = error.what();
  }
  const Strings interval = term.intervalCells(withRatios);
  Strings cells{labelOf(method),
                formatNumber(term.beta),
                formatNumber(term.se),
                interval[0],
                interval[1],
                failure.empty()
                    ? formatProbability(minusLog10(logChiSquareTail(square(term.beta / term.se), 1)))
                    : "NA",
                failure};
  cells.insert(cells.end(), interval.begin() + 2, interval.end());
  return cells;
}

}  // namespace

Stages prepareFor(Step step, Study& study) {
  const EstimateMethod method = study.estimate.method;
  bool namesMethod =
      step == Step::Exact || (study.test.test != TestKind::Auto && study.test.test != TestKind::Robust);
  if (step == Step::Estimate)
    namesMethod = method == EstimateMethod::Auto ? study.estimate.family != Family::Auto
                                                 : method != EstimateMethod::Retrospective;
  if (study.selection || study.design.kind != DesignKind::ZExtreme || !namesMethod) return prepare(study);
  Stages stages = fitModel(study);
  if (stages.requireCohort().kind() != TraitKind::YesNo) {
    study.selection = stages.selection = selectionOf(study, stages);
    return stages;
  }
  Cohort measured = *stages.cohort;
  measured.outcome.reset();
  Selection selection = selectPeople(measured, study.design, study.designTables);
  selection.notes.warn(
      say("For the papers' methods, these are the extremes of the least-squares residual, as \"tailwise "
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
  const LineSink out =
      chunk ? markedAsChunk(sink, *chunk, stableHash(TAILWISE_VERSION + keyOfRun(step, study, stages)))
            : sink;
  if (step == Step::Exact && !study.exact.countsFile.empty())
    return testCountTable(readTable(study.exact.countsFile).table, study.exact, chunk, out, work);
  if (step == Step::Estimate && !study.estimate.expensive.empty()) {
    if (chunk) throw UsageError(say("A model of --expensive columns is one fit and has no chunks."));
    const Cohort& cohort = stages.requireCohort();
    return estimateExpensive(cohort, *stages.selection, study.estimate, study.test.interaction,
                             study.design.seed, out, work);
  }
  Run run(step, study, stages, events);
  if (step == Step::Exact) {
    run.notes.append(scanExact(run.cohort, run.selection, run.source, study.exact, out, work));
  } else if (step == Step::Estimate) {
    const Estimator estimator(run.cohort, run.selection, run.analysed(), study.estimate,
                              study.test.interaction, study.design.seed);
    run.notes.append(estimateVariants(estimator, run.source, study.estimate.variants, out, work));
  } else {
    const double share = shareOfPreparation(study.test);
    const Analysis analysis = run.analysis(step, true, work.part(0, share));
    const Work rest = work.part(analysis.structure ? share : 0, 1);
    run.notes.append(step == Step::Sets ? scanSets(analysis, run.source, study.sets, out, rest)
                                        : scanVariants(analysis, run.source, out, rest));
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
  return run.notes;
}

AnalysisPreview previewAnalysis(Step step, const Study& study, const Stages& stages) {
  Run run(step, study, stages);
  const size_t analysed = step == Step::Scan || step == Step::Sets
                              ? run.analysis(step, false, {}).analysed.size()
                              : run.analysed().size();
  return {run.source.rows().size(), analysed, run.notes};
}

Table describeSet(const Study& study, const Stages& stages, const std::string& name, const Work& work) {
  Run run(Step::Sets, study, stages);
  return describeSet(run.analysis(Step::Sets, true, work), run.source, study.sets, name, work);
}

VariantDetail describeVariant(const Study& study, const Stages& stages, const std::string& id,
                              const std::string& alternate, const Work& work) {
  Run run(Step::Estimate, study, stages);
  const Cohort& cohort = run.cohort;
  const Selection& selection = run.selection;
  const GenotypeSource& source = run.source;
  const AnalysedPeople analysed = run.analysed();
  const bool givesRatios = cohort.outcome && study.estimate.family != Family::Linear;
  Strings header{"METHOD", "BETA", "SE", "LOW", "HIGH", "P", "NOTE"};
  if (givesRatios) header.insert(header.end(), {"RATIO", "RATIO_LOW", "RATIO_HIGH"});
  VariantDetail detail{
      Table(header), {}, gather(cohort.outcome ? cohort.residuals() : cohort.trait, analysed.people)};
  GenotypeStream stream(
      source,
      {analysed.rows,
       [&](const Variant& variant) { return variant.id == id && variant.alternate == alternate; }},
      work);
  for (GenotypeBlock block; detail.genotypes.empty() && stream.read(block); work.report(stream.progress())) {
    stream.decode(block);
    if (block.size() > 0) detail.genotypes = block.genotypes(0);
  }
  if (detail.genotypes.empty())
    throw InputError(say("%1 has no variant %2. Check the IDs.", source.spec().files[0], id));
  for (const Pick& pick : analysed.picks) detail.groups.push_back(pick.group);

  std::vector<EstimateMethod> methods;
  if (!selection.samplingStrata.levels.empty()) methods.push_back(EstimateMethod::Weighted);
  if (givesRatios) methods.push_back(EstimateMethod::Retrospective);
  if (cohort.kind() != TraitKind::TimeToEvent) methods.push_back(EstimateMethod::Sieve);
  if (hasThresholds(selection.kind) && !givesRatios && study.estimate.family != Family::Logistic)
    methods.push_back(EstimateMethod::Truncated);
  methods.push_back(EstimateMethod::Naive);
  for (const EstimateMethod method : methods) {
    EstimateSpec spec = study.estimate;
    spec.method = method;
    spec.secondary.clear();
    if (givesRatios && cohort.kind() == TraitKind::YesNo) spec.family = Family::Logistic;
    detail.estimates.addRow(estimateRow(method, givesRatios, [&] {
      return Estimator(cohort, selection, analysed, spec, "", study.design.seed)
          .fit({Matrix::fromColumn(detail.genotypes), {kGenotypeTerm}}, work);
    }));
  }
  return detail;
}

}  // namespace tailwise
