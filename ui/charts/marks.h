#pragma once

#include <QPalette>

#include "ui/charts/cloud_image.h"

namespace tailwise::ui {

// Qt Charts makes one item for each point of a scatter series, which is too slow, so marks are painted here.

void paintSeries(QPainter& painter, const Series& series, const Projection& projection);
void paintRule(QPainter& painter, const Rule& rule, const Projection& projection, const QPalette& palette);

}  // namespace tailwise::ui
