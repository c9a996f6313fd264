#include "core/cohort/visit_traits.h"

#include <cmath>

#include "core/base/rounding.h"
#include "core/cohort/column_syntax.h"
#include "core/cohort/slopes.h"
#include "core/cohort/suspect_values.h"
#include "core/cohort/visits.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

/// The unit that a heading such as "years" or "visit_day" names; otherwise the heading stands for it.
std::string unitOfTime(const std::string& heading) {
  const std::string key = lettersAndDigits(heading);
  Strings units;
  for (const char* unit : {sayLater("year"), sayLater("month"), sayLater("week"), sayLater("day")}) {
    if (key.find(unit) != std::string::npos) units.push_back(translated(unit));
  }
  return units.size() == 1 ? units[0] : say("unit of %1", heading);
}

/// Eligibility goes by the visit that gives the covariates, but a consent may have ended since.
void warnOfLapsedEligibility(const Roster& roster, Notes& notes) {
  const Visits& visits = *roster.visits();
  const Table& table = visits.rows().table();
  for (const std::string& condition : roster.eligibility()) {
    const Column& column = table.column(Condition::parse(condition, table).column);
    const Flags meets = visits.rows().whoMeets(condition);
    Strings lapsed;
    for (size_t person = 0; person < roster.size(); ++person) {
      size_t last = kNoIndex;
      for (const size_t row : visits.of(person)) last = isMissing(column[row]) ? last : row;
      if (roster.isEligible(person) && last != kNoIndex && meets[last] == 0)
        lapsed.emplace_back(roster.id(person));
    }
    if (!lapsed.empty())
      notes.warn(
          say("People who may be selected although their last visit does not meet %1: %2 (%3). The condition "
              "is judged at the visit that gives the covariates. To keep them out, list them (--exclude).",
              condition, lapsed.size(), examples(lapsed)),
          Concern::naming(lapsed));
  }
}

std::string describeRule(const Cohort& cohort) {
  const std::string& trait = cohort.spec.phenotype;
  if (holdsIntervals(*cohort.roster->visits(), cohort.spec))
    return cohort.spec.visits == VisitRule::Max
               ? say("Follow-up ended with each person's first row that had the event %1, or else with their "
                     "last row.",
                     trait)
               : say("Follow-up ended with each person's last row, which gave the event %1.", trait);
  switch (cohort.spec.visits) {
    case VisitRule::Last:
      return say("The trait was each person's last value of %1.", trait);
    case VisitRule::Mean:
      return say("The trait was the mean of %1 over each person's visits.", trait);
    case VisitRule::Median:
      return say("The trait was the median of %1 over each person's visits.", trait);
    case VisitRule::Min:
      return cohort.outcome ? say("A person counted as a case of %1 only if every visit said so.", trait)
                            : say("The trait was each person's least value of %1.", trait);
    case VisitRule::Max:
      return cohort.outcome ? say("A person counted as a case of %1 if any visit said so.", trait)
                            : say("The trait was each person's greatest value of %1.", trait);
    case VisitRule::Slope:
      break;
    default:
      return say("The trait was each person's first value of %1.", trait);
  }
  const SlopeModel& model = *cohort.slopes;
  return say(
      "The trait was each person's slope of %1 per %2, weighted by its precision in a linear mixed model "
      "with a random level and slope (REML; %3 visits of %4 people; SD of the slopes %5, and of the "
      "residuals %6).",
      trait, cohort.spec.timeUnit, model.fittedVisits, model.fittedPeople,
      inDigits(std::sqrt(model.fit.slopeVariance), 4), inDigits(std::sqrt(model.fit.residualVariance), 4));
}

}  // namespace

void chooseVisits(Cohort& cohort) {
  ModelSpec& spec = cohort.spec;
  const std::shared_ptr<const Visits> visits = cohort.roster->visits();
  if (!visits || spec.visits == VisitRule::None) spec.visits = cohort.roster->spec().visits;
  if (!visits) return;
  const std::string& time = visits->rows().spec().visitTime;
  if (spec.visits == VisitRule::Slope && visits->isConstant(visits->rows().table().column(spec.phenotype))) {
    spec.visits = VisitRule::First;
    cohort.notes.warn(
        say("Nobody's \"%1\" changes between visits, so it has no slope. Its one value is used.",
            spec.phenotype));
  }
  if (spec.visits == VisitRule::Slope && time.empty())
    throw UsageError(say("A slope needs the time of each visit. Choose its column (--visit-time)."));
  if (spec.visits == VisitRule::Slope && !(spec.time.empty() && spec.caseValue.empty()))
    throw UsageError(
        say("Only a measurement has a slope, and \"%1\" marks cases or events. Take one of the visits "
            "(--visits).",
            spec.phenotype));
  spec.timeUnit = visits->areTimesDates() ? say("year") : unitOfTime(time);
  if (holdsIntervals(*visits, spec) && spec.visits != VisitRule::Last && spec.visits != VisitRule::Max) {
    throw InputError(say("%1: both \"%2\" and its time \"%3\" differ between a person's rows, which "
                         "therefore seem to be intervals of follow-up. Take the first event (--visits max) "
                         "or the state in the last row (--visits last).",
                         visits->rows().table().source, spec.phenotype, spec.time),
                     choiceAmong({{{{"visits", "max"}}, say("The first event")},
                                  {{{"visits", "last"}}, say("The last row")}}));
  }
  cohort.roster = std::make_shared<const Roster>(summarizeVisits(visits, spec, cohort.roster->notes()));
  warnOfLapsedEligibility(*cohort.roster, cohort.notes);
}

Strings describeVisits(const Cohort& cohort) {
  const Visits& visits = *cohort.roster->visits();
  Strings sentences{describeRule(cohort)};
  Strings changing = cohort.covariateColumns;
  Strings constant;
  std::erase_if(changing, [&](const std::string& name) {
    if (!visits.isConstant(visits.rows().table().column(name))) return false;
    constant.push_back(name);
    return true;
  });
  const VisitRule rule = cohort.spec.visits;
  const bool usesAll = rule == VisitRule::Mean || rule == VisitRule::Median || rule == VisitRule::Slope ||
                       holdsIntervals(visits, cohort.spec);
  if (!changing.empty())
    sentences.push_back(
        usesAll
            ? say("These covariates came from the first visit that had the trait: %1.", join(changing, ", "))
            : say("These covariates came from the same visit: %1.", join(changing, ", ")));
  if (!constant.empty())
    sentences.push_back(say("These covariates were the same at every visit: %1.", join(constant, ", ")));
  return sentences;
}

}  // namespace tailwise
