#include "core/numerics/block_krylov.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/numerics/column_kernels.h"
#include "core/numerics/random.h"

namespace tailwise {
namespace {

constexpr size_t kUsualBlock = 16;

Matrix randomSigns(size_t rows, size_t columns, std::uint64_t stream) {
  RandomStream random(0, stream);
  Matrix signs(rows, columns);
  for (double& sign : signs.values()) sign = random.chance(0.5) ? 1 : -1;
  return signs;
}

/// Takes from the block its part in the orthonormal basis, and returns that part's coefficients.
Matrix removePart(Matrix& block, const Matrix& basis) {
  constexpr size_t kRowsInCache = 256;
  Matrix along(basis.columns(), block.columns());
  const auto forEachSlice = [&](const auto& visit) {
    for (size_t first = 0; first < block.rows(); first += kRowsInCache) {
      kernels::Columns columns = kernels::columnsOf(basis);
      for (const double*& column : columns) column += first;
      visit(columns, first, std::min(kRowsInCache, block.rows() - first));
    }
  };
  forEachSlice([&](const kernels::Columns& columns, size_t first, size_t rows) {
    kernels::Columns own = kernels::columnsOf(block);
    for (const double*& column : own) column += first;
    addScaled(along.values(), -1, kernels::crossColumns(columns, own, rows).values());
  });
  forEachSlice([&](const kernels::Columns& columns, size_t first, size_t rows) {
    for (size_t j = 0; j < block.columns(); ++j)
      kernels::addColumns(block.column(j).subspan(first, rows), columns, along.column(j));
  });
  for (double& value : along.values()) value = -value;
  return along;
}

/// Without the columns of which less than `least` is left.
Matrix orthonormalColumns(const Matrix& block, double least) {
  Matrix basis(block.rows(), 0);
  for (size_t j = 0; j < block.columns(); ++j) {
    Vector rest(block.column(j).begin(), block.column(j).end());
    for (size_t k = 0; k < basis.columns(); ++k)
      addScaled(rest, -dot(basis.column(k), rest), basis.column(k));
    const double length = std::sqrt(dot(rest, rest));
    if (!(length > least)) continue;
    for (double& value : rest) value /= length;
    basis.appendColumn(rest);
  }
  return basis;
}

}  // namespace

// Block Lanczos with full orthogonalisation, and Rayleigh and Ritz's approximation in the whole basis.
EigenSystem leadingByBlocks(const BlockProduct& product, size_t size, size_t count, const Work& work) {
  constexpr size_t kMostBlocks = 14;
  constexpr double kTolerance = 1e-7;
  const size_t width = std::max(kUsualBlock, (count + 7) / 4 * 4);
  Matrix basis(size, 0);
  basis.reserveColumns(kMostBlocks * width);
  Matrix projected(kMostBlocks * width, kMostBlocks * width);
  Matrix block = orthonormalColumns(randomSigns(size, width, 0), 1e-6);
  const auto solve = [&](bool withVectors) {
    const Indices used = allIndices(basis.columns());
    return symmetricEigenSystem(projected.selectColumns(used).selectRows(used), withVectors);
  };
  double last = 0;
  for (size_t step = 0; step < kMostBlocks && block.columns() > 0; ++step) {
    work.report(real(step) / kMostBlocks);
    const size_t first = basis.columns();
    for (size_t j = 0; j < block.columns(); ++j) basis.appendColumn(block.column(j));
    block = product(block);
    const double scale = std::sqrt(dot(block.values(), block.values()));
    const Matrix along = removePart(block, basis);
    for (size_t j = 0; j < along.columns(); ++j) {
      for (size_t k = 0; k <= first + j; ++k) projected(k, first + j) = projected(first + j, k) = along(k, j);
    }
    const double least = solve(false).values[basis.columns() - std::min(count, basis.columns())];
    if (std::abs(least - std::exchange(last, least)) < kTolerance * least) break;
    block = orthonormalColumns(block, 1e-9 * scale);
    removePart(block, basis);
    block = orthonormalColumns(block, 0.5);
  }
  const EigenSystem small = solve(true);
  EigenSystem system;
  for (size_t k = 0; k < std::min(count, basis.columns()); ++k) {
    const size_t index = basis.columns() - 1 - k;
    Vector vector(size);
    kernels::addColumns(vector, kernels::columnsOf(basis), small.vectors.column(index));
    const auto [least, most] = std::ranges::minmax(vector);
    kernels::scaleWithin(vector, most >= -least ? 1 : -1, -kInfinity, kInfinity);
    system.values.push_back(small.values[index]);
    system.vectors.appendColumn(vector);
  }
  return system;
}

double squaresBeyond(const BlockProduct& product, const Matrix& leading, double centre) {
  const Matrix probes = randomSigns(leading.rows(), kUsualBlock, 1);
  Matrix moved = product(probes);
  addScaled(moved.values(), -centre, probes.values());
  removePart(moved, leading);
  return dot(moved.values(), moved.values()) / kUsualBlock;
}

}  // namespace tailwise
