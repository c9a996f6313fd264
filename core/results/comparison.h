#pragma once

#include <array>
#include <map>

#include "core/results/loci.h"
#include "core/table/write_table.h"

namespace tailwise {

/// Two tables of results side by side. Variants meet by place and alleles, or without a place by ID; sets by
/// name and mask.
class Comparison {
 public:
  using Side = std::shared_ptr<const ResultSet>;
  Comparison(Side first, Side second, const LocusSpec& spec, const Work& work = {});

  /// A row of each table, or kNoIndex for the one that lacks it.
  using Pair = std::array<size_t, 2>;
  enum class Finding { Neither, FirstOnly, SecondOnly, Both };

  /// In the order of the first table, and then those that only the second has.
  size_t size() const { return partners_.size() + onlySecond_.size(); }
  Pair pairAt(size_t index) const;
  /// −log10 P, or NaN where that side has no test.
  double depthOf(const Pair& pair, size_t side) const {
    return pair[side] == kNoIndex ? kNoValue : sides[side]->depths[pair[side]];
  }
  Finding findingOf(const Pair& pair) const;
  std::string_view nameOf(const Pair& pair) const;

  /// Columns: ID CHROM POS ALT (or SET MASK) P_1 P_2 LOG10P_1 LOG10P_2 BETA_1 BETA_2 SIGNIFICANT_IN. Both
  /// effects are those of ALT.
  void write(const LineSink& sink, const Work& work) const;
  /// The same for those with the least P on either side.
  Table strongest(size_t count) const;
  /// What is shared and what is significant where, with the runs' names.
  Notes describe(const std::string& firstName, const std::string& secondName) const;

  const std::array<Side, 2> sides;
  const std::array<double, 2> levels;
  /// By `Finding`.
  std::array<size_t, 4> findings{};
  size_t testedInBoth = 0;

 private:
  std::string header() const;
  std::string lineOf(const Pair& pair) const;

  /// Where each side has the columns that `lineOf` reads.
  std::array<std::map<std::string_view, size_t>, 2> columns_;
  Indices partners_;
  Indices onlySecond_;
};

}  // namespace tailwise
