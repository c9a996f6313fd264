#include "ui/charts/gene_track.h"

#include <QObject>
#include <QPainter>
#include <algorithm>

#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

constexpr double kExonHeight = 7;

struct Shown {
  const Gene* gene = nullptr;
  QString name;
  /// The gene within the area, and the box that also holds its name.
  double left = 0;
  double right = 0;
  QRectF box;
};

QString nameOf(const Gene& gene) {
  if (gene.strand == '.') return qt(gene.name);
  return gene.strand == '+' ? qt(gene.name) + QStringLiteral("→") : QStringLiteral("←") + qt(gene.name);
}

}  // namespace

void paintTrack(QPainter& painter, const GeneTrack& track, const Projection& projection, const QRectF& area,
                const Inks& inks) {
  painter.save();
  QFont font = smaller(painter.font());
  font.setItalic(true);
  painter.setFont(font);
  const QFontMetricsF metrics(font);
  const auto across = [&](std::int64_t position) {
    return std::clamp(projection.toSurface(track.offset + real(position), 0).x(), area.left(), area.right());
  };
  std::vector<const Gene*> inView = track.genes;
  std::erase_if(inView, [&](const Gene* gene) {
    return across(gene->end) == area.left() || across(gene->start) == area.right();
  });
  std::ranges::stable_sort(
      inView, {}, [&](const Gene* gene) { return std::pair(gene != track.nearest, !gene->isCoding); });

  const double laneHeight = metrics.height() + kExonHeight + 2;
  const auto lanes = std::max(1, static_cast<int>((area.height() - 3) / laneHeight));
  const double countWidth =
      metrics.horizontalAdvance(QObject::tr("%1 more genes").arg(showCount(inView.size())));
  const QRectF countBox(area.right() - countWidth - 4, area.top() + 3 + (lanes - 1) * laneHeight,
                        countWidth + 4, laneHeight);
  const auto layOut = [&](const QRectF& reserved) {
    std::vector<Shown> shown;
    for (const Gene* gene : inView) {
      Shown own{gene, nameOf(*gene), across(gene->start), across(gene->end)};
      const double width =
          std::min(area.width(), std::max(own.right - own.left, metrics.horizontalAdvance(own.name)) + 8);
      const double left =
          std::max(area.left(), std::min((own.left + own.right - width) / 2, area.right() - width));
      for (int lane = 0; lane < lanes; ++lane) {
        own.box = {left, area.top() + 3 + lane * laneHeight + 0.5, width, laneHeight - 1};
        if (own.box.intersects(reserved) ||
            std::ranges::any_of(shown, [&](const Shown& other) { return other.box.intersects(own.box); }))
          continue;
        shown.push_back(own);
        break;
      }
    }
    return shown;
  };
  std::vector<Shown> shown = layOut({});
  if (shown.size() < inView.size()) shown = layOut(countBox);

  for (const Shown& own : shown) {
    const QColor colour = own.gene == track.nearest ? kPurple : (own.gene->isCoding ? kBlue : kGrey);
    const double middle = own.box.bottom() - kExonHeight / 2;
    painter.setPen(QPen(colour, 1, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QLineF(own.left, middle, own.right, middle));
    const auto paintExon = [&](double from, double to) {
      if (to > area.left() && from < area.right())
        painter.fillRect(QRectF(from, middle - kExonHeight / 2, std::max(1.0, to - from), kExonHeight),
                         colour);
    };
    if (own.gene->exons.empty()) paintExon(own.left, own.right);
    for (const auto& [start, end] : own.gene->exons) paintExon(across(start), across(end));
    painter.setPen(inks.ink);
    painter.drawText(own.box, Qt::AlignTop | Qt::AlignHCenter | Qt::TextDontClip, own.name);
  }
  font.setItalic(false);
  painter.setFont(font);
  painter.setPen(blend(inks.ink, inks.paper, 0.4F));
  if (inView.empty()) painter.drawText(area, Qt::AlignCenter, QObject::tr("No gene here"));
  if (shown.size() < inView.size())
    painter.drawText(countBox, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip,
                     QObject::tr("%1 more genes").arg(showCount(inView.size() - shown.size())));
  painter.setPen(QPen(blend(inks.ink, inks.paper, 0.6F), 1));
  painter.drawLine(area.topLeft(), area.topRight());
  painter.restore();
}

}  // namespace tailwise::ui
