#include "ui/charts/chart.h"

#include <QStringList>
#include <algorithm>
#include <cmath>

#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

struct Extent {
  double low = kInfinity;
  double high = -kInfinity;

  void cover(std::initializer_list<double> values) {
    for (const double value : values) {
      if (std::isfinite(value)) *this = {std::min(low, value), std::max(high, value)};
    }
  }

  Extent within(const Axis& axis) const {
    const Extent data = low <= high ? *this : Extent{0, 1};
    const double margin =
        data.high > data.low ? 0.04 * (data.high - data.low) : std::max(0.5, std::abs(data.low) / 2);
    const double from = std::isnan(axis.low) ? data.low - margin : axis.low;
    const double to = std::isnan(axis.high) ? data.high + margin : axis.high;
    return {from, to > from ? to : from + 1};
  }
};

}  // namespace

Ticks roundTicks(double low, double high, double pixels) {
  const double rough = (high - low) / std::clamp(pixels / 85, 3.0, 12.0);
  if (!(rough > 0) || !std::isfinite(rough)) return {};
  const double decade = std::pow(10.0, std::floor(std::log10(rough)));
  const double step =
      decade * (rough < 1.5 * decade ? 1 : (rough < 3.2 * decade ? 2 : (rough < 7 * decade ? 5 : 10)));
  const double first = std::ceil(low / step - 1e-9);
  Ticks ticks;
  for (int k = 0; k < 30 && (first + k) * step <= high + 1e-9 * step; ++k)
    ticks.push_back({(first + k) * step, showNumber((first + k) * step, 10)});
  return ticks;
}

Axis Axis::covering(const QString& title, std::span<const double> values) {
  double least = kNoValue;
  double most = kNoValue;
  for (const double value : values) {
    least = std::fmin(least, value);
    most = std::fmax(most, value);
  }
  const double margin = most - least > 1e-9 * std::abs(most) ? 0.04 * (most - least) : 1;
  return {title, least - margin, most + margin};
}

Axis Axis::ofNames(const QStringList& names) {
  Ticks ticks;
  for (const QString& name : names) ticks.push_back({real(ticks.size()), name});
  return {{},
          -0.6,
          real(names.size()) - 0.4,
          [ticks](double /*low*/, double /*high*/, double /*pixels*/) { return ticks; },
          false};
}

QRectF Chart::range() const {
  Extent across;
  Extent up;
  for (const Series& each : series) {
    const bool isLevel = each.kind == Series::Kind::Bars || each.kind == Series::Kind::Estimates;
    for (const Mark& mark : each.marks) {
      across.cover({mark.x});
      up.cover({mark.y});
      (isLevel ? across : up).cover({mark.low, mark.high});
    }
  }
  for (const Rule& rule : rules) (rule.orientation == Qt::Horizontal ? up : across).cover({rule.at});
  across = across.within(x);
  up = up.within(y);
  return {across.low, up.low, across.high - across.low, up.high - up.low};
}

}  // namespace tailwise::ui
