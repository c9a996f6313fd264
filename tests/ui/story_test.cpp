#include "tests/ui/support/story.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTableView>

#include "core/table/write_table.h"
#include "core/workflow/example.h"
#include "tests/support/office_files.h"
#include "tests/support/simulated.h"
#include "tests/ui/suites.h"
#include "ui/charts/chart_view.h"
#include "ui/display/format.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::test {
namespace {

using ui::StepList;

/// A cover sheet, a title above the table, IDs with leading zeros, a skewed trait with -9 for missing, sites
/// as numbers, and a line of means below.
void writeMessyWorkbook(const std::string& path) {
  RandomStream random(4, 0);
  std::string sheet = "Baseline visit, exported for the lab\n\nStudy ID\tSex\tAge\tSite\tCRP (mg/L)\n";
  for (int person = 0; person < 1200; ++person) {
    const int site = 1 + person % 4;
    const double crp = person % 60 == 7 ? -9 : std::exp(random.normal() + (site == 2 ? 1 : 0));
    sheet += join({std::to_string(100000 + person).substr(1), person % 3 == 0 ? "M" : "F ",
                   "n:" + std::to_string(40 + person % 31), "n:" + std::to_string(site),
                   "n:" + formatNumber(crp, 4)},
                  "\t") +
             '\n';
  }
  TestWorkbook{
      {{"Read me", "Ask the data manager before sharing"}, {"Baseline", sheet + "\nMean\t\tn:55\t\tn:2.3"}}}
      .write(path);
}

}  // namespace

void StoryTest::aMessyWorkbookBecomesABundle() {
  Story user;
  writeMessyWorkbook(user.path("visit.xlsx"));
  user.look();
  user.drop(user.path("visit.xlsx"));
  user.look();
  QCOMPARE(user.study().table->rowCount(), 1200);
  user.choose("phenotype", "CRP (mg/L)");
  user.type("covariates", "Sex, Age, Site");
  user.look();
  user.applyRemedy("Take -9 as missing");
  user.applyRemedy("Take Site as categories");
  user.goTo(StepList::kDesign);
  user.look();
  user.applyRemedy("Transform: Logarithm");
  user.type("n", "184");
  user.look();
  user.goTo(StepList::kExport);
  user.save("save-bundle", "lab.zip");
  user.look();
  QVERIFY(user.study().isLocked);
  const Table expected =
      user.shell(
              "tailwise select --cohort visit.xlsx --phenotype 'CRP (mg/L)' --covariates Sex,Age,Site "
              "--categorical Site --missing=-9 --transform log --design z-extreme --n 184 --out -")
          .table();
  QCOMPARE(toLines(user.part("lab.zip", "selected.tsv")), toLines(expected));
  QVERIFY(cellsOf(expected, "IID")[0].starts_with("00"));
  QCOMPARE(user.part("lab.zip", "plates.tsv").rowCount(), 184);
}

void StoryTest::aStudyIsPlannedWithoutData() {
  Story user;
  user.click("start-plan");
  user.look();
  user.type("people", "20000");
  user.type("covariate-share", "0.4");
  user.type("lower-percent", "2.5");
  QCOMPARE(user.study().design.lower, 500);
  QCOMPARE(user.find<QLineEdit>("lower-cutoff").text(), "-1.96");
  user.drag("histogram", 1, 25);
  const size_t upper = user.study().design.upper.value();
  QVERIFY(upper < 1000);
  user.look();
  const Table power = user.shell(user.window.session().commandFor(Step::Power) +
                                 " && grep -E 'DESIGN|z-extreme.robust' power.tsv")
                          .table();
  QCOMPARE(numberAt(power, "N", 0), real(500 + upper));
  QCOMPARE(user.figures()[2], ui::showPower(numberAt(power, "POWER", 0)));
  user.choose("design", "Random");
  user.look();
  user.goTo(StepList::kPower);
  user.look();
  user.click("adopt");
  QCOMPARE(user.study().design.kind, DesignKind::ZExtreme);
  user.openTab("Budget");
  user.type("budget", "250000");
  user.look();
  QVERIFY(numberAt(user.table("budget-table"), "COST", 2) <= 250000);
  user.goTo(StepList::kDesign);
  user.type("prevalence", "0.05");
  QCOMPARE(user.study().design.kind, DesignKind::Optimal);
  QVERIFY(user.figures()[2].endsWith('%'));
  user.look();
  user.type("prevalence", "");
  user.choose("design", "Residual extremes");
  user.type("n", "2000");

  // The cohort arrives, with a twentieth of the people.
  writeExample({1000, 20}, user.path());
  user.drop(user.path("cohort.csv"));
  user.choose("phenotype", "ldl");
  QCOMPARE(user.study().selection->picks.size(), 100);
}

void StoryTest::aSampleFromElsewhereIsAnalysed() {
  Story user;
  writeExample({3000, 1500}, user.path());
  user.require(
      "tailwise select --cohort cohort.csv --phenotype ldl --design y-extreme --n 900 --out /dev/null --keep "
      "keep.txt && "
      "plink2 --bfile genotypes --keep keep.txt --export vcf bgz id-paste=iid --out lab");
  user.drop(user.path("cohort.csv"));
  user.choose("phenotype", "ldl");
  user.type("covariates", "sex, age, site, bmi");
  user.drop(user.path("lab.vcf.gz"));
  user.look();
  user.click("use-genotyped");
  QCOMPARE(user.study().design.kind, DesignKind::Genotyped);
  user.look();
  user.goTo(StepList::kDesign);
  user.look();
  user.analyse();
  user.look();
  QCOMPARE(user.study().results->text() + '\n',
           user.require("tailwise scan --cohort cohort.csv --phenotype ldl --covariates sex,age,site,bmi "
                        "--genotypes lab.vcf.gz --out -"));
}

void StoryTest::manyTraitsShareOnePlan() {
  Story user;
  user.openExample(user.path(), 5000, 400);
  user.choose("design", "Case-cohort");
  user.look();
  const double alone = numberAt(user.table("plan-rows"), "POWER", 0);
  user.choose("row-tail", "Both tails");
  user.type("row-n", "600");
  QVERIFY(numberAt(user.table("plan-rows"), "POWER", 0) > alone);
  user.click("add-row");
  user.choose("row-trait", "bmi");
  user.type("row-covariates", "sex, age");
  user.type("row-n", "77");
  user.look();
  QCOMPARE(user.study().selection->picks.size(), 500 + 600 + 77);
  QCOMPARE(user.study().selection->countOf("bmi"), 77);
  QCOMPARE(user.find<ui::ChartView>("row-histogram").chart().x.title, "Residual of bmi");
  const Table shown = user.table("plan-rows");
  QCOMPARE(user.figures()[2], ui::showPower(numberAt(shown, "POWER", 1)));
  user.type("row-covariates", "nothing");
  user.look();
  QVERIFY(user.text().contains("line 2"));
  user.window.session().undo();
  user.type("row-covariates", "sex, age");
  user.clickRow("plan-rows", 0);
  user.look();
  QCOMPARE(user.find<QComboBox>("row-trait").currentText(), "ldl");
  user.openTab("Tails reached");
  user.look();
  user.saveStudy();
  QCOMPARE(cellsOf(user.shell("tailwise traits-power --study example.tailwise --by-trait --out -").table(),
                   "POWER"),
           cellsOf(shown, "POWER"));
  user.goTo(StepList::kPower);
  user.openTab("Many traits");
  user.type("simulate", "40");
  user.click("simulate");
  user.look();
  QCOMPARE(numberAt(user.table("traits-power-table"), "N", 0), 1177);
  user.goTo(StepList::kExport);
  user.look();
  user.analyse();
  user.look();
  QVERIFY(user.study().record->notes.text().find("weighted") != std::string::npos);
}

void StoryTest::failedSamplesAndASecondBatch() {
  Story user;
  user.openExample(user.path(), 1500, 200);
  user.goTo(StepList::kExport);
  user.save("save-bundle", "first.zip");
  const Table first = user.part("first.zip", "plates.tsv");
  const Strings ids = cellsOf(first, "IID");
  user.answerWithPath(user.write("failed.txt", ids[3] + '\n' + ids[40] + '\n'));
  user.click("replace-listed");
  user.look();
  QVERIFY(user.text().contains(ui::qt("replaces " + ids[40])));
  user.type("add", "96");
  user.look();
  user.click("add-batch");
  user.look();
  user.save("save-bundle", "second.zip");
  user.openTab("Plates");
  user.look();
  const Table second = user.part("second.zip", "plates.tsv");
  QCOMPARE(second.rowCount(), first.rowCount() + 96);
  for (size_t well = 0; well < first.rowCount(); ++well) {
    QCOMPARE(second.column("WELL")[well], first.column("WELL")[well]);
    QCOMPARE(second.column("IID")[well] == ids[well], well != 3 && well != 40);
  }
  user.goTo(StepList::kDesign);
  user.look();
  user.analyse();
  QVERIFY(user.study().record->notes.text().find("Analysing 396 people") != std::string::npos);
}

void StoryTest::aLockedStudyIsCorrected() {
  Story user;
  user.openExample(user.path(), 1500, 200);
  user.goTo(StepList::kExport);
  user.save("save-list", "list.tsv");
  user.analyse();
  const std::string id = cellsOf(fromLines(user.read("list.tsv"), ""), "IID")[5];
  user.require("awk -F, -v OFS=, '$1 == \"" + id + "\" {$3 += 20} {print}' cohort.csv > corrected.csv");
  user.goTo(StepList::kDesign);
  user.look();
  user.drop(user.path("corrected.csv"));
  user.look();
  QCOMPARE(cellsOf(user.table("changes"), "IID"), Strings{id});
  user.goTo(StepList::kResults);
  user.look();
  QVERIFY(user.text().contains("outdated"));
  user.analyse();
  QVERIFY(!user.text().contains("outdated"));
  user.goTo(StepList::kHistory);
  user.look();
  QCOMPARE(cellsOf(user.table("runs"), "STATE"), Strings({"Outdated", "Shown"}));
  QVERIFY(std::ranges::count(cellsOf(user.table("differences"), "SETTING"), "Checksum of the table") == 1);
  user.goTo(StepList::kExport);
  user.save("save-list", "again.tsv");
  QCOMPARE(user.require("cut -f 1,2 again.tsv"), user.require("cut -f 1,2 list.tsv"));
}

void StoryTest::twoAnalysesAreCompared() {
  Story user;
  user.openExample(user.path(), 5000, 4000);
  user.analyse();
  const std::string first = user.study().results->text();
  user.goTo(StepList::kHistory);
  user.type("run-name", "Main analysis");
  user.look();
  user.goTo(StepList::kAnalysis);
  user.choose("test", "Binary");
  user.click("run");
  user.look();
  user.goTo(StepList::kHistory);
  user.look();
  QCOMPARE(cellsOf(user.table("runs"), "NAME"), Strings({"Main analysis", "ldl, Test: Binary"}));
  QCOMPARE(user.table("differences").row(0), Strings({"Test", "Automatic, from the design", "Binary"}));
  user.openTab("Strongest results");
  user.look();
  user.save("save-table", "window.tsv");
  user.saveStudy();
  QCOMPARE(user.require("tailwise compare --study example.tailwise --out -"), user.read("window.tsv"));
  QCOMPARE(user.figures("comparison-figures")[0].toStdString() + '\n',
           user.require("grep -c both window.tsv"));

  user.window.openPaths({ui::qt(user.path("example.tailwise"))});
  user.settle();
  user.goTo(StepList::kHistory);
  user.clickRow("runs", 0);
  user.openTab("Settings of the chosen run");
  user.look();
  user.click("use-settings");
  QCOMPARE(user.study().test.test, TestKind::Auto);
  user.click("show-run");
  QCOMPARE(user.study().results->text(), first);
  user.save("save-report", "report.pdf");
  user.look();
  QVERIFY(user.read("report.pdf").starts_with("%PDF"));
  user.goTo(StepList::kHistory);
  user.answerWithButton(QMessageBox::Ok);
  user.click("remove-run");
  user.look();
  QCOMPARE(user.study().shownRun()->name, "ldl, Test: Binary");
  QVERIFY(user.window.isWindowModified());
}

}  // namespace tailwise::test
