#pragma once

#include <memory>

#include "core/base/work.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// The side of a tile, and the rows of a panel.
inline constexpr size_t kTile = 32;
inline constexpr size_t kTileValues = kTile * kTile;

constexpr size_t tilesFor(size_t count) { return (count + kTile - 1) / kTile; }

/// Zeroed floats that start on a cache line. A *panel* is `kTile` rows of a matrix, stored column by column.
class FloatBuffer {
 public:
  FloatBuffer() = default;
  explicit FloatBuffer(size_t count);
  FloatBuffer(const FloatBuffer& other);
  FloatBuffer(FloatBuffer&&) noexcept = default;
  FloatBuffer& operator=(FloatBuffer other) noexcept;

  size_t size() const { return size_; }
  float* data() { return values_.get(); }
  const float* data() const { return values_.get(); }

 private:
  struct Release {
    void operator()(float* values) const;
  };
  std::unique_ptr<float, Release> values_;
  size_t size_ = 0;
};

/// A large symmetric matrix in single precision: the panels of its lower triangle, each up to the end of its
/// diagonal tile. The number of threads never changes a result.
class TiledMatrix {
 public:
  TiledMatrix() = default;
  explicit TiledMatrix(size_t size);

  size_t size() const { return size_; }
  size_t panels() const { return tilesFor(size_); }
  size_t bytes() const { return values_.size() * sizeof(float); }
  float* panel(size_t index) { return values_.data() + index * (index + 1) / 2 * kTileValues; }
  const float* panel(size_t index) const { return values_.data() + index * (index + 1) / 2 * kTileValues; }
  double operator()(size_t row, size_t column) const;

  /// Adds factor · ZZᵀ, where Z is `panels()` consecutive panels of `depth` columns.
  void addOuterSquare(const float* z, size_t depth, double factor, const Work& work);
  /// Becomes factor · A + shift · I.
  void scaleAndShift(double factor, double shift);
  Vector times(Values vector) const;
  double trace() const;
  double sumOfSquares() const;

 private:
  size_t size_ = 0;
  FloatBuffer values_;
};

/// The factorisation A = LLᵀ of a tiled matrix.
class TiledCholesky {
 public:
  /// Nothing when the matrix is not positive definite.
  static std::optional<TiledCholesky> of(TiledMatrix matrix, const Work& work);

  size_t bytes() const { return lower_.bytes(); }
  double logDeterminant() const { return logDeterminant_; }
  /// Replaces each row x of a panel by L⁻¹x. The panel's columns are padded with zeros to whole tiles.
  void whitenPanel(float* panel) const { substitute(panel, lower_.panels(), 0); }
  /// L⁻¹ times the columns.
  Matrix whiten(const Matrix& columns) const;
  /// L⁻ᵀ times the vector, which turns L⁻¹b into A⁻¹b.
  Vector unwhiten(Values whitened) const;

 private:
  void substitute(float* panel, size_t endTile, size_t firstTile) const;

  /// The diagonal tiles hold the inverses of L's.
  TiledMatrix lower_;
  double logDeterminant_ = 0;
};

/// A panel whose rows are up to `kTile` of these columns, from `first` on, padded to whole tiles.
FloatBuffer panelOfColumns(const Matrix& columns, size_t first);

/// The largest eigenvalues, descending, and their vectors, each with its largest entry positive.
EigenSystem leadingEigenSystem(const TiledMatrix& matrix, size_t count, const Work& work);

}  // namespace tailwise
