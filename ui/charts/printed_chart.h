#pragma once

#include <QFont>

#include "ui/charts/chart.h"

class QPainter;

namespace tailwise::ui {

/// Sized in pixels, and without hinting, so that text is laid out alike at any scale and on any device.
QFont printFont(int pixels);

/// Draws a whole chart in black on white, with a font of `fontPixels` and marks in proportion. Unlike a scene
/// of Qt Charts, this may run on any thread. With `dotsPerPixel` above 0 the device is a picture of that
/// resolution; otherwise it keeps shapes.
void printChart(QPainter& painter, const Chart& chart, const QRectF& box, double fontPixels,
                double dotsPerPixel);

}  // namespace tailwise::ui
