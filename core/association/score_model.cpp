#include "core/association/score_model.h"

#include <cmath>
#include <numeric>
#include <utility>

#include "core/base/message.h"

namespace tailwise {
namespace {

/// The model with U = gᵀr and V = gᵀ diag(a) g − |Bᵀg|², where BBᵀ = C I⁻¹ Cᵀ allows for the nuisance
/// parameters.
ScoreModel withNuisance(Values residuals, Vector weights, const Matrix& nuisance) {
  ScoreModel model{Matrix::fromColumn(residuals), {std::move(weights)}};
  model.columns.appendColumns(nuisance);
  model.variance.addSquares(1, model.columns.columns(), -1);
  return model;
}

/// Divides U and V by σ².
ScoreModel inUnitsOf(ScoreModel model, double variance) {
  for (double& residual : model.columns.column(0)) residual /= variance;
  for (double& weight : model.variance.weights) weight /= variance;
  for (QuadraticForm::Term& term : model.variance.terms) term.factor /= variance;
  return model;
}

/// Gᵀ diag(weights) G, person by person, so that the cost follows the pairs of variants that someone carries.
Matrix weightedGram(const Vector& weights, const std::vector<const SparseGenotype*>& variants) {
  // Each entry leads to the same person's entry in an earlier variant.
  struct Carried {
    double value;
    std::uint32_t variant;
    std::uint32_t earlier;
  };
  size_t entries = 1;
  for (const SparseGenotype* variant : variants) entries += variant->people.size();
  std::vector<Carried> carried(1);
  carried.reserve(entries);
  std::vector<std::uint32_t> latest(weights.size());
  Matrix gram(variants.size(), variants.size());
  for (std::uint32_t k = 0; k < variants.size(); ++k) {
    for (size_t entry = 0; entry < variants[k]->people.size(); ++entry) {
      const size_t person = variants[k]->people[entry];
      const double value = variants[k]->values[entry];
      carried.push_back(
          {value, k, std::exchange(latest[person], static_cast<std::uint32_t>(carried.size()))});
      for (size_t at = latest[person]; at != 0; at = carried[at].earlier)
        gram(carried[at].variant, k) += weights[person] * value * carried[at].value;
    }
  }
  return gram;
}

}  // namespace

void QuadraticForm::addSquares(size_t first, size_t end, double factor) {
  for (size_t j = first; j < end; ++j) terms.push_back({j, j, factor});
}

double QuadraticForm::ofTerms(Values sums) const {
  double total = 0;
  for (const Term& term : terms) total += term.factor * sums[term.left] * sums[term.right];
  return total;
}

Score scoreOf(const ScoreModel& model, Values genotypes) {
  const Vector sums = crossProduct(model.columns, genotypes);
  Vector squares(genotypes.begin(), genotypes.end());
  for (double& value : squares) value *= value;
  const double scale = dot(model.variance.weights, squares);
  const double variance = scale + model.variance.ofTerms(sums);
  return {sums[0], variance,
          model.slope ? dot(model.slope->weights, squares) + model.slope->ofTerms(sums) : variance, scale};
}

JointScore jointScoreOf(const ScoreModel& model, const std::vector<const SparseGenotype*>& variants) {
  const size_t count = variants.size();
  Matrix sums(count, model.columns.columns());
  for (size_t j = 0; j < sums.columns(); ++j) {
    const Values column = model.columns.column(j);
    for (size_t k = 0; k < count; ++k) {
      double total = 0;
      for (size_t entry = 0; entry < variants[k]->people.size(); ++entry)
        total += variants[k]->values[entry] * column[variants[k]->people[entry]];
      sums(k, j) = total;
    }
  }
  JointScore score{Vector(sums.column(0).begin(), sums.column(0).end()),
                   weightedGram(model.variance.weights, variants)};
  for (size_t k = 0; k < count; ++k) {
    score.scales.push_back(score.variance(k, k));
    const std::span<double> column = score.variance.column(k).first(k + 1);
    for (const QuadraticForm::Term& term : model.variance.terms) {
      const double factor = term.left == term.right ? term.factor : term.factor / 2;
      addScaled(column, factor * sums(k, term.left), sums.column(term.right));
      if (term.left != term.right) addScaled(column, factor * sums(k, term.right), sums.column(term.left));
    }
    for (size_t other = 0; other < k; ++other) score.variance(k, other) = column[other];
  }
  return score;
}

ScoreModel linearModel(const Matrix& q, Values outcome) {
  Vector residuals(outcome.begin(), outcome.end());
  addScaled(residuals, -1, multiply(q, crossProduct(q, outcome)));
  const double squares = dot(residuals, residuals);
  if (!(squares > 1e-24 * dot(outcome, outcome))) {
    throw InputError(
        say("The trait does not vary among the analysed people once the covariates are allowed for. Analyse "
            "more people or use fewer covariates."));
  }
  return inUnitsOf(withNuisance(residuals, Vector(q.rows(), 1), q), squares / real(q.rows()));
}

ScoreModel completeCaseModel(const Matrix& q, const TruncatedSample& sample, Values start,
                             double startSigma) {
  const TruncatedFit fit = fitTruncatedNormal(q, sample, start, startSigma);
  const auto information = fit.status == FitStatus::Converged ? Cholesky::of(fit.information) : std::nullopt;
  if (!information) {
    throw InputError(
        say("The truncated-normal fit does not converge, as can happen with a single heavy tail or few "
            "people. Use --test all-case, or --method sieve for estimates."));
  }
  Matrix cross = q.scaledRows(fit.a);
  cross.appendColumn(fit.b);
  return inUnitsOf(withNuisance(fit.residuals, fit.a, information->whiten(std::move(cross))),
                   square(fit.sigma));
}

ScoreModel logisticModel(const Matrix& q, Values status) {
  const LogisticFit fit = fitLogistic(q, status);
  Vector residuals(status.begin(), status.end());
  addScaled(residuals, -1, fit.probabilities);
  Vector weights = fit.probabilities;
  for (double& weight : weights) weight *= 1 - weight;
  Matrix cross = q.scaledRows(weights);
  const auto information = Cholesky::of(crossProduct(q, cross));
  // Where only some people are separated, they get no weight and the test rests on the others.
  if (!information || std::accumulate(weights.begin(), weights.end(), 0.0) < 1e-3 ||
      fit.status == FitStatus::NotConverged) {
    throw InputError(say(
        "The covariates separate the two groups perfectly, so the binary test has nothing to go on. For "
        "extremes, use --test all-case or --test complete-case; otherwise drop the separating covariate."));
  }
  return withNuisance(residuals, std::move(weights), information->whiten(std::move(cross)));
}

}  // namespace tailwise
