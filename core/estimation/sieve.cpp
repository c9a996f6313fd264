// Newton's method on all parameters at once, with the probabilities eliminated block by block. The same Schur
// complement is the information of the profile likelihood, so standard errors cost nothing more.
#include "core/estimation/sieve.h"

#include <algorithm>
#include <cmath>

#include "core/estimation/failures.h"
#include "core/estimation/genotype_likelihood.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

using Derivatives = SieveLikelihood::Derivatives;

/// Solves one component's information against `right`, under the constraint that each function's
/// probabilities keep their sum.
Matrix solveConstrained(const Matrix& information, const Matrix& right, Values probabilities,
                        std::span<const size_t> functions) {
  Matrix constraints(information.rows(), 0);
  for (size_t k = 0; k < functions.size(); ++k) {
    if (k == 0 || functions[k] != functions[k - 1]) constraints.appendColumn(Vector(functions.size()));
    constraints(k, constraints.columns() - 1) = probabilities[k];
  }
  const auto factor = Cholesky::of(information);
  if (!factor) failToConverge();
  Matrix solution = factor->solve(right);
  const Matrix along = factor->solve(constraints);
  const auto reduced = Cholesky::of(crossProduct(constraints, along));
  if (!reduced) failToConverge();
  const Matrix correction = multiply(along, reduced->solve(crossProduct(constraints, solution)));
  addScaled(solution.values(), -1, correction.values());
  return solution;
}

struct Step {
  Vector parameters;
  Vector relativeChanges;
  /// Twice the gain that the quadratic model promises.
  double gain = 0;
  /// Nothing where the profile likelihood is not concave.
  std::optional<Cholesky> information;
};

Step newtonStep(const Derivatives& at, const SieveSupport& support, const Vector& probabilities) {
  const size_t size = at.gradient.size();
  Matrix right = at.crossInformation.transposed();
  right.appendColumn(at.probabilityGradient);
  Matrix solved(right.rows(), right.columns());
  for (size_t c = 0; c < support.components.size(); ++c) {
    const auto [first, count] = support.components[c];
    Indices rows = allIndices(count);
    for (size_t& row : rows) row += first;
    const Matrix part = solveConstrained(at.probabilityInformation[c], right.selectRows(rows),
                                         Values(probabilities).subspan(first, count),
                                         std::span(support.functionOf).subspan(first, count));
    for (size_t j = 0; j <= size; ++j)
      std::copy_n(part.column(j).begin(), count, solved.column(j).subspan(first).begin());
  }
  const Matrix eliminated = multiply(at.crossInformation, solved);
  Matrix information = at.information;
  addScaled(information.values(), -1, eliminated.values());
  Vector gradient = at.gradient;
  addScaled(gradient, -1, eliminated.column(size));

  Step step{{}, {}, 0, Cholesky::of(information)};
  std::optional<Cholesky> factor = step.information;
  for (int attempt = 0; !factor; ++attempt) {  // Levenberg's damping.
    if (attempt > 12) failToConverge();
    for (size_t a = 0; a < size; ++a)
      information(a, a) += 1e-3 * std::pow(4.0, attempt) * std::abs(at.information(a, a));
    factor = Cholesky::of(information);
  }
  step.parameters = factor->solve(gradient);
  Vector weights(size + 1, 1);
  for (size_t a = 0; a < size; ++a) weights[a] = -step.parameters[a];
  step.relativeChanges = multiply(solved, weights);
  step.gain = dot(step.parameters, at.gradient) + dot(step.relativeChanges, at.probabilityGradient);
  return step;
}

struct Maximum {
  SieveFit fit;
  Vector probabilities;
};

/// Under separation the likelihood flattens while the steps stay long.
bool isStillMoving(const SieveModel& model, const SieveSupport& support, const Vector& step) {
  const SieveEquation& equation = model.equations.front();
  const size_t cheap = equation.covariates.rows();
  const auto isLong = [](double move) { return std::abs(move) > 0.05; };
  const Vector moves = crossProduct(equation.covariates, Values(step).first(cheap));
  Vector slopes{0};
  slopes.insert(slopes.end(), step.data() + cheap, step.data() + cheap + support.points.rows() - 1);
  const Vector pointMoves = crossProduct(support.points, slopes);
  const Values products = Values(step).subspan(cheap + support.points.rows() - 1);
  return std::any_of(moves.begin(), moves.end(), isLong) ||
         std::any_of(pointMoves.begin(), pointMoves.end(), isLong) ||
         std::any_of(products.begin(), products.end(), isLong);
}

template <class Likelihood>
Maximum maximize(Likelihood& likelihood, Vector start, const SieveModel& model, const SieveSupport& support,
                 const Work& work) {
  constexpr int kMostSteps = 200;
  constexpr double kTolerance = 1e-8;  // The last step is then 1e-4 standard errors, and is taken as well.
  Maximum point{{std::move(start)}, support.normalized(support.counts)};
  Derivatives at = likelihood.at(point.fit.parameters, point.probabilities, work);
  for (int iteration = 0; iteration < kMostSteps; ++iteration) {
    const Step step = newtonStep(at, support, point.probabilities);
    if (step.gain < kTolerance) {
      if (model.equations.front().isLogistic && isStillMoving(model, support, step.parameters))
        failForSeparation();
      if (!step.information) break;
      addScaled(point.fit.parameters, 1, step.parameters);
      point.fit.covariance = step.information->inverse();
      return point;
    }
    for (int halvings = 0;; ++halvings) {
      if (halvings > 30) failToConverge();
      const double length = std::ldexp(1.0, -halvings);
      Maximum next = point;
      addScaled(next.fit.parameters, length, step.parameters);
      for (size_t k = 0; k < next.probabilities.size(); ++k) {
        const double change = length * step.relativeChanges[k];
        next.probabilities[k] *= change > 0 ? 1 + change : 1 / (1 - change);  // Stays positive.
      }
      next.probabilities = support.normalized(std::move(next.probabilities));
      Derivatives there = likelihood.at(next.fit.parameters, next.probabilities, work);
      if (!(there.logLikelihood > at.logLikelihood - 1e-12 * std::abs(at.logLikelihood))) continue;
      point = std::move(next);
      at = std::move(there);
      break;
    }
  }
  failToConverge();
}

/// A genotype keeps its values; a measurement falls into fifths of its first column.
Indices classesOf(const Matrix& points) {
  constexpr size_t kClasses = 5;
  if (points.columns() <= kClasses) return allIndices(points.columns());
  const Matrix byColumn = points.transposed();
  const Vector ordered = sorted(byColumn.column(1));
  Indices classes;
  for (const double value : byColumn.column(1)) {
    classes.push_back(
        kClasses *
        static_cast<size_t>(std::lower_bound(ordered.begin(), ordered.end(), value) - ordered.begin()) /
        ordered.size());
  }
  return classes;
}

}  // namespace

SieveEquation SieveEquation::of(Vector outcome, const Matrix& design, bool isLogistic) {
  Indices known;
  for (size_t i = 0; i < outcome.size(); ++i) {
    if (!std::isnan(outcome[i])) known.push_back(i);
  }
  const Matrix rows = design.selectRows(known);
  const Vector values = gather(outcome, known);
  const Basis basis(rows);
  if (basis.kept.size() < design.columns() || known.size() < design.columns() + 2) {
    throw InputError(
        say("Too few people have the outcome to estimate all covariates. Use fewer covariates."));
  }
  SieveEquation equation{std::move(outcome), design.transposed(), isLogistic};
  if (isLogistic) {
    const LogisticFit fit = fitLogistic(rows, values);
    requireConverged(fit.status);
    equation.startCoefficients = fit.coefficients;
  } else {
    const Vector residuals = basis.residuals(values);
    equation.startCoefficients = basis.toCoefficients(crossProduct(basis.q, values));
    equation.startSigma = std::sqrt(dot(residuals, residuals) / real(known.size()));
  }
  return equation;
}

SieveFit fitSieve(const SieveModel& model, const SieveBasis& basis, const Indices& seen, const Matrix& values,
                  const Work& work) {
  const Flags nobody;
  const SieveSupport support(basis, seen, values, nobody);
  SieveLikelihood likelihood(model, support, basis, nobody);
  if (!GenotypeLikelihood::suits(model, support, basis))
    return maximize(likelihood, likelihood.start(), model, support, work).fit;
  GenotypeLikelihood quick(model, support, basis);
  return maximize(quick, likelihood.start(), model, support, work).fit;
}

double crossValidateSieve(const SieveModel& model, const SieveBasis& basis, const Indices& seen,
                          const Matrix& values, const Indices& foldOf, const Work& work) {
  double total = 0;
  const size_t lastFold = *std::max_element(foldOf.begin(), foldOf.end());
  for (size_t fold = 0; fold <= lastFold; ++fold) {
    Flags heldOut;
    for (const size_t own : foldOf) heldOut.push_back(own == fold ? 1 : 0);
    const SieveSupport support(basis, seen, values, heldOut);
    SieveLikelihood likelihood(model, support, basis, heldOut);
    const Maximum maximum = maximize(likelihood, likelihood.start(), model, support, work);
    total +=
        likelihood.heldOutScore(maximum.fit.parameters, maximum.probabilities, classesOf(support.points));
  }
  return total;
}

}  // namespace tailwise
