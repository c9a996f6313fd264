// One matrix of calls gives one scan, however a table lays it out.
#include <QByteArray>
#include <map>

#include "core/table/files.h"
#include "core/workflow/analyses.h"
#include "tests/support/call_layouts.h"
#include "tests/support/matchers.h"
#include "tests/support/simulated.h"

namespace tailwise::test {
namespace {

/// For each variant: N, and χ² of the linear test.
using Scan = std::map<std::string, std::pair<std::string, std::string>>;

Scan scanOf(Study study, const std::string& path) {
  study.genotypes.files = {path};
  std::string lines;
  runAnalysis(Step::Scan, study, prepare(study), [&](std::string_view more) { lines += more; }, {1});
  const Table table = fromLines(lines, {});
  Scan scan;
  for (size_t row = 0; row < table.rowCount(); ++row)
    scan[std::string(table.column("ID")[row])] = {std::string(table.column("N")[row]),
                                                  formatNumber(1 + numberAt(table, "CHISQ", row), 5)};
  return scan;
}

std::string asVcf(const CallMatrix& matrix) {
  std::string text = "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t" +
                     join(matrix.samples, "\t");
  for (size_t v = 0; v < matrix.variants.size(); ++v) {
    text.append("\n1\t1\t").append(matrix.variants[v]) += "\tA\tG\t.\t.\t.\tGT";
    for (const double copies : matrix.copies.column(v))
      text += std::isnan(copies) ? "\t./." : Strings{"\t0/0", "\t0/1", "\t1/1"}[nearestCount(copies)];
  }
  return text + '\n';
}

// TAILWISE_TEST_LAYOUTS sets another number of layouts.
TEST(CallLayouts, GiveTheSameScanOrARefusalThatNamesTheCause) {
  const size_t count =
      nearestCount(parseNumber(qgetenv("TAILWISE_TEST_LAYOUTS").toStdString()).value_or(600));
  const Scratch folder;
  size_t refused = 0;
  Indices seeds = allIndices(count);
  seeds.push_back(7629);  // Numbered IDs in a repeated header, above -1, 0 and 1.
  for (const size_t seed : seeds) {
    RandomStream random(seed, 0);
    const CallMatrix matrix = CallMatrix::drawn(random);
    Table cohort({"IID", "y"});
    for (const std::string& id : matrix.cohort) cohort.addRow({id, formatNumber(random.normal())});
    Study study = studyOf({{"y", {0}}}, {"y"});
    study.table = std::make_shared<const Table>(std::move(cohort));
    study.test.test = TestKind::Linear;
    study.test.structure = StructureKind::None;
    const Scan expected = scanOf(study, folder.write("truth.vcf", asVcf(matrix)));
    const std::string path = writeInAnyLayout(matrix, folder.path("calls"), random);
    try {
      EXPECT_EQ(scanOf(study, path), expected) << "seed " << seed;
    } catch (const InputError& error) {
      ++refused;
      EXPECT_THAT(error.what(), testing::ContainsRegex("--calls-|line [0-9]+: ")) << "seed " << seed;
    }
  }
  RecordProperty("refused", static_cast<int>(refused));
  EXPECT_LT(refused, count / 20);
}

}  // namespace
}  // namespace tailwise::test
