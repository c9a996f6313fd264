#include "core/table/id_index.h"

namespace tailwise {

IdIndex::IdIndex(const Table& table, const Column& ids) {
  rows_.reserve(ids.size());
  for (size_t row = 0; row < ids.size(); ++row) {
    if (ids[row].empty()) {
      throw InputError(say("%1: the ID column \"%2\" is empty. Fill in the ID or remove the row.",
                           table.place(row), ids.name));
    }
    const auto [earlier, isNew] = rows_.emplace(ids[row], row);
    if (!isNew) {
      throw InputError(
          say("%1: the ID \"%2\" is repeated, on lines %3 and %4 of the column \"%5\". Keep one row per "
              "person, or choose another ID column (--id).",
              table.source, ids[row], table.lineOf(earlier->second), table.lineOf(row), ids.name));
    }
  }
}

size_t IdIndex::find(std::string_view id) const {
  const auto found = rows_.find(id);
  return found == rows_.end() ? kNoIndex : found->second;
}

}  // namespace tailwise
