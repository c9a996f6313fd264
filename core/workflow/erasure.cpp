#include "core/workflow/erasure.h"

#include "core/cohort/column_syntax.h"
#include "core/formula/formula.h"
#include "core/table/id_column.h"

namespace tailwise {
namespace {

/// Leaves out of a condition each value that only these people had. It is empty if none is left.
std::string withoutTheirValues(const std::string& text, const Roster& roster, const Flags& isGone) {
  const Condition condition = Condition::parse(text, roster.table());
  if (!condition.listsValues()) return text;
  std::vector<std::string_view> values;
  splitAt(condition.value, '|', values);
  const auto isTheirs = [&](std::string_view value) {
    try {
      const Flags meets = roster.whoMeets(join({condition.column, std::string(value)}, "="));
      return std::ranges::none_of(allIndices(meets.size()),
                                  [&](size_t row) { return meets[row] != 0 && isGone[row] == 0; });
    } catch (const InputError&) {
      return false;  // An earlier run's condition may be about another table.
    }
  };
  if (std::erase_if(values, isTheirs) == 0) return text;
  return values.empty() ? ""
                        : condition.column + condition.relation + join({values.begin(), values.end()}, "|");
}

std::string conditionsWithoutThem(const std::string& text, const Roster& roster, const Flags& isGone) {
  const Strings before = splitConditions({text}, roster.table());
  Strings parts = before;
  for (std::string& part : parts) part = withoutTheirValues(part, roster, isGone);
  std::erase(parts, "");
  return parts == before ? text : join(parts, " and ");
}

/// Puts empty text, which equals no cell, in place of each of their IDs that the formula compares with.
std::string formulaWithoutThem(std::string text, const Roster& roster, const Strings& digests) {
  std::vector<TextSpan> spans;
  Formula::parse(text).expression.visit([&](const Expression& part) {
    const auto isIdColumn = [&](const Expression& side) {
      return side.operation == Operation::Column && foldCase(side.text) == foldCase(roster.idHeading());
    };
    if ((part.operation != Operation::Equal && part.operation != Operation::Unequal) ||
        std::ranges::none_of(part.operands, isIdColumn))
      return;
    for (const Expression& side : part.operands) {
      if (!isIdColumn(side) && side.operands.empty() &&
          std::ranges::binary_search(digests, withdrawalDigest(side.text)))
        spans.push_back(side.span);
    }
  });
  std::ranges::sort(spans, std::greater(), &TextSpan::start);
  for (const TextSpan span : spans) text.replace(span.start, span.end - span.start, "\"\"");
  return text;
}

/// A run's name is the user's own text, so each of its words is looked up. A number of one or two digits is
/// far more likely a count than an ID.
std::string withoutTheirIds(std::string name, const Strings& digests) {
  constexpr const char* kBreaks = " ,;:=|!()[]\"'";
  for (size_t at = 0; (at = name.find_first_not_of(kBreaks, at)) != std::string::npos;) {
    const std::string word = name.substr(at, name.find_first_of(kBreaks, at) - at);
    const bool isId =
        (word.size() > 2 || !parseNumber(word)) && std::ranges::count(digests, withdrawalDigest(word)) > 0;
    const std::string kept = isId ? "…" : word;
    name.replace(at, word.size(), kept);
    at += kept.size();
  }
  return name;
}

}  // namespace

void eraseFromChoices(Study& study, const Roster& earlier) {
  if (study.withdrawn.empty()) return;
  const Roster& rows = earlier.recorded();
  Flags isGone(rows.size());
  for (size_t person = 0; person < earlier.size(); ++person) {
    if (!std::ranges::binary_search(study.withdrawn, withdrawalDigest(earlier.id(person)))) continue;
    for (const size_t row : earlier.recordedRows(person)) isGone[row] = 1;
  }
  if (std::ranges::count(isGone, 1) == 0) return;
  const auto erase = [&](const Field& field) {
    Strings items = field.items();
    for (std::string& item : items)
      item = field.naming == Field::Naming::Formula ? formulaWithoutThem(item, rows, study.withdrawn)
                                                    : conditionsWithoutThem(item, rows, isGone);
    std::erase(items, "");
    field.setItems(items);
  };
  RosterSpec ofRun;
  const Fields own = study.roster.fields();
  const Fields others = ofRun.fields();
  for (size_t k = 0; k < own.size(); ++k) {
    if (own[k].naming != Field::Naming::Condition && own[k].naming != Field::Naming::Formula) continue;
    erase(own[k]);
    for (KeptRun& run : study.history.runs) {
      const auto setting = std::ranges::find(run.settings, own[k].name.flag, &RunSetting::flag);
      if (setting == run.settings.end()) continue;
      others[k].set(setting->value);
      erase(others[k]);
      if ((setting->value = others[k].get()).empty()) run.settings.erase(setting);
    }
  }
}

Notes eraseFromRunNames(Study& study) {
  Notes notes;
  for (KeptRun& run : study.history.runs) {
    std::string name = withoutTheirIds(run.name, study.withdrawn);
    if (name == run.name) continue;
    if (std::ranges::count(study.history.runs, name, &KeptRun::name) > 0)
      name.append(" (").append(std::to_string(run.number)) += ')';
    run.name = name;
    notes.inform(say("The name of run %1 held the ID of someone who has withdrawn, and is now \"%2\".",
                     run.number, name));
  }
  return notes;
}

Notes withoutWithdrawn(const Notes& notes, const Strings& digests) {
  return notes.where([&](const Note& note) {
    const auto isGone = [&](const std::string& id) {
      return std::ranges::count(digests, withdrawalDigest(id)) > 0;
    };
    return note.concern.kind != NoteKind::Unrecorded && note.concern.kind != NoteKind::UnknownIds &&
           std::ranges::none_of(note.concern.people, isGone);
  });
}

}  // namespace tailwise
