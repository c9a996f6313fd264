#include "core/workflow/recipe_words.h"

#include "core/cohort/visit_traits.h"
#include "core/formula/formula.h"
#include "core/workflow/effect_words.h"

namespace tailwise {
namespace {

std::string describeLimits(const Roster& roster) {
  const Notes& notes = roster.notes();
  const auto note =
      std::ranges::find(notes, NoteKind::DetectionLimit, [](const Note& each) { return each.concern.kind; });
  if (note == notes.end()) return {};
  const std::string columns = listInWords(note->concern.columns);
  if (roster.spec().belowLimit == BelowLimit::Missing)
    return say("Values of %1 beyond a detection limit were taken as missing.", columns);
  return roster.spec().belowLimit == BelowLimit::Half
             ? say("Values of %1 below a detection limit were set to half of it, and any above an upper "
                   "limit to that limit.",
                   columns)
             : say("Values of %1 beyond a detection limit were set to that limit.", columns);
}

std::string describeCriteria(const Roster& roster) {
  Strings criteria = roster.criteria();
  Indices failures(criteria.size() + 1);
  for (size_t row = 0; row < roster.size(); ++row)
    failures[roster.criteriaMet(row)] += roster.isFurtherRow(row) ? 0 : 1;
  for (size_t k = 0; k < criteria.size(); ++k)
    criteria[k] = say("%1 (which excluded %2)", criteria[k], failures[k]);
  return roster.visits() ? say("Of %1 people, %2 had a visit that met the criteria, applied in this order: "
                               "%3. Only such visits were used.",
                               roster.peopleCount(), failures.back(), join(criteria, "; "))
                         : say("Of %1 people, %2 met the criteria, applied in this order: %3.",
                               roster.peopleCount(), failures.back(), join(criteria, "; "));
}

}  // namespace

Strings describeRecipe(const Stages& stages) {
  const Roster& roster = *stages.roster;
  const RosterSpec& spec = roster.spec();
  Strings sentences;
  if (!spec.missing.empty())
    sentences.push_back(say("These codes were taken as missing: %1.", join(spec.missing, "; ")));
  sentences.push_back(describeLimits(roster));
  for (const std::string& definition : spec.formulas) {
    const Formula formula = Formula::parse(definition);
    sentences.push_back(say("The variable %1 was computed as %2.", formula.name, formula.body()));
  }
  if (!roster.criteria().empty()) sentences.push_back(describeCriteria(roster));
  if (roster.visits() && stages.cohort)
    std::ranges::copy(describeVisits(*stages.cohort), std::back_inserter(sentences));
  std::erase(sentences, "");
  return sentences;
}

Strings describeEligibility(const Stages& stages) {
  const Roster& roster = *stages.roster;
  if (roster.spec().eligible.empty()) return {};
  const auto isEligible = [&](size_t row) { return roster.passesFilter(row) && roster.isEligible(row); };
  return {
      say("Only the %1 people who met these criteria could be selected: %2.",
          std::ranges::count_if(stages.cohort ? stages.cohort->rows : allIndices(roster.size()), isEligible),
          join(roster.eligibility(), "; "))};
}

}  // namespace tailwise
