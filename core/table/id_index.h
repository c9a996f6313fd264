#pragma once

#include <unordered_map>

#include "core/table/table.h"

namespace tailwise {

/// Finds rows by ID. It refers to the column's text and must not outlive it.
class IdIndex {
 public:
  /// An empty or repeated ID is an error that names its rows.
  IdIndex(const Table& table, const Column& ids);
  /// kNoIndex for an unknown ID.
  size_t find(std::string_view id) const;

 private:
  std::unordered_map<std::string_view, size_t> rows_;
};

}  // namespace tailwise
