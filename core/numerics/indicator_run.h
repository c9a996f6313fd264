#pragma once

#include <cstdint>

#include "core/numerics/matrix.h"

namespace tailwise {

/// Consecutive columns D of 0 and 1 of which no row has two, as those of a factor. They join an orthonormal
/// basis Q as (D − QC)R⁻¹ with C = QᵀD, so the work grows with their number and not with its square.
class IndicatorRun {
 public:
  /// Nothing unless so many such columns start at `first` that this pays.
  static std::optional<IndicatorRun> at(const Matrix& design, size_t first);

  size_t size() const { return size_; }
  /// Appends the columns that add something to `q`, with their factors and their indices in the design.
  void join(Matrix& q, Matrix& factors, Indices& kept);
  /// Its columns of the basis are these and the following `joined()`.
  size_t firstJoined() const { return firstJoined_; }
  size_t joined() const { return weights_.columns(); }
  /// Takes its part out of `rest`, and adds that part's coefficients to `factors`, which has one for each
  /// column of `q`.
  void project(const Matrix& q, std::span<double> rest, std::span<double> factors) const;

 private:
  /// The last is of the rows that have none of the columns.
  Vector sumsByLevel(Values values) const;
  /// values += D · ofLevels + Q · ofEarlier
  void addCombination(const Matrix& q, Values ofLevels, Values ofEarlier, std::span<double> values) const;

  size_t first_ = 0;
  size_t size_ = 0;
  size_t firstJoined_ = 0;
  /// `size_` for a row that has none.
  std::vector<std::uint32_t> levels_;
  /// Each new column of the basis is D times its weights, plus the earlier basis times its corrections.
  Matrix weights_;
  Matrix corrections_;
};

}  // namespace tailwise
