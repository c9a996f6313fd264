// The only file that includes Spectra.
#include <Spectra/SymEigsSolver.h>

#include <algorithm>

#include "core/numerics/tiles.h"

namespace tailwise {
namespace {

/// A matrix in the form that Spectra asks for.
struct Operator {
  using Scalar = double;
  const TiledMatrix& matrix;
  const Work& work;

  Eigen::Index rows() const { return static_cast<Eigen::Index>(matrix.size()); }
  Eigen::Index cols() const { return rows(); }
  void perform_op(const double* vector, double* product) const {
    work.check();
    std::ranges::copy(matrix.times({vector, matrix.size()}), product);
  }
};

}  // namespace

EigenSystem leadingEigenSystem(const TiledMatrix& matrix, size_t count, const Work& work) {
  constexpr double kTolerance = 1e-5;  // Near the precision of the matrix.
  Operator product{matrix, work};
  Spectra::SymEigsSolver<Operator> solver(product, static_cast<Eigen::Index>(count),
                                          static_cast<Eigen::Index>(std::min(matrix.size(), 2 * count + 40)));
  solver.init();
  solver.compute(Spectra::SortRule::LargestAlge, 1000, kTolerance);
  const Eigen::VectorXd values = solver.eigenvalues();
  const Eigen::MatrixXd vectors = solver.eigenvectors();
  EigenSystem system{Vector(values.begin(), values.end()), Matrix(matrix.size(), values.size())};
  for (size_t k = 0; k < system.values.size(); ++k) {
    const Values vector(vectors.data() + k * matrix.size(), matrix.size());
    const auto [least, most] = std::ranges::minmax(vector);
    addScaled(system.vectors.column(k), most >= -least ? 1 : -1, vector);
  }
  return system;
}

}  // namespace tailwise
