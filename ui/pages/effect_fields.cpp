#include "ui/pages/effect_fields.h"

#include "core/workflow/effect_words.h"

namespace tailwise::ui {
namespace {

/// Without values while the model is being made, or if the effect is not given in a way that suits it.
EffectSize sizeIn(const Study& study, const Session& session) {
  const std::shared_ptr<const PowerModel> model = session.derived().powerModel();
  try {
    return model && model->population().kind() == TraitKind::Measured ? model->sizeOf(study.effect)
                                                                      : EffectSize();
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

Fields effectFields(Study& study, const Session& session, TraitKind kind) {
  const EffectSpec& effect = study.effect;
  const bool isMeasured = kind == TraitKind::Measured;
  const bool hasRatio = (kind == TraitKind::YesNo && effect.oddsRatio) ||
                        (kind == TraitKind::TimeToEvent && effect.hazardRatio);
  const std::shared_ptr<const Cohort>& cohort = session.stages().cohort;
  const ModelSpec model = cohort ? cohort->spec : (study.table ? study.model : ModelSpec());
  const bool isPercent = isMeasured && model.transform == Transform::Log && model.standardizeBy.empty() &&
                         study.roster.visits != VisitRule::Slope;
  const EffectSize size = sizeIn(study, session);
  const auto field = [all = study.effect.fields()](const char* flag, bool applies,
                                                   double otherwise = kNoValue) {
    Field own = pick(all, {flag})[0];
    own.applies = [applies] { return applies; };
    if (std::isfinite(otherwise)) own.otherwise = formatNumber(otherwise, 3);
    return own;
  };
  const std::string per = perUnitOf(effect.model);
  const auto labelled = [](Field own, std::string label) {
    own.name.label = std::move(label);
    return own;
  };
  return {
      field("maf", true),
      labelled(field("odds-ratio", kind == TraitKind::YesNo), say("Odds ratio %1", per)),
      labelled(field("hazard-ratio", kind == TraitKind::TimeToEvent), say("Hazard ratio %1", per)),
      labelled(field("beta", !hasRatio && !isPercent, size.beta),
               isMeasured ? say("Effect %1 (%2)", per, unitOfEffect(model, effect)) : say("Effect %1", per)),
      labelled(field("percent-change", isPercent || effect.percentChange, percentChangeOf(size.beta)),
               say("Percent change %1", per)),
      field("effect-sd", !hasRatio && (isMeasured || effect.sds), size.sds),
      field("variance-explained", !hasRatio, size.share),
      field("alpha", true),
      field("model", true),
      field("r2", true),
      field("unit", isMeasured && !isPercent)};
}

Fields assumptionFields(Study& study, const Session& session) {
  Fields fields = study.assumptions.fields();
  Field& scale = fields.back();
  // The window compares the tests under one model, so it does not offer the command line's mixed default.
  scale.choices.erase(scale.choices.begin());
  scale.choiceLabels.erase(scale.choiceLabels.begin());
  scale.applies = [&study, &session] {
    return study.table && session.traitKind() == TraitKind::Measured &&
           study.roster.visits != VisitRule::Slope;
  };
  return fields;
}

}  // namespace tailwise::ui
