#include "core/numerics/covariance_factor.h"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <cmath>

namespace tailwise {
namespace {

class DenseFactor : public CovarianceFactor {
 public:
  explicit DenseFactor(TiledCholesky factor) : factor_(std::move(factor)) {}

  size_t bytes() const override { return factor_.bytes(); }
  double logDeterminant() const override { return factor_.logDeterminant(); }
  void whitenPanel(float* panel) const override { factor_.whitenPanel(panel); }
  Matrix whiten(const Matrix& columns) const override { return factor_.whiten(columns); }
  Vector unwhiten(Values whitened) const override { return factor_.unwhiten(whitened); }

 private:
  TiledCholesky factor_;
};

using SparseLower = Eigen::SparseMatrix<double>;

SparseLower lowerOf(const SparseCorrelations& matrix, double share) {
  std::vector<Eigen::Triplet<double>> triplets;
  triplets.reserve(matrix.size + matrix.entries.size());
  for (int i = 0; i < static_cast<int>(matrix.size); ++i) triplets.emplace_back(i, i, 1);
  for (const SparseCorrelations::Entry& entry : matrix.entries)
    triplets.emplace_back(static_cast<int>(std::max(entry.row, entry.column)),
                          static_cast<int>(std::min(entry.row, entry.column)), share * entry.value);
  SparseLower lower(static_cast<Eigen::Index>(matrix.size), static_cast<Eigen::Index>(matrix.size));
  lower.setFromTriplets(triplets.begin(), triplets.end());
  return lower;
}

/// The factor's rows and columns keep the people's own numbers, so that no vector has to be reordered.
class SparseFactor : public CovarianceFactor {
 public:
  explicit SparseFactor(const Eigen::SimplicialLLT<SparseLower>& solver) {
    const SparseLower& lower = solver.matrixL().nestedExpression();
    const auto& people = solver.permutationPinv().indices();
    for (Eigen::Index j = 0; j < lower.cols(); ++j) {
      SparseLower::InnerIterator entry(lower, j);
      logDeterminant_ += 2 * std::log(entry.value());
      const double inverse = 1 / entry.value();
      const size_t first = below_.size();
      while (++entry) below_.push_back({static_cast<size_t>(people[entry.row()]), entry.value()});
      if (inverse != 1 || below_.size() > first)
        pivots_.push_back({static_cast<size_t>(people[j]), inverse, first, below_.size() - first});
    }
  }

  size_t bytes() const override { return pivots_.size() * sizeof(Pivot) + below_.size() * sizeof(Below); }
  double logDeterminant() const override { return logDeterminant_; }
  void whitenPanel(float* panel) const override { substitute<kTile>(panel); }

  Matrix whiten(const Matrix& columns) const override {
    Matrix whitened = columns;
    for (size_t j = 0; j < whitened.columns(); ++j) substitute<1>(whitened.column(j).data());
    return whitened;
  }

  Vector unwhiten(Values whitened) const override {
    Vector values(whitened.begin(), whitened.end());
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
      for (const Below& entry : std::span(below_).subspan(pivot->first, pivot->count))
        values[pivot->person] -= entry.value * values[entry.person];
      values[pivot->person] *= pivot->inverse;
    }
    return values;
  }

 private:
  struct Pivot {
    size_t person;
    double inverse;
    size_t first;
    size_t count;
  };
  struct Below {
    size_t person;
    double value;
  };

  template <size_t kWidth, class Number>
  void substitute(Number* rows) const {
    for (const Pivot& pivot : pivots_) {
      std::array<Number, kWidth> own{};
      for (size_t k = 0; k < kWidth; ++k)
        own[k] = rows[pivot.person * kWidth + k] *= static_cast<Number>(pivot.inverse);
      for (const Below& entry : std::span(below_).subspan(pivot.first, pivot.count)) {
        for (size_t k = 0; k < kWidth; ++k)
          rows[entry.person * kWidth + k] -= static_cast<Number>(entry.value) * own[k];
      }
    }
  }

  /// In the order of elimination, without those who have no relative.
  std::vector<Pivot> pivots_;
  std::vector<Below> below_;
  double logDeterminant_ = 0;
};

}  // namespace

std::shared_ptr<const CovarianceFactor> denseFactor(TiledMatrix covariance, const Work& work) {
  std::optional<TiledCholesky> factor = TiledCholesky::of(std::move(covariance), work);
  return factor ? std::make_shared<const DenseFactor>(std::move(*factor)) : nullptr;
}

Vector SparseCorrelations::times(Values vector) const {
  Vector product(vector.begin(), vector.end());
  for (const Entry& entry : entries) {
    product[entry.row] += entry.value * vector[entry.column];
    product[entry.column] += entry.value * vector[entry.row];
  }
  return product;
}

// Eigen would allocate the factor before it told of its size, so its columns are counted here, along the
// elimination tree.
double SparseCorrelations::workOfFactor() const {
  constexpr double kPastAnyUse = 1e12;
  const SparseLower whole = lowerOf(*this, 1).selfadjointView<Eigen::Lower>();
  Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
  Eigen::AMDOrdering<int>()(whole, order);
  Indices places(size);
  for (size_t k = 0; k < size; ++k)
    places[static_cast<size_t>(order.indices()[static_cast<Eigen::Index>(k)])] = k;
  Indices parents(size, kNoIndex);
  Indices marks(size, kNoIndex);
  Vector counts(size);
  double products = 0;
  for (size_t k = 0; k < size && products < kPastAnyUse; ++k) {
    for (SparseLower::InnerIterator entry(whole, order.indices()[static_cast<Eigen::Index>(k)]); entry;
         ++entry) {
      for (size_t i = places[static_cast<size_t>(entry.row())]; i < k && marks[i] != k; i = parents[i]) {
        parents[i] = std::min(parents[i], k);
        marks[i] = k;
        products += ++counts[i];
      }
    }
  }
  return products;
}

std::shared_ptr<const CovarianceFactor> SparseCorrelations::factor(double share) const {
  const Eigen::SimplicialLLT<SparseLower> solver(lowerOf(*this, share));
  return solver.info() == Eigen::Success ? std::make_shared<const SparseFactor>(solver) : nullptr;
}

}  // namespace tailwise
