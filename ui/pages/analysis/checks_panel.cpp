#include "ui/pages/analysis/checks_panel.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

#include "core/workflow/analyses.h"
#include "ui/charts/chart_view.h"
#include "ui/display/format.h"
#include "ui/pages/page.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/progress_strip.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::ui {
namespace {

/// Whether the checks take so few seconds that they may start unasked.
bool areQuick(const Study& study, size_t people) {
  constexpr size_t kMostPeople = 2500;
  constexpr qint64 kMostBytes = 100'000'000;
  qint64 bytes = 0;
  for (const std::string& file : study.genotypes.files)
    bytes += QFileInfo(qt(filesBehind(file).front())).size();
  return people <= kMostPeople && bytes <= kMostBytes;
}

/// The flagged come first, with the flag beside the ID.
Table peopleOnScreen(const QualityReport& report) {
  const Table all = report.peopleTable();
  Strings shown{"IID",         "FLAG",         "GROUP",   "CALL_RATE", "HETEROZYGOSITY",
                "GENETIC_SEX", "RECORDED_SEX", "CLOSEST", "KINSHIP"};
  if (std::ranges::any_of(report.people, [](const PersonCheck& person) { return person.singletons > 0; }))
    shown.insert(shown.end(), {"SINGLETONS", "TI_TV"});
  if (std::ranges::any_of(report.people, [](const PersonCheck& person) { return person.depth >= 0; }))
    shown.emplace_back("DEPTH");
  Indices order = allIndices(report.people.size());
  std::stable_partition(order.begin(), order.end(),
                        [&](size_t i) { return !report.people[i].problems.empty(); });
  Table table(shown);
  for (const size_t i : order) {
    Strings row;
    for (const std::string& name : shown) row.emplace_back(all.column(name)[i]);
    table.addRow(row);
  }
  return table;
}

QPushButton* makeButton(const char* name, const QString& text = {}) {
  auto* button = new QPushButton(text);
  button->setObjectName(name);
  return button;
}

QWidget* scrolled(QWidget* content) {
  auto* holder = new QWidget;
  auto* layout = new QVBoxLayout(holder);
  layout->setContentsMargins(0, 6, 0, 0);
  layout->addWidget(content);
  layout->addStretch();
  auto* area = new QScrollArea;
  area->setWidget(holder);
  area->setWidgetResizable(true);
  area->setFrameShape(QFrame::NoFrame);
  area->setFocusPolicy(Qt::NoFocus);
  return area;
}

}  // namespace

ChecksPanel::ChecksPanel(Session& session, Saver save)
    : session_(session),
      save_(std::move(save)),
      summary_(new QLabel),
      check_(makeButton("check", tr("Check the genotypes"))),
      leaveOut_(makeButton("leave-out-flagged")),
      putBack_(makeButton("put-back")),
      saveButton_(makeSaveButton()),
      tabs_(makeTabs(tr("Genotype checks"))),
      components_(new ChartView(tr("Principal components"))),
      callRates_(new ChartView(tr("Call rate and heterozygosity"))),
      chosen_(new Banner(Banner::Tone::Information)),
      people_(new TablePanel(tr("People"), true)),
      pairs_(new TablePanel(tr("Relatives and duplicates"))),
      notes_(new NoteList) {
  summary_->setObjectName("checks-summary");
  callRates_->setObjectName("call-rates");
  summary_->setWordWrap(true);
  chosen_->setObjectName("chosen-person");
  leaveOut_->setToolTip(tr("They are left out of the analysis. The list of the selected does not change."));
  auto* head = new QHBoxLayout;
  head->addWidget(makeHeading(tr("Genotype checks"), 1.15));
  head->addSpacing(8);
  head->addWidget(summary_, 1);
  for (QPushButton* button : {check_, leaveOut_, putBack_, saveButton_}) head->addWidget(button);

  auto* plots = new QWidget;
  auto* row = new QHBoxLayout;
  for (ChartView* view : {components_, callRates_}) {
    row->addWidget(view, 1);
    connect(view, &ChartView::dotChosen, this, [this](size_t person) {
      components_->markDot(person);
      callRates_->markDot(person);
      chosen_->tell(describePerson(*checks_, person), Banner::Tone::Information);
    });
  }
  auto* column = new QVBoxLayout(plots);
  column->setContentsMargins(0, 6, 0, 0);
  column->addLayout(row, 1);
  column->addWidget(chosen_);
  tabs_->addTab(plots, tr("Plots"));
  tabs_->addTab(people_, tr("People"));
  tabs_->addTab(pairs_, tr("Relatives and duplicates"));
  tabs_->addTab(scrolled(notes_), tr("Findings"));

  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addLayout(head);
  layout->addWidget(new ProgressStrip(checking_));
  layout->addWidget(tabs_, 100);
  layout->addStretch(1);

  connect(check_, &QPushButton::clicked, this, &ChecksPanel::check);
  connect(leaveOut_, &QPushButton::clicked, this, [this] {
    Strings ids = session_.study().genotypes.leftOut;
    std::ranges::copy(checks_->flaggedIds(), std::back_inserter(ids));
    setLeftOut(ids);
  });
  connect(putBack_, &QPushButton::clicked, this, [this] { setLeftOut({}); });
  connect(&checking_, &Job::stateChanged, this, &ChecksPanel::showState);
  connect(&session_, &Session::changed, this, [this] {
    if (!key_.empty() && key_ != currentKey()) forget();
  });
  connect(&session_, &Session::replaced, this, &ChecksPanel::forget);
  present(nullptr);
}

QPushButton* ChecksPanel::makeSaveButton() {
  QPushButton* button = makeButton("save-checks", tr("Save"));
  auto* menu = new QMenu(button);
  button->setMenu(menu);
  const auto saveTable = [this](const QString& name, const Table& table) {
    save_(name, [table](const std::string& path) { return writeTable(table, path); });
  };
  menu->addAction(tr("People…"), this, [this, saveTable] { saveTable("people", checks_->peopleTable()); });
  menu->addAction(tr("Relatives and duplicates…"), this,
                  [this, saveTable] { saveTable("pairs", checks_->pairsTable()); });
  menu->addAction(tr("Variants…"), this, [this] {
    save_("variants", [study = session_.study(), stages = session_.stages()](const std::string& path) {
      const std::unique_ptr<TableWriter> writer = TableWriter::open(path);
      runChecks(study, stages, writer->sink(), {}, {});
      writer->commit();
      return Notes();
    });
  });
  return button;
}

std::string ChecksPanel::currentKey() const {
  return identityOf(session_.stages().selection.get()) + identityOf(session_.stages().cohort.get()) +
         fingerprint(session_.read([](Study& study) { return fieldsOf(Step::Qc, study); }));
}

void ChecksPanel::forget() {
  key_.clear();
  checking_.reset();
  present(nullptr);
}

void ChecksPanel::follow(size_t analysed) {
  if (key_.empty() && areQuick(session_.study(), analysed)) check();
}

void ChecksPanel::check() {
  key_ = currentKey();
  checking_.start(
      [study = session_.study(), stages = session_.stages(), &session = session_](const JobWork& work) {
        return std::make_shared<const QualityReport>(
            runChecks(study, stages, {}, {{}, session.structureKeeper(work)}, work));
      },
      [this](Checks checks) { present(std::move(checks)); });
}

void ChecksPanel::present(Checks checks) {
  checks_ = std::move(checks);
  components_->setChart(checks_ ? componentChart(checks_) : Chart());
  components_->setHidden(checks_ && checks_->structure->components.scores.columns() < 2);
  callRates_->setChart(checks_ ? callRateChart(checks_) : Chart());
  for (ChartView* view : {components_, callRates_}) view->markDot(kNoIndex);
  chosen_->tell(tr("Click a point to see who it is."), Banner::Tone::Hint);
  people_->setTable(checks_ ? peopleOnScreen(*checks_) : Table());
  pairs_->setTable(checks_ ? checks_->pairsTable() : Table());
  notes_->setNotes(checks_ ? checks_->notes : Notes());
  showState();
}

void ChecksPanel::showState() {
  const size_t flagged = checks_ ? checks_->flaggedIds().size() : 0;
  const size_t leftOut = session_.study().genotypes.leftOut.size();
  tabs_->setVisible(checks_ != nullptr);
  saveButton_->setVisible(checks_ != nullptr);
  check_->setVisible(!checks_ && !checking_.isRunning());
  leaveOut_->setVisible(flagged > 0);
  leaveOut_->setText(tr("Leave out the flagged (%1)").arg(showCount(flagged)));
  putBack_->setVisible(leftOut > 0);
  putBack_->setText(tr("Put back (%1)").arg(showCount(leftOut)));
  if (!checks_) return summary_->setText(tr("Failed samples, mix-ups, relatives and ancestry."));
  const QString people = showCount(checks_->people.size());
  summary_->setText(flagged == 0 ? tr("None of the %1 people is flagged.").arg(people)
                                 : tr("Flagged: %1 of %2 people.").arg(showCount(flagged), people));
}

void ChecksPanel::setLeftOut(const Strings& ids) {
  chosen_->attempt([&] { session_.edit([&](Study& study) { study.genotypes.leftOut = ids; }); });
  showState();
}

}  // namespace tailwise::ui
