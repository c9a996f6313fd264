#include <QAbstractButton>
#include <QAction>
#include <QClipboard>
#include <QTableView>
#include <set>

#include "core/numerics/random.h"
#include "tests/support/exome.h"
#include "tests/ui/suites.h"
#include "tests/ui/support/driver.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/peak_labels.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::test {
namespace {

using ui::StepList;

void scanExample(Driver& driver, const Scratch& folder) {
  driver.openExample(folder.path(), 12000, 2000);
  driver.goTo(StepList::kAnalysis);
  driver.click("run");
}

Strings leadsOf(Driver& driver) { return cellsOf(driver.find<ui::TablePanel>("loci").table(), "LEAD"); }

void clickRow(Driver& driver, QTableView& view, int row) {
  QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                    view.visualRect(view.model()->index(row, 0)).center());
  driver.settle();
}

}  // namespace

void PaperTest::aLeadIsConditionedOnWithOneClick() {
  const Scratch folder;
  Driver driver;
  scanExample(driver, folder);
  const Strings leads = leadsOf(driver);
  QCOMPARE(leads, cellsOf(folder.shell("tailwise loci --study example.tailwise --out -").table(), "ID"));
  QVERIFY(driver.find<ui::ChartView>("manhattan").chart().labels.size() >= 3);
  QVERIFY(!driver.text().contains("Variants tested"));

  driver.openTab("Region");
  clickRow(driver, *driver.find<ui::TablePanel>("loci").findChild<QTableView*>(), 1);
  const ui::Chart& region = driver.find<ui::ChartView>("region").chart();
  QCOMPARE(region.labels.at(0).text.toStdString(), leads[1]);
  QVERIFY(region.track && region.x.title.endsWith("(Mb)") && region.series.at(0).name.startsWith("r²"));

  driver.click("condition-on-lead");
  QCOMPARE(driver.study().test.condition, Strings{leads[1]});
  QCOMPARE(driver.study().results->text() + '\n',
           folder.require("tailwise scan --study example.tailwise --out - --condition " + leads[1]));
  QCOMPARE(std::ranges::count(leadsOf(driver), leads[1]), 0);
  driver.click("uncondition");
  QCOMPARE(leadsOf(driver), leads);
}

void PaperTest::theReportIsOfTheResultsOrRefused() {
  const Scratch folder;
  Driver driver;
  scanExample(driver, folder);
  driver.answerWithPath(folder.path("mine.tailwise"));
  driver.press(QKeySequence("Ctrl+Shift+S"));
  driver.drop(folder.path("mine.tailwise"));
  driver.answerWithPath(folder.path("paper.pdf"));
  driver.click("save-report");
  const std::string text = folder.require("pdftotext paper.pdf -");
  QVERIFY(text.find(leadsOf(driver)[0]) != std::string::npos && text.find("no record") == std::string::npos);
  driver.window.findChild<QAction*>("copy-methods")->trigger();
  driver.settle();
  QVERIFY(QApplication::clipboard()->text().contains("Purcell S"));
  driver.answerWithPath(folder.path("catalog.tsv"));
  driver.window.findChild<QAction*>("save-catalog")->trigger();
  driver.settle();
  QCOMPARE(folder.read("catalog.tsv"), folder.require("tailwise gwas-ssf --study mine.tailwise --out -"));

  driver.unfoldAll();
  driver.type("width-mm", "127");
  driver.type("dpi", "300");
  driver.answerWithPath(folder.path("plot.png"));
  driver.click("save-chart");
  QCOMPARE(QImage(QString::fromStdString(folder.path("plot.png"))).width(), 1500);

  driver.window.session().edit([](Study& study) { study.test.test = TestKind::Linear; });
  driver.answerWithPath(folder.path("stale.pdf"));
  driver.click("save-report");
  QVERIFY(driver.text().contains("would describe them wrongly"));
  QVERIFY(folder.read("stale.pdf").empty());
}

void PaperTest::masksLeadToAGeneAndItsCarriers() {
  const Scratch folder;
  writeExome(folder, 6, 800);
  Driver driver;
  driver.drop(folder.path("cohort.tsv"));
  driver.choose("phenotype", "y");
  driver.goTo(StepList::kDesign);
  driver.type("n", "400");
  driver.drop(folder.path("csq.vcf"));
  driver.openTab("Genes");
  driver.click("masks-lof");
  driver.click("masks-synonymous");
  driver.choose("method", "SKAT-O");
  driver.click("run");
  driver.openTab("QQ");
  const std::vector<ui::Series>& series = driver.find<ui::ChartView>("qq").chart().series;
  QCOMPARE(series.at(3).name, "Synonymous (control)");

  clickRow(driver, driver.find<QTableView>("results"), 0);
  QVERIFY(driver.text().contains("G2 · Loss of function"));
  driver.answerWithPath(folder.path("carriers.tsv"));
  driver.click("save-carriers");
  const Outcome expected = folder.shell(
      "tailwise carriers --cohort cohort.tsv --phenotype y --design z-extreme --n 400 --genotypes csq.vcf "
      "--masks lof --gene G2 --out -");
  QCOMPARE(folder.read("carriers.tsv"), expected.out);
  const Strings ids = cellsOf(expected.table(), "IID");
  QCOMPARE(driver.find<ui::ChartView>("detail-chart").chart().series.at(2).marks.size(),
           std::set(ids.begin(), ids.end()).size());

  driver.drop(folder.path("genes.gtf"));
  driver.openTab("Region");
  QCOMPARE(driver.find<ui::ChartView>("region").chart().track->nearest->name, "G2");
}

void PaperTest::anUnplacedVariantShowsNoPosition() {
  const Scratch folder;
  Driver driver;
  driver.goTo(StepList::kResults);
  driver.drop(folder.write("r.tsv", "CHROM\tPOS\tID\tP\n1\t-9\ta\t0.01\n1\t5\tb\t0.5\n"));
  const QAbstractItemModel& model = *driver.find<QTableView>("results").model();
  QCOMPARE(model.index(0, 1).data().toString(), "–");
  QCOMPARE(model.index(1, 1).data().toString(), "5");
}

void PaperTest::labelsNeverOverlap() {
  const ui::Projection projection{{0, 0, 1, 1}, {40, 10, 600, 300}};
  for (size_t seed = 0; seed < 50; ++seed) {
    RandomStream random(seed, 0);
    std::vector<ui::Label> labels;
    for (size_t k = 0; k < 4 + seed; ++k)
      labels.push_back({square(random.uniform()), 0.4 + 0.5 * random.uniform(),
                        QString(3 + static_cast<int>(random.below(9)), 'W')});
    const std::vector<ui::PlacedLabel> placed =
        ui::placeLabels(labels, projection, QFontMetricsF(QFont()), {}, nullptr);
    QVERIFY(placed.size() >= 3 && placed[0].text == labels[0].text);
    for (size_t k = 0; k < placed.size(); ++k) {
      QVERIFY(projection.area.contains(placed[k].box));
      for (size_t j = 0; j < k; ++j) QVERIFY(!placed[k].box.intersects(placed[j].box));
    }
  }
}

}  // namespace tailwise::test
