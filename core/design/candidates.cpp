#include "core/design/candidates.h"

#include "core/table/cells.h"

namespace tailwise {

Candidates::Candidates(const Roster& roster, const DesignSpec& spec, const DesignTables& tables, Notes& notes)
    : states_(roster.size(), State::Open) {
  for (size_t row = 0; row < roster.size(); ++row) {
    if (!roster.isEligible(row)) states_[row] = State::Ineligible;
  }
  mark(roster, tables.genotyped.get(), State::Genotyped, notes);
  mark(roster, tables.excluded.get(), State::Excluded, notes);
  for (size_t row = 0; row < roster.size(); ++row) {
    if (!roster.passesFilter(row)) states_[row] = State::Excluded;
  }
  if (tables.kinship) readKinship(roster, *tables.kinship, spec.kinshipLimit, notes);
  for (size_t row = 0; row < roster.size(); ++row) {
    if (isGenotyped(row)) closeRelatives(row);
  }
}

void Candidates::mark(const Roster& roster, const Table* list, State state, Notes& notes) {
  if (list == nullptr) return;
  Strings unknown;
  for (size_t line = 0; line < list->rowCount(); ++line) {
    const std::string_view id = list->columns[0][line];
    const size_t row = roster.rowOf(id);
    if (row == kNoIndex) {
      unknown.emplace_back(id);
    } else {
      states_[row] = state;
    }
  }
  if (!unknown.empty() && unknown.size() == list->rowCount()) {
    throw InputError(
        say("%1 and %2 have no ID in common: the first has %3, the second %4. Check the ID columns.",
            list->source, roster.table().source, examples(unknown), roster.id(0)));
  }
  const size_t known = list->rowCount() - unknown.size();
  notes.inform(state == State::Excluded ? say("Excluded by %1: %2.", list->source, known)
                                        : say("Already genotyped according to %1: %2.", list->source, known));
  if (!unknown.empty())
    notes.warn(say("IDs in %1 that are not in the cohort: %2 (%3).", list->source, unknown.size(),
                   examples(unknown)));
}

void Candidates::readKinship(const Roster& roster, const Table& table, double limit, Notes& notes) {
  const auto either = [&table](const char* first, const char* second) -> const Column& {
    const Column* column = table.find(first);
    return column != nullptr ? *column : table.column(second);
  };
  const Column& left = either("IID1", "ID1");
  const Column& right = either("IID2", "ID2");
  const Column& measure = either("PI_HAT", "KINSHIP");
  const double scale =
      &measure == table.find("PI_HAT") ? 0.5 : 1;  // The share of alleles is twice the kinship.
  const Vector kinship = readNumbers(table, measure);
  size_t known = 0;
  for (size_t line = 0; line < table.rowCount(); ++line) {
    const size_t first = roster.rowOf(left[line]);
    const size_t second = roster.rowOf(right[line]);
    known += first != kNoIndex || second != kNoIndex ? 1 : 0;
    if (first == kNoIndex || second == kNoIndex || first == second || !(scale * kinship[line] > limit))
      continue;
    relatives_.emplace(first, second);
    relatives_.emplace(second, first);
  }
  if (known == 0 && table.rowCount() > 0) {
    throw InputError(
        say("%1 and %2 have no ID in common: the first has %3, the second %4. Check the ID columns.",
            table.source, roster.table().source, left[0], roster.id(0)));
  }
  notes.inform(say("Related pairs in the cohort: %1.", relatives_.size() / 2));
}

void Candidates::closeRelatives(size_t row) {
  const auto [first, end] = relatives_.equal_range(row);
  for (auto pair = first; pair != end; ++pair) {
    if (isOpen(pair->second)) states_[pair->second] = State::Related;
  }
}

bool Candidates::take(size_t row) {
  if (states_[row] == State::Related) {
    states_[row] = State::PassedOver;
    passedOver_.push_back(row);
  }
  if (!isOpen(row)) return false;
  states_[row] = State::Taken;
  closeRelatives(row);
  return true;
}

}  // namespace tailwise
