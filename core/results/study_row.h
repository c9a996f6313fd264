#pragma once

#include "core/genotype/genetic_model.h"
#include "core/results/study_table.h"
#include "core/results/variant_store.h"

namespace tailwise {

/// The cells that a meta-analysis reads, in one row of a table after another.
class StudyRow {
 public:
  /// The first five are needed.
  enum Cell : size_t {
    kId,
    kRef,
    kAlt,
    kBeta,
    kSe,
    kChrom,
    kPos,
    kFrequency,
    kPeople,
    kChiSquare,
    kScoreSe,
    kModel,
    kLow,
    kHigh,
    kDepth,
    kP
  };

  explicit StudyRow(const ResultSet& table);

  void goTo(const StudyTable::Cells& cells) { cells_ = &cells; }
  bool has(Cell cell) const { return columns_[cell] != kNoIndex; }
  std::string_view text(Cell cell) const { return has(cell) ? (*cells_)[columns_[cell]] : "NA"; }
  double number(Cell cell) const { return parseNumber(text(cell)).value_or(kNoValue); }

  /// With its chromosome as it is written, and letters for alleles that are numbered from 1 to 4.
  VariantView variant() const;
  bool hasNumberedAlleles() const { return hasNumberedAlleles_; }
  /// An effect without a p-value, in a table that has them, is that of a test that failed.
  bool hasResult() const;
  GeneticModel model(bool isSwapped) const;
  Effect effect() const;

 private:
  std::string_view allele(Cell cell) const;

  Indices columns_;
  bool hasNumberedAlleles_ = false;
  const StudyTable::Cells* cells_ = nullptr;
};

}  // namespace tailwise
