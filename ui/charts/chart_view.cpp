#include "ui/charts/chart_view.h"

#include <QMouseEvent>
#include <QRubberBand>
#include <QToolTip>
#include <QtConcurrentRun>
#include <algorithm>
#include <cmath>

#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

/// In pixels.
constexpr double kReach = 9;
/// A cloud of up to this many dots is drawn within a frame, without a worker.
constexpr size_t kSmallCloud = 30000;

}  // namespace

ChartView::ChartView(const QString& name, QWidget* parent)
    : QGraphicsView(parent), band_(new QRubberBand(QRubberBand::Rectangle, viewport())) {
  setAccessibleName(name);
  setScene(&scene_);
  setFrameShape(QFrame::NoFrame);
  setAlignment(Qt::AlignLeft | Qt::AlignTop);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setViewportUpdateMode(FullViewportUpdate);
  setAcceptDrops(false);
  viewport()->setAcceptDrops(false);
  viewport()->setMouseTracking(true);
  band_->hide();
  connect(&cloudWatcher_, &QFutureWatcherBase::finished, this, [this] {
    isDrawingCloud_ = false;
    if (!cloudWatcher_.isCanceled() && !isDrawn()) scene_.cloudImage = cloudWatcher_.result();
    scene_.update();
    if (!cloudWatcher_.isCanceled()) drawCloud();
  });
}

void ChartView::setChart(Chart chart) {
  if (chart.cloud != scene_.chart().cloud) {
    scene_.markedDot = kNoIndex;
    scene_.cloudImage.reset();
  }
  range_ = chart.range();
  setFocusPolicy(chart.zooms ? Qt::StrongFocus : Qt::NoFocus);
  setAccessibleDescription(
      QStringList{chart.title, chart.y.title, chart.x.title, chart.remark}.join('\n').trimmed());
  layOut(std::move(chart));
}

Chart ChartView::chartAsShown() const {
  Chart shown = chart();
  shown.x.low = range_.left();
  shown.x.high = range_.right();
  return shown;
}

void ChartView::markDot(size_t dot) {
  scene_.markedDot = dot;
  scene_.update();
}

bool ChartView::isDrawn() const {
  const CloudImage* image = scene_.cloudImage.get();
  return !chart().cloud ||
         (image != nullptr && image->cloud() == chart().cloud.get() && image->projection() == projection());
}

void ChartView::layOut(Chart chart) {
  scene_.show(std::move(chart), range_, palette(), viewport()->size());
  drawCloud();
}

// Until a new image arrives, the scene stretches the old one, so that a zoom shows at once.
void ChartView::drawCloud() {
  if (isDrawn() || !isVisible()) return;
  const auto draw = [cloud = chart().cloud, where = projection(), scale = devicePixelRatioF()] {
    return std::make_shared<const CloudImage>(cloud, where, scale);
  };
  if (chart().cloud->size <= kSmallCloud) {
    scene_.cloudImage = draw();
  } else if (!std::exchange(isDrawingCloud_, true)) {
    cloudWatcher_.setFuture(QtConcurrent::run(draw));
  }
}

void ChartView::showX(double low, double high) {
  const QRectF first = chart().range();
  const double least = std::isnan(chart().farLow) ? first.left() : std::min(first.left(), chart().farLow);
  const double most = std::isnan(chart().farHigh) ? first.right() : std::max(first.right(), chart().farHigh);
  const double width = std::clamp(high - low, 1e-7 * (most - least), most - least);
  range_ = {std::max(least, std::min(low, most - width)), range_.top(), width, range_.height()};
  layOut(chart());
}

void ChartView::zoom(double factor, double centre) {
  showX(centre - (centre - range_.left()) * factor, centre + (range_.right() - centre) * factor);
}

void ChartView::pan(double distance) { showX(range_.left() + distance, range_.right() + distance); }

size_t ChartView::handleNear(QPointF place) const {
  size_t nearest = kNoIndex;
  double least = kReach;
  for (size_t k = 0; k < chart().rules.size(); ++k) {
    const double distance = std::abs(projection().toSurface(chart().rules[k].at, 0).x() - place.x());
    if (!chart().rules[k].isHandle || distance >= least) continue;
    least = distance;
    nearest = k;
  }
  return nearest;
}

size_t ChartView::dotNear(QPointF place) const {
  return chart().cloud && isDrawn() ? scene_.cloudImage->dotNear(place) : kNoIndex;
}

std::optional<std::pair<size_t, size_t>> ChartView::markNear(QPointF place) const {
  std::optional<std::pair<size_t, size_t>> nearest;
  double least = 2 * kReach;
  const Projection now = projection();
  for (size_t s = 0; s < chart().series.size(); ++s) {
    const std::vector<Mark>& marks = chart().series[s].marks;
    for (size_t k = 0; k < marks.size(); ++k) {
      const double distance = QLineF(now.toSurface(marks[k].x, marks[k].y), place).length();
      if (marks[k].tip.isEmpty() || !(distance < least)) continue;
      least = distance;
      nearest = {s, k};
    }
  }
  return nearest;
}

void ChartView::hover(const QMouseEvent& event) {
  const QPointF place = event.position();
  viewport()->setCursor(handleNear(place) != kNoIndex ? Qt::SplitHCursor : Qt::ArrowCursor);
  QString tip;
  if (const auto mark = markNear(place)) {
    tip = chart().series[mark->first].marks[mark->second].tip;
  } else if (const size_t dot = dotNear(place); dot != kNoIndex && chart().cloud->describe) {
    tip = chart().cloud->describe(dot);
  }
  QToolTip::showText(event.globalPosition().toPoint(), literally(tip), this);
}

void ChartView::resizeEvent(QResizeEvent* event) {
  QGraphicsView::resizeEvent(event);
  layOut(chart());
}

void ChartView::showEvent(QShowEvent* event) {
  QGraphicsView::showEvent(event);
  layOut(chart());
}

void ChartView::changeEvent(QEvent* event) {
  QGraphicsView::changeEvent(event);
  if (event->type() == QEvent::PaletteChange) layOut(chart());
}

void ChartView::mousePressEvent(QMouseEvent* event) {
  pressedAt_ = event->position();
  handle_ = handleNear(pressedAt_);
  const bool pans = event->button() != Qt::LeftButton || event->modifiers().testFlag(Qt::ShiftModifier);
  drag_ =
      handle_ != kNoIndex ? Drag::Handle : (!chart().zooms ? Drag::None : (pans ? Drag::Pan : Drag::Zoom));
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
  const Projection now = projection();
  const double x =
      std::clamp(event->position().x(), now.area.left(), std::max(now.area.left(), now.area.right()));
  if (drag_ == Drag::Handle) {
    emit handleDragged(handle_, now.xAt(x));
  } else if (drag_ == Drag::Pan) {
    pan(now.xAt(std::exchange(pressedAt_, event->position()).x()) - now.xAt(event->position().x()));
  } else if (drag_ == Drag::Zoom) {
    band_->setGeometry(
        QRectF(QPointF(pressedAt_.x(), now.area.top()), QPointF(x, now.area.bottom())).normalized().toRect());
    band_->setVisible(band_->width() > kReach);
  } else {
    hover(*event);
  }
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
  const Drag ended = std::exchange(drag_, Drag::None);
  if (band_->isVisible()) {
    band_->hide();
    return showX(projection().xAt(band_->x()), projection().xAt(band_->x() + band_->width()));
  }
  if (ended == Drag::Handle || ended == Drag::Pan) return;
  if (const auto mark = markNear(event->position())) {
    emit markChosen(mark->first, mark->second);
  } else if (const size_t dot = dotNear(event->position()); dot != kNoIndex) {
    emit dotChosen(dot);
  }
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
  drag_ = Drag::Pan;  // So that the release chooses nothing.
  setChart(chart());
}

void ChartView::wheelEvent(QWheelEvent* event) {
  if (!chart().zooms) return event->ignore();
  if (event->angleDelta().x() != 0) pan(-range_.width() * event->angleDelta().x() / 1200);
  zoom(std::pow(0.998, event->angleDelta().y()), projection().xAt(event->position().x()));
}

void ChartView::keyPressEvent(QKeyEvent* event) {
  switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Up:
      return zoom(0.5, range_.center().x());
    case Qt::Key_Minus:
    case Qt::Key_Down:
      return zoom(2, range_.center().x());
    case Qt::Key_Left:
      return pan(-range_.width() / 5);
    case Qt::Key_Right:
      return pan(range_.width() / 5);
    case Qt::Key_Home:
      return setChart(chart());
    default:
      event->ignore();
  }
}

}  // namespace tailwise::ui
