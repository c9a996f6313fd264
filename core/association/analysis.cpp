#include "core/association/analysis.h"

#include "core/association/preparation.h"
#include "core/association/robust_test.h"
#include "core/association/sample_covariates.h"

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
                         examples(lacking), what));
  if (!lacking.empty())
    notes.warn(
        say("Not analysed for lack of values in %1: %2 (%3).", what, lacking.size(), examples(lacking)));
  analysed = analysed.select(kept);
}

Analysis prepareTest(const TestDescriptor& test, const Cohort& cohort, const Selection& selection,
                     const Indices& genotypedRows, const TestSpec& spec, const StructureSource& source,
                     const Work& work) {
  const Roster& roster = *cohort.roster;
  if (test.fit == nullptr)
    throw InputError(say("The sieve test is for single variants. Choose a score test."));
  Analysis analysis{test.kind};
  Notes& notes = analysis.notes;
  AnalysedPeople& analysed = analysis.analysed = findAnalysed(cohort, selection, genotypedRows, notes);
  notes.inform(say("Test: %1.", lowerCase(labelOf(test.kind))));
  notes.append(checkValidity(test.kind, cohort, selection));
  checkBatches(roster, analysed, spec.batch, notes);
  if (test.refusesTerms != nullptr && (!spec.sampleCovariatesFile.empty() || !spec.interaction.empty()))
    throw InputError(say(test.refusesTerms, test.name));
  if (test.refusesTerms != nullptr && !spec.condition.empty())
    throw InputError(say(
        "The %1 test cannot be conditioned on variants. Use the robust test (--test robust).", test.name));

  std::optional<SampleCovariates> extra;
  if (!spec.sampleCovariatesFile.empty()) {
    extra.emplace(spec.sampleCovariatesFile, roster, notes);
    requireValues(
        analysed, roster, [&](size_t row) { return extra->hasValues(row); }, spec.sampleCovariatesFile,
        notes);
  }
  if ((analysis.conditioning = spec.conditioning)) {
    // A filled-in call would leave some of the variant's signal to its neighbours.
    const std::string names = join(spec.conditioning->ids(), ", ");
    requireValues(
        analysed, roster, [&](size_t row) { return spec.conditioning->isCalled(row); }, names, notes);
    notes.inform(say("Conditioned on %1.", names));
  }
  const ModelTerms modifier(roster, spec.interaction.empty() ? Strings() : Strings{spec.interaction}, notes);
  requireValues(
      analysed, roster, [&](size_t row) { return modifier.missingColumn(row) == nullptr; }, spec.interaction,
      notes);
  Preparation preparation{cohort, selection, spec, analysis, work.part(0, 0.6)};
  if (test.needsTwoGroups) preparation.status = twoGroups(cohort, selection, analysed, notes);
  if (extra) preparation.ownTerms = extra->design(analysed.rows);
  if (spec.conditioning) preparation.ownTerms.appendColumns(spec.conditioning->design(analysed.rows));
  preparation.ownTerms.appendColumns(
      batchTerms(cohort, analysed, test.refusesTerms == nullptr ? spec.batches : BatchUse::Ignore, notes));
  preparation.modifiers = modifier.design(analysed.rows).columns;
  allowForStructure(preparation, source);
  preparation.work = work.part(0.6, 1);
  test.fit(preparation);
  return analysis;
}

}  // namespace

Matrix Preparation::design(bool withCovariates) const {
  Matrix columns = withCovariates ? cohort.design.selectRows(people()) : Matrix(people().size(), 1, 1);
  columns.appendColumns(ownTerms);
  columns.appendColumns(modifiers);
  return columns;
}

Matrix Preparation::confounders() const {
  Matrix columns = cohort.confoundersOf(people());
  columns.appendColumns(ownTerms);
  columns.appendColumns(modifiers);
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
  const TestKind classic = classicTest(selection, isSelectedOnTrait(cohort, selection), spec);
  if (spec.test != TestKind::Auto) return prepare(spec.test == TestKind::Classic ? classic : spec.test);
  try {
    return prepare(defaultTest(cohort, selection, spec));
  } catch (const NothingToTest&) {
    if (cohort.kind() == TraitKind::TimeToEvent) throw;
    // The all-case and the trend test fit no covariates among the analysed, and so may still have an answer.
    Analysis analysis = prepare(classic);
    analysis.notes.warn(
        say("The robust test has nothing to go on, because the covariates explain the trait among the "
            "analysed people. The %1 test is used in its place.",
            nameOf(analysis.kind)));
    return analysis;
  }
}

}  // namespace tailwise
