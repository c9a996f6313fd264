#include "ui/charts/printed_chart.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "ui/charts/chart_content.h"
#include "ui/display/colours.h"

namespace tailwise::ui {
namespace {

/// The chart is laid out for a font of this size, and then scaled.
constexpr int kFontPixels = 13;
constexpr double kTick = 4;
const Inks kInks{QColor(20, 20, 20), Qt::white};

class Frame {
 public:
  Frame(QPainter& painter, const Chart& chart, QSizeF size)
      : painter_(painter),
        chart_(chart),
        range_(chart.range()),
        metrics_(printFont(kFontPixels)),
        area_({4, 6}, size - QSizeF(18, 10)) {}

  /// Each part takes its room from the area, and the plot gets the rest.
  ChartContent paint() {
    painter_.setFont(printFont(kFontPixels));
    painter_.setPen(kInks.ink);
    paintTitle();
    paintLegend();
    const double line = metrics_.height();
    area_.setBottom(area_.bottom() - kTick - 2 - line - (chart_.x.title.isEmpty() ? 0 : line + 3));
    const Ticks up =
        ticksOf(chart_.y, range_.top(), range_.bottom(), 1.4 * area_.height() * (1 - chart_.trackShare()));
    double widest = 0;
    for (const Tick& tick : up) widest = std::max(widest, metrics_.horizontalAdvance(tick.label));
    const double titleLeft = area_.left();
    widest = std::min(widest, 0.45 * area_.width());
    area_.setLeft(area_.left() + (chart_.y.title.isEmpty() ? 0 : line + 4) + widest + kTick + 4);
    area_.setSize(area_.size().expandedTo({10, 10}));
    ChartContent content{chart_, range_, area_};
    paintUpright(up, content.projection(), titleLeft, widest);
    paintLevel(content.projection());
    return content;
  }

 private:
  static Ticks ticksOf(const Axis& axis, double low, double high, double pixels) {
    Ticks ticks = axis.ticks(low, high, pixels);
    const double slack = 1e-9 * (high - low);
    std::erase_if(ticks, [&](const Tick& tick) { return tick.at < low - slack || tick.at > high + slack; });
    return ticks;
  }

  void paintTitle() {
    if (chart_.title.isEmpty()) return;
    QFont bold = painter_.font();
    bold.setBold(true);
    painter_.setFont(bold);
    QRectF taken;
    painter_.drawText(area_, Qt::AlignTop | Qt::AlignHCenter | Qt::TextWordWrap, chart_.title, &taken);
    painter_.setFont(printFont(kFontPixels));
    area_.setTop(taken.bottom() + 4);
  }

  void paintLegend() {
    const double keyWidth = 22;
    const auto widthOf = [&](const Series& series) {
      return keyWidth + metrics_.horizontalAdvance(series.name) + 10;
    };
    std::vector<std::pair<double, std::vector<const Series*>>> rows;
    for (const Series& series : chart_.series) {
      if (series.name.isEmpty()) continue;
      if (rows.empty() || rows.back().first + widthOf(series) > area_.width()) rows.emplace_back();
      rows.back().first += widthOf(series);
      rows.back().second.push_back(&series);
    }
    for (const auto& [width, entries] : rows) {
      QPointF at(area_.center().x() - width / 2, area_.top() + metrics_.height() / 2);
      for (const Series* series : entries) {
        paintKey(painter_, *series, at + QPointF(keyWidth / 2, 0));
        painter_.drawText(at + QPointF(keyWidth, metrics_.ascent() - metrics_.height() / 2), series->name);
        at.rx() += widthOf(*series);
      }
      area_.setTop(area_.top() + metrics_.height() + 3);
    }
  }

  void paintUpright(const Ticks& ticks, const Projection& plot, double titleLeft, double widest) {
    for (const Tick& tick : ticks) {
      const double y = plot.toSurface(0, tick.at).y();
      if (chart_.y.hasGrid) rule({area_.left(), y, area_.right(), y}, true);
      rule({area_.left() - kTick, y, area_.left(), y});
      write({area_.left() - kTick - 3, y}, Qt::AlignRight,
            metrics_.elidedText(tick.label, Qt::ElideRight, widest + 1));
    }
    rule({area_.topLeft(), area_.bottomLeft()});
    painter_.save();
    painter_.translate(titleLeft + metrics_.height() / 2, plot.area.center().y());
    painter_.rotate(-90);
    write({0, 0}, Qt::AlignHCenter, chart_.y.title);
    painter_.restore();
  }

  void paintLevel(const Projection& plot) {
    const double middle = area_.bottom() + kTick + 2 + metrics_.height() / 2;
    double taken = -kInfinity;
    for (const Tick& tick : ticksOf(chart_.x, range_.left(), range_.right(), area_.width())) {
      const double x = plot.toSurface(tick.at, 0).x();
      if (chart_.x.hasGrid) rule({x, area_.top(), x, plot.area.bottom()}, true);
      rule({x, area_.bottom(), x, area_.bottom() + kTick});
      const double half = metrics_.horizontalAdvance(tick.label) / 2;
      if (x - half < taken + 2 || x + half > area_.right() + 14) continue;
      write({x, middle}, Qt::AlignHCenter, tick.label);
      taken = x + half;
    }
    rule({area_.bottomLeft(), area_.bottomRight()});
    write({area_.center().x(), middle + metrics_.height() + 3}, Qt::AlignHCenter, chart_.x.title);
  }

  void rule(const QLineF& line, bool isFaint = false) {
    painter_.setPen(QPen(blend(kInks.ink, kInks.paper, isFaint ? 0.92F : 0.2F), isFaint ? 0.8 : 1));
    painter_.drawLine(line);
  }

  /// One line, whose middle height is at the point.
  void write(QPointF at, Qt::Alignment alignment, const QString& text) {
    const double width = metrics_.horizontalAdvance(text);
    painter_.setPen(kInks.ink);
    painter_.drawText(at + QPointF(alignment == Qt::AlignRight ? -width : -width / 2,
                                   metrics_.ascent() - metrics_.height() / 2),
                      text);
  }

  QPainter& painter_;
  const Chart& chart_;
  QRectF range_;
  QFontMetricsF metrics_;
  QRectF area_;
};

}  // namespace

QFont printFont(int pixels) {
  QFont font;
  font.setPixelSize(pixels);
  font.setHintingPreference(QFont::PreferNoHinting);
  font.setStyleStrategy(QFont::NoSubpixelAntialias);
  // Any letter spacing turns ligatures off, which would spoil a search or a copy of the text.
  font.setLetterSpacing(QFont::PercentageSpacing, 100);
  return font;
}

void printChart(QPainter& painter, const Chart& chart, const QRectF& box, double fontPixels,
                double dotsPerPixel) {
  const double zoom = fontPixels / kFontPixels;
  const QSizeF size = box.size() / zoom;
  painter.save();
  painter.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering |
                         QPainter::SmoothPixmapTransform);
  painter.translate(box.topLeft());
  painter.scale(zoom, zoom);
  const ChartContent content = Frame(painter, chart, size).paint();
  // A picture inside a vector file has at most about six million pixels, which keeps the file under 5 MB.
  const double scale =
      dotsPerPixel > 0 ? dotsPerPixel * zoom : std::min(3.5, std::sqrt(6e6 / size.width() / size.height()));
  const std::unique_ptr<CloudImage> cloud =
      chart.cloud ? std::make_unique<CloudImage>(chart.cloud, content.projection(), scale) : nullptr;
  content.paint(painter, kInks, cloud.get(), dotsPerPixel == 0);
  painter.restore();
}

}  // namespace tailwise::ui
