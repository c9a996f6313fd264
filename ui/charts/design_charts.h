#pragma once

#include "core/design/plates.h"
#include "core/design/tail_scale.h"
#include "core/workflow/prepare.h"
#include "ui/charts/chart.h"

namespace tailwise::ui {

/// The histogram with its coloured tails, and far values in an edge bin. The first two rules are the lower
/// and the upper threshold.
Chart thresholdChart(const TailScale& scale, TailCounts counts, const QString& axisTitle, bool hasHandles);

/// For a described measurement. The optimal design takes its residual extremes, and the random one a share of
/// every bar.
Chart describedChart(const TailScale& scale, const DesignSpec& design);

/// The title for the axis that a design selects on.
QString selectionAxisTitle(const Cohort& cohort, DesignKind design);

/// Each person's trait against their fitted value or predicted risk, coloured by the group they were selected
/// in.
Chart selectionChart(const Stages& stages);

/// The residuals against the normal distribution; for an outcome, `eventChart`.
Chart residualChart(const std::shared_ptr<const Cohort>& cohort);

Chart plateChart(const PlateLayout& layout, const Roster& roster, size_t plate);

}  // namespace tailwise::ui
