#include "core/design/analysed.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/numerics/distributions.h"

namespace tailwise {

namespace {

/// A correction may have moved someone who was selected from a tail to between the thresholds.
void warnOfPeopleInside(const Cohort& cohort, const Selection& selection, const AnalysedPeople& analysed,
                        Notes& notes) {
  if (!selection.isUpdated) return;
  const Strings inside = peopleInside(cohort, selection, analysed.picks);
  if (inside.empty()) return;
  notes.warn(
      say("This test needs everyone to lie in the tail that they were selected from, but since the cohort "
          "was updated some do not: %1 (%2). Use the robust test, or leave them out (--leave-out).",
          inside.size(), examples(inside)),
      Concern::naming(inside));
}

}  // namespace

Strings peopleInside(const Cohort& cohort, const Selection& selection, const std::vector<Pick>& picks) {
  Strings inside;
  if (!hasThresholds(selection.kind) || !isSelectedOnTrait(cohort, selection)) return inside;
  for (const Pick& pick : picks) {
    const size_t person = cohort.personOfRow[pick.row];
    if (person == kNoIndex) continue;
    const double trait = cohort.trait[person];
    const double slack = 1e-9 * (1 + std::abs(trait));
    if ((pick.group == kLowerGroup && trait > pick.thresholds.lower + slack) ||
        (pick.group == kUpperGroup && trait < pick.thresholds.upper - slack))
      inside.emplace_back(cohort.id(person));
  }
  return inside;
}

AnalysedPeople findAnalysed(const Cohort& cohort, const Selection& selection, const Indices& measuredRows,
                            Notes& notes) {
  const Roster& roster = *cohort.roster;
  std::vector<const Pick*> pickOfRow(roster.size());
  for (const Pick& pick : selection.picks) pickOfRow[pick.row] = &pick;
  AnalysedPeople analysed;
  Strings notSelected;
  Strings notInModel;
  Strings notMeasured;
  for (const size_t row : measuredRows) {
    if (cohort.personOfRow[row] == kNoIndex) {
      notInModel.emplace_back(roster.id(row));
    } else if (pickOfRow[row] == nullptr) {
      notSelected.emplace_back(roster.id(row));
    } else {
      analysed.rows.push_back(row);
      analysed.people.push_back(cohort.personOfRow[row]);
      analysed.picks.push_back(*pickOfRow[row]);
    }
    pickOfRow[row] = nullptr;
  }
  for (const Pick& pick : selection.picks) {
    if (pickOfRow[pick.row] != nullptr && !takesEveryone(selection.kind))
      notMeasured.emplace_back(roster.id(pick.row));
  }
  if (analysed.size() < 3) {
    Strings parts{
        say("Only %1 of the selected people have the trait and data from the lab.", analysed.size())};
    if (!notMeasured.empty())
      parts.push_back(say("Selected but without such data: %1.", examples(notMeasured)));
    if (!notSelected.empty())
      parts.push_back(say("With such data but not selected: %1.", examples(notSelected)));
    parts.push_back(say("Check the design and the files."));
    throw InputError(join(parts, " "));
  }
  notes.inform(say("Analysing %1 people.", analysed.size()));
  if (!notMeasured.empty())
    notes.warn(
        say("Selected, but without data from the lab: %1 (%2).", notMeasured.size(), examples(notMeasured)),
        Concern::naming(notMeasured));
  if (!notSelected.empty())
    notes.inform(say("With data from the lab but not selected, and so not used: %1 (%2).", notSelected.size(),
                     examples(notSelected)),
                 Concern::naming(notSelected));
  if (!notInModel.empty())
    notes.inform(say("With data from the lab but left out of the model: %1 (%2).", notInModel.size(),
                     examples(notInModel)),
                 Concern::naming(notInModel));
  return analysed;
}

bool isSelectedOnTrait(const Cohort& cohort, const Selection& selection) {
  return selection.traitKey == traitKeyOf(cohort.spec);
}

TruncatedSample truncatedSample(const Cohort& cohort, const Selection& selection,
                                const AnalysedPeople& analysed, Notes& notes) {
  if (hasThresholds(selection.kind) && !isSelectedOnTrait(cohort, selection)) {
    throw InputError(
        say("The people were selected on another trait or scale, so their thresholds do not apply. Restore "
            "that trait, and name this one with --secondary in \"tailwise estimate\"."));
  }
  if (!hasThresholds(selection.kind) && !drawsAtRandom(selection.kind)) {
    notes.warn(
        say("This design has no thresholds, so the complete-case model is ordinary regression, which assumes "
            "a random sample. Give the design that was used, or use the robust test."));
  }
  warnOfPeopleInside(cohort, selection, analysed, notes);
  TruncatedSample sample{gather(cohort.trait, analysed.people)};
  for (const Pick& pick : analysed.picks) {
    sample.lower.push_back(pick.thresholds.lower);
    sample.upper.push_back(pick.thresholds.upper);
  }
  return sample;
}

Vector twoGroups(const Cohort& cohort, const Selection& selection, AnalysedPeople& analysed, Notes& notes) {
  const auto [least, most] = std::minmax_element(cohort.trait.begin(), cohort.trait.end());
  const bool usesTails = hasThresholds(selection.kind) && isSelectedOnTrait(cohort, selection);
  warnOfPeopleInside(cohort, selection, analysed, notes);
  Indices kept;
  Vector status;
  for (size_t i = 0; i < analysed.size(); ++i) {
    const double trait = cohort.trait[analysed.people[i]];
    if (!usesTails && !cohort.outcome && trait != *least && trait != *most) {
      throw InputError(
          say("This test compares two groups, but \"%1\" has more than two values and the design has no "
              "tails. Choose an extreme design, or a trait coded 0 and 1.",
              cohort.spec.phenotype));
    }
    if (usesTails && analysed.picks[i].group == kGenotypedGroup) continue;
    kept.push_back(i);
    const bool isCase = cohort.outcome ? cohort.outcome->isCase(analysed.people[i]) : trait == *most;
    status.push_back((usesTails ? analysed.picks[i].group == kUpperGroup : isCase) ? 1 : 0);
  }
  if (kept.size() < analysed.size())
    notes.inform(say("People in neither tail are not compared: %1.", analysed.size() - kept.size()));
  analysed = analysed.select(kept);
  const auto ones = std::count(status.begin(), status.end(), 1);
  if (ones == 0 || ones == std::ssize(status)) {
    throw InputError(
        say("This test compares two groups, but all analysed people are in one. Select from both tails, or "
            "use --test robust."));
  }
  if (!usesTails)
    notes.inform(say("Cases (%1 = %2): %3. Controls: %4.", cohort.spec.phenotype,
                     cohort.outcome ? cohort.outcome->caseName : formatNumber(*most), ones,
                     std::ssize(status) - ones));
  return status;
}

void checkBatches(const Roster& roster, const AnalysedPeople& analysed, const std::string& column,
                  Notes& notes) {
  if (column.empty()) return;
  const Factor batches = roster.factor(column, notes).select(analysed.rows);
  std::map<std::string, Vector> counts;
  Vector batchSizes(batches.levels.size());
  double total = 0;
  for (size_t i = 0; i < analysed.size(); ++i) {
    if (batches.codes[i] == kNoIndex) continue;
    ++counts.try_emplace(analysed.picks[i].group, batchSizes.size(), 0.0).first->second[batches.codes[i]];
    ++batchSizes[batches.codes[i]];
    ++total;
  }
  if (counts.size() < 2 || batchSizes.size() < 2) return;
  double chiSquare = 0;
  for (const auto& group : counts) {
    const double share = dot(group.second, Vector(batchSizes.size(), 1 / total));
    for (size_t b = 0; b < batchSizes.size(); ++b)
      chiSquare += square(group.second[b] - share * batchSizes[b]) / (share * batchSizes[b]);
  }
  if (minusLog10(logChiSquareTail(chiSquare, real((counts.size() - 1) * (batchSizes.size() - 1)))) > 2) {
    notes.warn(say(
        "The batch \"%1\" predicts which group a person is in (P below 0.01). Genotyping differences between "
        "batches will look like associations. Check call rates by batch, and confirm hits on mixed plates.",
        batches.name));
  } else {
    notes.inform(say("The batch \"%1\" does not clearly predict which group a person is in.", batches.name));
  }
}

Factor groupsOfAnalysed(const Cohort& cohort, const AnalysedPeople& analysed) {
  Strings names;
  for (const Pick& pick : analysed.picks) names.push_back(pick.group);
  if (std::ranges::count(names, names[0]) == std::ssize(names) && names[0] != kLowerGroup &&
      names[0] != kUpperGroup) {
    for (size_t k = 0; k < names.size(); ++k) {
      const size_t person = analysed.people[k];
      names[k] = cohort.outcome ? (cohort.outcome->isCase(person) ? kCaseGroup : kControlGroup)
                                : (cohort.model.residuals[person] < 0 ? kLowerGroup : kUpperGroup);
    }
  }
  Factor groups{{}, names};
  std::ranges::sort(groups.levels);
  groups.levels.erase(std::unique(groups.levels.begin(), groups.levels.end()), groups.levels.end());
  for (const std::string& name : names)
    groups.codes.push_back(
        static_cast<size_t>(std::ranges::lower_bound(groups.levels, name) - groups.levels.begin()));
  return groups;
}

}  // namespace tailwise
