#include "core/numerics/column_kernels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

// Vectors of unknown size cannot be held in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// Highway compiles this file once for each target, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/numerics/column_kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace tailwise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::ScalableTag<double>;

/// A block of this many columns from the left, by up to three from the right, fills the registers.
constexpr size_t kLeft = 4;
constexpr size_t kRight = 3;

/// Past its last column, `left` repeats that one.
template <size_t... Entry>
HWY_INLINE void crossBlock(const Columns& left, size_t first, const double* const* right, size_t rows,
                           double* products, std::index_sequence<Entry...> /*entries*/) {
  const Doubles tag;
  std::array<const double*, kLeft> own{};
  for (size_t j = 0; j < kLeft; ++j) own[j] = left[std::min(first + j, left.size() - 1)];
  std::array<hn::Vec<Doubles>, sizeof...(Entry)> sums;
  ((sums[Entry] = hn::Zero(tag)), ...);
  constexpr size_t kWidth = sizeof...(Entry) / kLeft;
  size_t i = 0;
  for (; i + hn::Lanes(tag) <= rows; i += hn::Lanes(tag)) {
    ((sums[Entry] = hn::MulAdd(hn::LoadU(tag, own[Entry / kWidth] + i),
                               hn::LoadU(tag, right[Entry % kWidth] + i), sums[Entry])),
     ...);
  }
  const std::array totals{hn::GetLane(hn::SumOfLanes(tag, sums[Entry]))...};
  for (size_t entry = 0; entry < totals.size() && first + entry / kWidth < left.size(); ++entry) {
    double total = totals[entry];
    for (size_t rest = i; rest < rows; ++rest)
      total += own[entry / kWidth][rest] * right[entry % kWidth][rest];
    products[entry % kWidth * left.size() + first + entry / kWidth] = total;
  }
}

void crossColumnsHere(const Columns& left, const Columns& right, size_t rows, size_t firstAbove,
                      double* products) {
  for (size_t k = 0; k < right.size(); k += kRight) {
    for (size_t first = 0; first < left.size(); first += kLeft) {
      if (k >= firstAbove && k + kRight <= first + firstAbove) continue;
      const auto cross = [&](auto entries) HWY_ATTR {
        crossBlock(left, first, right.data() + k, rows, products + k * left.size(), entries);
      };
      if (right.size() - k == 1) cross(std::make_index_sequence<kLeft>());
      if (right.size() - k == 2) cross(std::make_index_sequence<2 * kLeft>());
      if (right.size() - k >= kRight) cross(std::make_index_sequence<kRight * kLeft>());
    }
  }
}

using OuterTag = hn::CappedTag<double, kOuterStrip>;

/// Up to three vectors of rows, from `row` on, for a strip of columns from `column` on.
template <size_t... Entry>
HWY_INLINE void addOuterTile(const double* matrix, size_t rows, std::span<const std::uint32_t> listed,
                             size_t row, size_t column, double* sums,
                             std::index_sequence<Entry...> /*entries*/) {
  const OuterTag tag;
  const auto rowOf = [&](size_t entry) HWY_ATTR { return row + entry / kOuterStrip * hn::Lanes(tag); };
  std::array tile{hn::LoadU(tag, sums + (column + Entry % kOuterStrip) * rows + rowOf(Entry))...};
  for (const size_t index : listed) {
    const double* own = matrix + index * rows;
    ((tile[Entry] = hn::MulAdd(hn::LoadU(tag, own + rowOf(Entry)),
                               hn::Set(tag, own[column + Entry % kOuterStrip]), tile[Entry])),
     ...);
  }
  (hn::StoreU(tile[Entry], tag, sums + (column + Entry % kOuterStrip) * rows + rowOf(Entry)), ...);
}

void sumOuterSquaresHere(const double* matrix, size_t rows, const std::uint32_t* columns, size_t count,
                         double* sums) {
  constexpr size_t kColumnsInCache = 128;
  const size_t lanes = hn::Lanes(OuterTag());
  for (size_t first = 0; first < count; first += kColumnsInCache) {
    const std::span listed(columns + first, std::min(count - first, kColumnsInCache));
    for (size_t column = 0; column < rows; column += kOuterStrip) {
      for (size_t row = column; row < rows; row += 3 * lanes) {
        const auto add = [&](auto entries)
                             HWY_ATTR { addOuterTile(matrix, rows, listed, row, column, sums, entries); };
        if (rows - row == lanes) add(std::make_index_sequence<kOuterStrip>());
        if (rows - row == 2 * lanes) add(std::make_index_sequence<2 * kOuterStrip>());
        if (rows - row >= 3 * lanes) add(std::make_index_sequence<3 * kOuterStrip>());
      }
    }
  }
}

WeightedMoments weighCombinationsHere(const double* matrix, size_t rows, const std::uint32_t* columns,
                                      size_t count, const double* factors, size_t rootRow) {
  const OuterTag tag;
  auto weights = hn::Zero(tag);
  auto first = weights;
  auto second = weights;
  for (const size_t index : std::span(columns, count)) {
    const double* own = matrix + index * rows;
    auto parts = hn::Mul(hn::LoadU(tag, own), hn::LoadU(tag, factors));
    for (size_t j = hn::Lanes(tag); j < rows; j += hn::Lanes(tag))
      parts = hn::MulAdd(hn::LoadU(tag, own + j), hn::LoadU(tag, factors + j), parts);
    const auto root = hn::Set(tag, own[rootRow]);
    const auto weighted = hn::Mul(root, hn::SumOfLanes(tag, parts));
    weights = hn::MulAdd(root, root, weights);
    first = hn::MulAdd(root, weighted, first);
    second = hn::MulAdd(weighted, weighted, second);
  }
  return {hn::GetLane(weights), hn::GetLane(first), hn::GetLane(second)};
}

void addColumnsHere(double* target, size_t rows, const Columns& columns, const double* factors) {
  const Doubles tag;
  for (size_t first = 0; first < columns.size(); first += kLeft) {
    std::array<const double*, kLeft> own{};
    std::array<double, kLeft> weights{};
    for (size_t j = 0; j < kLeft; ++j) {
      own[j] = columns[std::min(first + j, columns.size() - 1)];
      weights[j] = first + j < columns.size() ? factors[first + j] : 0;
    }
    size_t i = 0;
    for (; i + hn::Lanes(tag) <= rows; i += hn::Lanes(tag)) {
      auto sum = hn::LoadU(tag, target + i);
      for (size_t j = 0; j < kLeft; ++j)
        sum = hn::MulAdd(hn::LoadU(tag, own[j] + i), hn::Set(tag, weights[j]), sum);
      hn::StoreU(sum, tag, target + i);
    }
    for (; i < rows; ++i) {
      for (size_t j = 0; j < kLeft; ++j) target[i] += own[j][i] * weights[j];
    }
  }
}

void multiplyRowsHere(double* target, size_t rows, const double* left, const double* right) {
  for (size_t i = 0; i < rows; ++i) target[i] = left[i] * right[i];
}

void scaleWithinHere(double* values, size_t rows, double factor, double least, double most) {
  for (size_t i = 0; i < rows; ++i) values[i] = std::min(most, std::max(least, factor * values[i]));
}

void exponentiateHere(double* values, size_t rows) {
  const Doubles tag;
  const auto exponential = [&](const double* from) HWY_ATTR {
    return hn::Exp(tag, hn::Min(hn::Max(hn::LoadU(tag, from), hn::Set(tag, -kMostExponent)),
                                hn::Set(tag, kMostExponent)));
  };
  size_t i = 0;
  for (; i + hn::Lanes(tag) <= rows; i += hn::Lanes(tag))
    hn::StoreU(exponential(values + i), tag, values + i);
  for (; i < rows; ++i) values[i] = std::exp(std::clamp(values[i], -kMostExponent, kMostExponent));
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(crossColumnsHere);
HWY_EXPORT(addColumnsHere);
HWY_EXPORT(sumOuterSquaresHere);
HWY_EXPORT(weighCombinationsHere);
HWY_EXPORT(multiplyRowsHere);
HWY_EXPORT(scaleWithinHere);
HWY_EXPORT(exponentiateHere);

Columns columnsOf(const Matrix& matrix) {
  Columns columns(matrix.columns());
  for (size_t j = 0; j < columns.size(); ++j) columns[j] = matrix.column(j).data();
  return columns;
}

Matrix crossColumns(const Columns& left, const Columns& right, size_t rows) {
  return crossAbove(left, right, rows, right.size());
}

Matrix crossAbove(const Columns& left, const Columns& right, size_t rows, size_t first) {
  Matrix products(left.size(), right.size());
  HWY_DYNAMIC_DISPATCH(crossColumnsHere)(left, right, rows, first, products.values().data());
  return products;
}

Matrix sumOuterSquares(const Matrix& matrix, std::span<const std::uint32_t> columns) {
  Matrix sums(matrix.rows(), matrix.rows());
  HWY_DYNAMIC_DISPATCH(sumOuterSquaresHere)
  (matrix.values().data(), matrix.rows(), columns.data(), columns.size(), sums.values().data());
  return sums;
}

WeightedMoments weighCombinations(const Matrix& matrix, std::span<const std::uint32_t> columns,
                                  Vector factors) {
  const size_t rootRow = factors.size();
  factors.resize(matrix.rows());
  return HWY_DYNAMIC_DISPATCH(weighCombinationsHere)(matrix.values().data(), matrix.rows(), columns.data(),
                                                     columns.size(), factors.data(), rootRow);
}

void addColumns(std::span<double> target, const Columns& columns, Values factors) {
  HWY_DYNAMIC_DISPATCH(addColumnsHere)(target.data(), target.size(), columns, factors.data());
}

void multiplyRows(std::span<double> target, const double* left, const double* right) {
  HWY_DYNAMIC_DISPATCH(multiplyRowsHere)(target.data(), target.size(), left, right);
}

void scaleWithin(std::span<double> values, double factor, double least, double most) {
  HWY_DYNAMIC_DISPATCH(scaleWithinHere)(values.data(), values.size(), factor, least, most);
}

void exponentiate(std::span<double> values) {
  HWY_DYNAMIC_DISPATCH(exponentiateHere)(values.data(), values.size());
}

}  // namespace tailwise::kernels
#endif
