#include "core/association/analysis.h"

#include "core/association/preparation.h"
#include "core/association/robust_scores.h"
#include "core/association/robust_test.h"
#include "core/association/sample_covariates.h"
#include "core/cohort/terms.h"
#include "core/design/selected_elsewhere.h"
#include "core/effects/other_trait.h"
#include "core/effects/scaled_residuals.h"

namespace tailwise {
namespace {

/// Keeps the analysed people for whom `hasValues` holds, and names the others.
void requireValues(AnalysedPeople& analysed, const Roster& roster,
                   const std::function<bool(size_t row)>& hasValues, const std::string& what, Notes& notes) {
  Indices kept;
  Strings lacking;
  for (size_t i = 0; i < analysed.size(); ++i) {
    if (hasValues(analysed.rows[i])) {
      kept.push_back(i);
    } else {
      lacking.emplace_back(roster.id(analysed.rows[i]));
    }
  }
  if (kept.size() < 3)
    throw InputError(say("Almost none of the analysed people (%1) have values in %2. Check the IDs.",
                         examples(lacking), what),
                     Concern::naming(lacking));
  if (!lacking.empty())
    notes.warn(
        say("Not analysed for lack of values in %1: %2 (%3).", what, lacking.size(), examples(lacking)),
        Concern::naming(lacking));
  analysed = analysed.select(kept);
}

/// The cohort of the trait that the people were selected on, if that is another one.
std::optional<Cohort> selectingCohort(const Cohort& cohort, const Selection& selection,
                                      const TestSpec& spec) {
  std::optional<ModelSpec> model = otherSelectingModel(cohort, selection, spec.selectedOn);
  if (!model) return std::nullopt;
  model->outlierSd.reset();
  model->independent.clear();
  std::erase_if(model->covariates,
                [&](const std::string& name) { return usesColumn(name, model->phenotype); });
  return makeCohort(cohort.roster, *model);
}

void allowForSelectingTrait(Preparation& preparation, const Cohort& selecting) {
  const Cohort& cohort = preparation.cohort;
  if (holdsOnlyTails(selecting, preparation.selection) || findGap(selecting)) {
    const auto isIt = [&](const std::string& name) {
      return foldCase(name) == foldCase(selecting.spec.phenotype);
    };
    if (std::ranges::none_of(cohort.covariateColumns, isIt))
      preparation.analysis.notes.warn(warningOfTailsOf(selecting.spec.phenotype, cohort));
    return;
  }
  preparation.drivers = driversOf(selecting, cohort, robustScores(cohort), preparation.people());
  if (preparation.drivers.columns() == 0) return;
  preparation.analysis.selectingTrait = selecting.spec.phenotype;
  preparation.selectingScores =
      gather(robustScores(selecting), gather(selecting.personOfRow, preparation.analysis.analysed.rows));
  preparation.analysis.notes.inform(
      say("The people were selected on %1, so the test allows for a variant's effect on that trait.",
          selecting.spec.phenotype));
}

/// The classic tests take a difference in spread for an interaction.
void judgeSpread(const TestDescriptor& test, const Preparation& preparation) {
  const std::string modifier = preparation.modifierColumn();
  if (test.isRobust || modifier.empty() || preparation.cohort.outcome ||
      !ScaledResiduals::given(preparation.cohort, modifier).followsModifier)
    return;
  preparation.analysis.notes.warn(
      spreadWarning(modifier) + ' ' + say("The robust test allows for it (--test robust)."),
      Concern::curedBy("test", nameOf(TestKind::Robust)));
}

void judgeSettings(const TestDescriptor& test, const TestSpec& spec, Notes& notes) {
  if (!spec.groups.empty() && test.kind != TestKind::AllCase)
    notes.warn(
        say("The %1 test has no allele frequency groups (--groups). Only the all-case test has.", test.name));
  if (test.refusesTerms != nullptr && (!spec.sampleCovariatesFile.empty() || !spec.interaction.empty()))
    throw InputError(say(test.refusesTerms, test.name));
  if (test.refusesTerms != nullptr && !spec.condition.empty())
    throw InputError(
        say("The %1 test cannot be conditioned on variants. Use the robust test (--test robust).", test.name),
        Concern::curedBy("test", nameOf(TestKind::Robust)));
  if (spec.geneticModel == GeneticModel::Additive) return;
  if (test.needsHardCalls) throw onlyAdditive(test.name);
  notes.inform(
      spec.geneticModel == GeneticModel::Dominant
          ? say("The model is dominant: BETA compares those who have the minor allele with all others. For a "
                "single variant whose ALT is the major allele, it has the opposite sign.")
          : say("The model is recessive: BETA compares those who have two minor alleles with all others. For "
                "a single variant whose ALT is the major allele, it has the opposite sign."));
}

void describeSample(const Cohort& cohort, const Selection& selection, Analysis& analysis) {
  analysis.groups = groupsOfAnalysed(cohort, analysis.analysed);
  const bool isPart = 10 * analysis.analysed.size() < 9 * cohort.size();
  analysis.isEnriched =
      takesEveryone(selection.kind) ? isPart || findGap(cohort).has_value() : !drawsAtRandom(selection.kind);
}

Analysis prepareTest(const TestDescriptor& test, const Cohort& cohort, const Selection& selection,
                     const Indices& genotypedRows, const TestSpec& spec, const StructureSource& source,
                     const Work& work) {
  const Roster& roster = *cohort.roster;
  if (test.fit == nullptr)
    throw InputError(say("The sieve test is for single variants. Choose a score test."));
  Analysis analysis{.kind = test.kind, .geneticModel = spec.geneticModel};
  Notes& notes = analysis.notes;
  AnalysedPeople& analysed = analysis.analysed = findAnalysed(cohort, selection, genotypedRows, notes);
  notes.inform(say("Test: %1.", lowerCase(labelOf(test.kind))));
  notes.append(checkValidity(test.kind, cohort, selection, spec.selectedOn));
  notes.append(judgeOrigin(cohort, selection, analysed, spec.selectedOn));
  checkBatches(roster, analysed, spec.batch, notes);
  judgeSettings(test, spec, notes);

  const auto require = [&](const std::string& what, const std::function<bool(size_t row)>& hasValues) {
    requireValues(analysed, roster, hasValues, what, notes);
  };
  std::optional<SampleCovariates> extra;
  if (!spec.sampleCovariatesFile.empty()) {
    extra.emplace(spec.sampleCovariatesFile, roster, spec.sampleColumn, notes);
    require(spec.sampleCovariatesFile, [&](size_t row) { return extra->hasValues(row); });
  }
  if ((analysis.conditioning = spec.conditioning)) {
    // A filled-in call would leave some of the variant's signal to its neighbours.
    const std::string names = join(spec.conditioning->ids(), ", ");
    require(names, [&](size_t row) { return spec.conditioning->isCalled(row); });
    notes.inform(say("Conditioned on %1.", names));
  }
  if (usesColumn(spec.interaction, cohort.spec.phenotype))
    throw InputError(say("The trait cannot be its own modifier. Choose another column (--interaction)."));
  const Conditioning* variant = spec.modifierVariant.get();
  const ModelTerms modifier(
      roster, spec.interaction.empty() || variant != nullptr ? Strings() : Strings{spec.interaction}, notes);
  require(spec.interaction, [&](size_t row) {
    return variant != nullptr ? variant->isCalled(row) : modifier.missingColumn(row) == nullptr;
  });
  const std::optional<Cohort> selecting =
      test.isRobust && !test.usesWeights ? selectingCohort(cohort, selection, spec) : std::nullopt;
  if (selecting)
    require(selecting->spec.phenotype, [&](size_t row) { return selecting->personOfRow[row] != kNoIndex; });

  Preparation preparation{cohort, selection, spec, analysis, work.part(0, 0.6)};
  if (test.needsTwoGroups) preparation.status = twoGroups(cohort, selection, analysed, notes);
  if (extra) preparation.ownTerms = extra->design(analysed.rows);
  if (spec.conditioning) preparation.ownTerms.appendColumns(spec.conditioning->design(analysed.rows));
  preparation.explanatoryTerms = preparation.ownTerms;
  const Matrix batches =
      batchTerms(cohort, analysed, test.refusesTerms == nullptr ? spec.batches : BatchUse::Ignore, notes);
  preparation.ownTerms.appendColumns(batches);
  analysis.adjustsForBatches = batches.columns() > 0;
  ModelTerms::Design modifiers = variant != nullptr
                                     ? ModelTerms::Design{variant->design(analysed.rows), {spec.interaction}}
                                     : modifier.design(analysed.rows);
  preparation.modifiers = std::move(modifiers.columns);
  preparation.modifierNames = std::move(modifiers.names);
  judgeSpread(test, preparation);
  if (selecting) allowForSelectingTrait(preparation, *selecting);
  allowForStructure(preparation, source);
  preparation.work = work.part(0.6, 1);
  test.fit(preparation);
  describeSample(cohort, selection, analysis);
  return analysis;
}

}  // namespace

bool Analysis::suitsModel(const Haploids& males) const {
  if (geneticModel == GeneticModel::Additive || !males) return true;
  return model && !scoreOf(*model, Vector(males->begin(), males->end())).isTestable();
}

InputError onlyAdditive(const std::string& test) {
  return {
      say("The %1 test has only the additive model (--model). Use the robust test (--test robust).", test),
      Concern::curedBy("test", nameOf(TestKind::Robust))};
}

Matrix Preparation::design(bool withCovariates) const {
  Matrix columns = withCovariates ? cohort.design.selectRows(people()) : Matrix(people().size(), 1, 1);
  columns.appendColumns(ownTerms);
  columns.appendColumns(modifiers);
  return columns;
}

Matrix Preparation::confounders(bool withDrivers) const {
  Matrix columns = cohort.confoundersOf(people());
  columns.appendColumns(ownTerms);
  columns.appendColumns(modifiers);
  if (withDrivers) columns.appendColumns(drivers);
  return columns;
}

Analysis prepareAnalysis(const Cohort& cohort, const Selection& selection, const Indices& genotypedRows,
                         const TestSpec& spec) {
  return prepareAnalysis(cohort, selection, genotypedRows, spec, {}, {});
}

Analysis prepareAnalysis(const Cohort& cohort, const Selection& selection, const Indices& genotypedRows,
                         const TestSpec& spec, const StructureSource& source, const Work& work) {
  const auto prepare = [&](TestKind kind) {
    return prepareTest(descriptorOf(kind), cohort, selection, genotypedRows, spec, source, work);
  };
  if (spec.test != TestKind::Auto) return prepare(resolvedTest(cohort, selection, spec));
  try {
    return prepare(defaultTest(cohort, selection, spec));
  } catch (const NothingToTest&) {
    if (cohort.kind() == TraitKind::TimeToEvent) throw;
    // The all-case and the trend test fit no covariates among the analysed, and so may still have an answer.
    Analysis analysis = prepare(classicTest(selection, isSelectedOnTrait(cohort, selection), spec));
    analysis.notes.warn(
        say("The robust test has nothing to go on, because the covariates explain the trait among the "
            "analysed people. The %1 test is used in its place.",
            nameOf(analysis.kind)));
    return analysis;
  }
}

}  // namespace tailwise
