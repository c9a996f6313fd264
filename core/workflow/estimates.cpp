#include "core/workflow/estimates.h"

#include <algorithm>

#include "core/association/robust_test.h"
#include "core/design/selected_elsewhere.h"
#include "core/estimation/estimate_scan.h"
#include "core/estimation/robust_estimator.h"
#include "core/workflow/other_trait.h"

namespace tailwise {
namespace {

/// The classic estimators know nothing of what only the genotypes show.
Notes judgeIgnored(Run& run, const TestSpec& test, const AnalysedPeople& analysed, const Work& work) {
  Notes notes = judgeOrigin(run.cohort, run.selection, analysed, test.selectedOn);
  checkBatches(*run.cohort.roster, analysed, test.batch, notes);
  Strings ignored;
  if (!test.condition.empty()) ignored.emplace_back("--condition");
  if (!test.sampleCovariatesFile.empty()) ignored.emplace_back("--sample-covariates");
  if (test.components.value_or(0) > 0) ignored.emplace_back("--components");
  if (test.structure == StructureKind::Components || isMixedModel(test.structure))
    ignored.emplace_back("--structure");
  if (!test.selectedOn.empty()) ignored.emplace_back("--selected-on");
  if (test.batches == BatchUse::Adjust) ignored.emplace_back("--batches");
  if (!ignored.empty())
    notes.warn(say("This method ignores %1. Only the robust method allows for that.", join(ignored, ", ")));
  if (test.structure == StructureKind::None) return notes;
  const std::shared_ptr<const Structure> structure = run.structureSource(false)(analysed.rows, {0}, work);
  if (structure->callsForMixedModel() || (structure->isTelling && !structure->components.ancestry.empty())) {
    notes.warn(say("%1. This method ignores that structure, so its effects may be biased and its intervals "
                   "too narrow. The robust method allows for relatives and ancestry (--method robust).",
                   describeStructure(*structure)),
               Concern::curedBy("method", "robust"));
  }
  return notes;
}

/// The sieve takes the genotype to be unrelated to every covariate that is not one of its columns.
void judgeSieveColumns(Run& run, const Study& study, EstimateMethod method) {
  if (method != EstimateMethod::Sieve || !study.estimate.sieve.empty() || run.cohort.confounders.size() < 2)
    return;
  run.notes.inform(say(
      "The sieve assumes that the allele's frequency does not differ with the covariates. Name those with "
      "which it may, such as ancestry, in --sieve."));
}

/// Without the secondary trait if that is already the cohort's.
EstimateSpec specFor(const Run& run, const Study& study) {
  EstimateSpec spec = study.estimate;
  if (foldCase(spec.secondary) == foldCase(run.cohort.spec.phenotype)) spec.secondary.clear();
  return spec;
}

/// Nothing if the estimates are to be another method's.
std::optional<Analysis> robustAnalysisOf(Run& run, const Study& study, const Work& work) {
  if (!usesRobustMethod(run.cohort, run.selection, study.estimate, study.test)) return std::nullopt;
  try {
    return run.robustAnalysis(work);
  } catch (const NothingToTest&) {
    // The sieve fits no covariates among the analysed alone, and so may still have an answer.
    if (study.estimate.method == EstimateMethod::Robust) throw;
    return std::nullopt;
  }
}

InputError needsRobustMethod() {
  return {say("Only the robust method has a dominant or a recessive model (--model). Choose that method "
              "(--method robust)."),
          Concern::curedBy("method", "robust")};
}

/// The last term of the genotype: its interaction if there is one.
Estimate::Term testedTerm(const Estimate& estimate) {
  return *std::find_if(estimate.terms.rbegin(), estimate.terms.rend(), [](const Estimate::Term& term) {
    return term.name == kGenotypeTerm || term.name.starts_with(kGenotypeTerm + std::string(":"));
  });
}

Strings estimateRow(EstimateMethod method, bool withRatios, const std::function<Estimate()>& fit,
                    Estimate::Term& term) {
  std::string note;
  try {
    const Estimate estimate = fit();
    term = testedTerm(estimate);
    note = estimate.note;
  } catch (const InputError& error) {
    note = error.what();
  }
  const Strings interval = term.intervalCells(withRatios);
  Strings cells{labelOf(method),
                formatNumber(term.beta),
                formatNumber(term.se),
                interval[0],
                interval[1],
                formatProbability(term.minusLog10P()),
                note};
  cells.insert(cells.end(), interval.begin() + 2, interval.end());
  return cells;
}

GenotypeBlock readVariant(const Run& run, const Indices& rows, const std::string& id,
                          const std::string& alternate, const Work& work) {
  GenotypeStream::Options options{
      rows, [&](const Variant& variant) { return variant.id == id && variant.alternate == alternate; }};
  options.regions = run.likelyPlaces({id});
  for (bool isLast = false; !isLast; options.regions.clear()) {
    isLast = options.regions.empty();
    GenotypeStream stream(run.source, options, work);
    for (GenotypeBlock block; stream.read(block); work.report(stream.progress())) {
      stream.decode(block);
      if (block.size() > 0) return block;
    }
  }
  throw InputError(say("%1 has no variant %2. Check the IDs.", run.source.spec().files[0], id));
}

std::vector<EstimateMethod> classicMethodsFor(const Run& run, bool givesRatios) {
  std::vector<EstimateMethod> methods;
  const bool holdsTails = holdsOnlyTails(run.cohort, run.selection);
  if (!run.selection.samplingStrata.levels.empty()) methods.push_back(EstimateMethod::Weighted);
  if (givesRatios) methods.push_back(EstimateMethod::Retrospective);
  if (run.cohort.kind() != TraitKind::TimeToEvent && !holdsTails) methods.push_back(EstimateMethod::Sieve);
  if (hasThresholds(run.selection.kind) && isSelectedOnTrait(run.cohort, run.selection) && !givesRatios &&
      !holdsTails)
    methods.push_back(EstimateMethod::Truncated);
  methods.push_back(EstimateMethod::Naive);
  return methods;
}

}  // namespace

void runEstimates(Run& run, const Study& study, const LineSink& sink, const Work& work) {
  const double share = study.test.structure == StructureKind::None ? 0 : 0.5;
  const Strings& variants = study.estimate.variants;
  if (const std::optional<Analysis> analysis = robustAnalysisOf(run, study, work.part(0, share))) {
    RobustEstimator estimator(run.cohort, *analysis);
    if (needsWeights(run.selection) && study.test.interaction.empty())
      estimator.takeOtherTermsFrom({run.cohort,
                                    run.selection,
                                    analysis->analysed,
                                    {EstimateMethod::Weighted,
                                     run.cohort.kind() == TraitKind::YesNo ? Family::Logistic : Family::Auto},
                                    ""});
    run.notes.append(estimateVariants(estimator, run.source, variants, sink, work.part(share, 1)));
    return;
  }
  if (study.test.geneticModel != GeneticModel::Additive) throw needsRobustMethod();
  const Estimator estimator(run.cohort, run.selection, run.analysed(), specFor(run, study),
                            study.test.interaction, study.design.seed);
  run.notes.append(judgeIgnored(run, study.test, estimator.analysed(), work.part(0, share)));
  judgeSieveColumns(run, study, estimator.method());
  if (estimator.method() != EstimateMethod::Truncated && holdsOnlyTails(run.cohort, run.selection)) {
    run.notes.warn(
        say("The table holds nobody between the cutoffs, so this method's effects are too large. The default "
            "method allows for that (--method auto)."),
        Concern::curedBy("method", "auto"));
  }
  run.notes.append(estimateVariants(estimator, run.source, variants, sink, work.part(share, 1)));
}

VariantDetail describeVariant(const Study& study, const Stages& stages, const std::string& id,
                              const std::string& alternate, const Work& work) {
  Study usual = study;
  usual.estimate.expensive.clear();
  usual.estimate.sieve.clear();
  usual.estimate.method = EstimateMethod::Auto;
  usual.estimate.family = Family::Auto;
  Run run(Step::Estimate, usual, stages);
  const Cohort& cohort = run.cohort;
  const std::optional<Analysis> analysis = robustAnalysisOf(run, usual, work.part(0, 0.5));
  const AnalysedPeople analysed = analysis ? analysis->analysed : run.analysed();
  const bool givesRatios = cohort.outcome.has_value();
  Strings header{"METHOD", "BETA", "SE", "LOW", "HIGH", "P", "NOTE"};
  if (givesRatios) header.insert(header.end(), {"RATIO", "RATIO_LOW", "RATIO_HIGH"});
  const GenotypeBlock block = readVariant(run, analysed.rows, id, alternate, work.part(0.5, 1));
  VariantDetail detail{Table(header), block.genotypes(0),
                       gather(cohort.outcome ? cohort.residuals() : cohort.trait, analysed.people)};
  for (const Pick& pick : analysed.picks) detail.groups.push_back(pick.group);
  const auto addRow = [&](EstimateMethod method, const std::function<Estimate()>& fit) {
    Estimate::Term other;
    detail.estimates.addRow(
        estimateRow(method, givesRatios, fit, detail.estimates.rowCount() == 0 ? detail.effect : other));
  };
  if (analysis) {
    const RobustEstimator estimator(cohort, *analysis);
    addRow(estimator.method(), [&] { return estimator.fit(block, 0); });
  }
  if (study.test.geneticModel != GeneticModel::Additive) {
    if (!analysis) throw needsRobustMethod();
    return detail;
  }
  for (const EstimateMethod method : classicMethodsFor(run, givesRatios)) {
    EstimateSpec spec = study.estimate;
    spec.method = method;
    spec.secondary.clear();
    spec.family = cohort.kind() == TraitKind::YesNo ? Family::Logistic : Family::Auto;
    addRow(method, [&] {
      return Estimator(cohort, run.selection, analysed, spec, study.test.interaction, study.design.seed)
          .fit({Matrix::fromColumn(detail.genotypes), {kGenotypeTerm}}, work);
    });
  }
  return detail;
}

}  // namespace tailwise
