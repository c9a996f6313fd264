#pragma once

#include <QStringList>

#include "core/base/work.h"
#include "core/cohort/roster.h"

namespace tailwise::ui {

/// For each column, two lines to stand under its name: how it is read with its count of missing cells, and
/// its distribution as a row of small bars.
QStringList summarizeColumns(const Roster& roster, const Work& work);

}  // namespace tailwise::ui
