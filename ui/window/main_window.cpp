#include "ui/window/main_window.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QToolButton>

#include "core/base/subjects.h"
#include "core/genotype/call_table.h"
#include "core/table/files.h"
#include "ui/display/format.h"
#include "ui/pages/analysis/analysis_page.h"
#include "ui/pages/cohort/cohort_page.h"
#include "ui/pages/design/design_page.h"
#include "ui/pages/export/export_page.h"
#include "ui/pages/history/history_page.h"
#include "ui/pages/power/power_page.h"
#include "ui/pages/results/results_page.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/progress_strip.h"
#include "ui/window/start_page.h"
#include "ui/window/step_list.h"

namespace tailwise::ui {
namespace {

constexpr const char* kGeometrySetting = "geometry";

struct SortedFiles {
  Strings genotypes;
  Strings tables;
};

/// A companion such as a .bim stands for its genotypes. A table is read to tell whether it holds calls.
SortedFiles sortFiles(const Strings& paths, const Table* cohort) {
  SortedFiles sorted;
  for (const std::string& path : paths) {
    const std::string file = filesBehind(path).front();
    Strings& files =
        hasGenotypeEnding(file) || looksLikeCalls(file, cohort) ? sorted.genotypes : sorted.tables;
    if (std::ranges::find(files, file) == files.end()) files.push_back(file);
  }
  return sorted;
}

}  // namespace

MainWindow::MainWindow()
    : steps_(new StepList(session_)),
      pages_(new QStackedWidget),
      title_(makeHeading({}, 1.5)),
      purpose_(new Banner(Banner::Tone::Hint)),
      message_(new Banner(Banner::Tone::Information)) {
  const QList<QAction*> waysToStart = addFileMenu();
  addEditMenu();
  addViewMenu();
  addHelpMenu();
  layOutPages(waysToStart);
  setAcceptDrops(true);
  if (!restoreGeometry(QSettings().value(kGeometrySetting).toByteArray()))
    resize(QSize(1360, 820).boundedTo(screen()->availableSize() * 0.94));

  connect(&session_, &Session::changed, this, &MainWindow::refresh);
  // It waits, since the control that made the change goes with its page.
  connect(
      &session_, &Session::changed, this,
      [this] {
        if (labelsIndividuals_ != session_.study().genotypes.mayBeHuman()) return;
        makePages();
        refresh();
      },
      Qt::QueuedConnection);
  connect(&session_, &Session::resultsArrived, this, [this] { steps_->setCurrentRow(StepList::kResults); });
  connect(&session_, &Session::replaced, this, [this] {
    const Study& study = session_.study();
    const bool isDescribed = !study.table && !session_.path().isEmpty();
    steps_->setCurrentRow(
        study.results
            ? StepList::kResults
            : (study.selection ? StepList::kDesign : (isDescribed ? StepList::kPower : StepList::kCohort)));
  });
  connect(&session_, &Session::savedWithNotes, this,
          [this](const Notes& notes) { message_->tell({}, notes); });
  connect(steps_, &QListWidget::currentRowChanged, this, [this] {
    message_->tell({});
    refresh();
  });
  steps_->setCurrentRow(StepList::kCohort);
}

// The pages refer to the session, so they go first.
MainWindow::~MainWindow() {
  session_.disconnect();
  delete takeCentralWidget();
}

// A page sets its labels when it is made, so another word for the cohort's members takes new pages.
void MainWindow::makePages() {
  speakOfIndividuals(labelsIndividuals_ = !session_.study().genotypes.mayBeHuman());
  while (pages_->count() > 1) delete pages_->widget(0);
  results_ = new ResultsPage(session_);
  auto* history = new HistoryPage(session_);
  connect(history, &HistoryPage::runShown, this, [this] { steps_->setCurrentRow(StepList::kResults); });
  for (QWidget* page : std::initializer_list<QWidget*>{new CohortPage(session_), new DesignPage(session_),
                                                       makePowerPage(session_), new ExportPage(session_),
                                                       makeAnalysisPage(session_), results_, history})
    pages_->insertWidget(pages_->count() - 1, page);
}

void MainWindow::layOutPages(const QList<QAction*>& waysToStart) {
  start_ = new StartPage(waysToStart);
  pages_->addWidget(start_);
  makePages();
  start_->setRecent(StudyFiles::recent());
  connect(&files_, &StudyFiles::recentChanged, start_, [this] { start_->setRecent(StudyFiles::recent()); });
  connect(start_, &StartPage::recentChosen, &files_, &StudyFiles::open);

  auto* copy = new QToolButton;
  copy->setDefaultAction(copy_);
  copy->setAutoRaise(true);
  auto* header = new QHBoxLayout;
  header->setSpacing(14);
  header->addWidget(title_);
  header->addWidget(purpose_, 1);
  header->addWidget(copy);
  auto* column = new QVBoxLayout;
  column->setContentsMargins(14, 10, 6, 10);
  column->setSpacing(8);
  column->addLayout(header);
  column->addWidget(makeRecoveryOffer());
  column->addWidget(new ProgressStrip(sorting_));
  column->addWidget(new ProgressStrip(session_.opening));
  column->addWidget(new ProgressStrip(session_.saving));
  column->addWidget(new ProgressStrip(session_.recalling));
  column->addWidget(message_);
  column->addWidget(pages_, 1);
  setCentralWidget(new QWidget);
  auto* row = new QHBoxLayout(centralWidget());
  row->setContentsMargins({});
  row->setSpacing(0);
  row->addWidget(steps_);
  row->addLayout(column, 1);
}

QWidget* MainWindow::makeRecoveryOffer() {
  const QString copy = files_.recovery().abandonedCopy();
  auto* offer = new QWidget;
  auto* recover = new QPushButton(tr("Recover"));
  auto* discard = new QPushButton(tr("Discard"));
  recover->setObjectName("recover");
  auto* row = new QHBoxLayout(offer);
  row->setContentsMargins({});
  const QString when = QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat);
  row->addWidget(new Banner(Banner::Tone::Warning, tr("Tailwise ended with unsaved work (%1).").arg(when)),
                 1);
  row->addWidget(recover);
  row->addWidget(discard);
  if (copy.isEmpty()) offer->hide();
  connect(recover, &QPushButton::clicked, this, [this, copy, offer] {
    files_.leave([this, copy, offer] {
      files_.recovery().recover(copy);
      offer->hide();
    });
  });
  connect(discard, &QPushButton::clicked, this, [copy, offer] {
    Recovery::discard(copy);
    offer->hide();
  });
  return offer;
}

void MainWindow::refresh() {
  const int place = steps_->currentRow();
  const bool isAtStart =
      place == StepList::kCohort && !session_.study().table && session_.attemptedImport().file.empty();
  pages_->setCurrentWidget(isAtStart ? start_ : pages_->widget(place));
  title_->setText(StepList::titleOf(place));
  purpose_->tell(StepList::purposeOf(place));
  copy_->setEnabled(!isAtStart);
  const QString name =
      session_.path().isEmpty() ? tr("New study") : QFileInfo(session_.path()).completeBaseName();
  setWindowTitle(name + "[*] – Tailwise");
  setWindowModified(session_.isModified());
}

void MainWindow::copyCommand() {
  const auto* view = qobject_cast<View*>(pages_->currentWidget());
  if (view == nullptr) return;
  QString command;
  if (!message_->attempt([&] { command = qt(view->command()); })) return;
  QApplication::clipboard()->setText(command);
  message_->tell(tr("Copied: %1").arg(command), Banner::Tone::Information);
}

void MainWindow::openPaths(const QStringList& paths) {
  if (paths.empty()) return;
  if (paths[0].endsWith(".tailwise", Qt::CaseInsensitive)) return files_.open(paths[0]);
  Strings files;
  for (const QString& path : paths) files.push_back(absolutePath(fromQString(path)));
  if (files.size() == 1 && hasExtension(files[0], ".gmt")) {
    session_.edit([&](Study& study) { study.sets.pathwayFile = files[0]; });
    return message_->tell(
        tr("The Genes tab of the Analysis page now tests the pathways of %1.").arg(qt(fileName(files[0]))),
        Banner::Tone::Information);
  }
  if (files.size() == 1 && isGeneFile(files[0])) {
    session_.edit([&](Study& study) {
      study.loci.genesFile = files[0];
      if (study.sets.file.empty() && !study.sets.window) study.sets.file = files[0];
    });
    return message_->tell(tr("The genes of %1 now name the loci.").arg(qt(fileName(files[0]))),
                          Banner::Tone::Information);
  }
  sorting_.start([files, cohort = session_.study().table](
                     const Work& /*work*/) { return sortFiles(files, cohort.get()); },
                 [this](const SortedFiles& sorted) { take(sorted.genotypes, sorted.tables); });
}

void MainWindow::take(const Strings& genotypes, const Strings& tables) {
  if (!genotypes.empty()) {
    session_.edit([&](Study& study) { study.genotypes.files = genotypes; });
    steps_->setCurrentRow(StepList::kAnalysis);
  }
  if (tables.empty()) return;
  if (pages_->currentWidget() == results_) return results_->openResults(qt(tables[0]));
  session_.importCohort({tables[0], {tables.begin() + 1, tables.end()}});
  steps_->setCurrentRow(StepList::kCohort);
}

void MainWindow::closeEvent(QCloseEvent* event) {
  QSettings().setValue(kGeometrySetting, saveGeometry());
  if (!mayClose_) {
    files_.leave([this] {
      mayClose_ = true;
      QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
    });
  }
  event->setAccepted(mayClose_);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  const QList<QUrl> urls = event->mimeData()->urls();
  if (!urls.empty() && urls[0].isLocalFile()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
  QStringList paths;
  for (const QUrl& url : event->mimeData()->urls()) {
    // Through its bytes, since a name need not be UTF-8.
    const QByteArray name = QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1());
    if (url.isLocalFile()) paths << qt(name.toStdString());
  }
  event->acceptProposedAction();
  // Later, because a question about unsaved work must not hold up the program that the files came from.
  QMetaObject::invokeMethod(
      this, [this, paths] { openPaths(paths); }, Qt::QueuedConnection);
}

}  // namespace tailwise::ui
