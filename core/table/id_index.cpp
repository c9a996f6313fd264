#include "core/table/id_index.h"

#include <bit>

#include "core/base/message.h"
#include "core/base/number.h"

namespace tailwise {

IdIndex::IdIndex(const Table& table, const Column& ids)
    : ids_(&ids), slots_(std::bit_ceil(2 * ids.size() + 1)) {
  for (size_t row = 0; row < ids.size(); ++row) {
    if (ids[row].empty()) {
      throw InputError(say("%1: the ID column \"%2\" is empty. Fill in the ID or remove the row.",
                           table.place(row), ids.name));
    }
    std::uint32_t& slot = slots_[slotOf(ids[row])];
    if (slot != 0) {
      throw InputError(
          say("%1: the ID \"%2\" is repeated, on lines %3 and %4 of the column \"%5\". Keep one row per "
              "person, or choose another ID column (--id).",
              table.source, ids[row], table.lineOf(slot - 1), table.lineOf(row), ids.name));
    }
    slot = static_cast<std::uint32_t>(row + 1);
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
