#include "ui/charts/power_axes.h"

#include <QObject>
#include <cmath>

#include "core/workflow/effect_words.h"
#include "ui/display/format.h"

namespace tailwise::ui {

Ticks percentTicks(double low, double high, double pixels) {
  Ticks ticks = roundTicks(100 * low, 100 * high, pixels);
  for (Tick& tick : ticks) tick = {tick.at / 100, QObject::tr("%1%").arg(tick.label)};
  return ticks;
}

Axis powerAxis() { return {columnTitle("POWER"), 0, 1.02, percentTicks}; }

EffectAxis::EffectAxis(const Population& population, const EffectSpec& effect)
    : kind_(population.kind()), isPercent_(population.cohort && isLogarithm(*population.cohort)) {
  const ModelSpec model = population.cohort ? population.cohort->spec : ModelSpec();
  trait_ = qt(model.phenotype);
  unit_ = qt(unitOfEffect(model, effect));
  per_ = perUnitOf(effect.model);
  hasOwnUnit_ = unit_ == qt(effect.unit);
}

QString EffectAxis::title() const {
  if (isPercent_) return QObject::tr("Change in %1 %2 (%)").arg(trait_, qt(per_));
  if (kind_ == TraitKind::Measured) return qt(say("Effect %1 (%2)", per_, fromQString(unit_)));
  return qt(kind_ == TraitKind::YesNo ? say("Odds ratio %1", per_) : say("Hazard ratio %1", per_));
}

QString EffectAxis::unit() const {
  if (kind_ == TraitKind::Measured) return unit_;
  return kind_ == TraitKind::YesNo ? QObject::tr("log odds ratio") : QObject::tr("log hazard ratio");
}

double EffectAxis::shown(double beta) const {
  if (kind_ != TraitKind::Measured) return std::exp(beta);
  return isPercent_ ? percentChangeOf(beta) : beta;
}

QString EffectAxis::name(const EffectSize& size) const {
  QString amount = showNumber(shown(size.beta), 3);
  if (kind_ != TraitKind::Measured) return amount;
  if (isPercent_) amount = QObject::tr("%1%").arg(amount);
  if (hasOwnUnit_) amount += ' ' + unit_;
  return QObject::tr("%1 (%2 SD)").arg(amount, showNumber(size.sds, 2));
}

QString EffectAxis::describe(const EffectSize& size) const {
  QString own = title() + ": " + showNumber(shown(size.beta), 3);
  if (kind_ != TraitKind::Measured) return own;
  return own + '\n' +
         QObject::tr("%1 SD, or %2 of the residual variance")
             .arg(showNumber(size.sds, 2), showShare(size.share));
}

QString effectColumnTitle(const Population& population, const EffectSpec& effect) {
  return QObject::tr("Effect (%1)").arg(EffectAxis(population, effect).unit());
}

double powerOfCurve(const PowerModel& model, const Information& information, const EffectSpec& effect) {
  return model.typicalStatistic(information, effect).power(effect.alpha, information.cohortFactor);
}

}  // namespace tailwise::ui
