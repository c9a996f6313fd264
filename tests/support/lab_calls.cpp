#include "tests/support/lab_calls.h"

#include <algorithm>

#include "tests/support/genotype_files.h"
#include "tests/support/office_files.h"

namespace tailwise::test {

Table writeLabCalls(const Scratch& folder, const std::string& name) {
  const Table scan = folder.shell("tailwise scan --study example.tailwise --structure none --out -").table();
  Indices rows = allIndices(scan.rowCount());
  std::erase_if(rows, [&](size_t row) { return !(std::abs(numberAt(scan, "ALT_FREQ", row) - 0.5) < 0.45); });
  std::ranges::sort(rows, std::greater<>(), [&](size_t row) { return numberAt(scan, "LOG10P", row); });
  rows = gather(rows, {0, 1, rows.size() / 8, rows.size() / 4, rows.size() / 2, rows.size() - 1});
  const Strings ids = GenotypeReader::open(folder.path("genotypes.bed"), false)->sampleIds;
  const GenotypeBlock all = readWhole(folder.path("genotypes.bed"), false);
  std::string sheet =
      "Experiment Name\tFollow-up\nChemistry\tTAQMAN\n\nWell\tSample Name\tAssay Name\tCall\n";
  for (const size_t row : rows) {
    const Variant& variant = all.variants[row];
    const Vector copies = all.genotypes(row);
    for (size_t i = 0; i < ids.size(); ++i) {
      const std::string call = (copies[i] == 2 ? variant.alternate : variant.reference) + '/' +
                               (copies[i] == 0 ? variant.reference : variant.alternate);
      sheet += join({"n:" + std::to_string(1 + i % 383), ids[i], variant.id,
                     std::isnan(copies[i]) ? "Undetermined" : call},
                    "\t") +
               '\n';
    }
    sheet += "n:384\tNTC\t" + variant.id + "\tUndetermined\n";
  }
  TestWorkbook{{{"Results", sheet}}}.write(folder.path(name));
  return scan.select(rows);
}

}  // namespace tailwise::test
