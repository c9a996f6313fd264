#pragma once

#include <vector>

#include "core/table/table.h"

namespace tailwise {

/// Finds rows by ID. It refers to the column and must not outlive it.
class IdIndex {
 public:
  /// An empty or repeated ID is an error that names its rows.
  IdIndex(const Table& table, const Column& ids);
  /// kNoIndex for an unknown ID.
  size_t find(std::string_view id) const;

 private:
  size_t slotOf(std::string_view id) const;

  const Column* ids_;
  /// An open hash table of rows counted from 1. It is several times as fast as a map with a node for each ID.
  std::vector<std::uint32_t> slots_;
};

}  // namespace tailwise
