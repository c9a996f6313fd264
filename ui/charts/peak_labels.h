#pragma once

#include <QFontMetricsF>

#include "ui/charts/marks.h"

namespace tailwise::ui {

struct PlacedLabel {
  QString text;
  bool isItalic = false;
  QRectF box;
  /// From the dot to the box; null where the label stands right above its dot.
  QLineF leader;
};

/// Gives each label in turn the nearest place that covers no earlier label, none of `obstacles` and no dot of
/// `cloud`, which may be null. A label without such a place is left out, and may appear on zooming in.
std::vector<PlacedLabel> placeLabels(const std::vector<Label>& labels, const Projection& projection,
                                     const QFontMetricsF& metrics, std::vector<QRectF> obstacles,
                                     const CloudImage* cloud);

void paintLabels(QPainter& painter, const std::vector<PlacedLabel>& labels, const Inks& inks);

}  // namespace tailwise::ui
