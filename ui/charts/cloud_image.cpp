#include "ui/charts/cloud_image.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

namespace tailwise::ui {
namespace {

/// About 70 bytes each in SVG and 120 in PDF.
constexpr size_t kMostShapes = 15000;
constexpr int kDotReach = 7;

}  // namespace

CloudImage::CloudImage(std::shared_ptr<const Cloud> cloud, const Projection& projection, double scale)
    : cloud_(std::move(cloud)),
      projection_(projection),
      width_(std::max(1, static_cast<int>(projection.area.width()) + 1)),
      height_(std::max(1, static_cast<int>(projection.area.height()) + 1)),
      places_(cloud_->colours.size()) {
  thin();
  radius_ = shown_ < 600 ? 3.2 : (shown_ < 8000 ? 2.3 : 1.8);
  stamp(scale);
}

void CloudImage::thin() {
  dots_.resize(static_cast<size_t>(width_) * height_);
  colours_.resize(dots_.size());
  const Projection local{projection_.range, {{0, 0}, projection_.area.size()}};
  for (size_t index = 0; index < cloud_->size; ++index) {
    const Cloud::Dot dot = cloud_->dot(index);
    const QPointF place = local.toSurface(dot.x, dot.y);
    if (!(place.x() >= 0 && place.x() < width_ && place.y() >= 0 && place.y() < height_)) continue;
    const size_t pixel = static_cast<size_t>(place.y()) * width_ + static_cast<size_t>(place.x());
    if (dots_[pixel] != 0 && colours_[pixel] >= dot.colour) continue;
    dots_[pixel] = static_cast<std::uint32_t>(index + 1);
    colours_[pixel] = static_cast<std::uint8_t>(dot.colour);
  }
  for (const std::uint32_t number : dots_) {
    if (number == 0) continue;
    const Cloud::Dot dot = cloud_->dot(number - 1);
    places_[dot.colour].push_back(projection_.toSurface(dot.x, dot.y));
    ++shown_;
  }
}

void CloudImage::stamp(double scale) {
  image_ = QImage((projection_.area.size() * scale).toSize().expandedTo({1, 1}),
                  QImage::Format_ARGB32_Premultiplied);
  image_.fill(Qt::transparent);
  QPainter painter(&image_);
  const int half = static_cast<int>(radius_ * scale) + 1;
  for (size_t colour = 0; colour < places_.size(); ++colour) {
    QImage sprite(2 * half, 2 * half, QImage::Format_ARGB32_Premultiplied);
    sprite.fill(Qt::transparent);
    {
      QPainter brush(&sprite);
      brush.setRenderHint(QPainter::Antialiasing);
      brush.setPen(Qt::NoPen);
      brush.setBrush(cloud_->colours[colour]);
      brush.drawEllipse(QPointF(half, half), radius_ * scale, radius_ * scale);
    }
    for (const QPointF& place : places_[colour])
      painter.drawImage(((place - projection_.area.topLeft()) * scale).toPoint() - QPoint(half, half),
                        sprite);
  }
}

void CloudImage::paint(QPainter& painter, const Projection& now) const {
  const QRectF& range = projection_.range;
  painter.drawImage(
      QRectF(now.toSurface(range.left(), range.bottom()), now.toSurface(range.right(), range.top())), image_);
}

void CloudImage::paintAsShapes(QPainter& painter) const {
  if (shown_ > kMostShapes) return paint(painter, projection_);
  painter.setPen(Qt::NoPen);
  for (size_t colour = 0; colour < places_.size(); ++colour) {
    painter.setBrush(cloud_->colours[colour]);
    for (const QPointF& place : places_[colour]) painter.drawEllipse(place, radius_, radius_);
  }
}

bool CloudImage::touches(const QRectF& box) const {
  const QRect cells = box.translated(-projection_.area.topLeft()).adjusted(-1, -1, 1, 1).toRect() &
                      QRect(0, 0, width_, height_);
  for (int y = cells.top(); y <= cells.bottom(); ++y) {
    const std::span<const std::uint32_t> row(&dots_[static_cast<size_t>(y) * width_ + cells.left()],
                                             cells.width());
    if (std::ranges::any_of(row, [](std::uint32_t number) { return number != 0; })) return true;
  }
  return false;
}

size_t CloudImage::dotNear(QPointF place) const {
  const QPoint centre = (place - projection_.area.topLeft()).toPoint();
  size_t nearest = kNoIndex;
  int least = kDotReach * kDotReach;
  for (int y = std::max(0, centre.y() - kDotReach); y < std::min(height_, centre.y() + kDotReach); ++y) {
    for (int x = std::max(0, centre.x() - kDotReach); x < std::min(width_, centre.x() + kDotReach); ++x) {
      const std::uint32_t number = dots_[static_cast<size_t>(y) * width_ + x];
      const QPoint offset = QPoint(x, y) - centre;
      if (number == 0 || QPoint::dotProduct(offset, offset) >= least) continue;
      least = QPoint::dotProduct(offset, offset);
      nearest = number - 1;
    }
  }
  return nearest;
}

}  // namespace tailwise::ui
