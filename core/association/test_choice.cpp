#include <algorithm>

#include "core/association/analysis.h"

namespace tailwise {
namespace {

Field testField(TestKind& kind) {
  const FieldName name{
      "test", say("Test"),
      say("The default is valid for the design. Another choice gets a warning if it is not.")};
  Field field{name, Field::Kind::Choice, [&kind] { return nameOf(kind); }};
  for (const TestDescriptor& test : kTests) {
    field.choices.emplace_back(test.name);
    field.choiceLabels.push_back(labelOf(test.kind));
  }
  field.set = [&kind, name, choices = field.choices](const std::string& text) {
    kind = kTests[findChoice(text, choices, name)].kind;
  };
  return field;
}

bool needsOwnTerms(const TestSpec& spec) {
  return !spec.sampleCovariatesFile.empty() || !spec.interaction.empty() || !spec.condition.empty();
}

}  // namespace

Field groupsField(Strings& groups) {
  return columnsField({"groups", say("Allele frequency groups"),
                       say("The categorical covariates whose combinations may differ in allele frequency, or "
                           "none. Default: all.")},
                      groups)
      .with(Field::Naming::Column, "none");
}

Fields TestSpec::fields() {
  return withRole(
      Role::ChangesResults,
      {
          testField(test).with(Role::NamesRun),
          geneticModelField(geneticModel).with(Role::NamesRun).advanced(),
          choiceField(
              {"structure", say("Relatives and ancestry"),
               say("With the robust test, the default is to look for both in the genotypes, and to allow "
                   "for what is found.")},
              structure, kStructureNames,
              {say("Automatic, from the test"), say("Decide from the genotypes"), say("Ignore"),
               say("Principal components"), say("Mixed model"), say("Mixed model of the related pairs")}),
          listField({"condition", say("Condition on variants"),
                     say("IDs of variants whose genotypes become covariates, so that only further signals "
                         "remain.")},
                    condition)
              .with(Role::NamesRun),
          countField(
              {"components", say("Number of components"),
               say("Principal components to use as covariates. Default: 10 if components are chosen, and "
                   "otherwise those that reflect ancestry.")},
              components, {0, kMostComponents})
              .advanced(),
          groupsField(groups).advanced(),
          fileField({"sample-covariates", say("Covariates of the genotyped"),
                     say("Such as principal components. They enter the test, never the selection.")},
                    sampleCovariatesFile)
              .advanced(),
          columnField({"interaction", say("Interaction with"),
                       say("A column, or another variant's ID. Adds its product with the variant, beside the "
                           "variant's own effect.")},
                      interaction)
              .with(Field::Naming::Term)
              .with(Role::NamesRun)
              .orOtherText()
              .advanced(),
          columnField(
              {"selected-on", say("Selected on"),
               say("For a sample that was selected elsewhere on another trait: that trait's column.")},
              selectedOn)
              .advanced(),
          columnField({"batch", say("Batch column"), say("Warns if the plate or batch predicts the tail.")},
                      batch)
              .advanced(),
          choiceField(
              {"batches", say("Batches of the list"),
               say("For a list that was extended. By default the batch is a covariate, unless that takes "
                   "much of what the later ones add.")},
              batches, kBatchUseNames, {say("Decide from the list"), say("Adjust"), say("Ignore")})
              .advanced(),
      });
}

StructureKind TestSpec::structureFor(TestKind kind) const {
  if (structure != StructureKind::Default) return structure;
  if (descriptorOf(kind).isRobust) return StructureKind::Auto;
  return components.value_or(0) > 0 ? StructureKind::Components : StructureKind::None;
}

Factor alleleFrequencyGroups(const Cohort& cohort, const Strings& columns, Notes& notes) {
  if (columns.empty()) return combine(cohort.factors, cohort.size());
  if (columns.size() == 1 && lowerCase(columns[0]) == "none") return combine({}, cohort.size());
  for (const std::string& column : columns) {
    const std::string& name = cohort.roster->table().column(column).name;
    if (std::any_of(cohort.factors.begin(), cohort.factors.end(),
                    [&](const Factor& factor) { return factor.name == name; }))
      continue;
    if (cohort.groupsBy({column}).levels.size() > 50) {
      throw InputError(
          say("\"%1\" has too many values to define groups. Name a categorical covariate (--groups).", name));
    }
    notes.warn(
        say("The groups \"%1\" are not a categorical covariate. If the trait differs between them, add them "
            "to the covariates.",
            name));
  }
  return cohort.groupsBy(columns);
}

TestKind defaultTest(const Cohort& cohort, const Selection& selection, const TestSpec& spec) {
  if (isDrivenByTraitAlone(cohort, selection)) return TestKind::Robust;
  if (needsWeights(selection)) {
    const bool suitsRanks =
        !takesEveryone(selection.kind) && !selection.isMarkerInformed && spec.interaction.empty();
    return suitsRanks ? descriptorOf(selection.kind).defaultTest : TestKind::Weighted;
  }
  // Groups are a setting of the all-case test alone, so naming them asks for it.
  const bool asksForStructure = spec.structureFor(TestKind::AllCase) != StructureKind::None;
  const bool asksForGroups = !spec.groups.empty() && !needsOwnTerms(spec) && !asksForStructure &&
                             cohort.kind() != TraitKind::TimeToEvent;
  return asksForGroups ? TestKind::AllCase : descriptorOf(selection.kind).defaultTest;
}

TestKind resolvedTest(const Cohort& cohort, const Selection& selection, const TestSpec& spec) {
  const TestKind test = spec.test == TestKind::Auto ? defaultTest(cohort, selection, spec) : spec.test;
  return test == TestKind::Classic ? classicTest(selection, isSelectedOnTrait(cohort, selection), spec)
                                   : test;
}

TestKind classicTest(const Selection& selection, bool isSelectedOnTrait, const TestSpec& spec) {
  if (needsWeights(selection)) return TestKind::Weighted;
  const DesignDescriptor& design = descriptorOf(selection.kind);
  const bool usesThresholds = design.hasThresholds && isSelectedOnTrait;
  const TestKind own = design.hasThresholds && !usesThresholds ? TestKind::AllCase : design.classicTest;
  if (own != TestKind::AllCase || !needsOwnTerms(spec)) return own;
  return usesThresholds ? TestKind::CompleteCase : TestKind::Linear;
}

}  // namespace tailwise
