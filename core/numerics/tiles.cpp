#include "core/numerics/tiles.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <new>

#include "core/numerics/vector_kernels.h"

namespace tailwise {
namespace {

constexpr std::align_val_t kCacheLine{64};

/// Replaces a diagonal tile by the inverse of its Cholesky factor, and returns its log determinant. Rows from
/// `used` on are padding.
std::optional<double> invertFactor(float* tile, size_t used) {
  Matrix lower = Matrix::identity(kTile);
  double logDeterminant = 0;
  for (size_t j = 0; j < used; ++j) {
    for (size_t i = j; i < used; ++i) {
      double rest = tile[j * kTile + i];
      for (size_t k = 0; k < j; ++k) rest -= lower(i, k) * lower(j, k);
      if (i == j && !(rest > 0)) return std::nullopt;
      lower(i, j) = i == j ? std::sqrt(rest) : rest / lower(j, j);
    }
    logDeterminant += 2 * std::log(lower(j, j));
  }
  for (size_t j = 0; j < kTile; ++j) {
    std::array<double, kTile> column{};
    for (size_t i = j; i < kTile; ++i) {
      double rest = i == j ? 1 : 0;
      for (size_t k = j; k < i; ++k) rest -= lower(i, k) * column[k];
      column[i] = rest / lower(i, i);
    }
    std::transform(column.begin(), column.end(), tile + j * kTile,
                   [](double value) { return static_cast<float>(value); });
  }
  return logDeterminant;
}

}  // namespace

FloatBuffer::FloatBuffer(size_t count)
    : values_(static_cast<float*>(::operator new(count * sizeof(float), kCacheLine))), size_(count) {
  std::fill_n(data(), count, 0.0F);
}

FloatBuffer::FloatBuffer(const FloatBuffer& other)
    : values_(static_cast<float*>(::operator new(other.size_ * sizeof(float), kCacheLine))),
      size_(other.size_) {
  std::copy_n(other.data(), size_, data());
}

FloatBuffer& FloatBuffer::operator=(FloatBuffer other) noexcept {
  values_ = std::move(other.values_);
  size_ = other.size_;
  return *this;
}

void FloatBuffer::Release::operator()(float* values) const { ::operator delete(values, kCacheLine); }

TiledMatrix::TiledMatrix(size_t size) : size_(size), values_(panels() * (panels() + 1) / 2 * kTileValues) {}

double TiledMatrix::operator()(size_t row, size_t column) const {
  if (row < column) std::swap(row, column);
  return panel(row / kTile)[column * kTile + row % kTile];
}

void TiledMatrix::addOuterSquare(const float* z, size_t depth, double factor, const Work& work) {
  // A few panels at a time share each pass over the others. The longest go first.
  constexpr size_t kTogether = 4;
  const size_t count = (panels() + kTogether - 1) / kTogether;
  parallelFor(count, work, [&](size_t k) {
    const size_t first = (count - 1 - k) * kTogether;
    const size_t end = std::min(panels(), first + kTogether);
    for (size_t j = 0; j < end; ++j) {
      for (size_t i = std::max(first, j); i < end; ++i) {
        kernels::addTileProduct(panel(i) + j * kTileValues, z + i * depth * kTile, z + j * depth * kTile,
                                depth, static_cast<float>(factor));
      }
    }
  });
}

void TiledMatrix::scaleAndShift(double factor, double shift) {
  for (float& value : std::span(values_.data(), values_.size())) value *= static_cast<float>(factor);
  for (size_t i = 0; i < size_; ++i) panel(i / kTile)[i * kTile + i % kTile] += static_cast<float>(shift);
}

Vector TiledMatrix::times(Values vector) const {
  std::vector<float> padded(panels() * kTile);
  std::transform(vector.begin(), vector.end(), padded.begin(),
                 [](double value) { return static_cast<float>(value); });
  Vector product(padded.size());
  for (size_t i = 0; i < panels(); ++i) {
    kernels::multiplyPanel(panel(i), (i + 1) * kTile, i * kTile, padded.data(), padded.data() + i * kTile,
                           product.data() + i * kTile, product.data());
  }
  product.resize(size_);
  return product;
}

double TiledMatrix::trace() const {
  double total = 0;
  for (size_t i = 0; i < size_; ++i) total += (*this)(i, i);
  return total;
}

double TiledMatrix::sumOfSquares() const {
  double total = 0;
  for (size_t i = 0; i < panels(); ++i) {
    for (size_t k = 0; k < (i + 1) * kTileValues; ++k)
      total += (k < i * kTileValues ? 2 : 1) * square(panel(i)[k]);
  }
  return total;
}

void TiledCholesky::substitute(float* panel, size_t endTile, size_t firstTile) const {
  for (size_t j = firstTile; j < endTile; ++j) {
    float* tile = panel + j * kTileValues;
    alignas(64) std::array<float, kTileValues> rest{};
    std::copy_n(tile, kTileValues, rest.begin());
    kernels::addTileProduct(rest.data(), panel, lower_.panel(j), j * kTile, -1);
    std::fill_n(tile, kTileValues, 0.0F);
    kernels::addTileProduct(tile, rest.data(), lower_.panel(j) + j * kTileValues, kTile, 1);
  }
}

std::optional<TiledCholesky> TiledCholesky::of(TiledMatrix matrix, const Work& work) {
  // Columns of tiles are finished a band at a time, so that a panel is read once for the whole band.
  constexpr size_t kBand = 4;
  TiledCholesky factor;
  TiledMatrix& lower = factor.lower_ = std::move(matrix);
  for (size_t first = 0; first < lower.panels(); first += kBand) {
    const size_t end = std::min(lower.panels(), first + kBand);
    for (size_t i = first; i < end; ++i) {
      factor.substitute(lower.panel(i), i, first);
      float* diagonal = lower.panel(i) + i * kTileValues;
      kernels::addTileProduct(diagonal, lower.panel(i), lower.panel(i), i * kTile, -1);
      const std::optional<double> part = invertFactor(diagonal, std::min(kTile, lower.size() - i * kTile));
      if (!part) return std::nullopt;
      factor.logDeterminant_ += *part;
    }
    parallelFor(lower.panels() - end, {work.threads, work.stop},
                [&](size_t k) { factor.substitute(lower.panel(end + k), end, first); });
  }
  return factor;
}

Matrix TiledCholesky::whiten(const Matrix& columns) const {
  Matrix whitened(columns.rows(), columns.columns());
  for (size_t first = 0; first < columns.columns(); first += kTile) {
    FloatBuffer panel = panelOfColumns(columns, first);
    whitenPanel(panel.data());
    for (size_t j = first; j < std::min(columns.columns(), first + kTile); ++j) {
      for (size_t i = 0; i < columns.rows(); ++i) whitened(i, j) = panel.data()[i * kTile + j - first];
    }
  }
  return whitened;
}

Vector TiledCholesky::unwhiten(Values whitened) const {
  Vector solution(whitened.begin(), whitened.end());
  solution.resize(lower_.panels() * kTile);
  for (size_t i = lower_.panels(); i-- > 0;) {
    double* own = solution.data() + i * kTile;
    const auto along = [&](size_t column) {
      const float* values = lower_.panel(i) + column * kTile;
      double total = 0;
      for (size_t k = 0; k < kTile; ++k) total += values[k] * own[k];
      return total;
    };
    // The inverse is triangular, so each entry needs only those after it.
    for (size_t k = 0; k < kTile; ++k) own[k] = along(i * kTile + k);
    for (size_t j = 0; j < i * kTile; ++j) solution[j] -= along(j);
  }
  solution.resize(lower_.size());
  return solution;
}

FloatBuffer panelOfColumns(const Matrix& columns, size_t first) {
  FloatBuffer panel(tilesFor(columns.rows()) * kTileValues);
  for (size_t j = first; j < std::min(columns.columns(), first + kTile); ++j) {
    for (size_t i = 0; i < columns.rows(); ++i)
      panel.data()[i * kTile + j - first] = static_cast<float>(columns(i, j));
  }
  return panel;
}

}  // namespace tailwise
