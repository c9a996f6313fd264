#include "core/workflow/analyses.h"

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

GenotypeSource sourceOf(const Study& study, const Stages& stages) {
  for (const std::string& file : study.genotypes.files) {
    if (!fileExists(filesBehind(file).front()))
      throw InputError(
          say("There are no genotypes at %1. If they have moved, choose them again (--genotypes).", file));
  }
  return {study.genotypes, *stages.roster};
}

Analysis analysisOf(const Study& study, const Stages& stages, const GenotypeSource& source, bool isForSets,
                    const Work& work) {
  TestSpec test = study.test;
  if (isForSets) test.interaction.clear();
  if (test.test == TestKind::Sieve && !isForSets)
    return prepareSieveScan(stages.requireCohort(), *stages.selection, source.rows(), study.estimate, test,
                            study.design.seed, work);
  return prepareAnalysis(stages.requireCohort(), *stages.selection, source.rows(), test);
}

Strings estimateRow(EstimateMethod method, const std::function<Estimate()>& fit) {
  try {
    const Estimate::Term term = fit().term(kGenotypeTerm);
    const double reach = normalQuantile(0.975) * term.se;
    return {labelOf(method),
            formatNumber(term.beta),
            formatNumber(term.se),
            formatNumber(term.beta - reach),
            formatNumber(term.beta + reach),
            formatProbability(minusLog10(logChiSquareTail(square(term.beta / term.se), 1))),
            ""};
  } catch (const InputError& error) {
    return {labelOf(method), "NA", "NA", "NA", "NA", "NA", error.what()};
  }
}

}  // namespace

Notes runAnalysis(Step step, const Study& study, const Stages& stages, const LineSink& sink,
                  const Work& work) {
  const std::optional<Chunk>& chunk = study.genotypes.chunk;
  const LineSink out = chunk ? markedAsChunk(sink, *chunk, digestOf(step, study, stages)) : sink;
  if (step == Step::Exact && !study.exact.countsFile.empty())
    return testCountTable(readTable(study.exact.countsFile).table, study.exact, chunk, out, work);
  const Cohort& cohort = stages.requireCohort();
  const Selection& selection = *stages.selection;
  if (step == Step::Estimate && !study.estimate.expensive.empty()) {
    if (chunk) throw UsageError(say("A model of --expensive columns is one fit and has no chunks."));
    return estimateExpensive(cohort, selection, study.estimate, study.test.interaction, study.design.seed,
                             out, work);
  }
  const GenotypeSource source = sourceOf(study, stages);
  Notes notes = source.notes();
  if (step == Step::Exact) {
    notes.append(scanExact(cohort, selection, source, study.exact, out, work));
  } else if (step == Step::Estimate) {
    const Estimator estimator(cohort, selection, findAnalysed(cohort, selection, source.rows(), notes),
                              study.estimate, study.test.interaction, study.design.seed);
    notes.append(estimateVariants(estimator, source, study.estimate.variants, out, work));
  } else {
    const Analysis analysis = analysisOf(study, stages, source, step == Step::Sets, work);
    notes.append(analysis.notes);
    notes.append(step == Step::Sets ? scanSets(analysis, source, study.sets, out, work)
                                    : scanVariants(analysis, source, out, work));
  }
  return notes;
}

AnalysisPreview previewAnalysis(Step step, const Study& study, const Stages& stages) {
  const GenotypeSource source = sourceOf(study, stages);
  AnalysisPreview preview{source.rows().size(), 0, source.notes()};
  if (step != Step::Scan && step != Step::Sets) {
    preview.analysed =
        findAnalysed(stages.requireCohort(), *stages.selection, source.rows(), preview.notes).size();
    return preview;
  }
  const Analysis analysis = analysisOf(study, stages, source, step == Step::Sets, {});
  preview.analysed = analysis.analysed.size();
  preview.notes.append(analysis.notes);
  return preview;
}

Table describeSet(const Study& study, const Stages& stages, const std::string& name, const Work& work) {
  const GenotypeSource source = sourceOf(study, stages);
  return describeSet(analysisOf(study, stages, source, true, work), source, study.sets, name, work);
}

VariantDetail describeVariant(const Study& study, const Stages& stages, const std::string& id,
                              const std::string& alternate, const Work& work) {
  const Cohort& cohort = stages.requireCohort();
  const Selection& selection = *stages.selection;
  const GenotypeSource source = sourceOf(study, stages);
  Notes ignored;
  const AnalysedPeople analysed = findAnalysed(cohort, selection, source.rows(), ignored);
  VariantDetail detail{
      Table({"METHOD", "BETA", "SE", "LOW", "HIGH", "P", "NOTE"}), {}, gather(cohort.trait, analysed.people)};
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
  methods.push_back(EstimateMethod::Sieve);
  if (hasThresholds(selection.kind) && study.estimate.family == Family::Linear)
    methods.push_back(EstimateMethod::Truncated);
  methods.push_back(EstimateMethod::Naive);
  for (const EstimateMethod method : methods) {
    EstimateSpec spec = study.estimate;
    spec.method = method;
    spec.secondary.clear();
    detail.estimates.addRow(estimateRow(method, [&] {
      return Estimator(cohort, selection, analysed, spec, "", study.design.seed)
          .fit({Matrix::fromColumn(detail.genotypes), {kGenotypeTerm}}, work);
    }));
  }
  return detail;
}

}  // namespace tailwise
