#pragma once

#include "core/base/text.h"
#include "core/numerics/matrix.h"

namespace tailwise::test {

/// The normal law of a gene's weighted scores, with SKAT-O worked out the slow way: one eigendecomposition
/// for each ρ, and simulation for the minimum.
struct GeneLaw {
  std::string name;
  /// The scores are this times independent standard normals.
  Matrix root;

  Matrix covariance() const { return outerSquare(root); }
  static double statistic(Values scores, double rho);
  /// The positive weights of that statistic's mixture.
  Vector eigenvalues(double rho) const;
  double logLeastP(Values scores) const;
  /// For each ρ of the usual grid: the statistic that is as rare as these scores' rarest.
  Vector limitsOf(Values scores) const;
  /// Scores whose least p-value is this. `shift` leans them to one direction, which favours the burden.
  Vector scoresWithLeastP(double least, double shift) const;
  double simulateSkatO(Values scores, size_t draws) const;

  /// By the product.
  double logSkatO(Values scores) const;
};

/// Independent and linked variants, even and uneven weights, copies, and a burden that hardly varies.
std::vector<GeneLaw> geneLaws();

}  // namespace tailwise::test
