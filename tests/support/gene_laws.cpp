#include "tests/support/gene_laws.h"

#include <algorithm>

#include "core/association/skat_o.h"
#include "core/numerics/chi_square_mixture.h"
#include "core/numerics/solvers.h"
#include "core/numerics/summary.h"
#include "tests/support/simulated.h"

namespace tailwise::test {

double GeneLaw::statistic(Values scores, double rho) {
  return (1 - rho) * dot(scores, scores) + rho * square(sum(scores));
}

Vector GeneLaw::eigenvalues(double rho) const {
  Matrix mixing(root.rows(), root.rows(), rho);
  for (size_t k = 0; k < root.rows(); ++k) mixing(k, k) = 1;
  Vector values = symmetricEigenSystem(crossProduct(root, multiply(mixing, root)), false).values;
  std::erase_if(values, [least = 1e-12 * values.back()](double value) { return value < least; });
  return values;
}

double GeneLaw::logLeastP(Values scores) const {
  double least = 0;
  for (const double rho : kUsualRhos)
    least = std::min(least, logMixtureTail(statistic(scores, rho), eigenvalues(rho)));
  return least;
}

Vector GeneLaw::limitsOf(Values scores) const {
  const double least = logLeastP(scores);
  Vector limits;
  for (const double rho : kUsualRhos) {
    const Vector weights = eigenvalues(rho);
    limits.push_back(findRoot([&](double limit) { return logMixtureTail(limit, weights) - least; }, 0,
                              (10 - 4 * least) * sum(weights)));
  }
  return limits;
}

Vector GeneLaw::scoresWithLeastP(double least, double shift) const {
  RandomStream random(3, root.rows());
  Vector draws = normals(root.columns(), random);
  const Vector ofSum = crossProduct(root, Vector(root.rows(), 1));
  addScaled(draws, 2 * shift / std::sqrt(dot(ofSum, ofSum)), ofSum);
  const auto scaled = [direction = multiply(root, draws)](double factor) {
    Vector scores(direction.size());
    addScaled(scores, factor, direction);
    return scores;
  };
  return scaled(
      findRoot([&](double factor) { return logLeastP(scaled(factor)) - std::log(least); }, 0, 1000));
}

double GeneLaw::simulateSkatO(Values scores, size_t draws) const {
  const Vector limits = limitsOf(scores);
  RandomStream random(4, root.rows());
  size_t hits = 0;
  for (size_t draw = 0; draw < draws; ++draw) {
    const Vector drawn = multiply(root, normals(root.columns(), random));
    bool isAsRare = false;
    for (size_t r = 0; r < limits.size(); ++r)
      isAsRare = isAsRare || statistic(drawn, kUsualRhos[r]) > limits[r];
    hits += isAsRare ? 1 : 0;
  }
  return real(hits) / real(draws);
}

double GeneLaw::logSkatO(Values scores) const {
  const Matrix variance = covariance();
  return logSkatOP(variance, dot(scores, scores), square(sum(scores)) / sum(variance.values()), kUsualRhos);
}

std::vector<GeneLaw> geneLaws() {
  RandomStream random(5, 0);
  const auto make = [](const char* name, size_t variants, size_t sources,
                       const std::function<double(size_t, size_t)>& entry) {
    GeneLaw law{name, Matrix(variants, sources)};
    for (size_t k = 0; k < variants; ++k) {
      for (size_t j = 0; j < sources; ++j) law.root(k, j) = entry(k, j);
    }
    return law;
  };
  return {
      make("2 variants", 2, 2, [](size_t k, size_t j) { return k == j ? 1 + real(k) : 0.3; }),
      make("20 equal", 20, 20, [](size_t k, size_t j) { return real(k == j); }),
      make("50 uneven", 50, 50,
           [&](size_t k, size_t j) { return k == j ? std::exp(3 * random.uniform()) : 0; }),
      make("one dominant", 10, 10, [](size_t k, size_t j) { return real(k == j) * (k == 0 ? 12 : 1); }),
      make("linked blocks", 24, 28, [](size_t k, size_t j) { return j == 24 + k / 6 ? 2 : real(k == j); }),
      make("mixed signs", 12, 5, [&](size_t, size_t) { return random.normal(); }),
      make("near copies", 6, 7,
           [](size_t k, size_t j) { return j == 6 ? 1 + real(k) : 0.05 * real(k == j); }),
      make("copies", 3, 1, [](size_t k, size_t) { return 1 + real(k); }),
      make("steady burden", 8, 8, [](size_t k, size_t j) { return real(k == j) - 0.124; }),
  };
}

}  // namespace tailwise::test
