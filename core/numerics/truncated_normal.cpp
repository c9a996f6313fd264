#include "core/numerics/truncated_normal.h"

#include <cmath>

#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

struct TailTerms {
  double logMass = 0;
  double h0 = 0;
  double h1 = 0;
  double h2 = 0;
  double h3 = 0;
};

/// Equation 6 for standardised thresholds.
TailTerms tailTerms(double lower, double upper) {
  if (lower >= upper) return {};
  TailTerms terms;
  const double mass = normalCdf(lower) + normalCdf(-upper);
  terms.logMass = mass > 1e-200 ? std::log(mass) : logAdd(logNormalCdf(lower), logNormalCdf(-upper));
  const auto addThreshold = [&terms](double z, double sign) {
    if (std::isinf(z)) return;
    const double ratio = sign * std::exp(logNormalDensity(z) - terms.logMass);
    terms.h0 += ratio;
    terms.h1 += ratio * z;
    terms.h2 += ratio * z * z;
    terms.h3 += ratio * z * z * z;
  };
  addThreshold(lower, 1);
  addThreshold(upper, -1);
  return terms;
}

struct Point {
  TruncatedFit fit;
  double logLikelihood = 0;
  Vector score;  ///< Times σ.
};

Point evaluate(const Matrix& design, const TruncatedSample& sample, Vector coefficients, double sigma) {
  const size_t count = design.rows();
  const size_t terms = design.columns();
  const Vector means = multiply(design, coefficients);
  Point point{{FitStatus::NotConverged, std::move(coefficients), sigma, Vector(count), Vector(count),
               Vector(count), Matrix(terms + 1, terms + 1)}};
  TruncatedFit& fit = point.fit;
  Vector weightedA(count);
  Vector weightedB(count);
  Vector meanScore(count);
  double sigmaScore = 0;
  const double logSigma = std::log(sigma);
  for (size_t i = 0; i < count; ++i) {
    const double weight = sample.weights.empty() ? 1 : sample.weights[i];
    const double z = (sample.outcome[i] - means[i]) / sigma;
    const TailTerms h = tailTerms((sample.lower[i] - means[i]) / sigma, (sample.upper[i] - means[i]) / sigma);
    point.logLikelihood -= weight * (0.5 * z * z + logSigma + h.logMass);
    fit.residuals[i] = sigma * (z + h.h0);
    fit.a[i] = 1 - h.h1 - square(h.h0);
    fit.b[i] = -h.h0 - h.h2 - h.h0 * h.h1;
    weightedA[i] = weight * fit.a[i];
    weightedB[i] = weight * fit.b[i];
    meanScore[i] = weight * (z + h.h0);
    sigmaScore += weight * (z * z - 1 + h.h1);
    fit.information(terms, terms) += weight * (2 - h.h1 - h.h3 - square(h.h1));
  }
  const Matrix amongMeans = crossProduct(design, design.scaledRows(weightedA));
  for (size_t j = 0; j < terms; ++j) {
    for (size_t k = 0; k < terms; ++k) fit.information(j, k) = amongMeans(j, k);
    fit.information(j, terms) = fit.information(terms, j) = dot(design.column(j), weightedB);
  }
  point.score = crossProduct(design, meanScore);
  point.score.push_back(sigmaScore);
  return point;
}

/// A longer step in σ would take 1/σ² to a tenth of its value or less.
constexpr double kWidestStep = 0.45;

/// With one tail the likelihood stays finite as 1/σ² nears 0, and shortened steps can jam against that edge.
/// Fitting the means first turns the next step away from it. Nothing if they are fitted already.
std::optional<Vector> stepAtFixedSigma(const Point& point) {
  const Indices means = allIndices(point.score.size() - 1);
  const auto factor = Cholesky::of(point.fit.information.selectRows(means).selectColumns(means));
  if (!factor) return std::nullopt;
  Vector step = factor->solve(gather(point.score, means));
  step.push_back(0);
  return dot(step, point.score) > 1e-6 ? std::optional(step) : std::nullopt;
}

}  // namespace

TruncatedSample TruncatedSample::select(const Indices& people) const {
  return {gather(outcome, people), gather(lower, people), gather(upper, people),
          weights.empty() ? Vector() : gather(weights, people)};
}

// The model is an exponential family in β/σ² and 1/σ², where the log-likelihood is concave and Fisher scoring
// is Newton's method. Steps are therefore taken along straight lines in those parameters.
TruncatedFit fitTruncatedNormal(const Matrix& design, const TruncatedSample& sample, Values start,
                                double startSigma) {
  constexpr int kMostSteps = 200;
  constexpr double kTolerance = 1e-18;  // The squared length of the next step, in standard errors.
  const auto gram = Cholesky::of(crossProduct(design, design));
  if (!gram) return {};
  Point point = evaluate(design, sample, gram->solve(crossProduct(design, start)), startSigma);
  for (int iteration = 0; iteration < kMostSteps && point.fit.sigma < 1e3 * startSigma; ++iteration) {
    const auto factor = Cholesky::of(point.fit.information);
    if (!factor) break;
    Vector step = factor->solve(point.score);
    if (step.back() > kWidestStep) step = stepAtFixedSigma(point).value_or(step);
    const double gain = dot(step, point.score);
    if (gain < (iteration < 30 ? kTolerance : 1e-10)) {
      point.fit.status = FitStatus::Converged;
      break;
    }
    bool hasMoved = false;
    for (int halvings = 0; halvings < 40 && !hasMoved; ++halvings) {
      const double length = std::ldexp(1.0, -halvings);
      if (length * step.back() > kWidestStep) continue;
      const double precisionRatio = 1 - 2 * length * step.back();
      Vector coefficients = point.fit.coefficients;
      addScaled(coefficients, length * point.fit.sigma / precisionRatio, step);
      Point next =
          evaluate(design, sample, std::move(coefficients), point.fit.sigma / std::sqrt(precisionRatio));
      hasMoved = gain < 1e-6 || next.logLikelihood > point.logLikelihood;
      if (hasMoved) point = std::move(next);
    }
    if (!hasMoved) break;
  }
  return std::move(point.fit);
}

}  // namespace tailwise
