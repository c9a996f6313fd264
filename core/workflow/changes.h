#pragma once

#include "core/design/selection.h"

namespace tailwise {

/// How the people of an earlier table relate to those of a later one, by row of the earlier.
struct RowMap {
  /// kNoIndex for someone who is gone.
  Indices newRows;
  Flags isWithdrawn;
};

/// Columns: CHANGE IID GROUP COLUMN OLD NEW. CHANGE is withdrawn, removed, added, corrected, column-added or
/// column-removed. The notes sum it up. `selection` refers to the earlier roster, and may be null.
Table listChanges(const Roster& before, const Roster& after, const RowMap& map, const Selection* selection,
                  Notes& notes);

}  // namespace tailwise
