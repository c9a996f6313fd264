#include "core/genotype/call_layout.h"

namespace tailwise {
namespace {

Strings shapeTitles() {
  return {say("As detected"), say("A row for each sample"), say("A row for each variant"),
          say("A row for each call")};
}

Strings codingTitles() {
  return {say("As detected"),
          say("Alleles, or 0, 1 and 2 copies"),
          say("−1, 0 and 1"),
          say("1, 2 and 3"),
          say("0, 0.5 and 1"),
          say("11, 12 and 22"),
          say("A, H and B"),
          say("IUPAC letters"),
          say("DArT, with 2 for a heterozygote"),
          say("DArT, with a row for each allele")};
}

}  // namespace

Fields CallLayout::fields() {
  const std::string orDetected = say("detected");
  const auto column = [&](FieldName name, std::string& value) {
    return textField(std::move(name), value).orElse(orDetected).advanced();
  };
  return {
      choiceField({"calls-layout", say("Layout of the calls"), say("What a row of the table stands for.")},
                  shape, kCallShapeNames, shapeTitles()),
      choiceField(
          {"calls-coding", say("Coding of the calls"), say("How the table writes the three genotypes.")},
          coding, kCallCodingNames, codingTitles()),
      choiceField({"calls-alleles", say("Columns of a call"),
                   say("Whether single letters are homozygotes, or each allele of a call has a column.")},
                  alleles, kAlleleColumnNames, {say("As detected"), say("One"), say("One for each allele")})
          .advanced(),
      textField({"calls-sheet", say("Sheet with the calls"), say("The only sheet of the workbook to read.")},
                sheet)
          .orElse(say("all"))
          .advanced(),
      countField(
          {"calls-header", say("Line of the calls' header"), say("The line that names the table's columns.")},
          headerLine, Range::atLeast(1))
          .orElse(orDetected)
          .advanced(),
      column({"calls-sample", say("Column of the samples"),
              say("In a table of calls: a heading, or a number such as #3.")},
             sampleColumn),
      column({"calls-variant", say("Column of the variants"),
              say("The column that names the variant or the assay.")},
             variantColumn),
      column({"calls-chromosome", say("Column of the chromosomes"),
              say("The column with each variant's chromosome.")},
             chromosomeColumn),
      column(
          {"calls-position", say("Column of the positions"), say("The column with each variant's position.")},
          positionColumn),
      listField({"calls-columns", say("Columns of the calls"),
                 say("With a row for each call: its column, or those of its two alleles. Otherwise, columns "
                     "to read beside those that are detected.")},
                callColumns)
          .orElse(orDetected)
          .advanced(),
      listField(
          {"calls-skip", say("Columns to skip"), say("Columns of a table of calls that are not to be read.")},
          skippedColumns)
          .advanced(),
  };
}

std::string titleOf(CallShape shape) { return shapeTitles()[static_cast<size_t>(shape)]; }
std::string titleOf(CallCoding coding) { return codingTitles()[static_cast<size_t>(coding)]; }

}  // namespace tailwise
