#pragma once

#include <QToolButton>

namespace tailwise::ui {

/// A title that shows and hides a widget, which starts hidden.
class FoldButton : public QToolButton {
  Q_OBJECT

 public:
  FoldButton(const QString& title, QWidget& folded, QWidget* parent = nullptr);
};

}  // namespace tailwise::ui
