#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/engine/job.h"

class QLabel;
class QProgressBar;

namespace tailwise::ui {

class Banner;

/// A job's progress, time left and Cancel button, and its error if it fails. Quick work shows nothing.
class ProgressStrip : public QWidget {
  Q_OBJECT

 public:
  explicit ProgressStrip(Job& job, bool showsErrors = true, QWidget* parent = nullptr);

 private:
  void showState();
  void showProgress();

  Job& job_;
  bool showsErrors_;
  QWidget* row_;
  QProgressBar* bar_;
  QLabel* timeLeft_;
  Banner* outcome_;
  QTimer patience_;
};

}  // namespace tailwise::ui
