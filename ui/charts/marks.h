#pragma once

#include <QFont>

#include "ui/charts/cloud_image.h"

namespace tailwise::ui {

// Qt Charts makes one item for each point of a scatter series, which is too slow, so marks are painted here.

/// The colours of text and of the background.
struct Inks {
  QColor ink;
  QColor paper;
};

/// For labels within the plot.
QFont smaller(QFont font);

void paintSeries(QPainter& painter, const Series& series, const Projection& projection);
/// A sample of the series, for a legend.
void paintKey(QPainter& painter, const Series& series, QPointF centre);
/// Returns the box of its label.
QRectF paintRule(QPainter& painter, const Rule& rule, const Projection& projection, const Inks& inks);

}  // namespace tailwise::ui
