#include "core/results/study_row.h"

#include <algorithm>

#include "core/association/scan.h"
#include "core/table/cells.h"

namespace tailwise {

StudyRow::StudyRow(const ResultSet& table) {
  for (const char* name : {"ID", "REF", "ALT", "BETA", "SE", "CHROM", "POS", "ALT_FREQ", "N", "CHISQ",
                           "SCORE_SE", kModelHeading, "LOW", "HIGH", "LOG10P", "P"}) {
    const bool isNeeded =
        columns_.size() < kChrom && (!columns_.empty() || table.chromosomes.empty() || table.holdsSets());
    columns_.push_back(table.columnOf(name));
    if (columns_.back() == kNoIndex && isNeeded) {
      throw InputError(
          say("%1 has no column \"%2\". Choose the table of a single-variant scan, with ID, REF, ALT, "
              "and BETA and SE for ALT.",
              table.source, name));
    }
  }
  // Alleles that are only ever 1 and 2 do not say which bases they are.
  constexpr size_t kEnough = 2000;
  StudyTable::Cells cells;
  bool hasLetters = false;
  for (size_t row = 0; row < std::min(kEnough, table.size()); ++row) {
    table.split(row, cells);
    for (const Cell cell : {kRef, kAlt}) {
      hasNumberedAlleles_ = hasNumberedAlleles_ || isAmong(cells[columns_[cell]], "3 4");
      hasLetters = hasLetters || isAmong(cells[columns_[cell]], "A C G T a c g t");
    }
  }
  hasNumberedAlleles_ = hasNumberedAlleles_ && !hasLetters;
}

std::string_view StudyRow::allele(Cell cell) const {
  const std::string_view own = text(cell);
  return hasNumberedAlleles_ && isAmong(own, "1 2 3 4")
             ? std::string_view("ACGT").substr(static_cast<size_t>(own[0] - '1'), 1)
             : own;
}

VariantView StudyRow::variant() const {
  const double position = number(kPos);
  const bool isPlaced = position > 0 && position <= 1e12 && text(kChrom) != "0" && !isMissing(text(kChrom));
  return {isPlaced ? text(kChrom) : "",
          isPlaced ? static_cast<std::int64_t>(position) : 0,
          text(kId),
          allele(kRef),
          allele(kAlt),
          number(kFrequency),
          hasResult()};
}

bool StudyRow::hasResult() const {
  return !isMissing(text(kBeta)) && !isMissing(text(kSe)) && !isMissing(text(has(kDepth) ? kDepth : kP));
}

GeneticModel StudyRow::model(bool isSwapped) const {
  if (!has(kModel)) return GeneticModel::Additive;
  const auto* const name = std::ranges::find(kGeneticModelNames, text(kModel));
  const auto own =
      static_cast<GeneticModel>(name == kGeneticModelNames.end() ? 0 : name - kGeneticModelNames.begin());
  return isSwapped ? modelOfOtherAllele(own) : own;
}

Effect StudyRow::effect() const {
  return Effect::orSymmetric({number(kBeta), number(kSe), parseLimit(text(kLow)), parseLimit(text(kHigh))});
}

}  // namespace tailwise
