#include "core/workflow/effect_words.h"

#include <cmath>
#include <numbers>

#include "core/base/rounding.h"
#include "core/power/latent_effect.h"
#include "core/power/relatives.h"

namespace tailwise {

std::string analysedName(const ModelSpec& model) {
  std::string name = model.phenotype;
  if (model.transform != Transform::None)
    name = model.transform == Transform::Log ? say("log %1", name) : say("%1 as a normal score", name);
  if (!model.standardizeBy.empty()) name = say("%1, standardised", name);
  return model.visits == VisitRule::Slope ? say("change in %1 per %2", name, model.timeUnit) : name;
}

std::string unitOfEffect(const ModelSpec& model, const EffectSpec& effect) {
  if (model.visits == VisitRule::Slope) {
    ModelSpec level = model;
    level.visits = VisitRule::None;
    return say("%1 per %2", unitOfEffect(level, effect), model.timeUnit);
  }
  if (!model.standardizeBy.empty()) return say("standardised units");
  if (model.transform == Transform::RankNormal) return say("normal-score units");
  if (model.transform == Transform::None && !effect.unit.empty()) return printable(effect.unit);
  return model.phenotype.empty() ? say("units of the trait") : say("units of %1", analysedName(model));
}

double percentChangeOf(double beta) { return 100 * std::expm1(beta); }

std::string listInWords(Strings items) {
  if (items.size() < 2) return join(items, "");
  const std::string last = items.back();
  items.pop_back();
  return say("%1 and %2", join(items, ", "), last);
}

std::string perUnitOf(GeneticModel model) {
  if (model == GeneticModel::Additive) return say("per allele");
  return model == GeneticModel::Dominant ? say("in carriers") : say("in homozygotes");
}

std::string describeFrequency(const EffectSpec& effect) {
  if (effect.maf.size() == 1) return say("an allele frequency of %1", effect.maf[0]);
  Strings frequencies;
  for (const double frequency : effect.maf) frequencies.push_back(say("%1", frequency));
  return say("allele frequencies of %1 in the groups", listInWords(frequencies));
}

std::string describeSize(const EffectSize& size, const EffectSpec& effect, const Population& population) {
  const std::string per = perUnitOf(effect.model);
  if (population.kind() != TraitKind::Measured) {
    const double ratio = inDigits(std::exp(size.beta), 3);
    return population.kind() == TraitKind::YesNo ? say("an odds ratio of %1 %2", ratio, per)
                                                 : say("a hazard ratio of %1 %2", ratio, per);
  }
  const ModelSpec model = population.cohort ? population.cohort->spec : ModelSpec();
  const std::string amount =
      population.cohort && isLogarithm(*population.cohort)
          ? say("a change of %1% in %2", inDigits(percentChangeOf(size.beta), 3), model.phenotype)
          : say("an effect of %1 %2", inDigits(size.beta, 3), unitOfEffect(model, effect));
  if (size.share >= LatentEffect::kMostShare * (1 - 1e-9))
    return say("%1 %2 (more than the trait's whole spread allows)", amount, per);
  return say("%1 %2 (%3 SD, or %4% of the residual variance)", amount, per, inDigits(size.sds, 2),
             inDigits(100 * size.share, 2));
}

Strings describeAssumptions(const Population& population, TestKind test) {
  Strings sentences;
  if (population.cohort && population.cohort->slopes) {
    sentences.push_back(say("The allele is taken to add a fixed amount to each person's slope."));
  } else if (population.cohort && population.kind() == TraitKind::Measured) {
    sentences.push_back(
        population.isOnRanks(test)
            ? say("The allele is taken to act on a latent normal scale, before the trait is skewed, "
                  "rounded or cut off.")
            : say("The allele is taken to add a fixed amount to the recorded values."));
  }
  if (population.assumptions.failureRate > 0)
    sentences.push_back(say("The power allows for %1% of the samples failing.",
                            inPercent(population.assumptions.failureRate)));
  if (population.relatives)
    sentences.push_back(
        say("The power allows for the known relatives (pairs: %1).", population.relatives->pairs()));
  return sentences;
}

Notes judgeEffect(const EffectSpec& effect, const PowerModel& model, TestKind test) {
  // A few variants of laboratory values do more, and have long been known.
  constexpr double kRareShare = 0.05;
  const Population& population = model.population();
  const EffectSize size = model.sizeOf(effect, test);
  // An outcome's effect is judged against the logistic distribution's SD.
  const double sds =
      population.kind() == TraitKind::Measured ? size.sds : size.beta * std::sqrt(3) / std::numbers::pi;
  Notes notes;
  if (model.genotypeVariance(effect) * square(sds) > kRareShare * (1 + 1e-6) ||
      std::abs(sds) > kImplausibleSds) {
    notes.warn(say("Hardly any variant with %1 has %2. Check the effect and its unit.",
                   describeFrequency(effect), describeSize(size, effect, population)));
  }
  return notes;
}

}  // namespace tailwise
