#include "ui/window/start_page.h"

#include <QAction>
#include <QDir>
#include <QGridLayout>
#include <QPushButton>

#include "ui/display/format.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"

namespace tailwise::ui {

StartPage::StartPage(const QList<QAction*>& ways) : column_(new QVBoxLayout) {
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  column_->setSpacing(12);
  column_->addWidget(makeHeading(tr("Whom should you genotype?"), 2));
  auto* lead =
      new Banner(Banner::Tone::Hint, tr("Drop a table with one row per person here. Tailwise shows whom to "
                                        "pick, what power that buys, and later analyses their genotypes."));
  lead->setFont(makeFont(1.15));
  column_->addWidget(lead);
  auto* grid = new QGridLayout;
  grid->setContentsMargins(0, 12, 0, 12);
  grid->setSpacing(12);
  grid->setColumnStretch(1, 1);
  for (QAction* way : ways) {
    auto* button = new QPushButton(way->iconText());
    button->setObjectName("start-" + way->objectName());
    button->setMinimumSize(220, 36);
    connect(button, &QPushButton::clicked, way, &QAction::trigger);
    const int line = grid->rowCount();
    grid->addWidget(button, line, 0);
    grid->addWidget(new Banner(Banner::Tone::Hint, way->statusTip()), line, 1);
  }
  column_->addLayout(grid);
  auto* frame = new QGridLayout(this);
  frame->addLayout(column_, 1, 1);
  for (const int edge : {0, 2}) {
    frame->setRowStretch(edge, 2 + edge / 2);
    frame->setColumnStretch(edge, 1);
  }
  frame->setColumnStretch(1, 4);
}

void StartPage::setRecent(const QStringList& paths) {
  if (recent_ != nullptr) recent_->deleteLater();
  column_->addWidget(recent_ = new QWidget);
  auto* list = new QVBoxLayout(recent_);
  list->setContentsMargins({});
  list->setSpacing(0);
  if (!paths.empty()) list->addWidget(makeHeading(tr("Recent studies")));
  for (const QString& path : paths.mid(0, 5)) {
    auto* button = new QPushButton(QFileInfo(path).fileName().replace('&', "&&"));
    button->setFlat(true);
    button->setToolTip(literally(QDir::toNativeSeparators(path)));
    connect(button, &QPushButton::clicked, this, [this, path] { emit recentChosen(path); });
    list->addWidget(button, 0, Qt::AlignLeft);
  }
}

}  // namespace tailwise::ui
