#pragma once

#include <QWidget>

class QVBoxLayout;

namespace tailwise::ui {

/// What the Cohort step shows until there is a cohort.
class StartPage : public QWidget {
  Q_OBJECT

 public:
  /// Each way to begin is an action, whose status tip explains it.
  explicit StartPage(const QList<QAction*>& ways);

  void setRecent(const QStringList& paths);

 signals:
  void recentChosen(const QString& path);

 private:
  QWidget* recent_ = nullptr;
  QVBoxLayout* column_;
};

}  // namespace tailwise::ui
