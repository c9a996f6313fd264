#include "ui/widgets/progress_strip.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <cmath>

#include "ui/display/format.h"
#include "ui/widgets/notes.h"

namespace tailwise::ui {

ProgressStrip::ProgressStrip(Job& job, bool showsErrors, QWidget* parent)
    : QWidget(parent),
      job_(job),
      showsErrors_(showsErrors),
      row_(new QWidget(this)),
      bar_(new QProgressBar),
      timeLeft_(new QLabel),
      outcome_(new Banner(Banner::Tone::Error, {}, this)) {
  auto* cancel = new QPushButton(tr("Cancel"));
  cancel->setObjectName("cancel");
  bar_->setAccessibleName(tr("Progress"));
  bar_->setTextVisible(false);
  auto* line = new QHBoxLayout(row_);
  line->setContentsMargins({});
  line->addWidget(bar_, 1);
  line->addWidget(timeLeft_);
  line->addWidget(cancel);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(row_);
  layout->addWidget(outcome_);
  row_->hide();
  hide();

  patience_.setSingleShot(true);
  patience_.setInterval(200);
  connect(&patience_, &QTimer::timeout, row_, &QWidget::show);
  connect(&patience_, &QTimer::timeout, this, &QWidget::show);
  connect(cancel, &QPushButton::clicked, &job, &Job::cancel);
  connect(&job, &Job::stateChanged, this, &ProgressStrip::showState);
  connect(&job, &Job::progressed, this, &ProgressStrip::showProgress);
}

void ProgressStrip::showState() {
  if (job_.isRunning()) {
    patience_.start();
    showProgress();
  } else {
    patience_.stop();
    row_->hide();
  }
  job_.state() == Job::State::Cancelled
      ? outcome_->tell(tr("Cancelled. Nothing was changed."), Banner::Tone::Information)
      : outcome_->tell(showsErrors_ ? job_.error() : QString(), Banner::Tone::Error);
  setHidden(row_->isHidden() && outcome_->isHidden());
}

void ProgressStrip::showProgress() {
  bar_->setRange(0, job_.share() > 0 ? 1000 : 0);
  bar_->setValue(static_cast<int>(1000 * job_.share()));
  const double seconds = job_.secondsLeft();
  if (std::isnan(seconds)) return timeLeft_->clear();
  timeLeft_->setText(seconds < 100 ? tr("%1 s left").arg(showNumber(std::ceil(seconds)))
                                   : tr("%1 min left").arg(showNumber(std::round(seconds / 60))));
}

}  // namespace tailwise::ui
