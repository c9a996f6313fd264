#pragma once

#include <QImage>

#include "ui/charts/chart.h"

namespace tailwise::ui {

/// On white, with `scale` pixels for each unit of `size`.
QImage chartImage(const Chart& chart, QSize size, double scale);

/// Writes PNG, SVG or PDF, by the path's ending, atomically.
void writeChart(const Chart& chart, QSize size, const std::string& path);

}  // namespace tailwise::ui
