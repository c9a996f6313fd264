#pragma once

#include <QFutureWatcher>
#include <QGraphicsView>
#include <optional>

#include "ui/charts/chart_scene.h"

class QRubberBand;

namespace tailwise::ui {

/// A chart on screen, with hovering, choosing, handles to drag, and zooming by mouse and keys.
class ChartView : public QGraphicsView {
  Q_OBJECT

 public:
  explicit ChartView(const QString& name, QWidget* parent = nullptr);

  void setChart(Chart chart);
  const Chart& chart() const { return scene_.chart(); }
  /// With the x range that is on screen.
  Chart chartAsShown() const;
  Projection projection() const { return scene_.projection(); }
  void markDot(size_t dot);
  /// Whether the cloud on screen is up to date.
  bool isDrawn() const;

  QSize sizeHint() const override { return {640, 420}; }
  QSize minimumSizeHint() const override { return {260, 190}; }

 signals:
  /// `rule` is an index into the chart's rules.
  void handleDragged(size_t rule, double x);
  void markChosen(size_t series, size_t mark);
  void dotChosen(size_t dot);

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void changeEvent(QEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  enum class Drag { None, Handle, Zoom, Pan };

  void layOut(Chart chart);
  void drawCloud();
  void showX(double low, double high);
  void zoom(double factor, double centre);
  void pan(double distance);
  size_t handleNear(QPointF place) const;
  size_t dotNear(QPointF place) const;
  std::optional<std::pair<size_t, size_t>> markNear(QPointF place) const;
  void hover(const QMouseEvent& event);

  ChartScene scene_;
  QRectF range_{0, 0, 1, 1};
  QFutureWatcher<std::shared_ptr<const CloudImage>> cloudWatcher_;
  bool isDrawingCloud_ = false;
  QRubberBand* band_;
  Drag drag_ = Drag::None;
  size_t handle_ = kNoIndex;
  QPointF pressedAt_;
};

}  // namespace tailwise::ui
