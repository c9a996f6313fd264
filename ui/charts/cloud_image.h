#pragma once

#include <QImage>

#include "ui/charts/chart.h"

class QPainter;

namespace tailwise::ui {

/// Where a range of the data lies on a surface. The data's y grows upwards.
struct Projection {
  QRectF range;
  QRectF area;

  QPointF toSurface(double x, double y) const {
    return {area.left() + (x - range.left()) / range.width() * area.width(),
            area.bottom() - (y - range.top()) / range.height() * area.height()};
  }
  double xAt(double surfaceX) const {
    return range.left() + (surfaceX - area.left()) / area.width() * range.width();
  }
  bool operator==(const Projection& other) const { return range == other.range && area == other.area; }
};

/// A cloud thinned to one dot for each pixel, so that drawing and hovering cost the same for any size.
class CloudImage {
 public:
  /// `scale` is the image's pixels for each unit of the surface.
  CloudImage(std::shared_ptr<const Cloud> cloud, const Projection& projection, double scale);

  const Cloud* cloud() const { return cloud_.get(); }
  const Projection& projection() const { return projection_; }

  /// Stretches the image if the projection has changed since it was made.
  void paint(QPainter& painter, const Projection& now) const;

  /// For PDF and SVG: as shapes when there are few enough to keep the file small.
  void paintAsShapes(QPainter& painter) const;

  /// The dot nearest to a place on the surface; kNoIndex if none is within reach.
  size_t dotNear(QPointF place) const;
  /// Whether a dot lies in a box on the surface, or reaches into it.
  bool touches(const QRectF& box) const;

 private:
  void thin();
  void stamp(double scale);

  std::shared_ptr<const Cloud> cloud_;
  Projection projection_;
  int width_;
  int height_;
  /// For each pixel, one more than the index of its dot, and that dot's colour.
  std::vector<std::uint32_t> dots_;
  std::vector<std::uint8_t> colours_;
  /// For each colour.
  std::vector<std::vector<QPointF>> places_;
  size_t shown_ = 0;
  double radius_ = 0;
  QImage image_;
};

}  // namespace tailwise::ui
