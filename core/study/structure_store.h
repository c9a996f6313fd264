#pragma once

#include "core/structure/structure.h"
#include "core/table/archive.h"

namespace tailwise {

/// The parts of a study file that hold a structure, to the last bit. The markers are for the mixed model
/// alone.
std::vector<ArchivePart> storeStructure(const Structure& structure, bool withMarkers);

bool holdsStructure(const ArchiveReader& archive);
/// Null if the parts do not fit each other, or have more people than `mostPeople`.
std::shared_ptr<const Structure> restoreStructure(const ArchiveReader& archive, size_t mostPeople);

}  // namespace tailwise
