// Turns what the genotypes show, and what was asked for, into components or a mixed model.
#include <cmath>
#include <utility>

#include "core/association/preparation.h"
#include "core/structure/relationship.h"

namespace tailwise {
namespace {

void requirePossible(const TestDescriptor& test, StructureKind kind, const TestSpec& spec) {
  if (kind == StructureKind::None && spec.components.value_or(0) > 0)
    throw UsageError(say(
        "Components cannot be used while the structure is ignored. Leave out --components or --structure."));
  if (test.refusesTerms != nullptr &&
      (kind == StructureKind::Components || isMixedModel(kind) || spec.components.value_or(0) > 0))
    throw InputError(say(test.refusesTerms, test.name));
  if (isMixedModel(kind) && (!test.takesMixedModel || (!test.isRobust && !spec.interaction.empty()))) {
    throw InputError(
        say("The %1 test has no mixed model for this analysis. Use --test robust, or --structure components.",
            test.name));
  }
}

std::string describeRemedy(StructureKind adjustment, size_t components) {
  if (adjustment == StructureKind::Sparse)
    return say("so a mixed model of the related pairs is used (components as covariates: %1)", components);
  if (adjustment == StructureKind::Mixed) {
    return components == 0
               ? say("so a mixed model is used, without the tested chromosome")
               : say("so a mixed model is used, without the tested chromosome (components as covariates: %1)",
                     components);
  }
  if (components == 0) return say("so the test is not adjusted");
  return components == 1 ? say("so one component is a covariate")
                         : say("so %1 components are covariates", components);
}

/// Populations one SD apart would explain about two thirds of who is in which tail of a tenth, and those of
/// real studies explain far less.
Notes judgeComponents(const Preparation& preparation, const Matrix& components) {
  constexpr double kMostPlausible = 0.5;
  Notes notes;
  if (components.columns() == 0) return notes;
  const Cohort& cohort = preparation.cohort;
  Vector sides = gather(cohort.residuals(), preparation.people());
  for (size_t k = 0; k < sides.size(); ++k) {
    const std::string& group = preparation.analysis.analysed.picks[k].group;
    sides[k] = group == kUpperGroup || (group != kLowerGroup && sides[k] > 0) ? 1 : 0;
  }
  Matrix design = cohort.design.selectRows(preparation.people());
  const Vector before = Basis(design).residuals(sides);
  design.appendColumns(components);
  const Basis basis(design);
  const Vector after = basis.residuals(sides);
  const double degrees = real(sides.size() - basis.kept.size());
  const double share =
      1 - dot(after, after) / dot(before, before) * (1 + real(components.columns()) / degrees);
  if (degrees > 30 && dot(before, before) > 1 && share > kMostPlausible) {
    notes.warn(say(
        "The principal components predict %1% of who has a high or a low trait, which is far more than "
        "ancestry plausibly could. Check whether the two groups were genotyped on separate plates or in "
        "separate batches (--batch), and compare their call rates with \"tailwise qc\". Adjusting for such "
        "an artefact removes true signals too, and not adjusting gives false ones. Drop the variants that "
        "differ between plates, or genotype again on mixed plates.",
        std::round(100 * share)));
  }
  return notes;
}

/// Mixed, Sparse, or None if there is to be no mixed model.
StructureKind chooseMixedModel(const TestDescriptor& test, const TestSpec& spec, const Structure& structure) {
  const StructureKind kind = spec.structureFor(test.kind);
  const bool canBeMixed = test.takesMixedModel && (test.isRobust || spec.interaction.empty());
  if (!isMixedModel(kind) && !(kind == StructureKind::Auto && canBeMixed && structure.callsForMixedModel()))
    return StructureKind::None;
  if (kind != StructureKind::Sparse && structure.people <= kMostForMixedModel) return StructureKind::Mixed;
  if (suitsSparseModel(structure)) return StructureKind::Sparse;
  if (kind == StructureKind::Auto || (structure.pairs.empty() && structure.isTelling && !structure.isInbred))
    return StructureKind::None;
  throw InputError(say("A mixed model of the related pairs needs outbred people in families of a moderate "
                       "size, and enough variants to find them. That of all pairs takes up to %1 people, and "
                       "there are %2. Let the genotypes decide (--structure auto).",
                       kMostForMixedModel, structure.people),
                   Concern::curedBy("structure", "auto"));
}

/// With its markers and its matrix, which every fit of the analysis then shares.
std::shared_ptr<const Structure> forAllPairs(std::shared_ptr<const Structure> structure, const Work& work) {
  if (structure->relationship || !structure->markers) return structure;
  Structure whole = *structure;
  whole.relationship = std::make_shared<const TiledMatrix>(relationshipMatrix(*whole.markers, work));
  return std::make_shared<const Structure>(std::move(whole));
}

}  // namespace

Notes judgeSampleSize(StructureKind kind, size_t people) {
  Notes notes;
  if ((kind == StructureKind::Auto || kind == StructureKind::Mixed) && people > kMostForMixedModel)
    notes.inform(
        say("There are more than %1 people, so a mixed model takes only the related pairs, and principal "
            "components allow for ancestry.",
            kMostForMixedModel));
  return notes;
}

void allowForStructure(Preparation& preparation, const StructureSource& source) {
  Analysis& analysis = preparation.analysis;
  const TestSpec& spec = preparation.spec;
  const TestDescriptor& test = descriptorOf(analysis.kind);
  const StructureKind kind = spec.structureFor(analysis.kind);
  const Indices& rows = analysis.analysed.rows;
  requirePossible(test, kind, spec);
  analysis.notes.append(judgeSampleSize(kind, rows.size()));
  if (kind == StructureKind::None || !source) return;

  const size_t asked = spec.components.value_or(kind == StructureKind::Components ? kUsualComponents : 0);
  StructureRequest request{asked, kind != StructureKind::Auto || asked > 0, kind == StructureKind::Mixed};
  const Work search = preparation.work.part(0, rows.size() > kMostForMixedModel ? 1 : 0.5);
  analysis.structure = source(rows, request, search);
  const StructureKind mixed = chooseMixedModel(test, spec, *analysis.structure);
  const bool isMixed = mixed != StructureKind::None;
  if (mixed == StructureKind::Mixed && !analysis.structure->markers &&
      !std::exchange(request.needsMarkers, true))
    analysis.structure = source(rows, request, search);
  if (mixed == StructureKind::Mixed)
    analysis.structure = forAllPairs(analysis.structure, preparation.work.part(0.5, 1));
  const Structure& structure = *analysis.structure;
  const Matrix& scores = structure.components.scores;
  if (request.isForced && (scores.columns() == 0 || scores.columns() < spec.components.value_or(0))) {
    throw InputError(
        say("%1 people and %2 common variants on the autosomes give only %3 components. Ask for fewer "
            "(--components), or ignore the structure (--structure none).",
            rows.size(), structure.markerCount, scores.columns()),
        Concern::curedBy("structure", "none"));
  }
  Indices chosen = allIndices(std::min(asked, scores.columns()));
  // The related pairs say nothing of ancestry.
  const bool needsAncestry =
      kind == StructureKind::Auto || (isMixedModel(kind) && mixed != StructureKind::Mixed);
  if (needsAncestry && !spec.components && test.refusesTerms == nullptr)
    chosen = structure.components.ancestry;
  preparation.ownTerms.appendColumns(scores.selectColumns(chosen));
  preparation.explanatoryTerms.appendColumns(scores.selectColumns(chosen));
  analysis.notes.append(judgeComponents(preparation, scores.selectColumns(chosen)));
  analysis.components = chosen.size();
  analysis.adjustment = isMixed ? mixed : (chosen.empty() ? StructureKind::None : StructureKind::Components);

  if (kind != StructureKind::Auto && !structure.isTelling) {
    analysis.notes.warn(
        say("The adjustment for relatives and ancestry rests on few independent variants (common variants: "
            "%1). It may remove true signals and leave false ones.",
            structure.markerCount));
    return;
  }
  analysis.notes.inform(
      say("%1, %2.", describeStructure(structure), describeRemedy(analysis.adjustment, chosen.size())));
  if (!isMixed && structure.callsForMixedModel() && structure.pairs.empty() &&
      rows.size() > kMostForMixedModel) {
    analysis.notes.warn(
        say("The components may not describe all of the ancestry, which may inflate the p-values. Ask for "
            "more of them (--components)."));
  } else if (!isMixed && structure.callsForMixedModel()) {
    analysis.notes.warn(
        (rows.size() > kMostForMixedModel && test.isRobust) || test.usesWeights
            ? say("Relatives may inflate the p-values. Leave out one of each pair that \"tailwise qc\" "
                  "lists (--leave-out).")
            : say("Relatives may inflate the p-values. The robust test allows for them with a mixed model "
                  "(--test robust --structure mixed)."));
  } else if (!isMixed && chosen.empty() && !structure.components.ancestry.empty()) {
    analysis.notes.warn(
        say("Ancestry may inflate the p-values. The robust test allows for it (--test robust)."),
        Concern::curedBy("test", nameOf(TestKind::Robust)));
  }
}

}  // namespace tailwise
