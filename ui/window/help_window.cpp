#include "ui/window/help_window.h"

#include <QShortcut>

namespace tailwise::ui {

HelpWindow::HelpWindow(QWidget* parent) : QTextBrowser(parent) {
  setWindowFlag(Qt::Window);
  setWindowTitle(tr("Tailwise manual"));
  setAccessibleName(windowTitle());
  setOpenExternalLinks(true);
  document()->setDocumentMargin(24);
  resize(900, 700);
  new QShortcut(QKeySequence::Cancel, this, [this] { close(); });
}

void HelpWindow::showPage(const QString& page) {
  setSource(QUrl("qrc:/docs/" + page));
  show();
  raise();
}

QVariant HelpWindow::loadResource(int type, const QUrl& name) {
  QVariant resource = QTextBrowser::loadResource(type, name);
  if (type != QTextDocument::ImageResource) return resource;
  QImage picture = QImage::fromData(resource.toByteArray());
  const double room = 800;
  picture =
      picture.scaledToWidth(static_cast<int>(std::min<double>(picture.width(), room * devicePixelRatioF())),
                            Qt::SmoothTransformation);
  picture.setDevicePixelRatio(std::max(1.0, picture.width() / room));
  return picture;
}

}  // namespace tailwise::ui
