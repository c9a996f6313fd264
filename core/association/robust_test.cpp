#include "core/association/robust_test.h"

#include <algorithm>
#include <cmath>

#include "core/genotype/missing_calls.h"
#include "core/numerics/banded_tail.h"
#include "core/numerics/column_kernels.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// Solves Ax = b in place for each right side, from the lower triangle of A, whose diagonal is at most 1. A
/// column that depends on the earlier ones gets 0. Returns the rank.
double solveSkippingRedundant(Matrix& matrix, std::initializer_list<Vector*> sides) {
  const size_t size = matrix.rows();
  double rank = 0;
  Vector inverses(size);
  for (size_t j = 0; j < size; ++j) {
    if (!(matrix(j, j) > 1e-9)) continue;
    ++rank;
    inverses[j] = 1 / matrix(j, j);
    for (size_t k = j + 1; k < size; ++k) {
      const double factor = matrix(k, j) * inverses[j];
      for (size_t i = k; i < size; ++i) matrix(i, k) -= factor * matrix(i, j);
      for (Vector* side : sides) (*side)[k] -= factor * (*side)[j];
    }
  }
  for (Vector* side : sides) {
    for (size_t j = size; j-- > 0;) {
      for (size_t k = j + 1; k < size; ++k) (*side)[j] -= matrix(k, j) * (*side)[k];
      (*side)[j] *= inverses[j];
    }
  }
  return rank;
}

/// Over the length of `right`. For a dozen terms, a call would take longer than the sum.
double shortDot(Values left, Values right) {
  std::array<double, 2> sums{};
  size_t k = 0;
  for (; k + 1 < right.size(); k += 2)
    sums = {sums[0] + left[k] * right[k], sums[1] + left[k + 1] * right[k + 1]};
  return sums[0] + sums[1] + (k < right.size() ? left[k] * right[k] : 0);
}

Matrix scoredRowsOf(const RobustModel& model) {
  Matrix columns = model.q;
  columns.appendColumn(model.scores);
  while (columns.columns() % kernels::kOuterStrip != 0) columns.appendColumn(Vector(columns.rows()));
  return columns.transposed();
}

void listUncalled(const GenotypeBlock& block, size_t variant, RobustTest::Fit& fit) {
  fit.missing.clear();
  fit.fewCalled.clear();
  const size_t called = block.summaries[variant].called;
  if (called == block.people) return;
  if (!block.hasDosages)
    return forEachMissing(block, variant,
                          [&](size_t i) { fit.missing.push_back(static_cast<std::uint32_t>(i)); });
  const auto list = [&](bool areCalled, size_t count, std::vector<std::uint32_t>& people) {
    people.resize(count + 8);
    people.resize(
        kernels::listPeople(block.dosagesOf(variant).data(), block.people, areCalled, people.data()));
  };
  list(false, block.people - called, fit.missing);
  if (called < fit.missing.size()) list(true, called, fit.fewCalled);
}

SumPlan planOf(const RobustModel& model) {
  SumPlan plan{model.q};
  std::ranges::copy(model.scores, plan.linear.column(0).begin());  // The intercept's sum is the allele count.
  return plan;
}

}  // namespace

RobustModel robustModel(Matrix q, Values scores) {
  Vector rest(scores.begin(), scores.end());
  addScaled(rest, -1, multiply(q, crossProduct(q, scores)));
  if (q.rows() <= q.columns() || !(dot(rest, rest) > 1e-18 * dot(scores, scores))) {
    throw NothingToTest(
        say("The trait does not vary among the analysed people once the covariates are allowed for. Analyse "
            "more people or use fewer covariates."));
  }
  return {.q = std::move(q), .scores = std::move(rest), .wholeScores = Vector(scores.begin(), scores.end())};
}

RobustTest::RobustTest(RobustModel model)
    : model_(std::move(model)),
      rows_(model_.q.transposed()),
      weighted_(outerSquare(model_.q.scaledRows(model_.scores).transposed())),
      scoredRows_(scoredRowsOf(model_)),
      scoreSquares_(dot(model_.scores, model_.scores)),
      order_(sortOrder(model_.scores)),
      kernel_(planOf(model_)) {
  std::reverse(order_.begin(), order_.end());
  if (!model_.classes.empty()) linked_.emplace(model_.classes, model_.scores);
  constexpr size_t kFewestForBands = 200;
  if (model_.isRobust && !model_.sumsOverPeople && order_.size() >= kFewestForBands)
    bands_ = std::make_shared<const BandedTail>(model_.q, scoresAmongCalled({}), order_);
}

void RobustTest::fit(const GenotypeBlock& block, const Indices& variants, BlockSums& kernel,
                     std::vector<Fit>& fits) const {
  kernel.compute(block, variants);
  fits.resize(std::max(fits.size(), block.size()));
  for (const size_t v : variants) {
    CallSummary summary = block.summaries[v];
    fits[v].isFlipped = kernel.isFlipped(v);
    if (kernel.isFlipped(v)) {
      summary = {summary.called, 2 * real(summary.called) - summary.copies,
                 4 * (real(summary.called) - summary.copies) + summary.squares};
    }
    listUncalled(block, v, fits[v]);
    fitOne(summary, kernel.of(v).first(rows_.rows()), fits[v]);
    if (block.variants[v].haploids && model_.isRobust && fits[v].rest > 0)
      fits[v].unevenness = unevennessOnX(block, v, fits[v]);
  }
}

/// Turns Qᵀg into the coefficients among the called, and adjusts the scores there anew. Returns the rank.
double RobustTest::solveAmongCalled(Fit& fit, double& scoreSquares) const {
  const size_t size = rows_.rows();
  const bool isDirect = !fit.fewCalled.empty();
  const double sign = isDirect ? 1 : -1;
  Matrix gram = isDirect ? Matrix(size, size) : Matrix::identity(size);
  const Matrix sums = kernels::sumOuterSquares(scoredRows_, isDirect ? fit.fewCalled : fit.missing);
  fit.scoreSlopes.resize(size);
  for (size_t j = 0; j < size; ++j) {
    for (size_t k = j; k < size; ++k) gram(k, j) += sign * sums(k, j);
    fit.scoreSlopes[j] = sign * sums(size, j);
  }
  scoreSquares = (isDirect ? 0 : scoreSquares) + sign * sums(size, size);
  const Vector scoreSums = fit.scoreSlopes;
  const double rank = solveSkippingRedundant(gram, {&fit.slopes, &fit.scoreSlopes});
  fit.u -= dot(scoreSums, fit.slopes);
  scoreSquares -= dot(scoreSums, fit.scoreSlopes);
  return rank;
}

void RobustTest::fitOne(const CallSummary& summary, Values sums, Fit& fit) const {
  const double called = real(summary.called);
  const double intercept = rows_(0, 0);
  fit.u = sums[0];
  fit.mean = summary.copies / called;
  fit.slopes.assign(sums.begin(), sums.end());
  fit.slopes[0] = summary.copies * intercept;
  double scoreSquares = scoreSquares_;
  const double rank = fit.missing.empty() ? real(sums.size()) : solveAmongCalled(fit, scoreSquares);
  const double fitted =
      fit.slopes[0] * summary.copies * intercept + dot(Values(fit.slopes).subspan(1), sums.subspan(1));
  fit.slopes[0] -= fit.mean / intercept;
  fit.rest = summary.squares - fitted;
  if (called <= rank || !(fit.rest > 1e-10 * summary.squares) || !(scoreSquares > 1e-10 * scoreSquares_)) {
    fit.rest = 0;
    return;
  }
  if (!model_.isRobust) return;
  fit.calledShare = (scoreSquares / (called - rank)) / (scoreSquares_ / real(rows_.columns() - rows_.rows()));
  const double explained = fitted - summary.copies * fit.mean;
  const double byChance = (rank - 1) * fit.rest / (called - rank);
  fit.trust = rank > 1 && explained > byChance ? 1 - byChance / explained : 0;
  fit.unevenness = fit.trust > 0 ? unevennessOf(fit, explained) : 1;
}

// The mean of p(1 − p) weighted by the squared scores, over its plain mean. Each p is linear in the slopes,
// so both are quadratic forms in them.
double RobustTest::unevennessOf(const Fit& fit, double explained) const {
  constexpr double kLeast = 0.1;  // A linear fit can give frequencies below 0.
  const bool isDirect = !fit.fewCalled.empty();
  double squares = isDirect ? 0 : scoreSquares_;
  double first = isDirect ? 0 : dot(weighted_.column(0), fit.slopes) / rows_(0, 0);
  double second = 0;
  for (size_t j = 0; !isDirect && j < fit.slopes.size(); ++j)
    second += fit.slopes[j] * shortDot(weighted_.column(j), fit.slopes);
  if (!fit.missing.empty()) {
    const kernels::WeightedMoments listed =
        kernels::weighCombinations(scoredRows_, isDirect ? fit.fewCalled : fit.missing, fit.slopes);
    const double sign = isDirect ? 1 : -1;
    squares += sign * listed.weights;
    first += sign * listed.first;
    second += sign * listed.second;
  }
  const double p = fit.mean / 2;
  const double step = fit.trust / 2;
  const double weighted = p * (1 - p) + ((1 - 2 * p) * step * first - square(step) * second) / squares;
  const double plain = p * (1 - p) - square(step) * explained / real(rows_.columns() - fit.missing.size());
  return plain > 0 ? std::max(kLeast, weighted / plain) : 1;
}

// An outcome's scores are a curved function of the covariates among the selected, above all under the optimal
// design. Where the covariates clearly predict the genotype, a bend in that relation would add to U. Takes
// off what a logistic bend would add, if that brings U nearer to 0. Among trait extremes the scores are a
// cubic function of a covariate, so for who is affected the next term counts too.
double RobustTest::withoutCurvature(const Fit& fit) const {
  constexpr double kClearChiSquare = 10;
  const double variance = fit.rest / real(rows_.columns());
  if (!(model_.allowsForCurvature || model_.testsAffected) ||
      fit.trust * dot(fit.slopes, fit.slopes) < kClearChiSquare * variance)
    return fit.u;
  const double spread = fit.mean * (2 - fit.mean);
  const double cubic = model_.testsAffected ? (2.0 / 3 - spread) / square(spread) : 0;
  Vector bends = multiply(model_.q, fit.slopes);
  for (double& deviation : bends)
    deviation = square(fit.trust * deviation) * ((1 - fit.mean) / spread + cubic * fit.trust * deviation);
  const double bend = dot(bends, model_.scores);
  return fit.u * std::clamp(1 - bend / fit.u, 0.0, 1.0);
}

TestResult RobustTest::result(const GenotypeBlock& block, size_t variant, const Fit& fit,
                              double information) const {
  constexpr double kFewCopies = 200;
  if (fit.rest == 0 || !(information > 0))
    return TestResult::untestable(sayLater("explained by the covariates"));
  const double flatVariance = information * fit.calledShare;
  const double beta = (fit.isFlipped ? -fit.u : fit.u) / flatVariance * model_.effectScale;
  const double chiSquare = square(fit.u) / (flatVariance * fit.unevenness);
  const double se = std::abs(model_.effectScale) * std::sqrt(fit.unevenness / flatVariance);
  if (!model_.isRobust || chiSquare < square(block.summaries[variant].minorAlleles() < kFewCopies ? 2 : 2.5))
    return {beta, se, chiSquare};
  TestResult corrected{beta};
  corrected.setChiSquare(std::min(correctedChiSquare(block, variant, fit, flatVariance),
                                  linkedChiSquare(block, variant, fit, flatVariance)));
  return corrected;
}

Vector RobustTest::centredGenotypes(const GenotypeBlock& block, size_t variant, const Fit& fit) const {
  Vector genotypes = block.genotypes(variant);
  const double centre = fit.isFlipped ? 2 - fit.mean : fit.mean;
  for (double& genotype : genotypes) genotype -= centre;
  for (const size_t i : fit.missing)
    genotypes[i] = (fit.isFlipped ? -1 : 1) * dot(rows_.column(i), fit.slopes);
  return genotypes;
}

BlockTest robustTest(RobustModel model) {
  const double variance = dot(model.scores, model.scores) / real(model.q.rows() - model.q.columns());
  for (double& score : model.scores) score /= variance;
  auto shared = std::make_shared<const RobustTest>(std::move(model));
  return [test = shared, variance, kernel = shared->kernel(), fits = std::vector<RobustTest::Fit>()](
             const GenotypeBlock& block, const Indices& variants, std::vector<TestResult>& results) mutable {
    test->fit(block, variants, kernel, fits);
    for (const size_t v : variants) results[v] = test->result(block, v, fits[v], fits[v].rest / variance);
  };
}

}  // namespace tailwise
