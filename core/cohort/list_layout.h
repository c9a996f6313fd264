#pragma once

#include "core/cohort/roster.h"
#include "core/table/formats.h"

namespace tailwise {

struct ListEntries {
  /// `Roster::id` for those that match, the others as written.
  Strings entries;
  size_t matched = 0;
  Notes remarks;
};

/// Works out which cells of a grid are a list's entries. `source` names it in messages.
ListEntries findEntries(const Grid& grid, const Roster& roster, const std::string& source);

}  // namespace tailwise
