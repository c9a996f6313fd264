#include "ui/widgets/layouts.h"

#include <QScrollArea>
#include <QSplitter>

namespace tailwise::ui {

QWidget* makeSidePanel(QWidget* panel, int leastWidth, int letters) {
  auto* side = new QScrollArea;
  side->setWidget(panel);
  side->setWidgetResizable(true);
  side->setFrameShape(QFrame::NoFrame);
  side->setFocusPolicy(Qt::NoFocus);
  side->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  side->setFixedWidth(std::max(leastWidth, letters * side->fontInfo().pixelSize()));
  return side;
}

QWidget* makeSplit(QWidget* upper, QWidget* lower, int upperShare) {
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(upper);
  splitter->addWidget(lower);
  splitter->setSizes({upperShare, 1000 - upperShare});
  splitter->setChildrenCollapsible(false);
  return splitter;
}

}  // namespace tailwise::ui
