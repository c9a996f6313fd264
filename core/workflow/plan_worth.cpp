#include "core/workflow/plan_worth.h"

#include <cmath>

#include "core/association/robust_scores.h"
#include "core/association/stabilized_scores.h"
#include "core/base/rounding.h"
#include "core/design/candidates.h"
#include "core/numerics/summary.h"
#include "core/power/latent_effect.h"
#include "core/power/weighted_power.h"
#include "core/workflow/effect_words.h"
#include "core/workflow/power_tables.h"

namespace tailwise {
namespace {

double frequencyOf(const EffectSpec& effect) {
  return effect.maf.empty() ? EffectSpec().maf[0] : effect.maf[0];
}

/// The study's effect in SDs, which hold for every trait.
EffectSpec effectInSds(const Study& study, const Stages& stages) {
  const double maf = frequencyOf(study.effect);
  EffectSpec effect{
      .maf = {maf}, .r2 = study.effect.r2, .alpha = study.effect.alpha, .model = study.effect.model};
  const EffectSpec& given = study.effect;
  if ((given.beta || given.percentChange) && stages.cohort && !stages.cohort->outcome) {
    effect.sds = PowerModel::forLists(populationOf(study, stages)).sizeOf(given).sds;
  } else {
    const double share = given.varianceExplained.value_or(kUsualVarianceExplained);
    effect.sds = given.beta.value_or(given.sds.value_or(std::sqrt(share / varianceUnder(effect.model, maf))));
  }
  return effect;
}

double shareOf(const EffectSpec& inSds) {
  return varianceUnder(inSds.model, inSds.maf[0]) * square(inSds.sds.value_or(0));
}

/// The sampling strata that are the tails of this row's residuals in the whole cohort.
Flags ownTailsOf(const PlanRow& own, const std::vector<PlanRow>& plan, const Selection& selection) {
  const Strings& names = selection.samplingStrata.levels;
  Flags isOwn(names.size());
  for (const PlanRow& row : plan) {
    const auto name = std::ranges::find(names, row.name);
    if (name != names.end() && row.phenotype == own.phenotype && row.covariates == own.covariates &&
        row.stratum.empty() && row.eligible.empty() && row.marker.empty())
      isOwn[static_cast<size_t>(name - names.begin())] = 1;
  }
  return isOwn;
}

const char* nameOfTail(Tail tail) {
  return std::array{kLowerGroup, kUpperGroup, "both"}[static_cast<size_t>(tail)];
}

/// The closed form of the weighted test adds the effect to the values. One on the latent scale enters as the
/// mean difference that it makes.
void judgeWeighted(const Population& population, const WeightedPower& weighted, const EffectSpec& effect,
                   TraitWorth& worth) {
  const Cohort& cohort = *population.cohort;
  if (cohort.outcome)
    worth.notes.warn(
        say("\"%1\" has two values but is taken as a measurement, so its power is not to be trusted.",
            cohort.spec.phenotype));
  const double seen =
      population.isOnRanks(worth.test) ? population.latentScale().unit() / cohort.model.sigma : 1;
  worth.equivalentRandom = weighted.equivalentRandom();
  worth.power = weighted.power(
      shareOf(effect) * square(effect.markerCorrelation() * seen) * (1 - population.assumptions.failureRate),
      meanUnder(effect.model, effect.maf[0]) / 2, effect.alpha);
}

}  // namespace

TestKind testOfPlan(const Cohort& cohort, const Selection& selection, TestKind chosen) {
  if (chosen == TestKind::Weighted || chosen == TestKind::Classic) return TestKind::Weighted;
  return chosen == TestKind::RobustWeighted && !selection.isMarkerInformed
             ? chosen
             : defaultTest(cohort, selection, {});
}

Information informationOfPlan(const PowerModel& model, const Selection& selection, TestKind test) {
  const Cohort& cohort = *model.population().cohort;
  const Indices people = peopleOf(cohort, selection);
  if (!descriptorOf(test).isRobust || people.size() < cohort.design.columns() + 2) return {};
  if (!descriptorOf(test).usesWeights) return model.informationOfList(people, {});
  Matrix design = cohort.confoundersOf(people);
  RobustModel robust = stabilizedModel(robustScores(cohort), selection.samplingStrata.select(cohort.rows),
                                       people, TwoPhaseSample::of(cohort, selection, people), design);
  return model.informationOfScores(people, std::move(robust.scores), std::move(design), std::move(robust.q));
}

std::vector<TraitWorth> worthOfPlan(const Study& study, const Stages& stages, const Work& work) {
  if (!study.designTables.plan || !stages.selection || !followsPlan(stages.selection->kind))
    throw UsageError(say("This needs a cohort and a plan (--design case-cohort)."));
  const EffectSpec effect = effectInSds(study, stages);
  const std::vector<PlanRow> plan = readPlan(*study.designTables.plan);
  const auto firstLike = [&](const PlanRow& row) {
    const auto isAlike = [&](const PlanRow& other) {
      return other.phenotype == row.phenotype && other.covariates == row.covariates;
    };
    return static_cast<size_t>(std::ranges::find_if(plan, isAlike) - plan.begin());
  };
  std::vector<TraitWorth> traits(plan.size());
  parallelFor(plan.size(), work, [&](size_t k) {
    const PlanRow& row = plan[k];
    if (firstLike(row) != k) return;
    const bool isOwn = stages.cohort && foldCase(stages.cohort->spec.phenotype) == foldCase(row.phenotype);
    const auto cohort =
        isOwn ? stages.cohort
              : std::make_shared<const Cohort>(makeCohort(stages.roster, {row.phenotype, row.covariates}));
    Population population =
        Population::of(cohort, study.design, study.designTables, {"none"}, 1, study.structure.get());
    population.assumptions = study.assumptions;
    TraitWorth& worth = traits[k];
    worth.test = testOfPlan(*cohort, *stages.selection, study.test.test);
    if (!descriptorOf(worth.test).isRobust)
      return judgeWeighted(population, {*cohort, *stages.selection, ownTailsOf(row, plan, *stages.selection)},
                           effect, worth);
    try {
      const PowerModel model = PowerModel::forLists(std::move(population));
      const Information information = informationOfPlan(model, *stages.selection, worth.test);
      worth.equivalentRandom = model.equivalentRandom(information, effect);
      worth.power = model.power(information, effect);
    } catch (const InputError& error) {
      worth.notes.warn(say("The power for %1 is not known. %2", row.phenotype, error.what()));
    }
  });
  for (size_t k = 0; k < plan.size(); ++k) {
    traits[k] = traits[firstLike(plan[k])];
    traits[k].row = plan[k];
  }
  return traits;
}

Table planWorthTable(const std::vector<TraitWorth>& traits) {
  Table table({"NAME", "PHENOTYPE", "TAIL", "N", "POWER", "RANDOM_EQUIVALENT", "TEST"});
  for (const auto& [row, people, power, notes, test] : traits) {
    table.addRow({row.name, row.phenotype, nameOfTail(row.tail), std::to_string(row.count),
                  formatNumber(power), formatNumber(std::round(people), 15), nameOf(test)});
  }
  return table;
}

std::string describeEffectOfPlan(const Study& study, const Stages& stages) {
  return say(
      "The power is for an allele of frequency %1 that explains %2% of a trait's residual variance, at a "
      "significance level of %3.",
      frequencyOf(study.effect), std::round(1e4 * shareOf(effectInSds(study, stages))) / 100,
      study.effect.alpha);
}

Notes describePlanWorth(const Study& study, const Stages& stages) {
  Notes notes;
  notes.inform(describeEffectOfPlan(study, stages));
  for (const auto& [row, people, power, doubts, test] : worthOfPlan(study, stages)) {
    notes.append(doubts);
    if (!std::isnan(power))
      notes.inform(say("%1: %2%, as good as %3 at random (test: %4).", row.phenotype, powerInPercent(power),
                       roughly(people), lowerCase(labelOf(test))));
  }
  return notes;
}

RowTails tailsOfRow(const Study& study, const Stages& stages, const PlanRow& row) {
  const Roster& roster = *stages.roster;
  Notes ignored;
  const Cohort cohort = row.cohortIn(stages.roster, roster.factors(study.design.strata, ignored));
  const Candidates candidates(roster, study.design, study.designTables, ignored);
  const Flags eligible = row.whoIsEligible(roster);
  Flags isOwn(roster.size());
  for (const Pick& pick : stages.selection->picks) isOwn[pick.row] = pick.group == row.name ? 1 : 0;
  const Vector& values = row.covariates.empty() ? cohort.trait : cohort.model.residuals;
  Indices pool;
  for (const size_t i : sortOrder(values)) {
    if (candidates.isInPool(cohort.rows[i]) && eligible[cohort.rows[i]] != 0) pool.push_back(i);
  }
  const auto reachOf = [&](auto from, auto to, size_t quota) {
    size_t reach = 0;
    for (auto person = from; person != to && quota > 0; ++person) {
      if (isOwn[cohort.rows[*person]] == 0) continue;
      reach = static_cast<size_t>(person - from) + 1;
      --quota;
    }
    return reach;
  };
  return {TailScale(values, {pool}),
          {reachOf(pool.begin(), pool.end(), row.tailCounts().lower),
           reachOf(pool.rbegin(), pool.rend(), row.tailCounts().upper)}};
}

}  // namespace tailwise
