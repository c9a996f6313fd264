#include "core/estimation/robust_estimator.h"

#include <algorithm>
#include <cmath>

#include "core/association/robust_effects.h"
#include "core/estimation/estimate_scan.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

Estimate::Term termOf(std::string name, const Effect& effect) {
  return {std::move(name), effect.beta, effect.se, effect.low, effect.high};
}

}  // namespace

bool usesRobustMethod(const Cohort& cohort, const Selection& selection, const EstimateSpec& spec,
                      const TestSpec& test) {
  if (spec.method != EstimateMethod::Auto || !spec.expensive.empty())
    return spec.method == EstimateMethod::Robust && spec.expensive.empty();
  const bool suitsFamily = spec.family == Family::Auto || (spec.family == Family::Linear && !cohort.outcome);
  if (!suitsFamily || (!spec.sieve.empty() && cohort.kind() != TraitKind::TimeToEvent)) return false;
  if (!cohort.outcome && hasTwoValues(cohort.trait)) return false;
  return !needsWeights(selection) ||
         (test.interaction.empty() && descriptorOf(defaultTest(cohort, selection, {})).isRobust);
}

EstimateMethod RobustEstimator::method() const {
  return analysis_.effects->isTruncated() ? EstimateMethod::Truncated : EstimateMethod::Robust;
}

Estimate RobustEstimator::fit(const GenotypeBlock& block, size_t variant) const {
  if (analysis_.geneticModel == GeneticModel::Additive) return fitCopies(block, variant);
  if (!analysis_.suitsModel(block.variants[variant].haploids)) throw InputError(translated(kNeedsSex));
  Estimate estimate = fitCopies(underModel(block, analysis_.geneticModel), variant);
  for (Estimate::Term& term : estimate.terms) {
    if (term.name != kGenotypeTerm && !term.name.starts_with(kGenotypeTerm + std::string(":"))) continue;
    for (double* value : {&term.beta, &term.se, &term.low, &term.high}) *value *= kCopiesOfAffected;
  }
  return estimate;
}

Estimate RobustEstimator::fitCopies(const GenotypeBlock& block, size_t variant) const {
  const EffectModel& model = *analysis_.effects;
  const TestResult tested =
      block.summaries[variant].varies() ? resultOf(analysis_.test, block, variant) : TestResult();
  if (std::isnan(tested.chiSquare)) {
    throw InputError(
        say("\"%1\" does not vary among the measured people, or follows from the other terms. Leave it out.",
            kGenotypeTerm));
  }
  const Strings& modifiers = model.modifierNames;
  VariantFit found =
      model.fit(block, variant, modifiers.empty() ? tested : model.mainTest(block, variant), true);
  if (found.effects.size() != modifiers.size() + 1)
    throw InputError(say("No effect fits these genotypes. The variant may have too few carriers."));
  Effect& last = found.effects.back();
  if (modifiers.size() < 2 && !model.isTruncated()) last = agreeingWithTest(last, tested.chiSquare);
  Estimate estimate{{termOf(kGenotypeTerm, found.effects[0])},
                    0,
                    tested.note.empty() && isPoorlyDetermined(last) ? kPoorlyDetermined : tested.note};
  for (size_t j = 0; j + 1 < found.others.size(); ++j)
    estimate.terms.insert(j == 0 ? estimate.terms.begin() : estimate.terms.end(),
                          termOf(cohort_.termNames[j], found.others[j]));
  for (size_t j = 0; j < modifiers.size(); ++j)
    estimate.terms.push_back(termOf(kGenotypeTerm + (':' + modifiers[j]), found.effects[j + 1]));
  if (modifiers.size() < 2) {
    Estimate::Term& own =
        modifiers.empty() ? estimate.terms[found.others.empty() ? 0 : 1] : estimate.terms.back();
    own.chiSquare = tested.chiSquare;
  }
  if (!found.others.empty()) estimate.terms.push_back(termOf("sigma", found.others.back()));
  return weighted_ ? withWeightedTerms(estimate, block.genotypes(variant)) : estimate;
}

Estimate RobustEstimator::withWeightedTerms(const Estimate& own, Values genotypes) const {
  Estimate all;
  try {
    all = weighted_->fit({Matrix::fromColumn(genotypes), {kGenotypeTerm}});
  } catch (const InputError&) {
    return own;  // As when all carriers are cases, which the robust estimate survives.
  }
  all.note = own.note;
  for (Estimate::Term& term : all.terms) {
    if (term.name == kGenotypeTerm) term = own.term(term.name);
  }
  return all;
}

}  // namespace tailwise
