#pragma once

#include <optional>

#include "core/genotype/block.h"
#include "core/numerics/truncated_normal.h"

namespace tailwise {

/// gᵀ diag(weights) g + Σ factor · S[left] · S[right], where S holds the sums of g against a model's columns.
struct QuadraticForm {
  struct Term {
    size_t left = 0;
    size_t right = 0;
    double factor = -1;
  };
  Vector weights;
  std::vector<Term> terms;

  /// Adds factor · S[j]² for the columns from `first` to before `end`.
  void addSquares(size_t first, size_t end, double factor);
  double ofTerms(Values sums) const;
};

/// What is left of any score test once its null model is fitted. Single variants, sets and the power
/// simulation all work from this, so a new test is one function that returns it.
struct ScoreModel {
  /// One row per analysed person. The score is U = gᵀ·(column 0).
  Matrix columns;
  QuadraticForm variance;
  /// Where the effect is U/A and not U/V, the form of A.
  std::optional<QuadraticForm> slope;
};

struct Score {
  double u = kNoValue;
  double variance = kNoValue;
  /// The effect is u / slope.
  double slope = kNoValue;
  /// The size of the variance before the covariates are allowed for.
  double scale = 0;

  /// False when the covariates explain the genotype.
  bool isTestable() const { return variance > 1e-10 * scale && slope > 0; }
};

/// The plain evaluation, for genotypes without missing values.
Score scoreOf(const ScoreModel& model, Values genotypes);

struct JointScore {
  Vector u;
  Matrix variance;
  /// As in Score, for each variant.
  Vector scales;
};
JointScore jointScoreOf(const ScoreModel& model, const std::vector<const SparseGenotype*>& variants);

/// Equation 4 of Bjørnland et al. (2018). `q` is an orthonormal basis of the covariates, intercept included.
ScoreModel linearModel(const Matrix& q, Values outcome);
/// Equations 6 to 8. Throws if the null fit does not converge.
ScoreModel completeCaseModel(const Matrix& q, const TruncatedSample& sample, Values start, double startSigma);
/// Throws if the covariates separate the two groups.
ScoreModel logisticModel(const Matrix& q, Values status);

}  // namespace tailwise
