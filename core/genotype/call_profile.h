#pragma once

#include <unordered_map>
#include <unordered_set>

#include "core/genotype/call_coding.h"

namespace tailwise {

/// Remembers `styleOfCell` for the few cells that fill a table.
class CellStyles {
 public:
  CellStyle operator()(std::string_view cell);

 private:
  std::unordered_map<std::uint64_t, CellStyle> known_;
};

/// What one column of a table holds.
class ColumnProfile {
 public:
  /// No more distinct cells than this are told apart.
  explicit ColumnProfile(size_t mostDistinct) : mostDistinct_(mostDistinct) {}

  void add(std::string_view cell, const SampleTest& isSample);
  /// Sorts the cells by their style, after the last was added.
  void finish(CellStyles& styles);

  /// A few stray cells do not count against it. They are an error when the calls are read.
  bool holdsCalls() const;
  bool holdsCalls(const Recoder& recoder) const;
  /// That of most of its calls; Missing if it has no calls and no words.
  CellStyle style() const;
  size_t count(CellStyle style) const { return byStyle_[static_cast<size_t>(style)]; }
  size_t distinct() const { return cells.size() + others_.size(); }
  /// 1 if no cell is repeated.
  double distinctShare() const;
  bool holdsNumbers() const;
  /// Whether it counts its rows, from 0 or from 1.
  bool countsRows() const { return countsRows_ && filled > 1; }

  /// The first distinct ones that are not empty.
  CellCounts cells;
  size_t filled = 0;
  /// The cells that name someone in the cohort, and how many they name.
  size_t sampleCells = 0;
  size_t samples = 0;
  /// Tells columns with the same cells.
  std::uint64_t digest = 0;

 private:
  static constexpr size_t kMostKept = 64;
  bool areStraysFew(size_t strays, size_t calls) const;

  size_t mostDistinct_;
  std::vector<std::uint64_t> hashes_;
  std::vector<char> isSample_;
  std::unordered_set<std::uint64_t> others_;
  std::array<size_t, 5> byStyle_{};
  size_t distinctWords_ = 0;
  bool countsRows_ = true;
};

}  // namespace tailwise
