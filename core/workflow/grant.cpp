#include "core/workflow/grant.h"

#include <cmath>

#include "core/base/rounding.h"
#include "core/cohort/visits.h"
#include "core/workflow/effect_words.h"
#include "core/workflow/list_worth.h"
#include "core/workflow/plan_worth.h"

namespace tailwise {

GrantPlan::GrantPlan(Study study, Stages stages, const PowerModel& model)
    : study_(std::move(study)),
      stages_(std::move(stages)),
      model_(model),
      effect_(effectOrUsual(study_.effect, model.population().kind())),
      target_(study_.power.target.value_or(kUsualTarget)) {
  Range{effect_.alpha, 1, true, true}.require(target_, {"power", say("Target power")});
  if (frequencies().empty())
    throw UsageError(say("Give at least one allele frequency for the table (--frequencies)."));
  const Population& population = model.population();
  const Selection* list = stages_.selection.get();
  const DesignDescriptor& design = descriptorOf(list != nullptr ? list->kind : study_.design.kind);
  const bool isMeasured = population.kind() == TraitKind::Measured;
  std::optional<TailCounts> counts = countsOfDesign(study_, population);
  if (takesEveryone(design.kind)) counts = TailCounts::even(population.selectable());
  if (!counts && list != nullptr) counts = TailCounts::even(list->newPicks().size());
  if (!counts) throw UsageError(say("Give the number of people to genotype (--n)."));
  scenario_ = {isMeasured ? withTest(design.kind, study_.test.test) : withUsualTest(design.kind), *counts};
  const bool hasRule = (isMeasured ? design.powerAs.has_value() : design.choose != nullptr) &&
                       (list == nullptr || !list->firstKind);
  variesSize_ = hasRule && hasSize(design.kind);
  if (list != nullptr && followsPlan(design.kind)) {
    scenario_.pair.test = testOfPlan(*population.cohort, *list, study_.test.test);
    information_ = informationOfPlan(model, *list, scenario_.pair.test);
  } else if (list != nullptr && (!hasRule || isJudgedByPeople(*population.cohort, *list))) {
    information_ = worthOf(study_, model, *list).information;
  } else if (hasRule && (list == nullptr || !needsWeights(*list))) {
    population.requireFeasible(counts->total());
    information_ = model.information(scenario_.pair, *counts);
  }
  if (information_.groups.empty()) {
    throw InputError(
        say("There is no closed form for the power of this design and test, or its people are too few. "
            "Choose another design (--design), or the default test."));
  }
}

EffectSize GrantPlan::detectableAt(double frequency) const {
  return detectableAt(Vector(effect_.maf.size(), frequency));
}

EffectSize GrantPlan::detectableAt(const Vector& frequencies) const {
  // An allele that lowers the trait is the other one of a variant that raises it.
  const bool lowers = model_.sizeOf(effect_, test()).beta < 0;
  EffectSpec effect = effect_;
  for (size_t k = 0; k < frequencies.size(); ++k)
    effect.maf[k] = lowers ? 1 - frequencies[k] : frequencies[k];
  if (lowers) effect.model = modelOfOtherAllele(effect_.model);
  const double beta = detectableEffect(model_, information_, effect, target_);
  effect.maf = frequencies;
  effect.model = effect_.model;
  return model_.sizeOf(effect.withBeta(lowers ? -beta : beta), test());
}

Table GrantPlan::detectableTable(const Work& work) const {
  const Vector& frequencies = study_.grant.frequencies;
  std::vector<EffectSize> sizes(frequencies.size());
  parallelFor(sizes.size(), work, [&](size_t k) { sizes[k] = detectableAt(frequencies[k]); });
  Table table({"MAF", "BETA"});
  for (size_t k = 0; k < sizes.size(); ++k)
    table.addRow({formatNumber(frequencies[k]), formatNumber(sizes[k].beta)});
  appendEffectColumns(table, sizes, model_.population());
  if (model_.population().kind() == TraitKind::Measured) return table;
  Column& ratios = table.columns.emplace_back("RATIO");
  for (const EffectSize& size : sizes) ratios.append(formatNumber(std::exp(size.beta)));
  return table;
}

std::vector<EffectSpec> GrantPlan::effectFamily() const {
  const Population& population = model_.population();
  const double beta = model_.sizeOf(effect_, test()).beta;
  const bool isMeasured = population.kind() == TraitKind::Measured;
  const bool isRatio = !isMeasured || (population.cohort && isLogarithm(*population.cohort));
  std::vector<EffectSpec> family;
  for (const double factor : {0.6, 0.8, 1.0, 1.25, 1.5}) {
    // The others are round numbers in the terms in which they are read.
    const double round =
        isRatio ? std::log1p(inDigits(std::expm1(factor * beta), 2)) : inDigits(factor * beta, 2);
    family.push_back(effect_.withBeta(factor == 1 || !std::isfinite(round) ? factor * beta : round));
  }
  return family;
}

Information GrantPlan::informationAt(size_t count) const {
  if (!variesSize_) return information_;
  const TailCounts own = scenario_.counts;
  return model_.information(
      scenario_.pair, isExtreme(scenario_.pair.design) && own.lower != TailCounts::even(own.total()).lower
                          ? splitTails(count, real(own.lower) / real(own.total()))
                          : TailCounts::even(count));
}

std::string GrantPlan::assumptions() const {
  const Population& population = model_.population();
  Strings sentences{say("%1: %2 of %3 people. Test: %4, at a significance level of %5.",
                        withUsualTest(scenario_.pair.design).label(), people(), population.selectable(),
                        lowerCase(labelOf(test())), effect_.alpha)};
  if (effect_.r2 < 1)
    sentences.push_back(say("The marker has an r² of %1 with the causal variant.", effect_.r2));
  for (std::string& sentence : describeAssumptions(population, test()))
    sentences.push_back(std::move(sentence));
  return join(sentences, " ");
}

void GrantPlan::describeCohort(Strings& sentences) const {
  const ModelSpec& spec = study_.model;
  if (!stages_.cohort) {
    const DescribedCohort& described = study_.described;
    sentences.push_back(
        described.prevalence
            ? say("We will follow a cohort of %1 people, of whom we expect %2% to be cases.",
                  described.people, inPercent(*described.prevalence))
            : say("We will measure the trait in a cohort of %1 people, and expect a residual SD of %2 %3.",
                  described.people, described.sigma, unitOfEffect({}, effect_)));
    return;
  }
  const Cohort& cohort = *stages_.cohort;
  sentences.push_back(
      cohort.outcome
          ? say(cohort.kind() == TraitKind::YesNo
                    ? sayLater("We will study %1 in a cohort of %2 people, of whom %3 are cases.")
                    : sayLater("We will study %1 in a cohort of %2 people, of whom %3 had the event."),
                spec.phenotype, cohort.size(), cohort.outcome->cases())
          : say("We will study %1, which has been measured in a cohort of %2 people.", spec.phenotype,
                cohort.size()));
  if (!cohort.outcome && spec.transform != Transform::None)
    sentences.push_back(spec.transform == Transform::Log
                            ? say("It will be log-transformed.")
                            : say("It will be transformed to normal scores by rank."));
  if (cohort.slopes) {
    sentences.push_back(
        say("The trait will be each person's rate of change per %1, weighted by its precision in a linear "
            "mixed model.",
            cohort.spec.timeUnit));
  } else if (cohort.spec.visits != VisitRule::None) {
    sentences.push_back(say("Each person's visits will give one value (%1).",
                            lowerCase(visitRuleLabels()[static_cast<size_t>(cohort.spec.visits)])));
  }
  if (!spec.standardizeBy.empty())
    sentences.push_back(say("It will be standardised within each level of %1.", spec.standardizeBy));
  if (!spec.covariates.empty())
    sentences.push_back(say("We will adjust for %1.", listInWords(spec.covariates)));
}

void GrantPlan::describeDesign(Strings& sentences) const {
  const TailCounts counts = scenario_.counts;
  const size_t reference = stages_.selection ? stages_.selection->countOf(kReferenceGroup) : 0;
  const TailCounts groups = reference > 0 ? TailCounts{reference, counts.total() - reference} : counts;
  if (isExtreme(scenario_.pair.design) && std::min(counts.lower, counts.upper) == 0) {
    const std::string what =
        ranksByTrait(scenario_.pair.design) ? say("values of the trait") : say("residuals");
    sentences.push_back(
        counts.lower == 0 ? say("We will genotype the %1 people with the highest %2.", counts.total(), what)
                          : say("We will genotype the %1 people with the lowest %2.", counts.total(), what));
  } else {
    sentences.push_back(say(descriptorOf(scenario_.pair.design).intention, groups.lower, groups.upper,
                            study_.design.exposure, counts.total()));
  }
  if (!study_.design.strata.empty())
    sentences.push_back(say("Selection will be stratified by %1.", listInWords(study_.design.strata)));
  if (study_.designTables.kinship && hasSize(scenario_.pair.design))
    sentences.push_back(
        say("No two selected people will have a kinship above %1.", study_.design.kinshipLimit));
  if (const size_t known = model_.population().genotyped.size(); known > 0 && hasSize(scenario_.pair.design))
    sentences.push_back(
        say("The analysis will also include the %1 people who already have genotypes.", known));
  sentences.push_back(
      say("We will test for association with the %1 score test.", lowerCase(labelOf(test()))));
}

std::string GrantPlan::paragraph() const {
  const Population& population = model_.population();
  Strings sentences;
  describeCohort(sentences);
  describeDesign(sentences);
  sentences.push_back(
      say("At a two-sided significance level of %1, the study will have a power of %2% for a variant with %3 "
          "and %4.",
          effect_.alpha, powerInPercent(model_.power(information_, effect_)), describeFrequency(effect_),
          describeSize(model_.sizeOf(effect_, test()), effect_, population)));
  if (const EffectSize least = detectableAt(effect_.maf); std::isfinite(least.beta))
    sentences.push_back(say("The power will reach %1% if that variant has %2.", inPercent(target_),
                            describeSize(least, effect_, population)));
  if (effect_.r2 < 1)
    sentences.push_back(say("The marker has an r² of %1 with the causal variant.", effect_.r2));
  const double random = model_.equivalentRandom(information_, effect_);
  if (random > 1.05 * information_.people())
    sentences.push_back(say("A random sample would need %1 people for the same.", roughly(random)));
  const Prices& prices = study_.prices;
  const double genotyping = real(people()) * prices.genotyping;
  sentences.push_back(say("Genotyping will cost %1, at %2 a person.", prices.inWords(genotyping),
                          prices.inWords(prices.genotyping)));
  if (!stages_.cohort && prices.phenotyping > 0) {
    const double screening = real(study_.described.people) * prices.phenotyping;
    sentences.push_back(say("Screening will cost %1, which makes %2 in all.", prices.inWords(screening),
                            prices.inWords(screening + genotyping)));
  }
  for (std::string& sentence : describeAssumptions(population, test()))
    sentences.push_back(std::move(sentence));
  sentences.push_back(say("The power was calculated with Tailwise %1.", TAILWISE_VERSION));
  return join(sentences, " ");
}

Notes GrantPlan::warnings() const {
  Notes notes = judgeEffect(effect_, model_, test());
  notes.append(model_.caveats(information_, effect_));
  if (!std::isfinite(detectableAt(std::ranges::min(frequencies())).beta))
    notes.inform(say("Where the table has no effect, none reaches a power of %1% with so few carriers.",
                     inPercent(target_)));
  return notes;
}

}  // namespace tailwise
