#include "core/association/weighted.h"

#include <cmath>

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

}  // namespace

// With X orthonormal under the weights, the adjusted genotype is g − Xc for c = XᵀWg. Its square inside the
// two-phase variance expands into sums of g against fixed columns, so no variant needs a regression.
ScoreModel weightedModel(const Matrix& q, Values outcome, const TwoPhaseSample& sample, bool isStabilized) {
  const size_t people = q.rows();
  const size_t terms = q.columns();
  const Vector divisors = isStabilized ? stabilizers(outcome, sample.weights) : Vector(people, 1);
  Vector weights(people);
  for (size_t i = 0; i < people; ++i) weights[i] = sample.weights[i] / divisors[i];
  const Matrix x = Cholesky::of(crossProduct(q, q.scaledRows(weights))).value().whiten(q);
  const Matrix weightedX = x.scaledRows(weights);
  Vector residuals(outcome.begin(), outcome.end());
  addScaled(residuals, -1, multiply(x, crossProduct(weightedX, outcome)));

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
