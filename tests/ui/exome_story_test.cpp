#include <QLabel>

#include "core/table/read_table.h"
#include "tests/ui/suites.h"
#include "tests/ui/support/story.h"
#include "ui/display/format.h"

namespace tailwise::test {

void StoryTest::anAnnotatedExomeLeadsToAGenesCarriers() {
  Story user;
  user.openExample(user.path(), 5000, 7200);
  user.drop(user.path("exome.vcf.gz"));
  user.look();
  user.click("test-genes");
  user.look();
  const ResultSet& results = *user.study().results;
  const size_t best = results.ranking[0];
  QCOMPARE(results.nameOf(best), "EXO42");
  const Table expected =
      user.shell(
              "tailwise sets --study example.tailwise --genotypes exome.vcf.gz --masks lof,coding,synonymous "
              "--method skat-o --max-maf 0.01 --out -")
          .table();
  for (const char* column : {"P", "BETA", "GENE_P"})
    QCOMPARE(results.cell(best, results.columnOf(column)), expected.column(column)[best]);
  user.openTab("QQ");
  user.look();
  user.openTab("Chosen result");
  user.look();
  QVERIFY(user.text().contains("Effect of each allele on"));
  QVERIFY(user.text().contains("It rests most on"));
  user.save("save-carriers", "carriers.tsv");
  QVERIFY(
      readTable(user.path("carriers.tsv")).table.rowCount() >=
      nearestCount(numberAt(expected, "CARRIERS_upper", best) + numberAt(expected, "CARRIERS_lower", best)));
  user.save("save-report", "report.pdf");
  if (const QString folder = qEnvironmentVariable("TAILWISE_TEST_PICTURES"); !folder.isEmpty())
    user.require("cp report.pdf " + folder.toStdString() + "/exome.pdf");
  const QString report = ui::qt(user.require("pdftotext report.pdf -")).simplified();
  for (const char* words : {"EXO42", "in the population (gnomADe_AF)", "inverting the burden test"})
    QVERIFY2(report.contains(words), words);
  user.goTo(ui::StepList::kAnalysis);
  user.openTab("Genes");
  user.unfoldAll();
  user.look();
}

}  // namespace tailwise::test
