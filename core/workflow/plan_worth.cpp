#include "core/workflow/plan_worth.h"

#include <cmath>

#include "core/base/rounding.h"
#include "core/design/candidates.h"
#include "core/numerics/summary.h"
#include "core/power/weighted_power.h"

namespace tailwise {
namespace {

double frequencyOf(const EffectSpec& effect) {
  return effect.maf.empty() ? EffectSpec().maf[0] : effect.maf[0];
}

double shareOfVariance(const Study& study, const Stages& stages) {
  const EffectSpec& effect = study.effect;
  if (!effect.beta) return effect.varianceExplained.value_or(kUsualVarianceExplained);
  const double maf = frequencyOf(effect);
  const bool isMeasured = stages.cohort && !stages.cohort->outcome;
  return 2 * maf * (1 - maf) * square(*effect.beta / (isMeasured ? stages.cohort->model.sigma : 1));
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

}  // namespace

std::vector<TraitWorth> worthOfPlan(const Study& study, const Stages& stages, const Work& work) {
  if (!study.designTables.plan || !stages.selection || stages.selection->kind != DesignKind::CaseCohort)
    throw UsageError(say("This needs a cohort and a plan (--design case-cohort)."));
  const double share = shareOfVariance(study, stages) * study.effect.r2;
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
    const Cohort cohort = makeCohort(stages.roster, {row.phenotype, row.covariates});
    if (cohort.outcome)
      traits[k].notes.warn(
          say("\"%1\" has two values but is taken as a measurement, so its power is not to be trusted.",
              row.phenotype));
    const WeightedPower weighted(cohort, *stages.selection, ownTailsOf(row, plan, *stages.selection));
    traits[k].equivalentRandom = weighted.equivalentRandom();
    traits[k].power = weighted.power(share, frequencyOf(study.effect), study.effect.alpha);
  });
  for (size_t k = 0; k < plan.size(); ++k) {
    traits[k] = traits[firstLike(plan[k])];
    traits[k].row = plan[k];
  }
  return traits;
}

Table planWorthTable(const std::vector<TraitWorth>& traits) {
  Table table({"NAME", "PHENOTYPE", "TAIL", "N", "POWER", "RANDOM_EQUIVALENT"});
  for (const auto& [row, people, power, notes] : traits) {
    table.addRow({row.name, row.phenotype, nameOfTail(row.tail), std::to_string(row.count),
                  formatNumber(power), formatNumber(std::round(people), 15)});
  }
  return table;
}

Notes describePlanWorth(const Study& study, const Stages& stages) {
  Notes notes;
  notes.inform(
      say("Power of the weighted test, for a common variant that explains %1% of a trait's residual "
          "variance, at a significance level of %2:",
          std::round(1e4 * shareOfVariance(study, stages)) / 100, study.effect.alpha));
  for (const auto& [row, people, power, doubts] : worthOfPlan(study, stages)) {
    notes.append(doubts);
    if (!std::isnan(power))
      notes.inform(
          say("%1: %2%, as good as %3 at random.", row.phenotype, powerInPercent(power), roughly(people)));
  }
  return notes;
}

RowTails tailsOfRow(const Study& study, const Stages& stages, const PlanRow& row) {
  const Roster& roster = *stages.roster;
  Notes ignored;
  const Cohort cohort = makeCohort(stages.roster, {row.phenotype, row.covariates},
                                   row.members(roster, roster.factors(study.design.strata, ignored)));
  const Candidates candidates(roster, study.design, study.designTables, ignored);
  const Flags eligible = row.eligible.empty() ? Flags(roster.size(), 1) : roster.whoMeets(row.eligible);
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
