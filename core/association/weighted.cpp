#include "core/association/weighted.h"

#include <cmath>

#include "core/numerics/column_kernels.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

Vector stabilizers(Values outcome, Vector weights) {
  constexpr double kSpan = 0.1;
  for (double& weight : weights) weight = std::log(weight);
  Vector typical = smoothOnRanks(outcome, weights, kSpan);
  for (double& value : typical) value = std::exp(value);
  return typical;
}

/// The regression without the variant.
struct WeightedFit {
  WeightedFit(const Matrix& q, Values outcome, const TwoPhaseSample& sample, bool isStabilized)
      : divisors(isStabilized ? stabilizers(outcome, sample.weights) : Vector(q.rows(), 1)),
        weights(sample.weights),
        residuals(outcome.begin(), outcome.end()) {
    for (size_t i = 0; i < weights.size(); ++i) weights[i] /= divisors[i];
    x = Cholesky::of(crossProduct(q, q.scaledRows(weights))).value().whiten(q);
    weightedX = x.scaledRows(weights);
    addScaled(residuals, -1, multiply(x, crossProduct(weightedX, outcome)));
  }

  Vector divisors;
  Vector weights;
  /// The covariates, orthonormal under the weights.
  Matrix x;
  Matrix weightedX;
  Vector residuals;
};

std::optional<InteractionScore> scoreInteraction(const WeightedFit& fit, const TwoPhaseSample& sample,
                                                 Values genotypes, Matrix& products) {
  const size_t people = genotypes.size();
  Vector own(genotypes.begin(), genotypes.end());
  kernels::Columns all = kernels::columnsOf(products);
  all.push_back(own.data());
  Matrix along = kernels::crossColumns(kernels::columnsOf(fit.weightedX), all, people);
  for (double& coefficient : along.values()) coefficient = -coefficient;
  const Values ofVariant = along.column(products.columns());
  kernels::addColumns(own, kernels::columnsOf(fit.x), ofVariant);
  Vector weighted(people);
  kernels::multiplyRows(weighted, own.data(), fit.weights.data());
  const double spread = dot(weighted, own);
  if (!(spread > kClearlyUnexplained * dot(ofVariant, ofVariant))) return std::nullopt;
  Vector residuals = fit.residuals;
  addScaled(residuals, -dot(weighted, residuals) / spread, own);
  for (size_t i = 0; i < people; ++i) residuals[i] /= fit.divisors[i];

  InteractionScore score;
  Vector scratch(people);
  const auto weightedSquares = [&](Values values, const Vector& factors) {
    kernels::multiplyRows(scratch, values.data(), values.data());
    return dot(scratch, factors);
  };
  for (size_t j = 0; j < products.columns(); ++j) {
    const std::span<double> product = products.column(j);
    kernels::multiplyRows(scratch, product.data(), residuals.data());
    score.joint.scales.push_back(weightedSquares(scratch, sample.ownFactors));
    kernels::addColumns(product, kernels::columnsOf(fit.x), along.column(j));
    addScaled(product, -dot(weighted, product) / spread, own);
    if (j == 0) score.slope = weightedSquares(product, fit.weights);
    kernels::multiplyRows(product, product.data(), residuals.data());
    score.joint.u.push_back(dot(product, sample.weights));
  }
  score.joint.variance = sample.covariance(products);
  return score;
}

}  // namespace

QuickScorer weightedInteraction(const Matrix& q, Values outcome, const TwoPhaseSample& sample,
                                bool isStabilized) {
  return
      [fit = std::make_shared<const WeightedFit>(q, outcome, sample, isStabilized), sample](
          Values genotypes, Matrix& products) { return scoreInteraction(*fit, sample, genotypes, products); };
}

// With X orthonormal under the weights, the adjusted genotype is g − Xc for c = XᵀWg. Its square inside the
// two-phase variance expands into sums of g against fixed columns, so no variant needs a regression.
ScoreModel weightedModel(const Matrix& q, Values outcome, const TwoPhaseSample& sample, bool isStabilized) {
  const size_t people = q.rows();
  const size_t terms = q.columns();
  WeightedFit fit(q, outcome, sample, isStabilized);
  auto& [divisors, weights, x, weightedX, residuals] = fit;

  ScoreModel model{Matrix(people, 1), {Vector(people)}, QuadraticForm{weights}};
  for (size_t i = 0; i < people; ++i) {
    residuals[i] /= divisors[i];
    model.columns(i, 0) = sample.weights[i] * residuals[i];
    model.variance.weights[i] = sample.ownFactors[i] * square(residuals[i]);
  }
  model.columns.appendColumns(weightedX);
  model.slope->addSquares(1, 1 + terms, -1);

  Matrix cross = x.scaledRows(model.variance.weights);
  const Matrix along = multiply(weightedX, crossProduct(x, cross));
  addScaled(cross.values(), -0.5, along.values());
  model.columns.appendColumns(cross);
  for (size_t j = 1; j <= terms; ++j) model.variance.terms.push_back({j, j + terms, -2});

  for (size_t h = 0; h < sample.sharedFactors.size(); ++h) {
    if (sample.sharedFactors[h] == 0) continue;
    Vector column(people);
    for (size_t i = 0; i < people; ++i) column[i] = sample.stratum[i] == h ? residuals[i] : 0;
    addScaled(column, -1, multiply(weightedX, crossProduct(x, column)));
    model.variance.addSquares(model.columns.columns(), model.columns.columns() + 1, -sample.sharedFactors[h]);
    model.columns.appendColumn(column);
  }
  return model;
}

}  // namespace tailwise
