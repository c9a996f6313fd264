#pragma once

#include <QAbstractItemView>
#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include "ui/window/main_window.h"
#include "ui/window/step_list.h"

namespace tailwise::test {

/// The application with settings and data of its own, off screen unless TAILWISE_TEST_PLATFORM names a
/// platform.
class Application {
 public:
  Application();

 private:
  QTemporaryDir home_;
  std::string name_ = "tailwise-test";
  int count_ = 1;
  std::array<char*, 2> arguments_{name_.data(), nullptr};
  std::unique_ptr<QApplication> application_;
};

/// Works the real window as a user does, with mouse and keys. What cannot be done throws.
class Driver {
 public:
  Driver();

  /// Waits until no work is under way.
  void settle();
  void waitFor(const std::function<bool()>& condition);

  void goTo(ui::StepList::Place place);
  /// Opens the visible tab with this title.
  void openTab(const QString& title);
  /// Calls `visit` on each page and each of its tabs, with a name such as "3-2".
  void visitAll(const std::function<void(const QString&)>& visit);

  /// The visible widget with this object name.
  template <class Widget>
  Widget& find(const QString& name) {
    for (Widget* widget : window.findChildren<Widget*>(name)) {
      if (widget->isVisible()) return *widget;
    }
    throw std::runtime_error("Nothing visible is called " + name.toStdString());
  }

  void click(const QString& name);
  void type(const QString& name, const QString& text);
  void choose(const QString& name, const QString& label);
  void press(const QKeySequence& keys);
  void drop(const std::string& path);
  void unfoldAll();
  /// Clicks a row of a table, as it stands on screen.
  void clickRow(const QString& table, int row);
  /// Drags one of a chart's handles sideways by some pixels.
  void drag(const QString& chart, size_t rule, int pixels);
  /// Presses the button that a warning offers.
  void applyRemedy(const QString& title);

  /// Answers the next file dialog, or the next question.
  void answerWithPath(const std::string& path);
  void answerWithButton(int standardButton);

  /// The text of all visible labels.
  QString text() const;
  const Study& study() { return window.session().study(); }

  /// Opens a small example study, written into this folder.
  void openExample(const std::string& folder, size_t people = 1500, size_t variants = 2000);

  ui::MainWindow window;

 private:
  template <class Dialog>
  void whenAsked(const std::function<void(Dialog&)>& answer);
};

}  // namespace tailwise::test
