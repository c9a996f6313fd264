#include "ui/reports/analysis_report.h"

#include <QObject>
#include <algorithm>
#include <map>

#include "core/association/scan.h"
#include "core/association/set_scan.h"
#include "core/design/selected_elsewhere.h"
#include "core/workflow/methods_text.h"
#include "core/workflow/signals.h"
#include "ui/charts/quality_charts.h"
#include "ui/charts/result_charts.h"
#include "ui/display/format.h"
#include "ui/display/result_text.h"
#include "ui/reports/sections.h"

namespace tailwise::ui {
namespace {

class AnalysisReport : StudyReport {
 public:
  AnalysisReport(const Study& about, const Stages& prepared, const AnalysisAccount& account)
      : StudyReport(QObject::tr("Genetic analysis of %1")
                        .arg(qt(account.trait.empty() ? about.model.phenotype : account.trait)),
                    about, prepared),
        account_(account),
        results_(about.results),
        level_(about.loci.levelFor(*results_)) {}

  std::string write(const Work& work) {
    const MethodsText methods = methodsOf(study, stages, account_);
    Notes notes = stages.notes();
    notes.append(account_.notes);
    addSummary();
    addWarnings(notes);
    addHeading(QObject::tr("People"));
    addFlow(account_.flow);
    addHeading(QObject::tr("Design and power"));
    addText(qt(methods.paragraphs[0]));
    // These show the study's trait as the one that was selected on.
    if (!otherSelectingModel(*stages.cohort, *stages.selection, "")) {
      addSelection();
      addPower({work.threads, work.stop});
    }
    addChecks();
    addStructure();
    if (!results_->ranking.empty()) {
      addPlots();
      results_->holdsSets() ? addSets() : addLoci();
    }
    addHeading(QObject::tr("Methods"));
    for (const std::string& paragraph : methods.paragraphs) addText(qt(paragraph));
    if (!methods.references.empty()) addHeading(QObject::tr("References"));
    for (const std::string& reference : methods.references) addText(qt(reference), Style::Small);
    addAppendix({account_.step}, notes);
    return pdf(work);
  }

 private:
  static constexpr size_t kMostRows = 60;

  void addSummary() {
    std::vector<std::pair<QString, QString>> figures{
        {showCount(account_.analysed.size()), QObject::tr("people analysed")}};
    std::ranges::copy(headlineOf(*results_, level_, account_.loci.loci.size()), std::back_inserter(figures));
    addFigures(figures);
    if (results_->ranking.empty()) return addText(QObject::tr("Nothing could be tested."));
    const size_t best = results_->ranking[0];
    QString name = qt(results_->nameOf(best));
    const std::vector<Locus>& loci = account_.loci.loci;
    if (!loci.empty() && loci[0].lead == best && qt(loci[0].label(*results_)) != name)
      name = (loci[0].distance == 0 ? QObject::tr("%1, in %2") : QObject::tr("%1, near %2"))
                 .arg(name, qt(loci[0].gene));
    addText(
        (results_->countBelow(level_) > 0
             ? QObject::tr("The strongest result is %1 (P = %2). Results count as significant from P = %3.")
             : QObject::tr("The strongest result is %1 (P = %2), which does not reach the level of P = %3."))
            .arg(name, showProbability(results_->depths[best]), showNumber(level_, 2)));
  }

  void addChecks() {
    const QualityReport& checks = *account_.checks;
    addHeading(QObject::tr("Genotype checks"));
    addText(
        QObject::tr("These are the checks of the analysed people. What they flag stays in the analysis; "
                    "those who were left out before are not counted among them."));
    Table table({fromQString(QObject::tr("Finding")), fromQString(QObject::tr("Number")),
                 fromQString(QObject::tr("Out of"))});
    const auto add = [&](const QString& finding, size_t count, size_t total) {
      table.addRow({fromQString(finding), std::to_string(count), std::to_string(total)});
    };
    const bool knowsSex = std::ranges::any_of(checks.people, [](const PersonCheck& person) {
      return person.geneticSex != Sex::Unknown && person.recordedSex != Sex::Unknown;
    });
    for (size_t k = 0; k < kProblemNames.size(); ++k) {
      const auto problem = static_cast<Problem>(k);
      const auto count = std::ranges::count_if(
          checks.people, [&](const PersonCheck& person) { return person.has(problem); });
      const bool isChecked = problem == Problem::WrongSex
                                 ? knowsSex
                                 : problem < Problem::WrongSex || checks.structure->isTelling;
      table.addRow({fromQString(QObject::tr("People: %1").arg(qt(translated(kProblemNames[k])))),
                    isChecked || count > 0 ? std::to_string(count) : fromQString(QObject::tr("not checked")),
                    std::to_string(checks.people.size())});
    }
    const VariantCounts& variants = checks.variants;
    add(QObject::tr("Variants: called in under %1").arg(showPercent(kLeastCallRate)), variants.poorlyCalled,
        variants.all);
    add(QObject::tr("Variants: out of Hardy-Weinberg equilibrium"), variants.outOfEquilibrium, variants.all);
    add(QObject::tr("Variants: missing more often in one group"), variants.missingByTail, variants.all);
    addTable(table, QObject::tr("What the checks found."));
    Table leftOut({"IID", "REASON"});
    for (const LeftOutSample& sample : account_.leftOut) leftOut.addRow({sample.id, sample.reason});
    if (leftOut.rowCount() > 0)
      addTable(leftOut, QObject::tr("The people who were left out after the checks."));
    addWarnings(checks.notes);
    addCharts({callRateChart(account_.checks)}, 200,
              QObject::tr("Each person's call rate and heterozygosity."));
  }

  void addStructure() {
    const Structure& structure = *account_.checks->structure;
    addHeading(QObject::tr("Relatives and ancestry"));
    QStringList sentences{qt(describeStructure(structure) + '.')};
    if (isMixedModel(account_.adjustment))
      sentences << QObject::tr("The test allows for relatives with a mixed model.");
    if (account_.components > 0)
      sentences << qt(say("Principal components as covariates: %1.", account_.components));
    if (account_.adjustment == StructureKind::None)
      sentences << qt(say("The test was not adjusted for relatedness or ancestry."));
    addText(sentences.join(' '));
    const Table pairs = account_.checks->pairsTable();
    std::map<std::string_view, size_t> counts;
    for (size_t row = 0; row < pairs.rowCount(); ++row) ++counts[pairs.column("RELATION")[row]];
    Table table({"RELATION", fromQString(QObject::tr("Pairs"))});
    for (const auto& [relation, count] : counts) table.addRow({std::string(relation), std::to_string(count)});
    if (!counts.empty()) addTable(table, QObject::tr("Related pairs among the analysed people."));
    if (structure.components.scores.columns() >= 2)
      addCharts({componentChart(account_.checks)}, 260,
                QObject::tr("The first two principal components. Groups that lie apart differ in ancestry."));
  }

  void addPlots() {
    addHeading(QObject::tr("Results"));
    if (!results_->chromosomes.empty()) {
      addCharts({manhattanChart(results_, level_, account_.loci.loci)}, 290,
                QObject::tr("Manhattan plot. Results above the labelled line are significant."));
    } else if (hasEffects(*results_)) {
      addCharts({forestChart(*results_)}, 300, QObject::tr("The effects of the strongest variants."));
    }
    addCharts({qqChart(results_, false)}, 290,
              QObject::tr("QQ plot. Without any association or bias, the dots follow the line."));
  }

  void addSets() {
    constexpr size_t kFewest = 10;
    const size_t count =
        std::min({results_->ranking.size(), kMostRows, std::max(kFewest, results_->countBelow(level_))});
    Table table;
    const auto add = [&](const std::string& heading, const std::function<std::string(size_t row)>& cellOf) {
      Column& column = table.columns.emplace_back(heading);
      for (size_t k = 0; k < count; ++k) column.append(cellOf(results_->ranking[k]));
    };
    for (const std::string& name : results_->header) {
      if (isAmong(name, "SET CHROM VARIANTS P GENE_P") || name.starts_with(kCarriersPrefix))
        add(name, [&](size_t row) { return std::string(results_->cell(row, results_->columnOf(name))); });
      if (name == "SET" && results_->columnOf("MASK") != kNoIndex)
        add("MASK", [&](size_t row) { return std::string(results_->cell(row, results_->columnOf("MASK"))); });
      if (name != "BETA") continue;
      const bool areRatios = hasLogRatios(study, stages);
      add(fromQString(areRatios ? QObject::tr("Ratio (95% interval)") : QObject::tr("Effect (95% interval)")),
          [&](size_t row) { return fromQString(showEffect(effectOf(*results_, row), areRatios)); });
    }
    addHeading(QObject::tr("Genes"));
    addTable(
        table,
        QObject::tr("The strongest %1 of %2").arg(showCount(count), showCount(results_->ranking.size())) +
            '.');
  }

  void addLoci() {
    const Loci& loci = account_.loci;
    addHeading(QObject::tr("Loci"));
    if (loci.loci.empty())
      return addText(QObject::tr("No variant with a position is significant, so there are no loci."));
    addText(QObject::tr(
        "Each locus is one independent signal. The effect of a variant that was found by its P-value tends "
        "to be overestimated. The corrected effect allows for this winner's curse, and is the one to plan a "
        "replication with. The nearest gene need not be the one that acts."));
    QString caption = results_->columnOf(kModelHeading) == kNoIndex
                          ? QObject::tr(
                                "The loci. The effect is that of each copy of the allele, and the counts are "
                                "of people with 0, 1 and 2 copies.")
                          : QObject::tr(
                                "The loci. The effect compares the two groups of the genetic model, in the "
                                "direction of the allele. The counts are of people with 0, 1 and 2 copies.");
    if (loci.loci.size() > kMostRows)
      caption +=
          ' ' + QObject::tr("The strongest %1 of %2").arg(showCount(kMostRows), showCount(loci.loci.size())) +
          '.';
    addTable(lociInWords(*results_, loci, loci.table(*results_, hasLogRatios(study, stages)))
                 .select(allIndices(std::min(kMostRows, loci.loci.size()))),
             caption);
    for (const Neighbourhood& near : account_.neighbourhoods) {
      addCharts({regionChart(results_, near, level_, account_.genes)}, account_.genes ? 320 : 250,
                QObject::tr("Around %1. The colours show the linkage with it among the analysed people.")
                    .arg(qt(results_->nameOf(near.centre))));
    }
  }

  const AnalysisAccount& account_;
  Results results_;
  double level_;
};

}  // namespace

std::string analysisReport(const Study& study, const Stages& stages, const AnalysisAccount& account,
                           const Work& work) {
  return AnalysisReport(study, stages, account).write(work);
}

}  // namespace tailwise::ui
