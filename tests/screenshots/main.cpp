// tailwise-screenshots FOLDER makes the manual's pictures.
// tailwise-screenshots FOLDER THEME LANGUAGE makes one of every page and tab, to look them over.

#include <QDir>
#include <QMessageBox>

#include "core/table/write_table.h"
#include "tests/support/lab_calls.h"
#include "tests/support/mice.h"
#include "tests/support/visit_worlds.h"
#include "tests/ui/support/driver.h"
#include "ui/display/format.h"
#include "ui/pages/analysis/analysis_page.h"
#include "ui/pages/cohort/prepare_tab.h"
#include "ui/pages/design/design_page.h"
#include "ui/pages/results/result_plots.h"
#include "ui/window/appearance.h"

namespace {

using tailwise::ui::StepList;

void takePicture(tailwise::test::Driver& driver, const QDir& folder, const QString& name) {
  QTest::qWait(30);
  driver.window.grab().save(folder.filePath(name + ".png"), nullptr, 0);
}

/// Corrects some values, adds a column and withdraws two people.
void update(tailwise::test::Driver& driver, const tailwise::test::Scratch& scratch) {
  scratch.require(
      "awk -F, -v OFS=, 'NR % 700 == 0 {$3 += 10} {print $0, NR == 1 ? \"statin\" : NR % 2}' cohort.csv > "
      "corrected.csv");
  driver.goTo(StepList::kCohort);
  const tailwise::Column& ids = driver.study().table->columns[0];
  driver.window.session().update(
      {.import = {scratch.path("corrected.csv")},
       .withdrawnIds = {std::string(ids[driver.study().selection->picks[0].row]), std::string(ids[41])}});
  driver.settle();
}

void takePictures(const QDir& folder, bool takesAll) {
  const tailwise::test::Scratch scratch;
  tailwise::test::Driver driver;
  const auto take = [&](const QString& name) { takePicture(driver, folder, name); };
  if (takesAll) driver.visitAll([&](const QString& name) { take("empty-" + name); });
  driver.openExample(scratch.path(), 5000, 22000);
  driver.goTo(StepList::kAnalysis);
  driver.click("run");
  driver.goTo(StepList::kPower);
  driver.click("simulate");
  const auto runAnother = [&] {
    driver.goTo(StepList::kAnalysis);
    driver.choose("test", QString::fromStdString(labelOf(tailwise::TestKind::Binary)));
    driver.click("run");
  };
  if (takesAll) {
    runAnother();
    driver.visitAll(take);
    update(driver, scratch);
    return take("changes");
  }
  take("power");
  driver.openTab("For a grant");
  take("grant");
  driver.openTab("Designs");
  driver.goTo(StepList::kCohort);
  take("cohort");
  driver.goTo(StepList::kDesign);
  take("design");
  driver.goTo(StepList::kExport);
  driver.openTab("Plates");
  take("plates");
  driver.goTo(StepList::kAnalysis);
  take("analysis");
  driver.goTo(StepList::kResults);
  take("results");
  driver.openTab("Region");
  take("region");
  runAnother();
  driver.goTo(StepList::kHistory);
  take("history");
  update(driver, scratch);
  take("changes");
}

/// The example's disease as a time to an event, with a second batch.
void takeEvents(const QDir& folder, bool takesAll) {
  const tailwise::test::Scratch scratch;
  tailwise::test::Driver driver;
  const auto take = [&](const QString& name) { takePicture(driver, folder, name); };
  driver.openExample(scratch.path(), 5000, takesAll ? 22000 : 100);
  driver.goTo(StepList::kCohort);
  driver.choose("phenotype", "chd");
  driver.choose("time", "followup");
  driver.type("covariates", "sex, age, site, smoking");
  driver.goTo(StepList::kDesign);
  if (!takesAll) return take("events");
  driver.goTo(StepList::kExport);
  driver.type("add", "200");
  driver.click("add-batch");
  driver.type("add", "96");
  driver.goTo(StepList::kAnalysis);
  driver.click("run");
  driver.visitAll([&](const QString& name) { take("events-" + name); });
}

/// A cohort without data, and then a plan for several traits.
void takePlans(const QDir& folder, bool takesAll) {
  const tailwise::test::Scratch scratch;
  tailwise::test::Driver driver;
  driver.click("start-plan");
  driver.type("covariate-share", "0.3");
  driver.type("n", "1200");
  takePicture(driver, folder, "described");
  driver.answerWithButton(QMessageBox::Discard);
  driver.openExample(scratch.path(), 5000, 100);
  driver.choose("design", QString::fromStdString(labelOf(tailwise::DesignKind::CaseCohort)));
  driver.type("reference", "1000");
  driver.click("add-row");
  driver.choose("row-trait", "bmi");
  driver.type("row-covariates", "sex, age");
  driver.clickRow("plan-rows", 0);
  driver.choose("row-tail", tailwise::ui::showCell("TAIL", "both"));
  driver.type("row-n", "600");
  takePicture(driver, folder, "plan");
  if (!takesAll) return;
  driver.openTab(tailwise::ui::DesignPage::tr("Tails reached"));
  takePicture(driver, folder, "plan-reached");
}

/// A follow-up of six variants, from a lab's workbook.
void takeCalls(const QDir& folder, bool takesAll) {
  const tailwise::test::Scratch scratch;
  tailwise::test::Driver driver;
  const auto take = [&](const QString& name) { takePicture(driver, folder, name); };
  driver.openExample(scratch.path(), 5000, 2000);
  tailwise::test::writeLabCalls(scratch, "calls.xlsx");
  driver.drop(scratch.path("calls.xlsx"));
  take("calls");
  driver.click("run");
  take("forest");
  if (!takesAll) return;
  driver.openTab(tailwise::ui::ResultPlots::tr("Chosen result"));
  take("calls-estimate");
}

/// Genes by consequence, and one gene's carriers.
void takeGenes(const QDir& folder, bool takesAll) {
  const tailwise::test::Scratch scratch;
  tailwise::test::Driver driver;
  const auto take = [&](const QString& name) { takePicture(driver, folder, name); };
  driver.openExample(scratch.path(), 5000, 22000);
  driver.drop(scratch.path("exome.vcf.gz"));
  if (takesAll) take("genes-analysis");
  driver.click("test-genes");
  if (takesAll) take("genes-manhattan");
  driver.openTab(tailwise::ui::ResultPlots::tr("QQ"));
  if (takesAll) take("genes-qq");
  driver.openTab(tailwise::ui::ResultPlots::tr("Chosen result"));
  take("gene");
}

/// Slopes from a table of visits, with a formula and two conditions.
void takeRecipe(const QDir& folder, bool takesAll) {
  const tailwise::test::Scratch scratch;
  tailwise::RandomStream random(1, 0);
  writeTable(*tailwise::test::VisitWorld{.people = 3000}.draw(random).study.table,
             scratch.path("visits.csv"));
  tailwise::test::Driver driver;
  driver.drop(scratch.path("visits.csv"));
  driver.click("remedy-slope");
  driver.window.session().edit([](tailwise::Study& study) {
    study.roster.formulas = {"corrected=if(age > 60, y + 0.15, y)"};
    study.roster.filter = {"age>=40"};
    study.roster.eligible = "age<70";
    study.model = {"corrected", {"age", "sex"}};
  });
  driver.settle();
  driver.openTab(tailwise::ui::PrepareTab::tr("Prepare"));
  driver.click("edit-corrected");
  if (!takesAll) return takePicture(driver, folder, "prepare");
  driver.visitAll([&](const QString& name) { takePicture(driver, folder, "slopes-" + name); });
}

/// The tutorial's steps.
void takeMice(const QDir& folder) {
  const tailwise::test::Scratch scratch;
  tailwise::test::unpackMice(scratch);
  tailwise::test::Driver driver;
  driver.answerWithPath(scratch.path("mice.csv"));
  driver.click("start-load");
  driver.choose("phenotype", "cd8");
  driver.type("covariates", "sex");
  driver.goTo(StepList::kDesign);
  driver.type("n", "705");
  driver.drop(scratch.path("mice.bed"));
  driver.click("run");
  takePicture(driver, folder, "mice");
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2 && argc != 4) return 2;
  const tailwise::test::Application application;
  if (argc == 4) {
    tailwise::ui::applyTheme(argv[2]);
    tailwise::ui::applyLanguage(argv[3]);
  }
  QDir().mkpath(argv[1]);
  takePictures(QDir(argv[1]), argc == 4);
  takeEvents(QDir(argv[1]), argc == 4);
  takePlans(QDir(argv[1]), argc == 4);
  takeCalls(QDir(argv[1]), argc == 4);
  takeGenes(QDir(argv[1]), argc == 4);
  takeRecipe(QDir(argv[1]), argc == 4);
  if (argc == 2) takeMice(QDir(argv[1]));
}
