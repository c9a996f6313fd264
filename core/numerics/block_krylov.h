#pragma once

#include <functional>

#include "core/base/work.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// A symmetric matrix times some columns.
using BlockProduct = std::function<Matrix(const Matrix&)>;

/// As `leadingEigenSystem`, from a few products with blocks of columns. Eigenvalues that stand clear of the
/// rest converge. Those in a dense run may come out about 1% low, with vectors that mix their neighbours'.
EigenSystem leadingByBlocks(const BlockProduct& product, size_t size, size_t count, const Work& work);

/// An estimate from random probes of Σ(λ − centre)² over the eigenvalues other than those of `leading`.
double squaresBeyond(const BlockProduct& product, const Matrix& leading, double centre);

}  // namespace tailwise
