#include "ui/pages/results/result_detail.h"

#include <QPushButton>
#include <QVBoxLayout>

#include "core/association/scan.h"
#include "core/association/set_scan.h"
#include "core/results/set_meta.h"
#include "core/workflow/effect_words.h"
#include "core/workflow/other_trait.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/design_charts.h"
#include "ui/charts/gene_charts.h"
#include "ui/charts/result_charts.h"
#include "ui/display/format.h"
#include "ui/display/result_text.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/progress_strip.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::ui {
namespace {

struct Detail {
  std::optional<Chart> chart;
  Table table;
  QString remark;
  Table carriers;
  /// The effect, which leads.
  QString effect;
  /// Whether the table has other methods' estimates, and is folded while there is an effect.
  bool comparesMethods = false;
};

/// For an effect that is not that of each copy of one allele.
QString effectOfGroup(const QString& group, const Effect& effect, const Cohort& cohort, bool isRatio) {
  if (std::isnan(effect.beta)) return {};
  const QString figure = showEffect(effect, isRatio);
  if (!isRatio)
    return ResultDetail::tr("Effect of %1 on %2: %3").arg(group, qt(analysedName(cohort.spec)), figure);
  return (cohort.kind() == TraitKind::YesNo ? ResultDetail::tr("Odds ratio of %1: %2")
                                            : ResultDetail::tr("Hazard ratio of %1: %2"))
      .arg(group, figure);
}

Detail detailOfGene(const Study& study, const Stages& stages, const std::string& name,
                    const std::string& mask, const Work& work) {
  GeneDetail gene = describeMaskedGene(study, stages, name, mask, work);
  std::vector<Column>& columns = gene.variants.columns;
  // What matters most comes first, since the table has little room.
  std::erase_if(columns, [](const Column& column) { return isAmong(column.name, "CHROM WEIGHT"); });
  std::stable_partition(columns.begin(), columns.end(), [](const Column& column) {
    return isAmong(column.name, "ID P P_WITHOUT") || column.name.starts_with(kCarriersPrefix);
  });
  for (Column& column : columns) {
    if (column.name.starts_with(kCarriersPrefix))
      column.name = fromQString(groupTitle(column.name.substr(kCarriersPrefix.size())));
  }
  const std::array groups{ResultDetail::tr("each allele"), ResultDetail::tr("having an allele"),
                          ResultDetail::tr("having two alleles")};
  return {carrierChart(gene, stages), gene.variants,
          (qt(gene.summary) + ' ' + ResultDetail::tr("Each group's column counts its carriers.")).trimmed(),
          gene.carriers,
          effectOfGroup(groups[static_cast<size_t>(study.test.geneticModel)], gene.effect, *stages.cohort,
                        hasLogRatios(study, stages))};
}

QString effectInWords(const VariantDetail& variant, const Cohort& cohort, const std::string& allele,
                      std::string_view model, const std::string& modifier) {
  const Estimate::Term& term = variant.effect;
  if (std::isnan(term.beta)) return {};
  const Effect effect = std::isnan(term.low) ? Effect::symmetric(term.beta, term.se)
                                             : Effect{term.beta, term.se, term.low, term.high};
  const QString figure = showEffect(effect, cohort.outcome.has_value());
  if (!modifier.empty()) return ResultDetail::tr("Interaction with %1: %2").arg(qt(modifier), figure);
  if (!model.empty()) {
    const QString group = model == nameOf(GeneticModel::Dominant) ? ResultDetail::tr("having %1")
                                                                  : ResultDetail::tr("having two %1");
    return effectOfGroup(group.arg(qt(allele)), effect, cohort, cohort.outcome.has_value());
  }
  if (!cohort.outcome)
    return ResultDetail::tr("Effect of each %1 on %2: %3")
        .arg(qt(allele), qt(analysedName(cohort.spec)), figure);
  return (cohort.kind() == TraitKind::YesNo ? ResultDetail::tr("Odds ratio of each %1: %2")
                                            : ResultDetail::tr("Hazard ratio of each %1: %2"))
      .arg(qt(allele), figure);
}

Detail detailOf(const Study& given, Stages stages, size_t row, const Work& work) {
  const Study study = given.shownRun() != nullptr ? withTraitOf(*given.shownRun(), given) : given;
  const ResultSet& results = *study.results;
  const std::string name(results.nameOf(row));
  const std::string mask(results.cell(row, results.columnOf("MASK")));
  if (results.columnOf("STUDIES") != kNoIndex && !study.metaFiles.empty()) {
    const std::vector<StudyEffect> effects = results.holdsSets()
                                                 ? burdensByStudy(study.metaFiles, name, mask, work)
                                                 : effectsByStudy(study.metaFiles, name, work);
    return effects.empty() ? Detail{{}, {}, ResultDetail::tr("No study has an effect for this set.")}
                           : Detail{forestChart(effects)};
  }
  if (!stages.cohort || !stages.selection || study.genotypes.files.empty())
    return {{},
            {},
            ResultDetail::tr(
                "With the cohort and its genotypes loaded, the estimates and the carriers are shown here.")};
  stages = analysedStages(Step::Sets, study, std::move(stages));
  if (results.holdsSets()) return detailOfGene(study, stages, name, mask, work);
  const std::string allele(results.cell(row, results.columnOf("ALT")));
  VariantDetail variant = describeVariant(study, stages, name, allele, work);
  std::string trait = analysedName(stages.cohort->spec);
  if (stages.cohort->outcome) trait = fromQString(selectionAxisTitle(*stages.cohort, DesignKind::ZExtreme));
  if (const Table all = variant.estimates; all.find("RATIO") != nullptr) {
    variant.estimates.columns = {all.column("METHOD"),     all.column("RATIO"), all.column("RATIO_LOW"),
                                 all.column("RATIO_HIGH"), all.column("P"),     all.column("NOTE")};
    variant.estimates.columns[2].name = "LOW";
    variant.estimates.columns[3].name = "HIGH";
  }
  // The interval says as much, and P needs the room.
  std::erase_if(variant.estimates.columns, [](const Column& column) { return column.name == "SE"; });
  return {genotypeChart(variant, trait),
          variant.estimates,
          variant.estimates.column("NOTE")[0].empty()
              ? ResultDetail::tr(
                    "This is the effect to publish, with its 95% interval. It allows for the selection.")
              : qt(translated(std::string(variant.estimates.column("NOTE")[0]))),
          {},
          effectInWords(variant, *stages.cohort, allele, results.cell(row, results.columnOf(kModelHeading)),
                        study.test.interaction),
          true};
}

}  // namespace

ResultDetail::ResultDetail(Session& session, Saver save)
    : session_(session),
      name_(makeHeading({}, 1.15)),
      effect_(makeHeading({}, 1.3)),
      remark_(new Banner(Banner::Tone::Hint)),
      chart_(new ChartView(tr("Chart of the chosen result"))),
      table_(new TablePanel(tr("Details of the chosen result"))),
      others_(new QPushButton(tr("Compare with other methods"))),
      saveCarriers_(new QPushButton(tr("Save the carriers…"))) {
  chart_->setObjectName("detail-chart");
  saveCarriers_->setObjectName("save-carriers");
  connect(saveCarriers_, &QPushButton::clicked, this, [this, save = std::move(save)] {
    save("carriers", [carriers = carriers_](const std::string& path) { return writeTable(carriers, path); });
  });
  table_->setObjectName("detail");
  auto* left = new QVBoxLayout;
  auto* head = new QHBoxLayout;
  head->addWidget(name_, 1);
  head->addWidget(saveCarriers_);
  left->addLayout(head);
  effect_->setObjectName("detail-effect");
  effect_->setWordWrap(true);
  others_->setObjectName("other-methods");
  others_->setCheckable(true);
  others_->setToolTip(
      tr("The classic estimators need a normal trait and unrelated people of one ancestry. The naive one "
         "ignores the selection."));
  connect(others_, &QPushButton::toggled, table_, &QWidget::setVisible);
  head->addWidget(others_);
  left->addWidget(effect_);
  left->addWidget(remark_);
  left->addWidget(table_, 1);
  left->addWidget(new ProgressStrip(describing_));
  left->addStretch();
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 6, 0, 0);
  row->addLayout(left, 3);
  row->addWidget(chart_, 2);
  describe(kNoIndex);
}

void ResultDetail::describe(size_t row) {
  chart_->hide();
  table_->hide();
  saveCarriers_->hide();
  effect_->hide();
  others_->hide();
  describing_.reset();
  remark_->tell(row == kNoIndex ? tr("Choose a point in a plot or a row in the table.") : QString());
  name_->setText(row == kNoIndex ? QString() : qt(session_.study().results->nameOf(row)));
  if (row == kNoIndex) return;
  const ResultSet& results = *session_.study().results;
  if (const std::string_view mask = results.cell(row, results.columnOf("MASK")); !mask.empty())
    name_->setText(name_->text() + QStringLiteral(" · ") + showCell("MASK", mask));
  describing_.start(
      [study = session_.study(), stages = session_.stages(), row](const Work& work) {
        return detailOf(study, stages, row, work);
      },
      [this](const Detail& detail) {
        chart_->setVisible(detail.chart.has_value());
        chart_->setChart(detail.chart.value_or(Chart()));
        effect_->setText(detail.effect);
        effect_->setVisible(!detail.effect.isEmpty());
        const bool isFolded = detail.comparesMethods && !detail.effect.isEmpty();
        others_->setVisible(isFolded && detail.table.rowCount() > 1);
        table_->setVisible(!detail.table.columns.empty() && (!isFolded || others_->isChecked()));
        table_->setTable(detail.table);
        remark_->tell(detail.remark);
        carriers_ = detail.carriers;
        saveCarriers_->setVisible(carriers_.rowCount() > 0);
      });
}

const ChartView* ResultDetail::chartView() const { return chart_->isHidden() ? nullptr : chart_; }

}  // namespace tailwise::ui
