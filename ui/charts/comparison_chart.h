#pragma once

#include "core/results/comparison.h"
#include "ui/charts/chart.h"

namespace tailwise::ui {

/// The second run's −log10 P against the first's, coloured by where it is significant.
Chart comparisonChart(const std::shared_ptr<const Comparison>& comparison, const QString& firstName,
                      const QString& secondName);

}  // namespace tailwise::ui
