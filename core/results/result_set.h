#pragma once

#include <cmath>
#include <cstdint>

#include "core/base/work.h"
#include "core/effects/effect.h"
#include "core/genotype/names.h"
#include "core/numerics/matrix.h"
#include "core/results/other_tools.h"
#include "core/table/table.h"

namespace tailwise {

/// A table of test results, kept as its text with an index, and with what the plots need beside it.
class ResultSet {
 public:
  /// Any table with p-values, or effects and their errors, under our headings or another tool's.
  static ResultSet load(const std::string& path, const Work& work = {});
  /// `text` is tab-separated.
  ResultSet(std::string text, std::string name, const Work& work = {});
  ResultSet(const Work& work, ResultText read, std::string name);

  size_t size() const { return depths.size(); }
  const std::string& text() const { return text_; }
  /// kNoIndex if there is no such column.
  size_t columnOf(std::string_view name) const;
  void split(size_t row, std::vector<std::string_view>& cells) const;
  std::string_view cell(size_t row, size_t column) const;
  size_t lineOf(size_t row) const { return row < lines_.size() ? lines_[row] : row + 2; }
  /// How the file was understood.
  const Notes& notes() const { return notes_; }
  /// Whether its p-value is at most this level.
  bool isBelow(size_t row, double level) const {
    return depths[row] >= static_cast<float>(-std::log10(level));
  }
  size_t countBelow(double level) const;
  /// Along its chromosome; NaN if it has none.
  double positionOf(size_t row) const {
    return chromosomes.empty() ? kNoValue : places[row] - chromosomes[chromosomeOf[row]].offset;
  }
  bool liesIn(size_t row, size_t chromosome, double from, double to) const {
    return chromosomeOf[row] == chromosome && positionOf(row) >= from && positionOf(row) <= to;
  }
  /// The variant's ID, or the set's name.
  std::string_view nameOf(size_t row) const { return cell(row, nameColumn_); }
  bool holdsSets() const { return columnOf("SET") != kNoIndex; }
  /// Genomic control, from the common variants; from all rows where the table has no ALT_FREQ. NaN if there
  /// are none.
  double lambda() const;
  /// How many rows it comes from.
  size_t commonCount() const { return commonCount_; }
  /// The rows in ascending order of a column, numbers by value and missing ones last.
  std::vector<std::uint32_t> sortedBy(size_t column, bool isDescending) const;

  struct Chromosome {
    std::string name;
    /// Where its position 0 lies along the genome, and its last position.
    double offset = 0;
    double length = 0;
  };
  /// kNoIndex if there is none of that name.
  size_t findChromosome(std::string_view name) const;
  /// For each of `chromosomes`, the name that another table would have for it too.
  Strings physicalChromosomes() const;
  /// What the numbers from 23 to 26 stand for, as far as the table shows.
  Numbering numbering() const;

  std::string source;
  Strings header;
  /// In natural order.
  std::vector<Chromosome> chromosomes;
  /// For each row: −log10 P, NaN if untested; the position along the whole genome, NaN if it has none; and
  /// the chromosome.
  std::vector<float> depths;
  Vector places;
  std::vector<std::uint32_t> chromosomeOf;
  /// The tested rows, the most significant first.
  std::vector<std::uint32_t> ranking;
  size_t unplaced = 0;

 private:
  void readRows(const Work& work);
  /// Returns how many p-values of 0 could not be mended.
  size_t readNumbers(size_t firstRow, size_t endRow);
  void layOutGenome();
  void rank(const Work& work);

  std::string text_;
  Indices lineStarts_;
  size_t nameColumn_ = 0;
  /// For each row: whether it is a variant that is not common.
  std::vector<char> isRare_;
  size_t commonCount_ = 0;
  std::vector<std::uint32_t> lines_;
  Notes notes_;
};

/// A row's effect with its 95% interval: the table's own LOW and HIGH where it has them, or else that of a
/// normal estimate.
Effect effectOf(const ResultSet& results, size_t row);
/// As `parseNumber`, but the open end of an interval is infinite, and anything else NaN.
double parseLimit(std::string_view cell);

/// In the format that the path's ending asks for. Returns the notes of the writer.
Notes writeResults(const ResultSet& results, const std::string& path);

}  // namespace tailwise
