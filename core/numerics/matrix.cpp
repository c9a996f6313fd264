#include "core/numerics/matrix.h"

#include <algorithm>
#include <numeric>

#include "core/base/memory.h"

namespace tailwise {

Matrix Matrix::identity(size_t size) {
  Matrix matrix(size, size);
  for (size_t i = 0; i < size; ++i) matrix(i, i) = 1;
  return matrix;
}

Matrix Matrix::fromColumn(Values column) {
  Matrix matrix;
  matrix.appendColumn(column);
  return matrix;
}

void Matrix::reserveColumns(size_t count) { reserveLarge(values_, count * rows_); }

void Matrix::appendColumn(Values column) {
  rows_ = column.size();
  ++columns_;
  values_.insert(values_.end(), column.begin(), column.end());
}

void Matrix::appendColumns(const Matrix& other) {
  if (other.columns() > columns_ && values_.capacity() < values_.size() + other.values_.size())
    reserveLarge(values_, values_.size() + other.values_.size());
  for (size_t j = 0; j < other.columns(); ++j) appendColumn(other.column(j));
}

Matrix Matrix::selectRows(const Indices& rows) const {
  Matrix selected(rows.size(), columns_);
  for (size_t j = 0; j < columns_; ++j) {
    std::ranges::transform(rows, selected.column(j).begin(),
                           [own = column(j)](size_t row) { return own[row]; });
  }
  return selected;
}

Matrix Matrix::selectColumns(const Indices& columns) const {
  Matrix selected(rows_, 0);
  selected.values_.reserve(rows_ * columns.size());
  for (const size_t index : columns) selected.appendColumn(column(index));
  return selected;
}

Matrix Matrix::withoutFirstColumn() const {
  Matrix rest(rows_, columns_ - 1);
  std::ranges::copy(values().subspan(rows_), rest.values_.begin());
  return rest;
}

Matrix Matrix::scaledRows(Values factors) const {
  Matrix scaled = *this;
  for (size_t j = 0; j < columns_; ++j) {
    for (size_t i = 0; i < rows_; ++i) scaled(i, j) *= factors[i];
  }
  return scaled;
}

Matrix Matrix::transposed() const {
  Matrix flipped(columns_, rows_);
  for (size_t j = 0; j < columns_; ++j) {
    for (size_t i = 0; i < rows_; ++i) flipped(j, i) = (*this)(i, j);
  }
  return flipped;
}

Indices allIndices(size_t count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), size_t{0});
  return indices;
}

void addScaled(std::span<double> target, double factor, Values source) {
  for (size_t i = 0; i < target.size(); ++i) target[i] += factor * source[i];
}

Vector multiply(const Matrix& matrix, Values vector) {
  Vector product(matrix.rows());
  for (size_t j = 0; j < matrix.columns(); ++j) addScaled(product, vector[j], matrix.column(j));
  return product;
}

Vector crossProduct(const Matrix& left, Values right) {
  Vector product(left.columns());
  for (size_t j = 0; j < left.columns(); ++j) product[j] = dot(left.column(j), right);
  return product;
}

}  // namespace tailwise
