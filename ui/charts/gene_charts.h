#pragma once

#include "core/workflow/signals.h"
#include "ui/charts/chart.h"

namespace tailwise::ui {

/// The histogram of the cohort and of the analysed, on the scale of the selection, with a dot for each
/// carrier beneath it.
Chart carrierChart(const GeneDetail& detail, const Stages& stages);

}  // namespace tailwise::ui
