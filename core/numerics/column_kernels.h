#pragma once

#include <cstdint>

#include "core/numerics/matrix.h"

/// Products of tall, thin matrices, for the models that are fitted anew for each variant. As in
/// vector_kernels.h, the last bits may differ between processors.
namespace tailwise::kernels {

/// Where each of some columns starts.
using Columns = std::vector<const double*>;
Columns columnsOf(const Matrix& matrix);

/// leftᵀ · right, over this many rows.
Matrix crossColumns(const Columns& left, const Columns& right, size_t rows);

/// The same where only the entries (j, k) with k ≥ j + `first` are needed beside the columns before `first`.
/// The others may be left 0.
Matrix crossAbove(const Columns& left, const Columns& right, size_t rows, size_t first);

/// Σ x·xᵀ over the listed columns x of a matrix whose rows are a multiple of `kOuterStrip`. Only the lower
/// triangle is sure to be filled.
inline constexpr size_t kOuterStrip = 4;
Matrix sumOuterSquares(const Matrix& matrix, std::span<const std::uint32_t> columns);

/// Σ w, Σ w·d and Σ w·d².
struct WeightedMoments {
  double weights = 0;
  double first = 0;
  double second = 0;
};
/// Over the listed columns of such a matrix. d combines a column's first rows by `factors`, and w is the
/// square of the row after them.
WeightedMoments weighCombinations(const Matrix& matrix, std::span<const std::uint32_t> columns,
                                  Vector factors);

/// target += columns · factors
void addColumns(std::span<double> target, const Columns& columns, Values factors);

/// target = left · right, row by row.
void multiplyRows(std::span<double> target, const double* left, const double* right);

/// Multiplies each value by `factor`, and then keeps it within the limits.
void scaleWithin(std::span<double> values, double factor, double least, double most);

/// Replaces each x by eˣ, with x kept within ±kMostExponent.
inline constexpr double kMostExponent = 200;
void exponentiate(std::span<double> values);

}  // namespace tailwise::kernels
