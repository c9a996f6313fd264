#pragma once

#include "ui/charts/marks.h"

namespace tailwise::ui {

/// What lies within a chart's axes, drawn alike on screen and into files.
struct ChartContent {
  const Chart& chart;
  /// As from Chart::range.
  QRectF range;
  /// All that the axes enclose, the gene track included.
  QRectF area;

  Projection projection() const;
  /// `cloud` may be null. With `drawsShapes`, its dots are shapes and not a picture.
  void paint(QPainter& painter, const Inks& inks, const CloudImage* cloud, bool drawsShapes) const;
};

}  // namespace tailwise::ui
