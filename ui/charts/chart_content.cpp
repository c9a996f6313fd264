#include "ui/charts/chart_content.h"

#include <QPainter>

#include "ui/charts/gene_track.h"
#include "ui/charts/peak_labels.h"

namespace tailwise::ui {

Projection ChartContent::projection() const {
  return {range, area.adjusted(0, 0, 0, -chart.trackShare() * area.height())};
}

void ChartContent::paint(QPainter& painter, const Inks& inks, const CloudImage* cloud,
                         bool drawsShapes) const {
  const Projection now = projection();
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  if (chart.track) paintTrack(painter, *chart.track, now, {now.area.bottomLeft(), area.bottomRight()}, inks);
  painter.setClipRect(now.area.adjusted(-1, -4, 7, 1), Qt::IntersectClip);
  const auto isBackdrop = [](const Series& series) {
    return series.kind == Series::Kind::Band || series.kind == Series::Kind::Line;
  };
  for (const Series& series : chart.series) {
    if (isBackdrop(series)) paintSeries(painter, series, now);
  }
  if (cloud != nullptr) drawsShapes ? cloud->paintAsShapes(painter) : cloud->paint(painter, now);
  for (const Series& series : chart.series) {
    if (!isBackdrop(series)) paintSeries(painter, series, now);
  }
  std::vector<QRectF> taken;
  for (const Rule& rule : chart.rules) taken.push_back(paintRule(painter, rule, now, inks));
  painter.setPen(inks.ink);
  if (!chart.remark.isEmpty()) {
    painter.drawText(now.area.adjusted(10, 4, -10, 0), Qt::AlignTop | Qt::AlignLeft | Qt::TextWordWrap,
                     chart.remark, &taken.emplace_back());
  }
  painter.setFont(smaller(painter.font()));
  const bool isCloudInPlace = cloud != nullptr && cloud->projection() == now;
  paintLabels(
      painter,
      placeLabels(chart.labels, now, QFontMetricsF(painter.font()), taken, isCloudInPlace ? cloud : nullptr),
      inks);
  painter.restore();
}

}  // namespace tailwise::ui
