#include "ui/pages/cohort_page.h"

#include <QBoxLayout>
#include <QTabWidget>

#include "ui/charts/chart_view.h"
#include "ui/charts/design_charts.h"
#include "ui/display/format.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/progress_strip.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::ui {

CohortPage::CohortPage(Session& open)
    : Page(open),
      figures_(new Figures({tr("rows in the table"), tr("people in the model"), tr("left out"),
                            tr("explained by the covariates (R²)")})),
      tabs_(makeTabs(tr("Views of the cohort"))),
      preview_(new TablePanel(tr("Table"))),
      residuals_(new ChartView(tr("Residuals"))),
      coefficients_(new TablePanel(tr("Model"))),
      leftOut_(new TablePanel(tr("Left out"), true)),
      notes_(new NoteList) {
  top->addWidget(new ProgressStrip(session.importing));
  picture->addWidget(figures_);
  picture->addWidget(tabs_, 1);
  picture->addWidget(notes_);
  tabs_->addTab(preview_, tr("Table"));
  tabs_->addTab(residuals_, tr("Residuals"));
  tabs_->addTab(coefficients_, tr("Model"));
  tabs_->addTab(leftOut_, tr("Left out"));

  addHeading(tr("File"));
  addForm({[this] {
             ImportSpec& spec = session.attemptedImport();
             Fields format = folded(spec.format.fields());
             for (Field& field : format) {
               if (field.name.flag != "sheet") continue;
               field.kind = Field::Kind::Choice;
               field.choices = field.choiceLabels = session.sheets();
               field.applies = [this] { return session.sheets().size() > 1; };
             }
             return pick(spec.fields(), {"cohort"}) + folded(pick(spec.fields(), {"join"})) + format;
           },
           [this](const std::string& flag, const std::string& text) {
             ImportSpec spec = flag == "cohort" ? ImportSpec() : session.attemptedImport();
             pick(spec.fields(), {flag})[0].set(text);
             session.importCohort(spec);
           }});
  addHeading(tr("Model"));
  addForm([](Study& study) { return study.model.fields() + folded(study.roster.fields()); });
  addControl(new Banner(Banner::Tone::Hint,
                        tr("The residual is what the covariates leave unexplained. People are selected on "
                           "it, so include what is known to affect the trait, such as age and sex.")));
}

void CohortPage::refreshContent() {
  const std::shared_ptr<const Table>& table = session.study().table;
  if (!table) {
    guide(session.importing.isRunning()
              ? tr("Reading the table…")
              : tr("Choose another file, or say how this one is laid out under More options."));
    return;
  }
  guide(std::nullopt);
  preview_->setTable(table, TableOrigin::User);
  Notes notes = session.readingNotes();
  notes.append(session.derived().modelNotes());
  const std::optional<QString> obstacle = session.derived().obstacle(Need::Roster);
  if (obstacle && obstacle->isEmpty()) return;
  const std::shared_ptr<const Cohort>& cohort = session.stages().cohort;
  if (obstacle || !cohort) notes.warn(obstacle.value_or(tr("Choose the trait, at the right.")).toStdString());
  notes_->setNotes(notes);
  QStringList values{showCount(table->rowCount())};
  if (cohort)
    values << showCount(cohort->size()) << showCount(cohort->leftOut.size())
           << showPercent(cohort->model.rSquared);
  figures_->setValues(values);
  for (int tab = 1; tab < tabs_->count(); ++tab) tabs_->setTabEnabled(tab, cohort != nullptr);
  if (cohort != std::exchange(described_, cohort) && cohort) describeModel();
}

void CohortPage::describeModel() {
  describing_.start(
      [cohort = described_](const Work& /*work*/) {
        return std::tuple(residualChart(cohort), coefficientTable(*cohort), leftOutTable(*cohort));
      },
      [this](const std::tuple<Chart, Table, Table>& views) {
        residuals_->setChart(std::get<0>(views));
        coefficients_->setTable(std::get<1>(views));
        leftOut_->setTable(std::get<2>(views));
      });
}

}  // namespace tailwise::ui
