#include "ui/charts/chart_file.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "core/base/message.h"
#include "core/table/files.h"
#include "ui/charts/chart_scene.h"
#include "ui/display/colours.h"

namespace tailwise::ui {
namespace {

constexpr int kDotsPerInch = 96;

void paint(QPaintDevice& device, const Chart& chart, QSize size, double scale, bool drawsShapes) {
  ChartScene scene;
  scene.show(chart, chart.range(), lightPalette(), size);
  scene.drawsShapes = drawsShapes;
  // A picture inside a vector file has at most about six million pixels, which keeps the file under 5 MB.
  const double cloudScale =
      drawsShapes ? std::min(3.0, std::sqrt(6e6 / size.width() / size.height())) : scale;
  if (chart.cloud)
    scene.cloudImage = std::make_shared<const CloudImage>(chart.cloud, scene.projection(), cloudScale);
  QPainter painter(&device);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::LosslessImageRendering);
  scene.render(&painter, {{0, 0}, QSizeF(size) * scale});
}

}  // namespace

QImage chartImage(const Chart& chart, QSize size, double scale) {
  QImage image(size * scale, QImage::Format_RGB32);
  image.fill(Qt::white);
  paint(image, chart, size, scale, false);
  return image;
}

void writeChart(const Chart& chart, QSize size, const std::string& path) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  if (hasExtension(path, ".png")) {
    chartImage(chart, size, 2).save(&buffer, "PNG");
  } else if (hasExtension(path, ".svg")) {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(kDotsPerInch);
    svg.setSize(size);
    svg.setViewBox(QRect({0, 0}, size));
    svg.setTitle(chart.title.toHtmlEscaped());
    svg.setDescription("Tailwise " TAILWISE_VERSION);
    paint(svg, chart, size, 1, true);
  } else if (hasExtension(path, ".pdf")) {
    QPdfWriter pdf(&buffer);
    pdf.setResolution(kDotsPerInch);
    pdf.setPageSize(QPageSize(QSizeF(size) / kDotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({0, 0, 0, 0});
    pdf.setCreator("Tailwise " TAILWISE_VERSION);
    paint(pdf, chart, size, 1, true);
  } else {
    throw UsageError(say("%1 has no ending for a picture. End the name in .png, .svg or .pdf.", path));
  }
  writeFile(path, buffer.data().toStdString());
}

}  // namespace tailwise::ui
