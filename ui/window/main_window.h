#pragma once

#include <QMainWindow>

#include "ui/window/study_files.h"

class QLabel;
class QStackedWidget;

namespace tailwise::ui {

class Banner;
class HelpWindow;
class ResultsPage;
class StartPage;
class StepList;
class View;

class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  MainWindow();
  ~MainWindow() override;

  Session& session() { return session_; }
  StudyFiles& files() { return files_; }

  /// Takes a study, genotypes or a cohort table, by the files' endings and a table's content.
  void openPaths(const QStringList& paths);

 protected:
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  QAction* addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                      const std::function<void()>& run);
  QList<QAction*> addFileMenu();
  void addEditMenu();
  void addViewMenu();
  void addHelpMenu();
  void addSetting(QMenu* menu, const char* setting, const QList<std::pair<QString, QString>>& choices,
                  const std::function<void(const QString&)>& apply);
  QWidget* makeRecoveryOffer();
  void layOutPages(const QList<QAction*>& waysToStart);
  void makePages();
  void refresh();
  void take(const Strings& genotypes, const Strings& tables);

  void copyCommand();

  Session session_{this};
  StudyFiles files_{session_, this};
  StepList* steps_;
  QStackedWidget* pages_;
  QLabel* title_;
  Banner* purpose_;
  Banner* message_;
  StartPage* start_ = nullptr;
  ResultsPage* results_ = nullptr;
  HelpWindow* help_ = nullptr;
  QAction* copy_ = nullptr;
  bool mayClose_ = false;
  bool labelsIndividuals_ = false;
  Job sorting_{this};
};

}  // namespace tailwise::ui
