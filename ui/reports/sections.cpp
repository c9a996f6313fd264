#include "ui/reports/sections.h"

#include <QObject>
#include <QPainter>
#include <algorithm>

#include "core/base/rounding.h"
#include "core/design/table_one.h"
#include "core/table/files.h"
#include "core/workflow/effect_words.h"
#include "core/workflow/exports.h"
#include "core/workflow/list_worth.h"
#include "ui/charts/design_charts.h"
#include "ui/charts/grant_charts.h"
#include "ui/charts/power_charts.h"
#include "ui/charts/visit_charts.h"
#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

/// The stages from the top down, with the exclusions between two of them to the side.
class FlowDiagram {
 public:
  explicit FlowDiagram(const std::vector<FlowStep>& flow) {
    for (const FlowStep& step : flow) {
      QStringList lines;
      for (const FlowStep::Part& part : step.exclusions)
        lines << wrapText(QObject::tr("%1: %2").arg(qt(part.label), showCount(part.people)), font(),
                          kSideWidth - 16);
      const double gap = lines.empty() ? 22 : real(lines.size()) * kLine + 26;
      if (!stages_.empty()) height += gap;
      if (!lines.empty())
        sides_.push_back(
            {{Document::kWidth - kSideWidth, height - gap + 7, kSideWidth, gap - 16}, lines.join('\n')});
      stages_.push_back({{0, height, kStageWidth, kStageHeight},
                         qt(step.stage.label) + '\n' + showCount(step.stage.people)});
      height += kStageHeight;
    }
  }

  void operator()(QPainter& painter) const {
    painter.setFont(font());
    const double middle = kStageWidth / 2;
    for (size_t k = 0; k < stages_.size(); ++k) {
      if (k > 0) paintArrow(painter, {middle, stages_[k - 1].box.bottom(), middle, stages_[k].box.top()});
      paintBox(painter, stages_[k].box, QColor(226, 238, 247), kBlue);
      painter.drawText(stages_[k].box, Qt::AlignCenter, stages_[k].text);
    }
    for (const Box& side : sides_) {
      paintArrow(painter, {middle, side.box.center().y(), side.box.left(), side.box.center().y()});
      paintBox(painter, side.box, Qt::white, kGrey);
      painter.drawText(side.box.adjusted(8, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, side.text);
    }
  }

  double height = 0;

 private:
  static constexpr double kStageWidth = 270;
  static constexpr double kStageHeight = 36;
  static constexpr double kSideWidth = 360;
  static constexpr double kLine = 13.5;
  struct Box {
    QRectF box;
    QString text;
  };

  static QFont font() { return Document::fontOf(Document::Style::Warning); }

  static void paintBox(QPainter& painter, const QRectF& box, const QColor& fill, const QColor& edge) {
    painter.setPen(QPen(edge, 0.8));
    painter.setBrush(fill);
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(Qt::black);
  }

  static void paintArrow(QPainter& painter, const QLineF& line) {
    const QPointF along = (line.p2() - line.p1()) / line.length();
    const QPointF across(-along.y(), along.x());
    painter.setPen(QPen(kGrey, 1));
    painter.setBrush(kGrey);
    painter.drawLine(line);
    painter.drawPolygon(
        QPolygonF{line.p2(), line.p2() - 6 * along + 3 * across, line.p2() - 6 * along - 3 * across});
  }

  std::vector<Box> stages_;
  std::vector<Box> sides_;
};

/// Each design with its usual test.
Table powerInWords(const PowerRows& rows) {
  Table table({"DESIGN", fromQString(QObject::tr("People genotyped")), "POWER",
               fromQString(QObject::tr("Random sample with the same power"))});
  for (const PowerRow& row : rows) {
    const DesignTest pair = row.scenario.pair;
    if (pair != withUsualTest(pair.design)) continue;
    table.addRow({pair.designName(), std::to_string(row.scenario.counts.total()), formatNumber(row.power),
                  formatNumber(roughly(row.equivalentRandom), 15)});
  }
  return table;
}

}  // namespace

StudyReport::StudyReport(const QString& title, const Study& about, const Stages& prepared)
    : Document(title), study(about), stages(prepared) {}

void StudyReport::addMessage(const std::string& text, Style style) {
  QString words = qt(withControls(text));
  for (const std::string& path : study.inputFiles()) words.replace(qt(path), qt(fileName(path)));
  addText(words, style);
}

void StudyReport::addWarnings(const Notes& notes) {
  for (const Note& note : notes) {
    if (note.isWarning) addMessage(note.text, Style::Warning);
  }
}

void StudyReport::addFlow(const std::vector<FlowStep>& flow) {
  const FlowDiagram diagram(flow);
  addDrawing(diagram.height + 2, diagram,
             QObject::tr("The number of people at each stage, and why the others are not in it."));
}

void StudyReport::addSelection() {
  const Selection& selection = *stages.selection;
  if (followsPlan(selection.kind))
    addTable(selection.summary, QObject::tr("The plan, and what each of its rows achieved."));
  if (!stages.cohort || takesEveryone(selection.kind)) return;
  const Cohort& cohort = *stages.cohort;
  if (isExtreme(selection.kind) && isSelectedOnTrait(cohort, selection)) {
    const TailScale scale(ranksByTrait(selection.kind) ? cohort.trait : cohort.residuals(),
                          populationOf(study, stages).pools);
    addCharts({thresholdChart(scale, {selection.countOf(kLowerGroup), selection.countOf(kUpperGroup)},
                              selectionAxisTitle(cohort, selection.kind), false)},
              210, QObject::tr("The selected tails of the cohort, with the number of people in each."));
  } else {
    addCharts({selectionChart(stages)}, 250, QObject::tr("The selected people among the cohort."));
  }
  if (cohort.roster->visits() && !cohort.outcome)
    addCharts({trajectoryChart(cohort)}, 230,
              QObject::tr("The visits of a few people from the lowest and the highest 5% of the residuals."));
  try {
    const TableOne one = tableOne(selection, cohort, study.grant.describedColumns);
    addTable(one.table, qt(one.caption));
    addWarnings(one.notes);
  } catch (const InputError& error) {
    addMessage(error.what(), Style::Warning);
  }
}

void StudyReport::addPower(const Work& work) {
  const Selection& selection = *stages.selection;
  if (!stages.cohort || (!hasThresholds(selection.kind) && descriptorOf(selection.kind).choose == nullptr))
    return;
  try {
    const PowerModel& model = powerModel();
    const TraitKind kind = model.population().kind();
    Study asked = study;
    asked.effect = effectOrUsual(study.effect, kind);
    asked.power = {};
    if (!isExtreme(selection.kind)) asked.power.sizes = {selection.newPicks().size()};
    Notes notes;
    const PowerRows rows = answerPower(asked, model, notes, work);
    if (isJudgedByPeople(*stages.cohort, selection)) notes.append(worthOf(asked, model, selection).notes);
    notes.append(judgeEffect(asked.effect, model));
    addTable(powerInWords(withUsualFirst(rows)),
             (QObject::tr("The power of each design, for %1.").arg(qt(describeEffect(asked.effect, model))) +
              ' ' + qt(join(describeAssumptions(model.population()), " ")))
                 .trimmed());
    addWarnings(notes);
    addCharts({powerCurves(asked, model, rows, PowerAxis::People, false, work).chart}, 230,
              QObject::tr("The same power with fewer or more people."));
  } catch (const InputError& error) {
    addMessage(error.what(), Style::Warning);
  }
}

void StudyReport::addGrant(const Work& work) {
  if (!stages.cohort) return;
  addHeading(QObject::tr("For a grant application"));
  try {
    const GrantPlan plan(study, stages, powerModel());
    addText(qt(plan.paragraph()));
    Table table = asRead(plan.detectableTable(work));
    for (Column& column : table.columns) {
      if (column.name == "BETA")
        column.name = fromQString(effectColumnTitle(powerModel().population(), plan.effect()));
    }
    addTable(table, QObject::tr("The smallest effect %1 that is detected with a power of %2.")
                            .arg(qt(perUnitOf(plan.effect().model)), showPercent(plan.target())) +
                        ' ' + qt(plan.assumptions()));
    addCharts({detectableChart(plan, work)}, 230, QObject::tr("The same effect at every allele frequency."));
    const Chart family = effectFamilyChart(plan, work);
    addCharts({family}, 250, family.caption);
  } catch (const InputError& error) {
    addMessage(error.what(), Style::Warning);
  }
}

const PowerModel& StudyReport::powerModel() {
  return model_ ? *model_ : model_.emplace(populationOf(study, stages));
}

void StudyReport::addAppendix(const std::vector<Step>& steps, const Notes& notes) {
  addHeading(QObject::tr("Appendix: for repeating this"));
  const Table sources = provenance(study, steps);
  for (size_t row = 0; row < sources.rowCount(); ++row) {
    const Strings cells = sources.row(row);
    const bool isCommand = cells[1].starts_with("tailwise ");
    addText(qt(isCommand ? cells[1] : join(cells, ": ")), isCommand ? Style::Code : Style::Small);
  }
  for (const Note& note : notes) {
    if (!note.isWarning) addMessage(note.text, Style::Small);
  }
}

}  // namespace tailwise::ui
