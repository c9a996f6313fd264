#pragma once

#include <QTextBrowser>

namespace tailwise::ui {

/// The manual, from the program's own resources.
class HelpWindow : public QTextBrowser {
  Q_OBJECT

 public:
  explicit HelpWindow(QWidget* parent);

  /// A file of docs/, such as "tutorial.md".
  void showPage(const QString& page);

  QVariant loadResource(int type, const QUrl& name) override;
};

}  // namespace tailwise::ui
