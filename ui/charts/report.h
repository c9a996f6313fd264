#pragma once

#include "core/table/archive.h"
#include "core/workflow/prepare.h"

namespace tailwise::ui {

/// The PDF that goes into a bundle: design, model, figures, power, a methods paragraph and provenance.
ArchivePart reportOf(const Study& study, const Stages& stages);

}  // namespace tailwise::ui
