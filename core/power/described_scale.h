#pragma once

#include "core/design/tail_scale.h"
#include "core/power/power_spec.h"

namespace tailwise {

/// What a design selects on in a cohort without data: its measured trait about the mean, or the residuals.
TailScale describedScale(const DescribedCohort& described, bool isResidual);

}  // namespace tailwise
