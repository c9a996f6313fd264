#pragma once

#include <QColor>
#include <QPalette>
#include <string_view>

#include "core/design/design_spec.h"

namespace tailwise::ui {

// The palette of Okabe and Ito, which readers with colour blindness can tell apart, on white and on black.
inline constexpr QColor kBlue(0, 114, 178);
inline constexpr QColor kVermilion(213, 94, 0);
inline constexpr QColor kGreen(0, 158, 115);
inline constexpr QColor kOrange(230, 159, 0);
inline constexpr QColor kSky(86, 180, 233);
inline constexpr QColor kPurple(204, 121, 167);
inline constexpr QColor kGrey(145, 152, 161);

/// For things without a colour of their own, by their number.
QColor nthColour(size_t number);

/// A group that a plan names takes its colour from `number`.
QColor colourOfGroup(std::string_view group, size_t number = 0);
QColor colourOfDesign(DesignKind design);

/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, float share);

QPalette lightPalette();
QPalette darkPalette();

}  // namespace tailwise::ui
