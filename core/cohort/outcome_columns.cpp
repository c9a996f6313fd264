#include "core/cohort/outcome_columns.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/cohort/event_codes.h"
#include "core/cohort/follow_up_times.h"
#include "core/cohort/suspect_values.h"
#include "core/numerics/summary.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

/// Up to a few more than a message shows.
std::set<double> distinctValues(const Vector& values, const Indices& rows) {
  std::set<double> distinct;
  for (size_t k = 0; k < rows.size() && distinct.size() < 8; ++k) {
    if (!std::isnan(values[rows[k]])) distinct.insert(values[rows[k]]);
  }
  return distinct;
}

/// The levels that have no case, or nothing else; failing those, the term that moves the risk the most.
Strings separatingTerms(const Cohort& cohort, const OutcomeModel& model) {
  Strings names;
  for (const Factor& factor : cohort.factors) {
    std::vector<std::array<bool, 2>> isSeen(factor.levels.size());
    for (size_t i = 0; i < cohort.size(); ++i) isSeen[factor.codes[i]][model.isCase(i) ? 1 : 0] = true;
    for (size_t level = 0; level < isSeen.size(); ++level) {
      if (!isSeen[level][1] || (!isSeen[level][0] && model.kind() == TraitKind::YesNo))
        names.push_back(join({factor.name, factor.levels[level]}, "="));
    }
  }
  if (!names.empty()) return names;
  double largest = -1;
  for (size_t j = 1; j < cohort.termNames.size(); ++j) {
    const double reach = std::abs(model.coefficients[j]) * standardDeviation(cohort.design.column(j));
    if (reach > largest) names = {cohort.termNames[j]};
    largest = std::max(largest, reach);
  }
  return names;
}

void tellOfFit(const Cohort& cohort, const OutcomeModel& model, Notes& notes) {
  constexpr size_t kFewCasesPerTerm = 5;
  const ModelSpec& spec = cohort.spec;
  const size_t cases = model.cases();
  const bool isYesNo = model.kind() == TraitKind::YesNo;
  notes.inform(isYesNo ? say("\"%1\" is a yes/no trait, with a logistic model. The value %2 marks a case "
                             "(--case). Cases: %3. Controls: %4.",
                             spec.phenotype, model.caseName, cases, cohort.size() - cases)
                       : say("\"%1\" is an event at the time \"%2\", with a Cox model. The value %3 marks an "
                             "event (--case). Events: %4. Censored: %5.",
                             spec.phenotype, spec.time, model.caseName, cases, cohort.size() - cases));
  if (model.isExplained()) {
    if (!isYesNo) throw InputError(describeSeparation(cohort, model));
    notes.warn(describeSeparation(cohort, model));
  } else if (model.status != FitStatus::Converged) {
    notes.warn(
        say("Separation: %1 predicts the outcome of some people without error, so its estimate is infinite "
            "and they carry no information. Merge such a category with another, or leave the term out "
            "(--covariates).",
            examples(separatingTerms(cohort, model))));
  }
  const size_t fewer = isYesNo ? std::min(cases, cohort.size() - cases) : cases;
  if (fewer < kFewCasesPerTerm * cohort.termNames.size()) {
    notes.warn(
        say("The rarer outcome has only %1 people, for %2 terms. The predicted risks, and so the "
            "power, are uncertain.",
            fewer, cohort.termNames.size()));
  }
  if (spec.transform != Transform::None || !spec.standardizeBy.empty())
    notes.warn(say("A transform or standardising has no effect on the model of cases and controls."));
  if (spec.outlierSd && isYesNo)
    notes.warn(say("The outlier limit (--outlier-sd) leaves out the most informative cases. Remove it."));
}

}  // namespace

std::string describeSeparation(const Cohort& cohort, const OutcomeModel& model) {
  return say(
      "%1: the covariates (%2) separate the cases of \"%3\" from the others completely, which leaves nothing "
      "for a genotype to explain. Leave out what follows from the outcome (--covariates).",
      cohort.roster->table().source, examples(separatingTerms(cohort, model)), cohort.spec.phenotype);
}

OutcomeColumns::OutcomeColumns(const Roster& roster, const ModelSpec& spec, Notes& notes)
    : roster_(roster), spec_(spec) {
  if (spec.time.empty() && !spec.entry.empty())
    throw UsageError(say("A time of entry (--entry) needs a time of follow-up (--time)."));
  if (!spec.time.empty() && (spec.isMeasured || spec.outlierSd))
    throw UsageError(
        say("A time to an event (--time) is no measurement, and has no outliers. Leave out "
            "--as-measured and --outlier-sd."));
  readTrait(notes);
  if (spec.caseValue.empty() && !caseValue_ && !spec.isMeasured) checkDirection(notes);
  if (!spec.time.empty()) std::tie(times_, entries_) = readFollowUp(roster, spec, notes);
}

void OutcomeColumns::readTrait(Notes& notes) {
  if (meansNoAnswer(spec_.caseValue)) return readWords(roster_.factor(spec_.phenotype, notes), notes);
  try {
    // With a time, 0, 1 and 2 are the codes of censoring and of two causes, and not PLINK's.
    const bool hasCodes = !spec_.time.empty() && !roster_.isCategorical(spec_.phenotype);
    trait_ = hasCodes ? roster_.numbers(spec_.phenotype, notes) : roster_.outcome(spec_.phenotype, notes);
  } catch (const InputError& error) {
    const Factor words = roster_.factor(spec_.phenotype, notes);
    const bool hasNumbers = std::ranges::any_of(words.levels, looksLikeNumber);
    constexpr size_t kMostOutcomes = 12;
    if (hasNumbers || error.asWarning().hasRemedy() ||
        (words.levels.size() > kMostOutcomes && spec_.caseValue.empty()))
      throw;
    return readWords(words, notes);
  }
  if (spec_.caseValue.empty()) return;
  Notes ignored;
  const Factor levels = roster_.factor(spec_.phenotype, ignored);
  caseValue_ = findCase(levels);
  if (distinctValues(trait_, allIndices(trait_.size())).size() <= 2) return;
  for (double& value : trait_) value = std::isnan(value) ? value : real(value == *caseValue_);
  caseValue_ = 1;
  tellOfOthers(levels.levels, notes);
}

void OutcomeColumns::tellOfOthers(const Strings& levels, Notes& notes) const {
  // Beside a no, any further word is unlikely to mean a control.
  const bool isDoubtful = std::ranges::any_of(levels, [](const std::string& level) {
    return !looksLikeNumber(level) && readYesOrNo(level) == false;
  });
  if (spec_.time.empty() || isDoubtful) {
    notes.add({isDoubtful, say("In \"%1\", every value but %2 counts as no case, unless it is declared "
                               "missing (--missing). Its values are: %3.",
                               spec_.phenotype, spec_.caseValue, examples(levels))});
  } else {
    notes.inform(
        say("In \"%1\", every value but %2 counts as censored, so a competing event ends the follow-up, and "
            "effects are on the cause-specific hazard.",
            spec_.phenotype, spec_.caseValue));
  }
}

void OutcomeColumns::readWords(const Factor& words, Notes& notes) {
  Strings unanswered;
  Strings answers;
  for (const std::string& level : words.levels)
    (meansNoAnswer(level) && foldCase(level) != foldCase(spec_.caseValue) ? unanswered : answers)
        .push_back(level);
  warnOfNoAnswers(unanswered, spec_.phenotype, notes);
  trait_.clear();
  for (const size_t code : words.codes)
    trait_.push_back(code == kNoIndex || std::ranges::count(unanswered, words.levels[code]) > 0 ? kNoValue
                                                                                                : real(code));
  const std::string said = answers.size() == 2 ? wordForCase(answers[0], answers[1])
                                               : (answers.size() == 1 ? wordForCase(answers[0], "") : "");
  if (spec_.caseValue.empty() && said.empty()) {
    throw InputError(say("%1: \"%2\" has the values %3. Say which of them marks a case (--case).",
                         roster_.table().source, spec_.phenotype, examples(answers)),
                     offerCases(answers));
  }
  const double wanted = spec_.caseValue.empty()
                            ? real(std::ranges::find(words.levels, said) - words.levels.begin())
                            : findCase(words);
  for (double& value : trait_) value = std::isnan(value) ? value : real(value == wanted);
  caseValue_ = 1;
  if (answers.size() > 2) tellOfOthers(answers, notes);
}

// Of two codes the higher is the case, unless their labels or the heading say otherwise.
void OutcomeColumns::checkDirection(Notes& notes) {
  const Column& column = roster_.table().column(spec_.phenotype);
  const std::set<double> values = distinctValues(trait_, allIndices(trait_.size()));
  if (values.size() != 2) return;
  const auto cellOf = [&](double value) {
    return std::string(column[static_cast<size_t>(std::ranges::find(trait_, value) - trait_.begin())]);
  };
  const auto labelOf = [&](double value) {
    const auto label = std::ranges::find(column.labels, cellOf(value), &ValueLabel::cell);
    return label == column.labels.end() ? std::string() : label->text;
  };
  const auto [lower, higher] = std::pair(*values.begin(), *values.rbegin());
  const std::string said = wordForCase(labelOf(lower), labelOf(higher));
  if (!said.empty()) caseValue_ = said == labelOf(lower) ? lower : higher;
  const bool isUnclear = said.empty() && !labelOf(higher).empty() && !readYesOrNo(labelOf(higher));
  if (!isUnclear && (spec_.time.empty() || !marksSurvivors(column.name))) return;
  notes.warn(say("In \"%1\", the value %2 is taken as the case or event, and %3 as its absence. If it is the "
                 "other way round, say so (--case).",
                 column.name, cellOf(higher), cellOf(lower)),
             offerCases({cellOf(lower)}));
}

double OutcomeColumns::findCase(const Factor& levels) const {
  Strings spellings = labelledCells(roster_.table().column(spec_.phenotype), spec_.caseValue);
  spellings.push_back(spec_.caseValue);
  for (const std::string& spelling : spellings) {
    for (size_t level = 0; level < levels.levels.size(); ++level) {
      if (levelKey(levels.levels[level], DecimalMark::Point) != levelKey(spelling, DecimalMark::Point))
        continue;
      return trait_[static_cast<size_t>(std::ranges::find(levels.codes, level) - levels.codes.begin())];
    }
  }
  throw InputError(say("%1: nobody has the value %2 in \"%3\". Choose the case (--case) among %4.",
                       roster_.table().source, spec_.caseValue, spec_.phenotype, examples(levels.levels)));
}

const std::string* OutcomeColumns::missingColumn(size_t row) const {
  if (std::isnan(trait_[row])) return &spec_.phenotype;
  if (!times_.empty() && std::isnan(times_[row])) return &spec_.time;
  return !entries_.empty() && std::isnan(entries_[row]) ? &spec_.entry : nullptr;
}

bool OutcomeColumns::hasTimeAtRisk(size_t row) const {
  for (const auto& [column, values] : {std::pair(&spec_.time, &times_), std::pair(&spec_.entry, &entries_)}) {
    if (values->empty() || (*values)[row] >= 0) continue;
    throw InputError(
        say("%1: the time \"%2\" is negative (%3). Correct it, or declare it a code for missing (--missing).",
            roster_.table().place(row), *column, (*values)[row]));
  }
  if (!entries_.empty() && entries_[row] > times_[row]) {
    throw InputError(
        say("%1: the follow-up ends at %2, before the entry at %3. \"%4\" and \"%5\" must count from the "
            "same origin, such as birth.",
            roster_.table().place(row), times_[row], entries_[row], spec_.time, spec_.entry));
  }
  return entries_.empty() || entries_[row] < times_[row];
}

std::optional<double> OutcomeColumns::caseValueIn(const Indices& rows) const {
  if (spec_.isMeasured) return std::nullopt;
  if (caseValue_) return caseValue_;
  const std::set<double> values = distinctValues(trait_, rows);
  if (values.size() == 2) return *values.rbegin();
  if (values.size() == 1 && (!times_.empty() || *values.begin() == 0)) {
    const std::set<double> all = distinctValues(trait_, allIndices(trait_.size()));
    return all.size() == 2 ? *all.rbegin() : 1;
  }
  if (times_.empty()) return std::nullopt;
  Strings shown;
  for (const double value : values) shown.push_back(formatNumber(value));
  throw InputError(
      say("%1: with a time (--time), the trait says whether the event took place, but \"%2\" has the values "
          "%3. Choose a yes/no column, or say which value is the event (--case). Competing events then count "
          "as censored.",
          roster_.table().source, spec_.phenotype, examples(shown)),
      offerCases(shown));
}

Vector OutcomeColumns::ranked(const Indices& rows) const {
  Vector values = trait_;
  if (const std::optional<double> wanted = caseValueIn(rows)) {
    for (double& value : values) value = std::isnan(value) ? value : real(value == *wanted);
  }
  return values;
}

void OutcomeColumns::requireEvents(const Indices& rows) const {
  const std::optional<double> wanted = caseValueIn(rows);
  if (!wanted || std::ranges::any_of(rows, [&](size_t row) { return trait_[row] == *wanted; })) return;
  throw InputError(
      say("%1: \"%2\" is constant: there are no cases or events among the %3 people of the model. Check the "
          "column, the value of a case (--case) and the filter.",
          roster_.table().source, spec_.phenotype, rows.size()));
}

std::optional<OutcomeModel> OutcomeColumns::fit(const Cohort& cohort, Notes& notes) const {
  const std::optional<double> wanted = caseValueIn(cohort.rows);
  if (!wanted) return std::nullopt;
  FollowUp followUp;
  for (const size_t row : cohort.rows) followUp.events.push_back(real(trait_[row] == *wanted));
  if (!times_.empty()) followUp.times = gather(times_, cohort.rows);
  if (!entries_.empty()) followUp.entries = gather(entries_, cohort.rows);
  OutcomeModel model = fitOutcome(cohort.model.basis, std::move(followUp));
  const auto firstCase =
      std::ranges::find_if(cohort.rows, [&](size_t row) { return trait_[row] == *wanted; });
  model.caseName = roster_.table().column(spec_.phenotype)[*firstCase];
  tellOfFit(cohort, model, notes);
  return model;
}

}  // namespace tailwise
