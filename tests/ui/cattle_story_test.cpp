#include <QComboBox>
#include <QLabel>
#include <QTableWidget>

#include "tests/support/office_files.h"
#include "tests/support/simulated.h"
#include "tests/ui/suites.h"
#include "tests/ui/support/story.h"
#include "ui/charts/chart_view.h"

namespace tailwise::test {
namespace {

/// A herd of 300, and a workbook with a row for each of 900 markers. One on chromosome 23 raises the weight,
/// and 30 is X. The positions have a heading that Tailwise does not know.
void writeCattlePanel(const Scratch& folder) {
  constexpr size_t kAnimals = 300;
  RandomStream random(5, 0);
  Vector weights = normals(kAnimals, random);
  const auto tag = [](size_t animal) { return "NO" + std::to_string(41'200 + animal); };
  std::string sheet = "[Header]\nContent\tBovine panel\nNum Samples\tn:300\n[Data]\nName\tChr\tARS-UCD1.2";
  for (size_t i = 0; i < kAnimals; ++i) (sheet += '\t') += tag(i);
  for (size_t v = 0; v < 900; ++v) {
    const size_t chromosome = 1 + v / 30;
    const double frequency = 0.2 + 0.6 * random.uniform();
    sheet += join({"\nBTA-" + std::to_string(10'000 + v), "n:" + std::to_string(chromosome),
                   "n:" + std::to_string((v % 30 + 1) * (4'000'000 - 80'000 * chromosome))},
                  "\t");
    for (size_t i = 0; i < kAnimals; ++i) {
      const int copies = chromosome == 30 && i % 2 == 0 ? 2 * static_cast<int>(random.chance(frequency))
                                                        : random.genotype(frequency);
      if (v == 675) weights[i] += 0.8 * copies;
      (sheet += '\t') += random.chance(0.005) ? "--" : std::array{"AA", "AB", "BB"}[copies];
    }
  }
  TestWorkbook{{{"Final report", sheet + '\n'}}}.write(folder.path("panel.xlsx"));
  std::string herd = "Animal,sex,weight\n";
  for (size_t i = 0; i < kAnimals; ++i)
    herd += join({tag(i), i % 2 == 0 ? "M" : "F", formatNumber(520 + 35 * weights[i], 4) + '\n'}, ",");
  folder.write("herd.csv", herd);
}

}  // namespace

void StoryTest::aCattlePanelGoesFromItsPreviewToAManhattanPlot() {
  Story user;
  writeCattlePanel(user);
  user.drop(user.path("herd.csv"));
  user.choose("phenotype", "weight");
  user.unfoldAll();
  user.choose("species", "Cattle");
  user.waitFor([&] { return user.text().contains("individuals in the model"); });
  user.look();
  QVERIFY(!user.text().contains("people", Qt::CaseInsensitive));
  user.goTo(ui::StepList::kDesign);
  user.type("n", "200");
  user.look();
  user.drop(user.path("panel.xlsx"));
  user.look();
  QVERIFY(user.find<QLabel>("calls-summary").text().startsWith("A row for each variant"));
  QVERIFY(user.text().contains("900 assays in 300 samples"));
  QCOMPARE(user.find<QComboBox>("role-3").currentText(), "Not read");
  user.choose("role-3", "Position");
  user.look();
  QCOMPARE(user.study().genotypes.calls.positionColumn, "ARS-UCD1.2");
  QCOMPARE(user.find<QComboBox>("role-3").currentText(), "Position");
  user.click("toggle-calls");
  user.look();
  QVERIFY(!user.text().contains("people", Qt::CaseInsensitive));
  user.click("run");
  user.look();
  const ResultSet& results = *user.study().results;
  QCOMPARE(results.nameOf(results.ranking[0]), "BTA-10675");
  QCOMPARE(results.chromosomes.size(), 30);
  QVERIFY(user.window.session().resultNotes().text().find("Males, who have one X") != std::string::npos);
  QVERIFY(user.find<ui::ChartView>("manhattan").isVisible());
}

}  // namespace tailwise::test
