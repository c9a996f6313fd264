#include "core/numerics/regression.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/indicator_run.h"
#include "core/numerics/step_halving.h"

namespace tailwise {

// Gram-Schmidt, twice over each column, which is as accurate as Householder's method and keeps the columns'
// order.
Basis::Basis(const Matrix& design) : q(design.rows(), 0) {
  constexpr double kRedundant = 1e-7;  // Of a column's length, beyond what its mean accounts for.
  constexpr double kRounding = 1e-13;  // Of its whole length.
  Matrix factors(design.columns(), design.columns());
  q.reserveColumns(design.columns());
  std::vector<IndicatorRun> runs;
  for (size_t j = 0; j < design.columns(); ++j) {
    if (std::optional<IndicatorRun> run = IndicatorRun::at(design, j)) {
      run->join(q, factors, kept);
      j += run->size() - 1;
      if (run->joined() > 0) runs.push_back(std::move(*run));
      continue;
    }
    Vector rest(design.column(j).begin(), design.column(j).end());
    const size_t rank = kept.size();
    const double whole = std::sqrt(dot(rest, rest));
    for (size_t k = 0; k < rank; ++k) factors(k, rank) = 0;
    for (int pass = 0; pass < 2; ++pass) {
      for (size_t k = 0; k < rank; ++k) {
        if (const auto run = std::ranges::find(runs, k, &IndicatorRun::firstJoined); run != runs.end()) {
          run->project(q, rest, factors.column(rank));
          k += run->joined() - 1;
          continue;
        }
        const double along = dot(q.column(k), rest);
        addScaled(rest, -along, q.column(k));
        factors(k, rank) += along;
      }
    }
    const double length = std::sqrt(dot(rest, rest));
    double spread = square(length);
    for (size_t k = 1; k < rank; ++k) spread += square(factors(k, rank));
    if (!(length > kRedundant * std::sqrt(spread) && length > kRounding * whole)) continue;
    for (double& value : rest) value /= length;
    factors(rank, rank) = length;
    q.appendColumn(rest);
    kept.push_back(j);
  }
  r = factors.selectColumns(allIndices(kept.size())).selectRows(allIndices(kept.size()));
}

Vector Basis::residuals(Values values) const {
  Vector rest(values.begin(), values.end());
  for (size_t k = 0; k < q.columns(); ++k) addScaled(rest, -dot(q.column(k), rest), q.column(k));
  return rest;
}

Vector Basis::toCoefficients(Vector ofBasis) const {
  for (size_t j = kept.size(); j-- > 0;) {
    ofBasis[j] /= r(j, j);
    for (size_t k = 0; k < j; ++k) ofBasis[k] -= r(k, j) * ofBasis[j];
  }
  return ofBasis;
}

Matrix Basis::toCovariance(const Matrix& ofBasis) const {
  const auto convertColumns = [this](const Matrix& matrix) {
    Matrix converted;
    for (size_t j = 0; j < matrix.columns(); ++j) {
      converted.appendColumn(toCoefficients({matrix.column(j).begin(), matrix.column(j).end()}));
    }
    return converted;
  };
  return convertColumns(convertColumns(ofBasis).transposed());
}

double logistic(double logOdds) { return 1 / (1 + std::exp(-logOdds)); }
double softPlus(double x) { return std::max(x, 0.0) + std::log1p(std::exp(-std::abs(x))); }

// Under separation the likelihood flattens while the linear predictor keeps growing by about 1 per step.
LogisticFit fitLogistic(const Matrix& design, Values outcome, Values weights) {
  constexpr int kMostSteps = 100;
  const size_t count = design.rows();
  LogisticFit fit{FitStatus::NotConverged, Vector(design.columns()), Vector(count)};
  Vector score(count);
  Vector information(count);
  const auto evaluate = [&](const Vector& coefficients) {
    const Vector predictor = multiply(design, coefficients);
    double logLikelihood = 0;
    for (size_t i = 0; i < count; ++i) {
      const double weight = weights.empty() ? 1 : weights[i];
      const double odds = std::exp(-std::abs(predictor[i]));
      const double larger = 1 / (1 + odds);
      const double smaller = odds * larger;
      fit.probabilities[i] = predictor[i] > 0 ? larger : smaller;
      score[i] = weight * (predictor[i] > 0 ? outcome[i] - 1 + smaller : outcome[i] - smaller);
      information[i] = weight * larger * smaller;
      logLikelihood += weight * (outcome[i] * predictor[i] - std::max(predictor[i], 0.0) + std::log(larger));
    }
    return logLikelihood;
  };
  double logLikelihood = evaluate(fit.coefficients);
  int flatSteps = 0;
  for (int iteration = 0; iteration < kMostSteps; ++iteration) {
    const auto factor = Cholesky::of(crossProduct(design, design.scaledRows(information)));
    if (!factor || flatSteps > 5) {
      fit.status = FitStatus::Separated;
      break;
    }
    const Vector gradient = crossProduct(design, score);
    const Vector step = factor->solve(gradient);
    double largestMove = 0;
    for (const double move : multiply(design, step)) largestMove = std::max(largestMove, std::abs(move));
    if (largestMove < 1e-8) {
      // The last step brings the score to 0 within rounding, so a test is the same for either allele.
      addScaled(fit.coefficients, 1, step);
      evaluate(fit.coefficients);
      fit.status = FitStatus::Converged;
      break;
    }
    flatSteps = dot(step, gradient) < 1e-6 && largestMove > 0.1 ? flatSteps + 1 : 0;
    const double floor = logLikelihood - 1e-10 * (1 + std::abs(logLikelihood));
    stepWithHalving(fit.coefficients, step,
                    [&] { return (logLikelihood = evaluate(fit.coefficients)) >= floor; });
  }
  return fit;
}

}  // namespace tailwise
