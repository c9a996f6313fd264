#include "ui/charts/peak_labels.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "ui/display/colours.h"

namespace tailwise::ui {
namespace {

constexpr size_t kMostLabels = 40;
/// Between a dot's centre and its label.
constexpr double kGap = 7;

/// The boxes to try for a label of this size, the nearest first.
std::vector<QRectF> candidatesFor(QPointF dot, QSizeF size, const QRectF& area) {
  std::vector<QRectF> boxes;
  const double beside = size.width() / 2 + kGap + 2;
  const auto add = [&](double across, double up) {
    const double left = std::min(dot.x() + across - size.width() / 2, area.right() - size.width());
    boxes.emplace_back(QPointF(std::max(left, area.left() + 2), dot.y() - up - size.height()), size);
  };
  for (int row = 0; row < 4; ++row) {
    const double up = kGap + 0.9 * row * size.height();
    add(0, up);
    for (const double side : {beside, -beside})
      add(side + (side > 0 ? 4 : -4) * row, up - kGap - (row == 0 ? size.height() / 2 : 0));
  }
  return boxes;
}

/// Small squares along a line, to stand for it among boxes.
std::vector<QRectF> stepsAlong(const QLineF& line) {
  std::vector<QRectF> steps;
  const auto count = static_cast<int>(line.length() / 3);
  steps.reserve(static_cast<size_t>(count));
  for (int k = 0; k < count; ++k)
    steps.emplace_back(line.pointAt(real(k) / count) - QPointF(1, 1), QSizeF(2, 2));
  return steps;
}

}  // namespace

std::vector<PlacedLabel> placeLabels(const std::vector<Label>& labels, const Projection& projection,
                                     const QFontMetricsF& metrics, std::vector<QRectF> obstacles,
                                     const CloudImage* cloud) {
  std::vector<PlacedLabel> placed;
  const auto isFree = [&obstacles](const QRectF& box) {
    return std::ranges::none_of(obstacles, [&](const QRectF& other) { return other.intersects(box); });
  };
  size_t tried = 0;
  for (const Label& label : labels) {
    const QPointF dot = projection.toSurface(label.x, label.y);
    if (!std::isfinite(dot.x() + dot.y()) || !projection.area.contains(dot)) continue;
    if (placed.size() == kMostLabels || ++tried > 10 * kMostLabels) break;
    const QString text = metrics.elidedText(label.text, Qt::ElideRight, projection.area.width() / 4);
    for (const QRectF& box :
         candidatesFor(dot, {metrics.horizontalAdvance(text) + 6, metrics.height()}, projection.area)) {
      const QPointF end(std::clamp(dot.x(), box.left(), box.right()),
                        std::clamp(dot.y(), box.top(), box.bottom()));
      QLineF leader(dot, end);
      leader = leader.length() > kGap + 3 ? QLineF(leader.pointAt(5 / leader.length()), end) : QLineF();
      const std::vector<QRectF> steps = stepsAlong(leader);
      if (!projection.area.contains(box) || !isFree(box) || !std::ranges::all_of(steps, isFree) ||
          (cloud != nullptr && cloud->touches(box)))
        continue;
      placed.push_back({text, label.isItalic, box, leader});
      obstacles.push_back(box);
      obstacles.insert(obstacles.end(), steps.begin(), steps.end());
      break;
    }
  }
  return placed;
}

void paintLabels(QPainter& painter, const std::vector<PlacedLabel>& labels, const Inks& inks) {
  painter.save();
  QFont font = painter.font();
  for (const PlacedLabel& label : labels) {
    painter.setPen(QPen(blend(inks.ink, inks.paper, 0.45F), 0.8));
    if (!label.leader.isNull()) painter.drawLine(label.leader);
    font.setItalic(label.isItalic);
    painter.setFont(font);
    painter.setPen(inks.ink);
    painter.drawText(label.box, Qt::AlignCenter | Qt::TextDontClip, label.text);
  }
  painter.restore();
}

}  // namespace tailwise::ui
