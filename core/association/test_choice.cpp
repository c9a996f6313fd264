#include <algorithm>

#include "core/association/analysis.h"

namespace tailwise {
namespace {

Strings testLabels() {
  return {say("Follow the design"), say("Complete-case"), say("All-case"), say("Linear"),
          say("Residual"),          say("Binary"),        say("Weighted"), say("Stabilised weights"),
          say("Allelic"),           say("Genotypic"),     say("Trend"),    say("Sieve (Wald)")};
}

}  // namespace

std::string nameOf(TestKind kind) { return kTestNames[static_cast<size_t>(kind)]; }
std::string labelOf(TestKind kind) { return testLabels()[static_cast<size_t>(kind)]; }

Field groupsField(Strings& groups) {
  return columnsField({"groups", say("Allele frequency groups"),
                       say("The categorical covariates whose combinations may differ in allele frequency, or "
                           "none. Default: all.")},
                      groups);
}

Fields TestSpec::fields() {
  return {
      choiceField({"test", say("Test"),
                   say("The default is valid for the design. Another choice gets a warning if it is not.")},
                  test, kTestNames, testLabels()),
      groupsField(groups).advanced(),
      fileField({"sample-covariates", say("Covariates of the genotyped"),
                 say("Such as principal components. They enter the test, never the selection.")},
                sampleCovariatesFile)
          .advanced(),
      columnField({"interaction", say("Interaction with"),
                   say("Adds variant × this column, beside the variant's own effect.")},
                  interaction)
          .advanced(),
      columnField({"batch", say("Batch column"), say("Warns if the plate or batch predicts the tail.")},
                  batch)
          .advanced(),
  };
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
  if (selection.kind == DesignKind::Random) return TestKind::Linear;
  if (selection.kind == DesignKind::Discordant) return TestKind::Trend;
  if (!selection.samplingStrata.levels.empty()) return TestKind::Weighted;
  // The all-case test has no room for terms that are known only for the genotyped.
  const bool needsOwnTerms = !spec.sampleCovariatesFile.empty() || !spec.interaction.empty();
  if (!hasThresholds(selection.kind) || !isSelectedOnTrait(cohort, selection))
    return needsOwnTerms ? TestKind::Linear : TestKind::AllCase;
  return selection.kind == DesignKind::YExtreme && !needsOwnTerms ? TestKind::AllCase
                                                                  : TestKind::CompleteCase;
}

Notes checkValidity(TestKind test, const Cohort& cohort, const Selection& selection) {
  Notes notes;
  const DesignKind design = selection.kind;
  const bool hasCovariates = cohort.termNames.size() > 1;
  if (test == TestKind::Weighted || test == TestKind::Stabilized) return notes;
  if (selection.isMarkerInformed) {
    throw InputError(
        say("The sample was chosen with the help of a marker, which ties genotype to trait. Only a weighted "
            "analysis is valid: use --test weighted or --method weighted."));
  }
  if (design != DesignKind::Random && !selection.samplingStrata.levels.empty()) {
    notes.warn(
        say("This analysis ignores the sampling weights. It is not valid if the variant affects another "
            "trait that drove the sampling and is correlated with this one. The weighted analysis is."));
  } else if (design != DesignKind::Random && design != DesignKind::Genotyped &&
             !isSelectedOnTrait(cohort, selection)) {
    notes.warn(
        say("The people were selected on another trait or scale. This analysis is not valid if the variant "
            "affects that trait; use --secondary in \"tailwise estimate\"."));
  } else if ((test == TestKind::Linear || test == TestKind::Residual) && hasCovariates &&
             (design == DesignKind::YExtreme || design == DesignKind::Individual)) {
    notes.warn(
        say("The %1 test is not valid for this design: selecting on the trait bends its relation to the "
            "covariates, and the effects are inflated. Use all-case or complete-case.",
            nameOf(test)));
  } else if ((test == TestKind::Linear || test == TestKind::Residual) && hasThresholds(design)) {
    notes.warn(
        say("Under this design the %1 test has valid p-values, but its effects are inflated by the "
            "selection. The complete-case test corrects them.",
            nameOf(test)));
  }
  if (design == DesignKind::Discordant && test == TestKind::Binary)
    notes.inform(say("Do not adjust for the exposure: it separates the cases from the controls."));
  if (test >= TestKind::Allelic && test <= TestKind::Trend && hasCovariates &&
      design != DesignKind::ZExtreme) {
    notes.warn(
        say("The %1 test ignores the covariates, and is not valid if they are related to the genotype. The "
            "binary test adjusts for them.",
            nameOf(test)));
  }
  if (test == TestKind::Allelic)
    notes.inform(say("The allelic test assumes Hardy-Weinberg equilibrium; the trend test does not."));
  return notes;
}

}  // namespace tailwise
