#include "ui/pages/results_page.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <cmath>

#include "core/association/scan.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/result_charts.h"
#include "ui/display/format.h"
#include "ui/engine/collect.h"
#include "ui/pages/result_detail.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/progress_strip.h"
#include "ui/widgets/results_table.h"

namespace tailwise::ui {
namespace {

constexpr std::array kPlotNames{"manhattan", "qq", "rotated-qq", "region", "forest", "variant"};

}  // namespace

ResultsPage::ResultsPage(Session& open)
    : Page(open),
      tabs_(makeTabs(tr("Plots"))),
      detail_(new ResultDetail(open)),
      table_(new ResultsTable),
      notes_(new NoteList) {
  const std::array titles{tr("Manhattan"), tr("QQ"), tr("Rotated QQ"), tr("Region"), tr("Forest")};
  for (const Plot plot : {kManhattan, kQq, kRotatedQq, kRegion, kForest}) {
    tabs_->addTab(plots_[plot] = new ChartView(titles[plot]), titles[plot]);
    const bool followsRanking = plot == kQq || plot == kRotatedQq;
    connect(plots_[plot], &ChartView::dotChosen, this, [this, followsRanking](size_t dot) {
      table_->choose(followsRanking ? shown_->ranking[dot] : dot);
    });
  }
  plots_[kManhattan]->setObjectName("manhattan");
  plots_[kForest]->setObjectName("forest");
  tabs_->addTab(detail_, tr("Chosen result"));
  connect(tabs_, &QTabWidget::currentChanged, this, &ResultsPage::describeChosen);
  connect(table_, &ResultsTable::chosen, this, &ResultsPage::showChosen);
  connect(&session, &Session::replaced, &loading_, &Job::reset);
  // Old results may be large, so they are let go even while this page is out of sight.
  connect(&session, &Session::changed, this, [this] {
    if (session.study().results != shown_) showResults();
  });
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(tabs_);
  splitter->addWidget(table_);
  splitter->setSizes({660, 340});
  splitter->setChildrenCollapsible(false);
  picture->addWidget(splitter);
  top->addWidget(new ProgressStrip(loading_));
  addControls();
}

void ResultsPage::addControls() {
  auto* search = addControl(new QLineEdit);
  search->setObjectName("find");
  search->setPlaceholderText(tr("Find a variant or gene"));
  search->setAccessibleName(search->placeholderText());
  connect(search, &QLineEdit::returnPressed, this, [this, search] { table_->find(search->text()); });
  connect(table_, &ResultsTable::searched, this, [this](bool wasFound) {
    outcome->tell(wasFound ? QString() : tr("No result has that name."), Banner::Tone::Warning);
  });
  zoomHint_ = addControl(
      new Banner(Banner::Tone::Hint, tr("Drag across the Manhattan plot or scroll to zoom. Shift-drag "
                                        "pans, and a double click shows all.")));
  actions_ << search << addButton(tr("Save the plot…"), "save-chart", [this] { savePlot(); })
           << addButton(tr("Save the table…"), "save-table", [this] { saveResults(); });
  addControl(notes_);
  addHeading(tr("Other results"));
  addButton(tr("Open a table of results…"), "open-results", [this] {
    if (const QString path = askForFile(this, tr("Results")); !path.isEmpty()) openResults(path);
  });
  addHeading(tr("Meta-analysis"));
  addForm([](Study& study) { return Fields{study.metaField()}; });
  addButton(tr("Combine"), "combine", [this] { combine(); });
}

void ResultsPage::openResults(const QString& path) {
  loading_.start(
      [file = fromQString(path)](const Work& work) {
        return std::make_shared<const ResultSet>(ResultSet::load(file, work));
      },
      [this, path](const Results& results) {
        session.setResults(results, fromQString(path), results->notes(), nullptr);
      });
}

void ResultsPage::combine() {
  loading_.start(
      [files = session.study().metaFiles](const Work& work) {
        if (files.empty()) throw InputError(say("Choose the tables to combine first."));
        return collectResults(
            [&](const LineSink& sink, const Work& part) { return metaAnalyse(files, sink, part); }, work);
      },
      [this](const Collected& found) { session.setResults(found.results, {}, found.notes, nullptr); });
}

void ResultsPage::refreshContent() {
  Notes notes = session.resultNotes();
  // A scan has told its λ already, and a few chosen variants have none.
  if (shown_ && shown_->ranking.size() >= kFewestForLambda && notes.text().find("λ") == std::string::npos)
    notes.append(judgeInflation(shown_->lambda(), shown_->commonCount()));
  if (session.study().areResultsOutdated())
    notes.warn(say("These results are outdated: the cohort has been updated since. Run the analysis again."));
  else if (session.areResultsStale())
    notes.warn(
        say("The model or the design has changed since these results were made. Run the analysis again."));
  notes_->setNotes(notes);
  for (QWidget* action : actions_) action->setEnabled(shown_ != nullptr);
  guide(shown_ ? std::nullopt
               : std::optional(tr("Run an analysis on the Analysis page, or open a table of results.")));
}

void ResultsPage::showResults() {
  shown_ = session.study().results;
  savedAt_ = session.study().resultsFile;
  chosen_ = described_ = kNoIndex;
  detail_->describe(kNoIndex);
  table_->setResults(shown_);
  const bool isTested = shown_ && !shown_->ranking.empty();
  const bool isPlaced = isTested && !shown_->chromosomes.empty();
  plots_[kManhattan]->setChart(isPlaced ? manhattanChart(shown_) : Chart());
  plots_[kRegion]->setChart({});
  for (const Plot plot : {kQq, kRotatedQq})
    plots_[plot]->setChart(isTested ? qqChart(shown_, plot == kRotatedQq) : Chart());
  for (const Plot plot : {kManhattan, kQq, kRotatedQq, kRegion})
    tabs_->setTabEnabled(plot, plot == kManhattan || plot == kRegion ? isPlaced : isTested);
  const bool hasForest = isTested && hasEffects(*shown_);
  plots_[kForest]->setChart(hasForest ? forestChart(*shown_) : Chart());
  tabs_->setTabEnabled(kForest, hasForest);
  tabs_->setCurrentIndex(isPlaced ? kManhattan : (hasForest ? kForest : (isTested ? kQq : kDetail)));
  zoomHint_->setVisible(isPlaced);
  if (isTested) table_->choose(shown_->ranking[0]);
  refreshContent();
}

void ResultsPage::showChosen(size_t row) {
  chosen_ = row;
  const bool isPlaced = !std::isnan(shown_->places[row]) && !shown_->ranking.empty();
  Chart region = isPlaced ? regionChart(shown_, row) : Chart{tr("This result has no position.")};
  if (isPlaced) region.cloud = plots_[kManhattan]->chart().cloud;
  plots_[kRegion]->setChart(std::move(region));
  const auto rank = static_cast<size_t>(std::find(shown_->ranking.begin(), shown_->ranking.end(), row) -
                                        shown_->ranking.begin());
  for (const Plot plot : {kManhattan, kQq, kRotatedQq, kRegion})
    plots_[plot]->markDot(plot == kManhattan || plot == kRegion ? row : rank);
  describeChosen();
}

// The genotypes are read again for this, so it waits until its tab is opened.
void ResultsPage::describeChosen() {
  if (tabs_->currentIndex() == kDetail && std::exchange(described_, chosen_) != chosen_)
    detail_->describe(chosen_);
}

std::string ResultsPage::command() const {
  const Study& study = session.study();
  if (shown_ && shown_->columnOf("STUDIES") != kNoIndex && !study.metaFiles.empty()) {
    Strings arguments = study.metaFiles;
    arguments.insert(arguments.begin(), {"meta", "--out", "meta.tsv"});
    return shellCommand(arguments);
  }
  if (!shown_ || savedAt_.empty())
    throw InputError(say("A command plots a file. Save the table of results first."));
  const std::string plot = kPlotNames[tabs_->currentIndex() == kDetail ? kRegion : tabs_->currentIndex()];
  Strings arguments{"plot", plot, "--results", savedAt_, "--out", plot + ".png"};
  if (plot == "region" && chosen_ != kNoIndex)
    arguments.push_back("--variant=" + std::string(shown_->nameOf(chosen_)));
  return shellCommand(arguments);
}

void ResultsPage::savePlot() {
  const int plot = tabs_->currentIndex();
  const ChartView* view = plot == kDetail ? detail_->chartView() : plots_[plot];
  if (view == nullptr) throw InputError(say("This tab has no plot. Choose another one."));
  saveChart(kPlotNames[plot], *view);
}

void ResultsPage::saveResults() {
  saveFile(
      "results", tableFilters(),
      [results = shown_](const std::string& path) {
        const std::unique_ptr<TableWriter> writer = TableWriter::open(path);
        const std::string_view text = results->text();
        const size_t lastLine = text.rfind('\n') + 1;
        writer->write(text.substr(0, lastLine));
        writer->write(std::string(text.substr(lastLine)) + '\n');
        writer->commit();
        return writer->notes();
      },
      [this](const std::string& path) { savedAt_ = path; });
}

}  // namespace tailwise::ui
