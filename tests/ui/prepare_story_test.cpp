#include <QComboBox>
#include <QCompleter>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

#include "core/table/dates.h"
#include "core/table/write_table.h"
#include "tests/support/simulated.h"
#include "tests/ui/suites.h"
#include "tests/ui/support/story.h"
#include "ui/charts/chart_view.h"
#include "ui/display/format.h"
#include "ui/pages/cohort/formula_editor.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::test {
namespace {

using ui::StepList;

/// Yearly visits with treated LDL and a few values below the assay's limit; a biobank's file; and everyone's
/// genotypes, named by barcode. The first variant raises LDL by 0.5.
void writeClinicFiles(const Scratch& folder) {
  constexpr size_t kPeople = 900;
  RandomStream random(6, 0);
  std::vector<Vector> genotypes;
  genotypes.reserve(200);
  for (int variant = 0; variant < 200; ++variant) genotypes.push_back(genotypesOf(kPeople, 0.3, 0, random));
  Table visits({"Patient ID", "Visit date", "Age", "Sex", "LDL", "Statin"});
  Table bank({"Patient ID", "Barcode", "Rack", "Position", "DNA ng/ul"});
  for (size_t person = 0; person < kPeople; ++person) {
    const std::string id = std::to_string(13'000'000 + 7 * person);
    const double age = 32 + real(random.below(40));
    const double usual = 2.6 + 0.01 * age + 0.5 * genotypes[0][person] + 0.7 * random.normal();
    for (size_t visit = 0, count = 2 + random.below(3); visit < count; ++visit) {
      const bool isTreated = visit > 0 && usual > 4 && person % 3 > 0;
      const double ldl = (usual + 0.3 * random.normal()) * (isTreated ? 0.7 : 1);
      visits.addRow({id, formatDate(real(17'000 + person + 365 * visit)), formatNumber(age + real(visit)),
                     person % 2 == 0 ? "F" : "M", ldl < 1.5 ? "<1.5" : formatNumber(ldl, 3),
                     isTreated ? "yes" : "no"});
    }
    bank.addRow({id, "00" + std::to_string(4'400'000 + person * 37 % 1000),
                 "R" + std::to_string(1 + person * 7 % 12), wellName(person % 8, person / 8 % 12),
                 std::to_string(5 + random.below(90))});
  }
  writeTable(visits, folder.path("visits.csv"));
  writeTable(bank, folder.path("biobank.xlsx"));
  std::string calls = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t" +
                      join(cellsOf(bank, "Barcode"), "\t") + '\n';
  for (size_t variant = 0; variant < genotypes.size(); ++variant) {
    calls += join({std::to_string(1 + variant / 10), std::to_string(1'000'000 * (1 + variant % 10)),
                   "rs" + std::to_string(100 + variant), "A\tG\t.\t.\t.\tGT"},
                  "\t");
    for (const double copies : genotypes[variant])
      calls += std::array{"\t0/0", "\t0/1", "\t1/1"}[nearestCount(copies)];
    calls += '\n';
  }
  folder.write("lab.vcf", calls);
}

void chooseFromMenu(Story& user, const char* button, const QString& title) {
  QMenu* menu = user.find<QPushButton>(button).menu();
  menu->popup({});
  const QList<QAction*> actions = menu->actions();
  const auto action =
      std::ranges::find_if(actions, [&](const QAction* each) { return each->text().startsWith(title); });
  if (action == actions.end()) throw std::runtime_error("The menu lacks " + title.toStdString());
  QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*action).center());
  user.settle();
}

void addCondition(Story& user, const QString& flag, const QString& column, const QString& value) {
  user.click("add-" + flag);
  user.choose(flag + "-column-1", column);
  QLineEdit* edit = user.find<QComboBox>(flag + "-value-1").lineEdit();
  QTest::keyClicks(edit, value);
  QTest::keyClick(edit, Qt::Key_Return);
  user.settle();
}

void prepareClinicCohort(Story& user) {
  user.drop(user.path("visits.csv"));
  user.look();
  user.click("remedy-mean");
  QCOMPARE(user.study().roster.visitTime, "Visit date");
  user.openTab("Prepare");
  user.look();
  user.choose("phenotype", "LDL");
  user.look();
  user.click("remedy-half");
  chooseFromMenu(user, "add-formula", "LDL without treatment");
  user.look();
  auto& formula = user.find<QLineEdit>("formula");
  QCOMPARE(formula.text(), "if(Statin, LDL / 0.7, LDL)");
  QTest::keyClicks(&formula, " + Ag");
  user.settle();
  user.look();
  QVERIFY(user.find<ui::Banner>("formula-message").text().contains("There is no column \"Ag\""));
  QVERIFY(!user.find<QPushButton>("keep-formula").isEnabled());
  QAbstractItemView* offers = user.window.findChild<ui::FormulaEditor*>()->findChild<QCompleter*>()->popup();
  QTest::keyClick(offers, Qt::Key_Down);
  QTest::keyClick(offers, Qt::Key_Return);
  QVERIFY(formula.text().endsWith(" + Age"));
  for (int letter = 0; letter < 6; ++letter) QTest::keyClick(&formula, Qt::Key_Backspace);
  user.settle();
  user.click("keep-formula");
  user.choose("phenotype", "ldl_untreated");
  user.type("covariates", "Age, Sex");
  addCondition(user, "filter", "Age", "40");
  user.unfoldAll();
  user.answerWithPath(user.path("biobank.xlsx"));
  user.click("choose-join");
  addCondition(user, "eligible", "DNA ng/ul", "20");
  user.look();
  user.openTab("Table");
  user.look();
  user.openTab("Visits");
  user.look();
}

}  // namespace

void StoryTest::aLongTableIsPreparedAndItsTubesAreTraced() {
  Story user;
  writeClinicFiles(user);
  prepareClinicCohort(user);
  user.openTab("Table");
  const QAbstractItemModel& preview = *user.find<ui::TablePanel>("preview").findChild<QTableView*>()->model();
  QCOMPARE(preview.rowCount(), 900);
  for (int row = 0; row < 100; ++row) {
    const auto cell = [&](const char* column) {
      return numberAt(user.table("preview"), column, static_cast<size_t>(row));
    };
    QCOMPARE(preview.index(row, 0).data(Qt::ForegroundRole).isValid(),
             cell("Age") < 40 || cell("DNA ng/ul") < 20);
  }
  user.goTo(StepList::kDesign);
  user.type("n", "184");
  user.goTo(StepList::kExport);
  user.type("carry", "Barcode, Rack, Position");
  user.save("save-bundle", "lab.zip");
  user.look();
  const Table expected =
      user.shell(
              "tailwise select --cohort visits.csv --join biobank.xlsx --below-limit half --derive "
              "'x=if(Statin, LDL/0.7, LDL)' --visits mean --visit-time 'Visit date' "
              "--filter 'Age>=40' --eligible 'DNA ng/ul>=20' --phenotype x --covariates Age,Sex --design "
              "z-extreme --n 184 --carry Barcode,Rack,Position --out -")
          .table();
  QCOMPARE(toLines(user.part("lab.zip", "selected.tsv")), toLines(expected));
  QCOMPARE(join(user.part("lab.zip", "pick-list.tsv").header(), " "), "PLATE WELL IID Barcode Rack Position");
  user.drop(user.path("lab.vcf"));
  user.look();
  user.applyRemedy("Match by Barcode");
  user.look();
  user.click("run");
  QVERIFY(user.study().isLocked);
  QCOMPARE(user.study().results->nameOf(user.study().results->ranking[0]), "rs100");
  user.save("save-report", "report.pdf");
  user.look();
  if (const QString folder = qEnvironmentVariable("TAILWISE_TEST_PICTURES"); !folder.isEmpty())
    user.require("cp report.pdf " + folder.toStdString());
  const QString report = ui::qt(user.require("pdftotext report.pdf -")).simplified();
  for (const char* words :
       {"Of 900 people", "half of it", "computed as if(Statin, LDL / 0.7, LDL)", "mean of ldl_untreated",
        "did not meet Age>=40", "DNA ng/ul>=20", "first visit that had the trait: Age"})
    QVERIFY2(report.contains(words), words);
}

void StoryTest::columnsOfAWideTableAreChosen() {
  Story user;
  std::string text = "eid,ldl";
  for (int j = 0; j < 70'000; ++j) text += ",f" + std::to_string(j);
  for (int person = 0; person < 30; ++person)
    text += join(
        {"\nP", std::to_string(person), ",", std::to_string(person * person % 17), std::string(70'000, ',')},
        "");
  user.drop(user.write("wide.csv", text + '\n'));
  user.look();
  user.click("choose-columns");
  QTest::keyClicks(&user.find<QLineEdit>("search-columns"), "ld");
  auto* chooser = user.window.findChild<QDialog*>();
  chooser->findChild<QListWidget*>()->item(1)->setCheckState(Qt::Checked);
  user.click("read-columns");
  user.choose("phenotype", "ldl");
  user.look();
  QCOMPARE(user.study().table->header(), Strings({"eid", "ldl"}));
}

}  // namespace tailwise::test
