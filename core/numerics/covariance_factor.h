#pragma once

#include <memory>

#include "core/numerics/tiles.h"

namespace tailwise {

/// A covariance V = LLᵀ, in the form that generalised least squares needs.
class CovarianceFactor {
 public:
  virtual ~CovarianceFactor() = default;

  virtual size_t bytes() const = 0;
  virtual double logDeterminant() const = 0;
  /// Replaces each row x of a panel by L⁻¹x.
  virtual void whitenPanel(float* panel) const = 0;
  /// L⁻¹ times the columns.
  virtual Matrix whiten(const Matrix& columns) const = 0;
  /// L⁻ᵀ times the vector.
  virtual Vector unwhiten(Values whitened) const = 0;
};

/// Null when the matrix is not positive definite.
std::shared_ptr<const CovarianceFactor> denseFactor(TiledMatrix covariance, const Work& work);

/// A symmetric matrix with ones on its diagonal and few other entries.
struct SparseCorrelations {
  struct Entry {
    size_t row = 0;
    size_t column = 0;
    double value = 0;
  };
  size_t size = 0;
  /// Each pair once.
  std::vector<Entry> entries;

  Vector times(Values vector) const;
  /// The products that a factorisation takes, given how its factor fills in.
  double workOfFactor() const;
  /// Of the matrix with its entries off the diagonal multiplied by `share`. Null unless that is positive
  /// definite.
  std::shared_ptr<const CovarianceFactor> factor(double share) const;
};

}  // namespace tailwise
