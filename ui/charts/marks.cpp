#include "ui/charts/marks.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace tailwise::ui {
namespace {

void paintLine(QPainter& painter, const Series& series, const Projection& projection) {
  painter.setPen(QPen(series.colour, 2.2, series.stroke, Qt::RoundCap, Qt::RoundJoin));
  QPolygonF line;
  for (const Mark& mark : series.marks) {
    if (std::isfinite(mark.y)) line << projection.toSurface(mark.x, mark.y);
  }
  painter.drawPolyline(line);
}

void paintBand(QPainter& painter, const Series& series, const Projection& projection) {
  QPolygonF outline;
  for (const Mark& mark : series.marks) {
    outline.append(projection.toSurface(mark.x, mark.high));
    outline.prepend(projection.toSurface(mark.x, mark.low));
  }
  painter.setOpacity(0.25);
  painter.drawPolygon(outline);
}

void paintDiamond(QPainter& painter, QPointF centre) {
  constexpr double kReach = 6.5;
  painter.setPen(QPen(painter.brush().color().darker(190), 1));
  painter.drawPolygon(QPolygonF{centre + QPointF(0, -kReach), centre + QPointF(kReach, 0),
                                centre + QPointF(0, kReach), centre + QPointF(-kReach, 0)});
}

void paintMark(QPainter& painter, const Series& series, const Mark& mark, const Projection& projection) {
  const QPointF centre = projection.toSurface(mark.x, mark.y);
  if (series.kind == Series::Kind::Bars) {
    painter.drawRect(QRectF(projection.toSurface(mark.low, mark.y), projection.toSurface(mark.high, 0)));
  } else if (series.kind == Series::Kind::Wells) {
    const QPointF step = projection.toSurface(mark.x + 1, mark.y - 1) - centre;
    const double radius = 0.42 * std::min(step.x(), step.y());
    painter.drawEllipse(centre, radius, radius);
  } else if (series.kind == Series::Kind::Diamonds) {
    if (projection.area.contains(centre)) paintDiamond(painter, centre);
  } else {
    painter.setPen(QPen(series.colour, 1.6));
    if (std::isfinite(mark.low) && std::isfinite(mark.high)) {
      const bool isLevel = series.kind == Series::Kind::Estimates;
      const auto end = [&](double at) {
        return isLevel ? projection.toSurface(at, mark.y) : projection.toSurface(mark.x, at);
      };
      painter.drawLine(end(mark.low), end(mark.high));
    }
    painter.drawEllipse(centre, 3.4, 3.4);
  }
}

}  // namespace

QFont smaller(QFont font) {
  constexpr double kFactor = 0.88;
  font.pixelSize() > 0 ? font.setPixelSize(qRound(kFactor * font.pixelSize()))
                       : font.setPointSizeF(kFactor * font.pointSizeF());
  return font;
}

void paintKey(QPainter& painter, const Series& series, QPointF centre) {
  painter.save();
  painter.setPen(Qt::NoPen);
  painter.setBrush(series.colour);
  if (series.kind == Series::Kind::Line) {
    painter.setPen(QPen(series.colour, 2.2, series.stroke));
    painter.drawLine(centre - QPointF(7, 0), centre + QPointF(7, 0));
  } else if (series.kind == Series::Kind::Bars) {
    painter.drawRect(QRectF(centre - QPointF(5, 5), QSizeF(10, 10)));
  } else {
    painter.drawEllipse(centre, 4.5, 4.5);
  }
  painter.restore();
}

void paintSeries(QPainter& painter, const Series& series, const Projection& projection) {
  painter.save();
  painter.setPen(Qt::NoPen);
  painter.setBrush(series.colour);
  painter.setRenderHint(QPainter::Antialiasing, series.kind != Series::Kind::Bars);
  if (series.kind == Series::Kind::Line) {
    paintLine(painter, series, projection);
  } else if (series.kind == Series::Kind::Band) {
    paintBand(painter, series, projection);
  } else {
    for (const Mark& mark : series.marks) {
      if (std::isfinite(mark.x) && std::isfinite(mark.y)) paintMark(painter, series, mark, projection);
    }
  }
  painter.restore();
}

QRectF paintRule(QPainter& painter, const Rule& rule, const Projection& projection, const Inks& inks) {
  const QRectF& area = projection.area;
  const QPointF at = projection.toSurface(rule.at, rule.at);
  const bool isLevel = rule.orientation == Qt::Horizontal;
  if (!area.adjusted(-1, -1, 1, 1)
           .contains(isLevel ? QPointF(area.left(), at.y()) : QPointF(at.x(), area.top())))
    return {};
  painter.setPen(
      QPen(rule.colour, rule.isHandle ? 2 : 1.2, rule.isHandle ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap));
  painter.drawLine(isLevel ? QLineF(area.left(), at.y(), area.right(), at.y())
                           : QLineF(at.x(), area.top(), at.x(), area.bottom()));
  if (rule.isHandle) {
    const QRectF grip(at.x() - 6, area.center().y() - 16, 12, 32);
    painter.setBrush(rule.colour);
    painter.drawRoundedRect(grip, 4, 4);
    painter.setPen(QPen(Qt::white, 1));
    for (const double side : {-2.0, 2.0})
      painter.drawLine(QLineF(at.x() + side, grip.top() + 9, at.x() + side, grip.bottom() - 9));
  }
  // A label stands on the outer side of an upright rule, unless there is no room for it there.
  const double width = painter.fontMetrics().horizontalAdvance(rule.label) + 6;
  const bool isLeft =
      at.x() < area.center().x() ? at.x() - width > area.left() : at.x() + width > area.right();
  const QPointF corner =
      isLevel ? QPointF(area.right() - width, at.y() - 5)
              : QPointF(isLeft ? at.x() - width : at.x() + 6, area.top() + painter.fontMetrics().height());
  if (rule.label.isEmpty()) return {};
  QColor paper = inks.paper;
  paper.setAlpha(215);
  const QRectF box = QRectF(painter.fontMetrics().boundingRect(rule.label)).translated(corner);
  // Above a level rule lie the significant results, which must not be hidden.
  if (!isLevel) painter.fillRect(box, paper);
  painter.setPen(inks.ink);
  painter.drawText(corner, rule.label);
  return box;
}

}  // namespace tailwise::ui
