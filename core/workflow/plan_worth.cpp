#include "core/workflow/plan_worth.h"

#include <cmath>
#include <map>

#include "core/base/rounding.h"
#include "core/design/candidates.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

double shareOfVariance(const Study& study, const Stages& stages) {
  const EffectSpec& effect = study.effect;
  const bool isMeasured = !stages.cohort || !stages.cohort->outcome;
  if (!effect.beta || !isMeasured) return effect.varianceExplained.value_or(kUsualVarianceExplained);
  const double maf = effect.maf.empty() ? EffectSpec().maf[0] : effect.maf[0];
  return 2 * maf * (1 - maf) * square(*effect.beta / (stages.cohort ? stages.cohort->model.sigma : 1));
}

// The weighted score has the mean of the whole cohort's, and its variance is Σ r²/π in place of Σ r².
double equivalentRandomOf(const Cohort& cohort, const Selection& selection) {
  const Factor& strata = selection.samplingStrata;
  Flags isListed(strata.codes.size());
  for (const Pick& pick : selection.picks) isListed[pick.row] = 1;
  struct Stratum {
    double people = 0;
    double listed = 0;
    double squares = 0;
  };
  std::vector<Stratum> sums(strata.levels.size());
  for (size_t i = 0; i < cohort.size(); ++i) {
    const size_t row = cohort.rows[i];
    if (strata.codes[row] >= sums.size()) continue;
    Stratum& stratum = sums[strata.codes[row]];
    stratum = {stratum.people + 1, stratum.listed + isListed[row],
               stratum.squares + square(cohort.model.residuals[i])};
  }
  Stratum all;
  double variance = 0;
  for (const Stratum& stratum : sums) {
    if (stratum.people == 0) continue;
    if (stratum.listed == 0) return kNoValue;
    all = {all.people + stratum.people, 0, all.squares + stratum.squares};
    variance += stratum.squares * stratum.people / stratum.listed;
  }
  return all.people * all.squares / variance;
}

const char* nameOfTail(Tail tail) {
  return std::array{kLowerGroup, kUpperGroup, "both"}[static_cast<size_t>(tail)];
}

}  // namespace

std::vector<TraitWorth> worthOfPlan(const Study& study, const Stages& stages, const Work& work) {
  if (!study.designTables.plan || !stages.selection || stages.selection->kind != DesignKind::CaseCohort)
    throw UsageError(say("This needs a cohort and a plan (--design case-cohort)."));
  const double share = shareOfVariance(study, stages) * study.effect.r2;
  std::map<std::pair<std::string, Strings>, double> known;
  std::vector<TraitWorth> traits;
  for (const PlanRow& row : readPlan(*study.designTables.plan)) {
    work.check();
    const auto [entry, isNew] = known.try_emplace({row.phenotype, row.covariates});
    if (isNew)
      entry->second =
          equivalentRandomOf(makeCohort(stages.roster, {row.phenotype, row.covariates}), *stages.selection);
    const double people = entry->second;
    const double power = std::isnan(people)
                             ? kNoValue
                             : normalPower(std::sqrt(people * share / (1 + share)), 1, study.effect.alpha);
    traits.push_back({row, people, power});
  }
  return traits;
}

Table planWorthTable(const std::vector<TraitWorth>& traits) {
  Table table({"NAME", "PHENOTYPE", "TAIL", "N", "POWER", "RANDOM_EQUIVALENT"});
  for (const auto& [row, people, power] : traits) {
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
  for (const auto& [row, people, power] : worthOfPlan(study, stages)) {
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
  Flags isListed(roster.size());
  for (const Pick& pick : stages.selection->picks) isListed[pick.row] = 1;
  const Vector& values = row.covariates.empty() ? cohort.trait : cohort.model.residuals;
  Indices pool;
  for (const size_t i : sortOrder(values)) {
    if (candidates.isInPool(cohort.rows[i]) && eligible[cohort.rows[i]] != 0) pool.push_back(i);
  }
  const auto reachOf = [&](auto from, auto to) {
    const auto gap = std::find_if(from, to, [&](size_t i) { return isListed[cohort.rows[i]] == 0; });
    return static_cast<size_t>(gap - from);
  };
  return {TailScale(values, {pool}),
          {row.tail == Tail::Upper ? 0 : reachOf(pool.begin(), pool.end()),
           row.tail == Tail::Lower ? 0 : reachOf(pool.rbegin(), pool.rend())}};
}

}  // namespace tailwise
