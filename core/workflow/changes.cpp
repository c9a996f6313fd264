#include "core/workflow/changes.h"

#include <algorithm>
#include <map>

#include "core/table/cells.h"

namespace tailwise {
namespace {

constexpr size_t kMostListedCorrections = 200'000;

/// Another spelling of a number, or of "missing", is no change.
bool isSameValue(const Column& before, std::string_view old, const Column& after, std::string_view fresh) {
  if (old == fresh || (isMissing(old) && isMissing(fresh))) return true;
  const std::optional<double> number = readNumber(old, before.decimal);
  return number && number == readNumber(fresh, after.decimal);
}

class Comparison {
 public:
  Comparison(const Roster& before, const Roster& after, const RowMap& map, const Selection* selection)
      : before_(before), after_(after), map_(map), groups_(before.size(), "NA") {
    if (selection == nullptr) return;
    for (const Pick& pick : selection->reserves) groups_[pick.row] = "reserve";
    for (const Pick& pick : selection->picks) groups_[pick.row] = pick.group;
  }

  void comparePeople(Notes& notes) {
    Strings withdrawn;
    Strings removed;
    Strings added;
    Flags isKnown(after_.size());
    for (size_t row = 0; row < before_.size(); ++row) {
      if (map_.newRows[row] != kNoIndex) isKnown[map_.newRows[row]] = 1;
      if (map_.newRows[row] != kNoIndex || before_.rowOf(before_.id(row)) != row) continue;
      const bool withdrew = map_.isWithdrawn[row] != 0;
      const std::string& id = (withdrew ? withdrawn : removed).emplace_back(before_.id(row));
      changes.addRow({withdrew ? "withdrawn" : "removed", id, std::string(groups_[row]), "NA", "NA", "NA"});
    }
    for (size_t row = 0; row < after_.size(); ++row) {
      if (isKnown[row] == 0 && after_.rowOf(after_.id(row)) == row)
        changes.addRow({"added", added.emplace_back(after_.id(row)), "NA", "NA", "NA", "NA"});
    }
    if (!withdrawn.empty())
      notes.inform(
          say("Withdrawn, and erased from the study: %1 (%2).", withdrawn.size(), examples(withdrawn)),
          Concern::naming(withdrawn));
    if (!removed.empty())
      notes.warn(
          say("No longer in the table: %1 (%2).", removed.size(), examples(after_.withNearIds(removed))),
          {NoteKind::UnknownIds});
    if (!added.empty())
      notes.inform(say("New in the table, and not selected: %1 (%2).", added.size(), examples(added)),
                   Concern::naming(added));
  }

  void compareColumns(Notes& notes) {
    Strings added;
    Strings removed;
    Strings corrected;
    std::map<std::string, const Column*> fresh;
    if (const size_t count = compareVisits(); count > 0)
      notes.inform(say("People with more or fewer visits: %1.", count));
    for (const Column& column : after_.recorded().table().columns)
      fresh.emplace(foldCase(column.name), &column);
    for (const Column& column : before_.recorded().table().columns) {
      const auto found = fresh.find(foldCase(column.name));
      if (found == fresh.end()) {
        changes.addRow({"column-removed", "NA", "NA", removed.emplace_back(column.name), "NA", "NA"});
        continue;
      }
      if (const size_t count = compareCells(column, *found->second); count > 0)
        corrected.push_back(say("%1 in %2", count, column.name));
      fresh.erase(found);
    }
    for (const auto& entry : fresh)
      changes.addRow({"column-added", "NA", "NA", added.emplace_back(entry.second->name), "NA", "NA"});
    if (!corrected.empty())
      notes.inform(say("Corrected values: %1 (%2).", corrections_, examples(corrected)));
    if (corrections_ > kMostListedCorrections)
      notes.inform(say("Only the first %1 corrections are listed.", kMostListedCorrections));
    if (!added.empty()) notes.inform(say("New columns: %1 (%2).", added.size(), examples(added)));
    if (!removed.empty())
      notes.warn(say("Columns that are gone: %1 (%2).", removed.size(), examples(removed)));
  }

  Table changes{{"CHANGE", "IID", "GROUP", "COLUMN", "OLD", "NEW"}};

 private:
  size_t compareVisits() {
    size_t count = 0;
    for (size_t row = 0; row < before_.size(); ++row) {
      if (map_.newRows[row] == kNoIndex) continue;
      const size_t old = before_.recordedRows(row).size();
      const size_t fresh = after_.recordedRows(map_.newRows[row]).size();
      if (old != fresh && ++count <= kMostListedCorrections)
        changes.addRow({"corrected", std::string(before_.id(row)), std::string(groups_[row]),
                        say("number of visits"), std::to_string(old), std::to_string(fresh)});
    }
    return count;
  }

  size_t compareCells(const Column& old, const Column& fresh) {
    const size_t earlier = corrections_;
    const auto shown = [](std::string_view cell) { return std::string(cell.empty() ? "NA" : cell); };
    for (size_t row = 0; row < before_.size(); ++row) {
      if (map_.newRows[row] == kNoIndex) continue;
      const Indices then = before_.recordedRows(row);
      const Indices now = after_.recordedRows(map_.newRows[row]);
      for (size_t k = 0; k < then.size() && then.size() == now.size(); ++k) {
        // A joined value stands in each of a person's rows.
        const bool isRepeat = k > 0 && old[then[k]] == old[then[k - 1]] && fresh[now[k]] == fresh[now[k - 1]];
        if (isRepeat || isSameValue(old, old[then[k]], fresh, fresh[now[k]]) ||
            ++corrections_ > kMostListedCorrections)
          continue;
        changes.addRow({"corrected", std::string(before_.id(row)), std::string(groups_[row]), old.name,
                        shown(old[then[k]]), shown(fresh[now[k]])});
      }
    }
    return corrections_ - earlier;
  }

  const Roster& before_;
  const Roster& after_;
  const RowMap& map_;
  std::vector<std::string_view> groups_;
  size_t corrections_ = 0;
};

}  // namespace

Table listChanges(const Roster& before, const Roster& after, const RowMap& map, const Selection* selection,
                  Notes& notes) {
  Comparison comparison(before, after, map, selection);
  comparison.comparePeople(notes);
  comparison.compareColumns(notes);
  if (comparison.changes.rowCount() == 0) notes.inform(say("No person, column or value has changed."));
  return std::move(comparison.changes);
}

}  // namespace tailwise
