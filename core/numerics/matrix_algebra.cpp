// Eigen stays in this file and in leading_eigen.cpp.
#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include "core/numerics/matrix.h"

namespace tailwise {
namespace {

Eigen::Index extent(size_t size) { return static_cast<Eigen::Index>(size); }

Eigen::Map<const Eigen::MatrixXd> view(const Matrix& matrix) {
  return {matrix.values().data(), extent(matrix.rows()), extent(matrix.columns())};
}

Eigen::Map<Eigen::MatrixXd> view(Matrix& matrix) {
  return {matrix.values().data(), extent(matrix.rows()), extent(matrix.columns())};
}

}  // namespace

double dot(Values left, Values right) {
  using View = Eigen::Map<const Eigen::VectorXd>;
  return View(left.data(), extent(left.size())).dot(View(right.data(), extent(right.size())));
}

Matrix multiply(const Matrix& left, const Matrix& right) {
  Matrix product(left.rows(), right.columns());
  view(product).noalias() = view(left) * view(right);
  return product;
}

Matrix crossProduct(const Matrix& left, const Matrix& right) {
  Matrix product(left.columns(), right.columns());
  view(product).noalias() = view(left).transpose() * view(right);
  return product;
}

Matrix outerSquare(const Matrix& matrix) {
  Matrix product(matrix.rows(), matrix.rows());
  if (matrix.values().empty()) return product;
  view(product).selfadjointView<Eigen::Lower>().rankUpdate(view(matrix));
  for (size_t j = 0; j < product.rows(); ++j) {
    for (size_t i = 0; i < j; ++i) product(i, j) = product(j, i);
  }
  return product;
}

std::optional<Cholesky> Cholesky::of(const Matrix& matrix) {
  // A pivot this small beside its diagonal entry is rounding error: the column depends on the earlier ones.
  constexpr double kSmallestPivot = 1e-13;
  Cholesky factor;
  factor.lower_ = matrix;
  Eigen::Map<Eigen::MatrixXd> lower = view(factor.lower_);
  if (Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>>(lower).info() != Eigen::Success) return std::nullopt;
  for (size_t i = 0; i < matrix.rows(); ++i) {
    if (!(square(factor.lower_(i, i)) > kSmallestPivot * matrix(i, i))) return std::nullopt;
  }
  return factor;
}

Matrix Cholesky::solve(const Matrix& right) const {
  Matrix solution = right;
  view(lower_).triangularView<Eigen::Lower>().solveInPlace(view(solution));
  view(lower_).transpose().triangularView<Eigen::Upper>().solveInPlace(view(solution));
  return solution;
}

Vector Cholesky::solve(Values right) const {
  const Matrix solution = solve(Matrix::fromColumn(right));
  return {solution.values().begin(), solution.values().end()};
}

Matrix Cholesky::inverse() const { return solve(Matrix::identity(lower_.rows())); }

Matrix Cholesky::whiten(Matrix columns) const {
  for (size_t j = 0; j < columns.columns(); ++j) {
    for (size_t k = 0; k < j; ++k) addScaled(columns.column(j), -lower_(j, k), columns.column(k));
    const double factor = 1 / lower_(j, j);
    for (double& value : columns.column(j)) value *= factor;
  }
  return columns;
}

EigenSystem symmetricEigenSystem(const Matrix& matrix, bool withVectors) {
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(
      view(matrix), withVectors ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly);
  EigenSystem system{Vector(solver.eigenvalues().begin(), solver.eigenvalues().end()), {}};
  if (withVectors) {
    system.vectors = Matrix(matrix.rows(), matrix.rows());
    view(system.vectors) = solver.eigenvectors();
  }
  return system;
}

}  // namespace tailwise
