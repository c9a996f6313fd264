#pragma once

#include "core/study/study.h"

namespace tailwise::ui {

/// The settings of a cohort without data. They ask for the share of variance that the covariates explain,
/// which stands for one normal covariate, and fold the list of covariates away.
Fields describedFields(Study& study);

}  // namespace tailwise::ui
