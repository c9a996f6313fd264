#include "ui/widgets/fold.h"

namespace tailwise::ui {

FoldButton::FoldButton(const QString& title, QWidget& folded, QWidget* parent) : QToolButton(parent) {
  folded.hide();
  setText(title);
  setObjectName("more");
  setAutoRaise(true);
  setArrowType(Qt::RightArrow);
  setIconSize({9, 9});
  setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  connect(this, &QToolButton::clicked, &folded, [this, &folded] {
    folded.setHidden(!folded.isHidden());
    setArrowType(folded.isHidden() ? Qt::RightArrow : Qt::DownArrow);
  });
}

}  // namespace tailwise::ui
