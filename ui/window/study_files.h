#pragma once

#include <QObject>

#include "ui/engine/recovery.h"

namespace tailwise::ui {

/// Opening, saving and leaving a study: the questions that go with that, and the list of recent studies.
class StudyFiles : public QObject {
  Q_OBJECT

 public:
  StudyFiles(Session& session, QWidget* window);

  /// Calls `then` once unsaved work has been saved or given up; never if the user cancels or saving fails.
  void leave(const std::function<void()>& then);

  void startNew(const Study& study, const std::function<void()>& then = {});
  void open(const QString& path);
  void openExample();
  void save(bool asksForPath, const std::function<void()>& then = {});

  static QStringList recent();
  Recovery& recovery() { return recovery_; }

 signals:
  void recentChanged();

 private:
  void remember();

  Session& session_;
  QWidget* window_;
  Recovery recovery_;
};

}  // namespace tailwise::ui
