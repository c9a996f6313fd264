#include "core/numerics/indicator_run.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/column_kernels.h"

namespace tailwise {

std::optional<IndicatorRun> IndicatorRun::at(const Matrix& design, size_t first) {
  constexpr size_t kFewest = 24;
  constexpr std::uint32_t kNone = UINT32_MAX;
  if (design.columns() < first + kFewest) return std::nullopt;
  IndicatorRun run;
  run.first_ = first;
  run.levels_.assign(design.rows(), kNone);
  for (bool fits = true; fits && first + run.size_ < design.columns(); run.size_ += fits ? 1 : 0) {
    const Values column = design.column(first + run.size_);
    for (size_t i = 0; fits && i < column.size(); ++i) {
      if (column[i] == 0) continue;
      fits = column[i] == 1 && run.levels_[i] == kNone;
      if (fits) run.levels_[i] = static_cast<std::uint32_t>(run.size_);
    }
  }
  if (run.size_ < kFewest) return std::nullopt;
  std::ranges::replace(run.levels_, kNone, static_cast<std::uint32_t>(run.size_));
  return run;
}

Vector IndicatorRun::sumsByLevel(Values values) const {
  Vector sums(size_ + 1);
  for (size_t i = 0; i < values.size(); ++i) sums[levels_[i]] += values[i];
  return sums;
}

void IndicatorRun::addCombination(const Matrix& q, Values ofLevels, Values ofEarlier,
                                  std::span<double> values) const {
  for (size_t i = 0; i < values.size(); ++i) values[i] += ofLevels[levels_[i]];
  kernels::Columns earlier = kernels::columnsOf(q);
  earlier.resize(firstJoined_);
  kernels::addColumns(values, earlier, ofEarlier);
}

// Gram-Schmidt on the coefficients: with them, D − QC has the inner products diag(counts) − CᵀC.
void IndicatorRun::join(Matrix& q, Matrix& factors, Indices& kept) {
  constexpr double kRedundant = 1e-10;
  firstJoined_ = q.columns();
  Matrix cross(size_ + 1, 0);
  for (size_t k = 0; k < firstJoined_; ++k) cross.appendColumn(sumsByLevel(q.column(k)));
  const Vector counts = sumsByLevel(Vector(levels_.size(), 1));
  Matrix gram(size_ + 1, size_ + 1);
  if (firstJoined_ > 0) addScaled(gram.values(), -1, outerSquare(cross).values());
  for (size_t level = 0; level < size_; ++level) gram(level, level) += counts[level];
  weights_ = Matrix(size_ + 1, 0);
  corrections_ = Matrix(firstJoined_, 0);
  Vector column(levels_.size());
  for (size_t level = 0; level < size_; ++level) {
    const Vector along = crossProduct(weights_, gram.column(level));
    const double rest = gram(level, level) - dot(along, along);
    if (!(rest > kRedundant * counts[level])) continue;
    const size_t rank = kept.size();
    for (size_t k = 0; k < rank; ++k)
      factors(k, rank) = k < firstJoined_ ? cross(level, k) : along[k - firstJoined_];
    factors(rank, rank) = std::sqrt(rest);
    Vector own(size_ + 1);
    own[level] = 1 / factors(rank, rank);
    addScaled(own, -own[level], multiply(weights_, along));
    Vector correction = crossProduct(cross, own);
    for (double& value : correction) value = -value;
    std::ranges::fill(column, 0);
    addCombination(q, own, correction, column);
    weights_.appendColumn(own);
    corrections_.appendColumn(correction);
    q.appendColumn(column);
    kept.push_back(first_ + level);
  }
}

void IndicatorRun::project(const Matrix& q, std::span<double> rest, std::span<double> factors) const {
  Vector ofEarlier;
  for (size_t k = 0; k < firstJoined_; ++k) ofEarlier.push_back(dot(q.column(k), rest));
  Vector along = crossProduct(weights_, sumsByLevel(rest));
  addScaled(along, 1, crossProduct(corrections_, ofEarlier));
  addScaled(factors.subspan(firstJoined_, joined()), 1, along);
  for (double& value : along) value = -value;
  addCombination(q, multiply(weights_, along), multiply(corrections_, along), rest);
}

}  // namespace tailwise
