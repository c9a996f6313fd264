#include "core/workflow/effect_units.h"

#include "core/base/rounding.h"
#include "core/workflow/effect_words.h"
#include "core/workflow/power_tables.h"

namespace tailwise {

void restateInSds(EffectSpec& effect, const PowerModel& model) {
  if ((!effect.beta && !effect.percentChange) || model.population().kind() != TraitKind::Measured) return;
  const double sds = inDigits(model.sizeOf(effect).sds, 4);
  effect.clearSize();
  effect.sds = sds;
}

Notes carryEffectOver(Study& study, const Study& earlier, const PowerModel* model) {
  EffectSpec& effect = study.effect;
  const ModelSpec& before = earlier.model;
  if (!earlier.table || before.phenotype.empty()) return {};
  const bool isOtherTrait = foldCase(study.model.phenotype) != foldCase(before.phenotype);
  if (isOtherTrait && effect.unit == earlier.effect.unit) effect.unit.clear();
  const auto timeOfSlope = [](const Study& own) {
    return own.roster.visits == VisitRule::Slope ? own.roster.visitTime : "";
  };
  const bool isOtherScale = study.model.transform != before.transform ||
                            study.model.standardizeBy != before.standardizeBy ||
                            timeOfSlope(study) != timeOfSlope(earlier);
  const bool isKept = (effect.beta || effect.percentChange) && effect.beta == earlier.effect.beta &&
                      effect.percentChange == earlier.effect.percentChange;
  if (!isKept || (!isOtherTrait && !isOtherScale)) return {};
  try {
    model != nullptr ? restateInSds(effect, *model)
                     : restateInSds(effect, PowerModel::forLists(populationOf(earlier, fitModel(earlier))));
  } catch (const InputError&) {
    return {};  // The earlier model had no answer, so the effect had no meaning yet.
  }
  Notes notes;
  if (effect.sds)
    notes.inform(say("The study's effect was in the units of %1, and is now given as %2 SD %3.",
                     analysedName(before), *effect.sds, perUnitOf(effect.model)));
  return notes;
}

}  // namespace tailwise
