#include "ui/charts/chart_scene.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QPainter>
#include <cmath>

#include "ui/charts/chart_content.h"
#include "ui/display/colours.h"

namespace tailwise::ui {

ChartScene::ChartScene()
    : frame_(new QChart), xAxis_(new QCategoryAxis(frame_)), yAxis_(new QCategoryAxis(frame_)) {
  addItem(frame_);
  frame_->layout()->setContentsMargins(0, 0, 0, 0);
  frame_->setMargins({6, 8, 14, 4});
  frame_->setBackgroundRoundness(0);
  frame_->setBackgroundPen(Qt::NoPen);
  frame_->addAxis(xAxis_, Qt::AlignBottom);
  frame_->addAxis(yAxis_, Qt::AlignLeft);
  frame_->legend()->setAlignment(Qt::AlignTop);
  frame_->legend()->layout()->setContentsMargins(0, 0, 0, 0);
  for (QCategoryAxis* axis : {xAxis_, yAxis_}) {
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
  }
}

void ChartScene::show(Chart chart, const QRectF& range, const QPalette& palette, const QSizeF& size) {
  chart_ = std::move(chart);
  range_ = range;
  colours_ = palette;
  QFont bold = font();
  bold.setBold(true);
  frame_->setBackgroundBrush(palette.base());
  frame_->setTitleFont(bold);
  frame_->setTitleBrush(palette.text());
  frame_->setTitle(chart_.title.toHtmlEscaped());
  showAxis(*xAxis_, chart_.x, range.left(), range.right(), size.width() - 80, 0);
  showAxis(*yAxis_, chart_.y, range.top(), range.bottom(),
           1.4 * (size.height() - 80) * (1 - chart_.trackShare()), chart_.trackShare());
  const bool isBlank = chart_.series.empty() && !chart_.cloud && chart_.x.title.isEmpty();
  for (QCategoryAxis* axis : {xAxis_, yAxis_}) axis->setVisible(!isBlank);
  showLegend();
  setSceneRect({{0, 0}, size});
  frame_->setMinimumSize(1, 1);
  frame_->setGeometry(sceneRect());
  frame_->layout()->invalidate();
  frame_->layout()->activate();
  update();
}

Projection ChartScene::projection() const {
  return ChartContent{chart_, range_, frame_->plotArea()}.projection();
}

void ChartScene::showAxis(QCategoryAxis& target, const Axis& axis, double low, double high, double pixels,
                          double start) const {
  const QColor paper = colours_.color(QPalette::Base);
  const QColor ink = colours_.color(QPalette::Text);
  target.setTitleText(axis.title.toHtmlEscaped());
  target.setTitleFont(font());
  target.setTitleBrush(ink);
  target.setLabelsFont(font());
  target.setLabelsColor(blend(ink, paper, 0.25F));
  target.setLinePenColor(blend(ink, paper, 0.6F));
  target.setGridLineColor(blend(ink, paper, 0.91F));
  target.setGridLineVisible(axis.hasGrid);

  // The library's axis runs from 0 to 1, because it takes ranges of tiny numbers for empty.
  Ticks ticks;
  QStringList labels;
  for (const Tick& tick : axis.ticks(low, high, pixels)) {
    const double at = (tick.at - low) / (high - low);
    if (at < -1e-9 || at > 1 + 1e-9) continue;
    QString label = tick.label.toHtmlEscaped();
    while (labels.contains(label)) label += QChar(0x200B);  // The library drops a repeated label.
    labels << label;
    ticks.push_back({qBound(1e-9, start + (1 - start) * at, 1 - 1e-9), label});
  }
  const auto isShown = [&](const Tick& tick) { return target.endValue(tick.label) == tick.at; };
  if (labels == target.categoriesLabels() && std::all_of(ticks.begin(), ticks.end(), isShown)) return;
  for (const QString& label : target.categoriesLabels()) target.remove(label);
  target.setStartValue(-1);
  for (const Tick& tick : ticks) target.append(tick.label, tick.at);
  target.setRange(0, 1);
}

void ChartScene::showLegend() {
  QLegend& legend = *frame_->legend();
  legend.setLabelColor(colours_.color(QPalette::Text));
  legend.setFont(font());
  QString key = "legend";
  for (const Series& series : chart_.series) key += series.name + series.colour.name();
  if (key == std::exchange(legendKey_, key)) return;
  frame_->removeAllSeries();
  const auto add = [&](const Series& series) {
    auto* entry = new QLineSeries(frame_);
    entry->setName(series.name.toHtmlEscaped());
    entry->setPen(QPen(series.colour, 2, series.stroke));
    frame_->addSeries(entry);
    entry->attachAxis(xAxis_);
    entry->attachAxis(yAxis_);
    QLegendMarker& marker = *legend.markers(entry).front();
    marker.setVisible(!series.name.isEmpty());
    marker.setShape(series.kind == Series::Kind::Line ? QLegend::MarkerShapeFromSeries
                                                      : QLegend::MarkerShapeCircle);
    if (series.kind != Series::Kind::Line) marker.setPen(Qt::NoPen);
  };
  add({});  // Axes are laid out only when a series is attached to them.
  for (const Series& series : chart_.series) {
    if (!series.name.isEmpty()) add(series);
  }
  legend.setVisible(frame_->series().size() > 1);
  legend.setAlignment(frame_->series().size() > 6 ? Qt::AlignRight : Qt::AlignTop);
  xAxis_->setRange(0, 1);
  yAxis_->setRange(0, 1);
}

void ChartScene::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
  const Projection now = projection();
  painter->save();
  painter->setFont(font());
  const bool hasCloud = cloudImage && cloudImage->cloud() == chart_.cloud.get();
  ChartContent{chart_, range_, frame_->plotArea()}.paint(
      *painter, {colours_.color(QPalette::Text), colours_.color(QPalette::Base)},
      hasCloud ? cloudImage.get() : nullptr, false);
  painter->setRenderHint(QPainter::Antialiasing);
  painter->setPen(QPen(colours_.color(QPalette::Text), 1.6));
  painter->setBrush(Qt::NoBrush);
  if (chart_.cloud && markedDot < chart_.cloud->size) {
    const Cloud::Dot dot = chart_.cloud->dot(markedDot);
    if (!std::isnan(dot.x + dot.y) && now.range.contains(dot.x, dot.y))
      painter->drawEllipse(now.toSurface(dot.x, dot.y), 6.5, 6.5);
  }
  painter->restore();
}

}  // namespace tailwise::ui
