#include "ui/pages/cohort/cohort_page.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTabWidget>
#include <set>

#include "core/table/cells.h"
#include "core/table/files.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/design_charts.h"
#include "ui/charts/visit_charts.h"
#include "ui/display/column_summary.h"
#include "ui/display/format.h"
#include "ui/pages/cohort/column_chooser.h"
#include "ui/pages/cohort/prepare_tab.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/progress_strip.h"
#include "ui/widgets/question.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::ui {
namespace {

/// On screen the IID "NA" is a person's, so a change of a whole column gets none.
std::shared_ptr<const Table> withoutPlaceholderIds(Table changes) {
  Column ids = changes.columns[1].blankCopy();
  for (size_t row = 0; row < changes.rowCount(); ++row)
    ids.append(changes.columns[0][row].starts_with("column-") ? "" : changes.columns[1][row]);
  changes.columns[1] = std::move(ids);
  return std::make_shared<const Table>(std::move(changes));
}

/// The values of the trait's column, if its first rows have so few that it could be an outcome.
Strings outcomeValues(const Study& study, const Roster* roster) {
  constexpr size_t kMostValues = 5;
  constexpr size_t kMostRows = 5000;
  const Column* column = study.table ? study.table->find(study.model.phenotype) : nullptr;
  if (column == nullptr && roster != nullptr) column = roster->table().find(study.model.phenotype);
  std::set<std::string> values;
  for (size_t row = 0; column != nullptr && row < std::min(kMostRows, column->size()); ++row) {
    if (!isMissing((*column)[row])) values.emplace((*column)[row]);
    if (values.size() > kMostValues) return {};
  }
  return {values.begin(), values.end()};
}

/// Only what suits the trait applies. For an outcome, the Design page asks which covariates are independent.
Fields modelFields(Study& study, TraitKind kind, const Roster* roster) {
  const Strings values = outcomeValues(study, roster);
  Fields fields = study.model.fields();
  for (Field& field : fields) {
    const ModelSpec& model = study.model;
    bool applies = true;
    if (field.edits(model.time, model.caseValue, model.isMeasured)) applies = !values.empty();
    if (field.edits(model.transform, model.standardizeBy, model.outlierSd))
      applies = kind == TraitKind::Measured;
    if (field.edits(model.entry)) applies = !model.time.empty();
    if (!applies && (field.get().empty() || field.get() == "none")) field.applies = [] { return false; };
    field.isAdvanced = field.isAdvanced || field.edits(model.independent);
    if (!field.edits(model.caseValue)) continue;
    field.kind = Field::Kind::Choice;
    field.choices = field.choiceLabels = values;
    field.choices.insert(field.choices.begin(), "");
    field.choiceLabels.insert(field.choiceLabels.begin(), say("The higher number, or yes"));
    field.name.help = say("Every other value is a control, or is censored.");
  }
  return fields;
}

/// The notes on a table each name it, and its folder would only take room.
Notes withFileNames(const Notes& notes, const ImportSpec& import) {
  Strings files = import.joined;
  files.push_back(import.file);
  Notes shown;
  for (const Note& note : notes) {
    QString text = qt(note.text);
    for (const std::string& file : files) text.replace(qt(file), qt(fileName(file)));
    shown.add({note.isWarning, fromQString(text), note.concern});
  }
  return shown;
}

}  // namespace

CohortPage::CohortPage(Session& open)
    : Page(open),
      figures_(new Figures({tr("people in the table"), tr("people in the model"), tr("left out"),
                            tr("explained by the covariates (R²)")})),
      tabs_(makeTabs(tr("Views of the cohort"))),
      preview_(new TablePanel(tr("Table"))),
      prepare_(new PrepareTab(
          open, {makeForm([](Study& study) {
                   return pick(study.roster.fields(), {"visits", "visit-time"});
                 }),
                 makeForm([](Study& study) { return pick(study.roster.fields(), {"below-limit"}); })})),
      residuals_(new ChartView(tr("Residuals"))),
      trajectories_(new ChartView(tr("Visits"))),
      coefficients_(new TablePanel(tr("Model"))),
      leftOut_(new TablePanel(tr("Left out"), true)),
      changes_(new TablePanel(tr("Changes"), true)),
      notes_(new NoteList(&open)) {
  top->addWidget(new ProgressStrip(session.importing));
  picture->addWidget(figures_);
  picture->addWidget(tabs_, 1);
  picture->addWidget(notes_);
  tabs_->addTab(preview_, tr("Table"));
  tabs_->addTab(prepare_, tr("Prepare"));
  tabs_->addTab(residuals_, tr("Residuals"));
  tabs_->addTab(trajectories_, tr("Visits"));
  tabs_->addTab(coefficients_, tr("Model"));
  tabs_->addTab(leftOut_, tr("Left out"));
  tabs_->addTab(changes_, tr("Changes"));
  preview_->setObjectName("preview");
  changes_->setObjectName("changes");
  residuals_->setObjectName("model-chart");
  trajectories_->setObjectName("trajectories");
  connect(&session, &Session::updated, this, [this] { tabs_->setCurrentWidget(changes_); });

  addHeading(tr("File"));
  addForm(
      {[this] {
         ImportSpec& spec = session.attemptedImport();
         Fields format = folded(spec.format.fields());
         for (Field& field : format) {
           if (!field.edits(spec.format.sheet)) continue;
           field.kind = Field::Kind::Choice;
           field.choices = field.choiceLabels = session.sheets();
           field.applies = [this] { return session.sheets().size() > 1; };
         }
         return pick(spec.fields(), {"cohort"}) + folded(pick(spec.fields(), {"join", "columns"})) + format;
       },
       [this](const std::string& flag, const std::string& text) { session.changeImport(flag, text); }});
  chooseColumns_ =
      addButton(tr("Choose the columns to read…"), "choose-columns", [this] { chooseColumns(); });
  addHeading(tr("Model"));
  addForm([this](Study& study) {
    return modelFields(study, session.traitKind(), session.stages().roster.get()) +
           folded(pick(study.roster.fields(), {"id", "categorical", "missing"})) +
           Fields{study.genotypes.speciesField()};
  });
  addControl(new Banner(Banner::Tone::Hint,
                        tr("The residual is what the covariates leave unexplained. People are selected on "
                           "it, so include what is known to affect the trait, such as age and sex.")));
  addUpdateControls();
}

void CohortPage::addUpdateControls() {
  addHeading(tr("Corrections and withdrawals"));
  addControl(new Banner(Banner::Tone::Hint,
                        tr("The list and the wells stay as they are, less those who withdraw.")));
  updateControls_ << addButton(tr("Load a corrected table…"), "correct", [this] {
    const QString path = askForFile(this, tr("Corrected table"));
    if (!path.isEmpty()) session.correctFrom(fromQString(path));
  });
  updateControls_ << addButton(tr("Load a list of withdrawals…"), "withdraw-list", [this] {
    const QString path = askForFile(this, tr("List of withdrawals"));
    if (!path.isEmpty()) withdraw({.withdrawFile = fromQString(path)});
  });
  updateControls_ << addButton(tr("Withdraw the marked people…"), "withdraw-marked", [this] {
    const std::shared_ptr<const Roster>& roster = session.stages().roster;
    UpdateSpec spec;
    if (roster && tabs_->currentWidget() == preview_) {
      for (const size_t row : preview_->selectedRows()) spec.withdrawnIds.emplace_back(roster->id(row));
    }
    if (spec.withdrawnIds.empty()) throw InputError(say("Mark their rows in the table first."));
    withdraw(spec);
  });
}

void CohortPage::withdraw(const UpdateSpec& spec) {
  session.update(spec, [this](const StudyUpdate& update) {
    Strings ids;
    for (size_t row = 0; row < update.changes.rowCount(); ++row) {
      if (update.changes.columns[0][row] == "withdrawn") ids.emplace_back(update.changes.columns[1][row]);
    }
    if (ids.empty()) return true;
    return confirm(this, tr("Withdraw people"),
                   tr("People to withdraw: %1 (%2).").arg(showCount(ids.size()), qt(examples(ids))),
                   tr("Their data leaves this study and its file for good. This cannot be undone. Earlier "
                      "exports and the cohort's own file still hold it."),
                   tr("Withdraw"));
  });
}

void CohortPage::chooseColumns() {
  const Study& study = session.study();
  const bool isSameFile = study.table && session.attemptedImport().file == study.import.file;
  auto* chooser =
      new ColumnChooser(isSameFile ? study.table->header() : Strings(), session.unreadColumns(), this);
  chooser->setAttribute(Qt::WA_DeleteOnClose);
  connect(chooser, &QDialog::accepted, this,
          [this, chooser] { session.changeImport("columns", joinList(chooser->chosen())); });
  chooser->open();
}

// While a roster is being made, the last one's table stays.
void CohortPage::showTable() {
  const std::shared_ptr<const Roster>& roster = session.stages().roster;
  const bool isPending = !roster && session.derived().modelFailure().text.empty();
  if (!roster && (!isPending || session.study().table != source_)) {
    preview_->setTable(session.study().table, TableOrigin::User);
    preview_->setExclusions({});
    summarized_.reset();
  }
  source_ = session.study().table;
  if (!roster || roster == std::exchange(summarized_, roster)) return;
  preview_->setTable(roster->sharedTable(), TableOrigin::User);
  preview_->setExclusions([roster](size_t row) {
    if (!roster->passesFilter(row))
      return tr("Not in the cohort, which needs %1").arg(qt(roster->criteria()[roster->criteriaMet(row)]));
    return roster->isEligible(row)
               ? QString()
               : tr("May not be selected, which needs %1").arg(qt(roster->spec().eligible));
  });
  summarizing_.start([roster](const Work& work) { return summarizeColumns(*roster, work); },
                     [this, roster](const QStringList& summaries) {
                       if (&roster->table() == &preview_->table()) preview_->setSubtitles(summaries);
                     });
}

void CohortPage::refreshContent() {
  const std::shared_ptr<const Table>& table = session.study().table;
  for (QWidget* control : updateControls_) control->setEnabled(table != nullptr);
  chooseColumns_->setVisible(!session.unreadColumns().empty());
  if (!table && chooseColumns_->isVisibleTo(this) && !session.importing.isRunning())
    return static_cast<void>(guide(tr("Choose the columns that you need, at the right.")));
  if (!table) {
    guide(session.importing.isRunning()
              ? tr("Reading the table…")
              : tr("Choose another file, or say how this one is laid out under More options."));
    return;
  }
  guide(std::nullopt);
  showTable();
  prepare_->refresh();
  if (listed_ != session.changes() && session.changes())
    changes_->setTable(withoutPlaceholderIds(*session.changes()), TableOrigin::Computed);
  listed_ = session.changes();
  tabs_->setTabVisible(tabs_->indexOf(changes_), listed_ != nullptr);
  Notes notes;
  if (!session.importing.error().isEmpty())
    notes.warn(say("Nothing has changed: the study still has the table that it read from %1.",
                   fileName(session.study().import.file)));
  notes.append(session.readingNotes());
  notes.append(session.derived().modelNotes());
  const std::optional<QString> obstacle = session.derived().obstacle(Need::Roster);
  if (obstacle && obstacle->isEmpty()) return;
  const std::shared_ptr<const Cohort>& cohort = session.stages().cohort;
  if (obstacle) notes.add(session.derived().modelFailure());
  if (!obstacle && !cohort) notes.warn(fromQString(tr("Choose the trait, at the right.")));
  notes_->setNotes(withFileNames(notes, session.study().import));
  const std::shared_ptr<const Roster>& roster = session.stages().roster;
  figures_->setCaption(0, roster ? tr("people in the table") : tr("rows in the table"));
  QStringList values{showCount(roster ? roster->peopleCount() : table->rowCount())};
  const TraitKind kind = cohort ? cohort->kind() : TraitKind::Measured;
  if (cohort) {
    const size_t cases = cohort->outcome ? cohort->outcome->cases() : 0;
    values << showCount(cohort->size()) << showCount(cohort->leftOut.size())
           << (cases == 0 ? showPercent(cohort->model.rSquared)
                          : QStringLiteral("%1 (%2)").arg(showCount(cases),
                                                          showPercent(real(cases) / real(cohort->size()))));
  }
  figures_->setCaption(3, std::array{tr("explained by the covariates (R²)"), tr("cases"),
                                     tr("events")}[static_cast<size_t>(kind)]);
  tabs_->setTabText(tabs_->indexOf(residuals_),
                    std::array{tr("Residuals"), tr("Cases"), tr("Events")}[static_cast<size_t>(kind)]);
  figures_->setValues(values);
  tabs_->setTabVisible(tabs_->indexOf(trajectories_), cohort && cohort->roster->visits() && !cohort->outcome);
  for (int tab = tabs_->indexOf(residuals_); tab < tabs_->indexOf(changes_); ++tab)
    tabs_->setTabEnabled(tab, cohort != nullptr);
  if (cohort != std::exchange(described_, cohort) && cohort) describeModel();
}

void CohortPage::describeModel() {
  describing_.start(
      [cohort = described_](const Work& /*work*/) {
        return std::tuple(residualChart(cohort), coefficientTable(*cohort), leftOutTable(*cohort),
                          cohort->roster->visits() && !cohort->outcome ? trajectoryChart(*cohort) : Chart());
      },
      [this](const std::tuple<Chart, Table, Table, Chart>& views) {
        trajectories_->setChart(std::get<3>(views));
        residuals_->setChart(std::get<0>(views));
        coefficients_->setTable(std::get<1>(views));
        leftOut_->setTable(std::get<2>(views));
      });
}

}  // namespace tailwise::ui
