#pragma once

#include "core/table/archive.h"
#include "core/workflow/prepare.h"

namespace tailwise::ui {

/// The PDF that goes into a bundle: the flow of people, the design, its power, the model and a methods
/// paragraph.
ArchivePart designReport(const Study& study, const Stages& stages, const Work& work);

}  // namespace tailwise::ui
