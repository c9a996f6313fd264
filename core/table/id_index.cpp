#include "core/table/id_index.h"

#include <bit>

#include "core/base/message.h"
#include "core/base/number.h"

namespace tailwise {

IdIndex::IdIndex(const Table& table, const Column& ids) : IdIndex(ids, {}) { requireSound(table); }

IdIndex::IdIndex(const Column& ids, const std::vector<char>& counted)
    : ids_(&ids), slots_(std::bit_ceil(2 * ids.size() + 1)) {
  for (const bool counts : {true, false}) {
    for (size_t row = 0; row < ids.size(); ++row) {
      if ((counted.empty() || counted[row] != 0) != counts) continue;
      if (ids[row].empty()) {
        if (counts) empty_ = std::min(empty_, row);
        continue;
      }
      std::uint32_t& slot = slots_[slotOf(ids[row])];
      if (slot != 0 && counts && !hasRepeats()) repeat_ = {slot - 1, row};
      if (slot == 0) slot = static_cast<std::uint32_t>(row + 1);
    }
  }
}

void IdIndex::requireSound(const Table& table) const {
  if (empty_ != kNoIndex) {
    throw InputError(say("%1: the ID column \"%2\" is empty. Fill in the ID or remove the row.",
                         table.place(empty_), ids_->name));
  }
  if (hasRepeats()) {
    throw InputError(
        say("%1: the ID \"%2\" is repeated, on lines %3 and %4 of the column \"%5\". Keep one row per "
            "person, as with a filter (--filter), or choose another ID column (--id).",
            table.source, (*ids_)[repeat_.first], table.lineOf(repeat_.first), table.lineOf(repeat_.second),
            ids_->name));
  }
}

size_t IdIndex::slotOf(std::string_view id) const {
  size_t slot = std::hash<std::string_view>()(id) & (slots_.size() - 1);
  while (slots_[slot] != 0 && (*ids_)[slots_[slot] - 1] != id) slot = (slot + 1) & (slots_.size() - 1);
  return slot;
}

size_t IdIndex::find(std::string_view id) const {
  const size_t number = slots_[slotOf(id)];
  return number == 0 ? kNoIndex : number - 1;
}

}  // namespace tailwise
