#pragma once

#include "core/study/publishing.h"
#include "ui/charts/chart.h"

namespace tailwise::ui {

/// Writes PNG, SVG or PDF, by the path's ending, atomically, and on any thread.
void writeChart(const Chart& chart, const FigureSpec& figure, const std::string& path);

}  // namespace tailwise::ui
