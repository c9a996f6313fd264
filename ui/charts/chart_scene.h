#pragma once

#include <QGraphicsScene>
#include <QPalette>

#include "ui/charts/cloud_image.h"

class QCategoryAxis;
class QChart;

namespace tailwise::ui {

/// Shows a Chart on screen. This is the only class that uses Qt Charts, which lays out the axes, title and
/// legend.
class ChartScene : public QGraphicsScene {
 public:
  ChartScene();

  /// `range` is as from Chart::range.
  void show(Chart chart, const QRectF& range, const QPalette& palette, const QSizeF& size);

  const Chart& chart() const { return chart_; }
  Projection projection() const;

  /// The cloud is drawn only once its image has been made, which may be done on another thread.
  std::shared_ptr<const CloudImage> cloudImage;
  /// A dot of the cloud to ring.
  size_t markedDot = kNoIndex;

 protected:
  void drawForeground(QPainter* painter, const QRectF& exposed) override;

 private:
  /// The axis takes the library's from the share `start` on.
  void showAxis(QCategoryAxis& target, const Axis& axis, double low, double high, double pixels,
                double start) const;
  void showLegend();

  Chart chart_;
  QRectF range_{0, 0, 1, 1};
  QPalette colours_;
  QChart* frame_;
  QCategoryAxis* xAxis_;
  QCategoryAxis* yAxis_;
  QString legendKey_;
};

}  // namespace tailwise::ui
