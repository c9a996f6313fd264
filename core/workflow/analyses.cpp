#include "core/workflow/analyses.h"

#include <algorithm>

#include "core/association/scan.h"
#include "core/association/set_scan.h"
#include "core/estimation/estimate_scan.h"
#include "core/numerics/distributions.h"
#include "core/results/chunks.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

/// Files count by name and size, since the chunks of one analysis may run in different folders.
std::uint64_t digestOf(Step step, Study study, const Stages& stages) {
  std::string text = TAILWISE_VERSION + nameOf(step) + join(study.checksums, ",");
  for (const Field& field : fieldsOf(step, study)) {
    for (const std::string& value : field.values()) {
      std::error_code ignored;
      const bool isKept = field.name.flag != "genotypes" && field.name.flag != "sets" &&
                          field.name.flag != "counts" && field.name.flag != "sample-covariates";
      if (!field.isFile()) text += field.name.flag + value;
      if (field.isFile() && !isKept)
        text += fileName(value) +
                std::to_string(std::filesystem::file_size(toPath(filesBehind(value).front()), ignored));
    }
  }
  if (stages.selection) {
    for (const Pick& pick : stages.selection->picks) text += std::to_string(pick.row) + pick.group;
  }
  return stableHash(text);
}

bool countsGenotypes(Step step, const Study& study, const Stages& stages) {
  if (step != Step::Scan) return step == Step::Exact;
  const Cohort& cohort = *stages.cohort;
  TestKind test = study.test.test;
  if (test == TestKind::Auto) test = defaultTest(cohort, *stages.selection, study.test);
  if (test == TestKind::Classic)
    test = classicTest(*stages.selection, isSelectedOnTrait(cohort, *stages.selection), study.test);
  return descriptorOf(test).needsHardCalls;
}

GenotypeSource sourceOf(Step step, const Study& study, const Stages& stages) {
  for (const std::string& file : study.genotypes.files) {
    if (!fileExists(filesBehind(file).front()))
      throw InputError(
          say("There are no genotypes at %1. If they have moved, choose them again (--genotypes).", file));
  }
  GenotypeSpec spec = study.genotypes;
  spec.sexColumn = study.quality.sex;
  spec.needsCalls = countsGenotypes(step, study, stages);
  if (step == Step::Qc) spec.minInfo = 0;
  return {std::move(spec), *stages.roster};
}

/// One run's genotypes, the people that it may analyse, and their structure.
class Run {
 public:
  Run(Step step, const Study& study, const Stages& stages, AnalysisEvents events = {})
      : cohort(stages.requireCohort()),
        source(sourceOf(step, study, stages)),
        selection(*stages.selection),
        notes(source.notes()),
        study_(study),
        events_(std::move(events)),
        known_(study.structure) {
    std::erase_if(selection.picks, [this](const Pick& pick) {
      return std::ranges::find(source.leftOut(), pick.row) != source.leftOut().end();
    });
  }

  AnalysedPeople analysed() { return findAnalysed(cohort, selection, source.rows(), notes); }

  /// Adds its notes to the run's. Without `readsGenotypes`, the structure is left aside.
  Analysis analysis(Step step, bool readsGenotypes, const Work& work) {
    TestSpec test = study_.test;
    if (step == Step::Sets) test.interaction.clear();
    Analysis analysis =
        test.test == TestKind::Sieve && step != Step::Sets
            ? prepareSieveScan(cohort, selection, source.rows(), study_.estimate, test, study_.design.seed,
                               work)
            : prepareAnalysis(cohort, selection, source.rows(), test,
                              readsGenotypes ? structureSource(true) : StructureSource(), work);
    for (const Note& note : analysis.notes) {
      if (std::ranges::find(announced_, note.text, &Note::text) != announced_.end()) continue;
      note.isWarning ? notes.warn(note.text) : notes.inform(note.text);
    }
    return analysis;
  }

  StructureSource structureSource(bool isForTest) {
    return [this, isForTest](const Indices& rows, const StructureRequest& request, const Work& work) {
      if (events_.onNotice && isForTest && !request.isForced) {
        announced_ = judgeSampleSize(StructureKind::Auto, rows.size());
        events_.onNotice(announced_);
      }
      std::shared_ptr<const Structure> found = structureOf(source, rows, request, known_, work);
      if (found != known_) keep(*found);
      return known_ = std::move(found);
    };
  }

  const Cohort& cohort;
  const GenotypeSource source;
  /// Without the people who are left out.
  Selection selection;
  Notes notes;

 private:
  void keep(Structure found) {
    if (known_ && known_->key != found.key)
      notes.inform(
          say("The people or their genotypes have changed, so relatives and ancestry were computed anew."));
    if (study_.genotypes.chunk && found.isTelling) {
      notes.inform(
          say("Each chunk computes the same relatives and ancestry. To do that once, use \"tailwise "
              "cluster\", or a study saved by \"tailwise qc\"."));
    }
    found.relationship.reset();
    if (events_.onStructure) events_.onStructure(std::make_shared<const Structure>(std::move(found)));
  }

  const Study& study_;
  AnalysisEvents events_;
  std::shared_ptr<const Structure> known_;
  Notes announced_;
};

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
  selection.notes.warn(say(
      "For the papers' methods, these are the extremes of the least-squares residual, as "
      "\"tailwise select --as-measured\" gives them. To analyse another list, give its study (--study)."));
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
  const LineSink out = chunk ? markedAsChunk(sink, *chunk, digestOf(step, study, stages)) : sink;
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
