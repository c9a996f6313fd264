#include "tests/ui/support/driver.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

#include "core/workflow/example.h"
#include "ui/charts/chart_view.h"
#include "ui/window/appearance.h"

namespace tailwise::test {

Application::Application() {
  qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("TAILWISE_TEST_PLATFORM", "offscreen").toUtf8());
  for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
    qputenv(name, home_.path().toUtf8());
  qputenv("LC_ALL", "C.UTF-8");
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  application_ = std::make_unique<QApplication>(count_, arguments_.data());
  QApplication::setFont(QFont("DejaVu Sans", 9));
  ui::setUpApplication();
  ui::applyLanguage("en");
}

Driver::Driver() {
  window.resize(1280, 720);
  window.show();
  window.activateWindow();
  waitFor([this] { return window.isActiveWindow(); });
  settle();
}

void Driver::waitFor(const std::function<bool()>& condition) {
  if (!QTest::qWaitFor(condition, 120'000))
    throw std::runtime_error("Waited in vain. The window says:\n" + text().toStdString());
}

void Driver::settle() {
  waitFor([this] {
    QCoreApplication::processEvents();
    const QList<ui::Job*> jobs = window.findChildren<ui::Job*>();
    const QList<ui::ChartView*> charts = window.findChildren<ui::ChartView*>();
    return std::none_of(jobs.begin(), jobs.end(), [](const ui::Job* job) { return job->isRunning(); }) &&
           std::all_of(charts.begin(), charts.end(),
                       [](const ui::ChartView* chart) { return !chart->isVisible() || chart->isDrawn(); });
  });
}

void Driver::goTo(ui::StepList::Place place) {
  auto& steps = find<ui::StepList>("steps");
  QTest::mouseClick(steps.viewport(), Qt::LeftButton, {}, steps.visualItemRect(steps.item(place)).center());
  settle();
}

void Driver::drop(const std::string& path) {
  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(QString::fromStdString(path))});
  QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QDropEvent release({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QCoreApplication::sendEvent(&window, &enter);
  QCoreApplication::sendEvent(&window, &release);
  settle();
}

void Driver::openTab(const QString& title) {
  for (QTabBar* bar : window.findChildren<QTabBar*>()) {
    for (int tab = 0; bar->isVisible() && tab < bar->count(); ++tab) {
      if (bar->tabText(tab) != title || !bar->isTabVisible(tab)) continue;
      QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
      return settle();
    }
  }
  throw std::runtime_error("No tab is called " + title.toStdString());
}

void Driver::visitAll(const std::function<void(const QString&)>& visit) {
  for (int place = 0; place < ui::StepList::kCount; ++place) {
    goTo(static_cast<ui::StepList::Place>(place));
    QList<QTabBar*> bars = window.findChildren<QTabBar*>();
    // Of tabs within tabs, the outer ones stand highest.
    std::ranges::stable_sort(bars, {}, [](const QTabBar* each) { return each->mapToGlobal(QPoint()).y(); });
    const auto bar =
        std::find_if(bars.begin(), bars.end(), [](const QTabBar* each) { return each->isVisible(); });
    if (bar == bars.end()) visit(QString::number(place + 1));
    for (int tab = bar == bars.end() ? 0 : (*bar)->count(); tab-- > 0;) {
      if (!(*bar)->isTabVisible(tab) || !(*bar)->isTabEnabled(tab)) continue;
      QTest::mouseClick(*bar, Qt::LeftButton, {}, (*bar)->tabRect(tab).center());
      settle();
      visit(QStringLiteral("%1-%2").arg(place + 1).arg(tab + 1));
    }
  }
}

void Driver::click(const QString& name) {
  auto& button = find<QAbstractButton>(name);
  if (!button.isEnabled())
    throw std::runtime_error(name.toStdString() + " is disabled. The window says:\n" + text().toStdString());
  QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
  settle();
}

void Driver::type(const QString& name, const QString& text) {
  auto& field = find<QLineEdit>(name);
  field.setFocus();
  QTest::keySequence(&field, QKeySequence::SelectAll);
  QTest::keyClick(&field, Qt::Key_Backspace);
  QTest::keyClicks(&field, text);
  QTest::keyClick(&field, Qt::Key_Return);
  settle();
}

void Driver::choose(const QString& name, const QString& label) {
  auto& list = find<QComboBox>(name);
  const int index = list.findText(label);
  if (index < 0) throw std::runtime_error("There is no choice " + label.toStdString());
  QTest::keyClick(&list, Qt::Key_Space);
  QTest::keyClick(list.view(), Qt::Key_Home);
  for (int step = 0; step < index; ++step) QTest::keyClick(list.view(), Qt::Key_Down);
  QTest::keyClick(list.view(), Qt::Key_Return);
  settle();
}

void Driver::press(const QKeySequence& keys) {
  window.activateWindow();
  waitFor([this] { return window.isActiveWindow(); });
  QTest::keySequence(&window, keys);
  settle();
}

void Driver::unfoldAll() {
  for (QToolButton* button : window.findChildren<QToolButton*>("more")) {
    if (button->isVisible() && button->arrowType() == Qt::RightArrow)
      QTest::mouseClick(button, Qt::LeftButton);
  }
  settle();
}

void Driver::clickRow(const QString& table, int row) {
  auto* view = find<QWidget>(table).findChild<QTableView*>();
  const QModelIndex cell = view->model()->index(row, 0);
  view->scrollTo(cell);
  QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(cell).center());
  settle();
}

void Driver::drag(const QString& chart, size_t rule, int pixels) {
  auto& view = find<ui::ChartView>(chart);
  const QPoint grip = view.projection().toSurface(view.chart().rules[rule].at, 20).toPoint();
  QTest::mousePress(view.viewport(), Qt::LeftButton, {}, grip);
  QTest::mouseMove(view.viewport(), grip + QPoint(pixels, 0));
  QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, grip + QPoint(pixels, 0));
  settle();
}

void Driver::applyRemedy(const QString& title) {
  for (QAbstractButton* button : window.findChildren<QAbstractButton*>("remedy")) {
    if (!button->isVisible() || button->text() != title) continue;
    QTest::mouseClick(button, Qt::LeftButton);
    return settle();
  }
  throw std::runtime_error("No remedy is called " + title.toStdString() + ":\n" + text().toStdString());
}

template <class Dialog>
void Driver::whenAsked(const std::function<void(Dialog&)>& answer) {
  auto* poll = new QTimer(&window);
  QObject::connect(poll, &QTimer::timeout, [poll, answer] {
    auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr) return;
    poll->stop();
    answer(*dialog);
  });
  poll->start(5);
}

void Driver::answerWithPath(const std::string& path) {
  whenAsked<QFileDialog>([path](QFileDialog& dialog) {
    auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
    name->setText(QString::fromStdString(path));
    QTest::keyClick(name, Qt::Key_Return);
  });
}

void Driver::answerWithButton(int standardButton) {
  whenAsked<QMessageBox>([standardButton](QMessageBox& dialog) {
    QTest::mouseClick(dialog.button(static_cast<QMessageBox::StandardButton>(standardButton)),
                      Qt::LeftButton);
  });
}

QString Driver::text() const {
  QStringList texts;
  for (const QLabel* label : window.findChildren<QLabel*>()) {
    if (label->isVisible()) texts << label->text();
  }
  return texts.join('\n');
}

void Driver::openExample(const std::string& folder, size_t people, size_t variants) {
  writeExample({people, variants}, folder);
  window.openPaths({QString::fromStdString(folder + "/example.tailwise")});
  settle();
}

}  // namespace tailwise::test
