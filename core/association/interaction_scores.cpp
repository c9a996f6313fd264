#include "core/association/interaction_scores.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/column_kernels.h"
#include "core/numerics/distributions.h"
#include "core/numerics/likelihood_kernels.h"

namespace tailwise {
namespace {

using kernels::Columns;
using kernels::PersonTerms;

Vector padded(Values values) {
  Vector longer(values.begin(), values.end());
  longer.resize(kernels::inWholeVectors(values.size()));
  return longer;
}

/// A fitted model without the variant, whose likelihood is a sum over people.
struct BaseModel {
  Matrix q;
  Vector predictors;
  /// NaN for a model without one.
  double scale = kNoValue;
  std::function<void(const Vector& predictors, double scale, PersonTerms&)> evaluate;
};

/// Adds the variant by Newton's method. The covariates' block of the information hardly moves, so it is kept,
/// and a step costs two passes over the covariates. The parameters are those of q, the variant, and the
/// scale.
class Refit {
 public:
  explicit Refit(BaseModel model)
      : people_(model.q.rows()),
        terms_(people_),
        ones_(people_, 1),
        weighted_(people_),
        hasScale_(!std::isnan(model.scale)) {
    if (!hasScale_) model.scale = 1;
    model.predictors = padded(model.predictors);
    model.evaluate(model.predictors, model.scale, terms_);
    const size_t size = model.q.columns() + (hasScale_ ? 2 : 1);
    information_ = Matrix(size, size);
    const Matrix block = crossProduct(model.q, model.q.scaledRows(terms_.weights));
    for (size_t j = 0; j < block.columns(); ++j)
      std::ranges::copy(block.column(j), information_.column(j).begin());
    baseTerms_ = std::make_shared<const PersonTerms>(terms_);
    base_ = std::make_shared<const BaseModel>(std::move(model));
  }

  std::optional<InteractionScore> operator()(Values genotypes, Matrix& products) {
    constexpr int kMostSteps = 10;
    constexpr double kTolerance = 1e-8;  // The squared length of the next step, in standard errors.
    // A rare variant's standard error is so large that its carriers need a limit of their own.
    constexpr double kOwnTolerance = 5e-6;
    constexpr double kWildStep = 5;
    columns_ = kernels::columnsOf(base_->q);
    columns_.push_back(genotypes.data());
    predictors_ = base_->predictors;
    double scale = base_->scale;
    for (int iteration = 0; iteration < kMostSteps; ++iteration) {
      const std::optional<Cholesky> factor = takeDerivatives(iteration == 0 ? *baseTerms_ : terms_);
      if (!factor) break;
      Vector step = factor->solve(gradient_);
      const double ownStep = std::abs(step[columns_.size() - 1]);
      if (iteration > 0 && dot(step, gradient_) < kTolerance && ownStep < kOwnTolerance)
        return scoreOf(products, *factor, scale);
      const double scaleStep = hasScale_ ? step.back() : 0;
      if (!(ownStep < kWildStep && std::abs(scaleStep) < 0.3)) break;
      for (double& change : step) change *= scale;
      kernels::addColumns(std::span(predictors_).first(people_), columns_, step);
      scale *= 1 + scaleStep;
      base_->evaluate(predictors_, scale, terms_);
    }
    return std::nullopt;
  }

 private:
  std::optional<Cholesky> takeDerivatives(const PersonTerms& terms) {
    const size_t own = columns_.size() - 1;
    kernels::multiplyRows(weighted_, terms.weights.data(), columns_[own]);
    Columns right{terms.scores.data(), weighted_.data()};
    if (hasScale_) right.push_back(terms.cross.data());
    const Matrix sums = kernels::crossColumns(columns_, right, people_);
    gradient_.assign(sums.column(0).begin(), sums.column(0).end());
    for (size_t k = 1; k < right.size(); ++k) {
      for (size_t j = 0; j <= own; ++j)
        information_(j, own + k - 1) = information_(own + k - 1, j) = sums(j, k);
    }
    if (hasScale_) {
      const Matrix totals = kernels::crossColumns({terms.scaleScores.data(), terms.scaleWeights.data()},
                                                  {ones_.data()}, people_);
      gradient_.push_back(totals(0, 0));
      information_.values().back() = totals(1, 0);
    }
    return Cholesky::of(information_);
  }

  /// Takes from a product what the other parameters explain, and returns the scale's coefficient in that. The
  /// variance is then wrong by the square of what the kept block missed, so one pass mostly does.
  std::optional<double> adjust(std::span<double> product, const Cholesky& factor, double drift,
                               double& whole) {
    constexpr int kMostPasses = 6;
    double ofScale = 0;
    for (int pass = 0; pass < kMostPasses; ++pass) {
      kernels::multiplyRows(weighted_, terms_.weights.data(), product.data());
      Columns left = columns_;
      left.push_back(product.data());
      const Matrix sums = kernels::crossColumns(left, {weighted_.data()}, people_);
      Vector cross(sums.values().begin(), sums.values().end() - 1);
      if (pass == 0) whole = sums.values().back();
      if (hasScale_) {
        cross.push_back(dot(product, Values(terms_.cross).first(people_)));
        addScaled(cross, -ofScale, information_.column(columns_.size()));
      }
      Vector coefficients = factor.solve(cross);
      const double explained = dot(coefficients, cross);
      ofScale += hasScale_ ? coefficients.back() : 0;
      for (double& coefficient : coefficients) coefficient = -coefficient;
      kernels::addColumns(product, columns_, coefficients);
      if (square(drift) * explained < 1e-7 * (sums.values().back() - explained)) return ofScale;
    }
    return std::nullopt;
  }

  std::optional<InteractionScore> scoreOf(Matrix& products, const Cholesky& factor, double scale) {
    const Columns weights{terms_.weights.data(), baseTerms_->weights.data()};
    const Matrix squares = kernels::crossColumns(weights, weights, people_);
    const double drift =
        std::sqrt(std::abs(squares(0, 0) - 2 * squares(0, 1) + squares(1, 1)) / squares(1, 1));
    const size_t count = products.columns();
    JointScore score{Vector(count), Matrix(count, count), Vector(count)};
    Vector ofScale(count);
    Vector withScale(count);
    for (size_t j = 0; j < count; ++j) {
      const std::optional<double> found = adjust(products.column(j), factor, drift, score.scales[j]);
      if (!found) return std::nullopt;
      ofScale[j] = *found;
      kernels::multiplyRows(weighted_, terms_.weights.data(), products.column(j).data());
      const Matrix sums =
          kernels::crossColumns(kernels::columnsOf(products),
                                {terms_.scores.data(), terms_.cross.data(), weighted_.data()}, people_);
      withScale[j] = sums(j, 1);
      score.u[j] = (sums(j, 0) - ofScale[j] * gradient_.back()) / scale;
      score.scales[j] /= square(scale);
      for (size_t k = 0; k <= j; ++k) {
        const double ofBoth = ofScale[j] * ofScale[k] * information_.values().back() -
                              ofScale[j] * withScale[k] - ofScale[k] * withScale[j];
        score.variance(j, k) = score.variance(k, j) = (sums(k, 2) + ofBoth) / square(scale);
      }
    }
    return InteractionScore{score, score.variance(0, 0)};
  }

  size_t people_;
  std::shared_ptr<const BaseModel> base_;
  std::shared_ptr<const PersonTerms> baseTerms_;
  PersonTerms terms_;
  Vector ones_;
  Vector weighted_;
  bool hasScale_;
  Columns columns_;
  Vector predictors_;
  Vector gradient_;
  Matrix information_;
};

}  // namespace

QuickScorer linearInteraction(Matrix q, Values outcome) {
  Vector residuals(outcome.begin(), outcome.end());
  addScaled(residuals, -1, multiply(q, crossProduct(q, outcome)));
  const double total = dot(residuals, residuals);
  q.appendColumn(residuals);
  return [known = std::make_shared<const Matrix>(std::move(q)), total](
             Values genotypes, Matrix& products) -> std::optional<InteractionScore> {
    Columns own = kernels::columnsOf(products);
    own.insert(own.begin(), genotypes.data());
    Columns left = kernels::columnsOf(*known);
    left.insert(left.end(), own.begin(), own.end());
    const Matrix sums = kernels::crossColumns(left, own, known->rows());
    const size_t terms = known->columns() - 1;
    // Of two of the variant's columns, given the covariates.
    const auto cross = [&](size_t j, size_t k) {
      return sums(terms + 1 + j, k) - dot(sums.column(j).first(terms), sums.column(k).first(terms));
    };
    const double slope = sums(terms, 0) / cross(0, 0);
    const double variance = (total - slope * sums(terms, 0)) / real(known->rows());
    if (!(cross(0, 0) > kClearlyUnexplained * sums(terms + 1, 0) &&
          variance > kClearlyUnexplained * total / real(known->rows())))
      return std::nullopt;
    JointScore score{{}, Matrix(products.columns(), products.columns())};
    for (size_t j = 1; j < own.size(); ++j) {
      score.u.push_back((sums(terms, j) - slope * cross(0, j)) / variance);
      score.scales.push_back(sums(terms + 1 + j, j) / variance);
      for (size_t k = 1; k < own.size(); ++k)
        score.variance(j - 1, k - 1) = (cross(j, k) - cross(0, j) * cross(0, k) / cross(0, 0)) / variance;
    }
    return InteractionScore{score, score.variance(0, 0)};
  };
}

QuickScorer completeCaseInteraction(Matrix q, const TruncatedSample& sample, Values start,
                                    double startSigma) {
  constexpr double kLeastChance = 1e-50;  // Far from that of the farthest threshold.
  const TruncatedFit fit = fitTruncatedNormal(q, sample, start, startSigma);
  if (fit.status != FitStatus::Converged || !sample.weights.empty()) return {};
  Vector means = multiply(q, fit.coefficients);
  TruncatedSample own{padded(sample.outcome), padded(sample.lower), padded(sample.upper)};
  for (size_t i = 0; i < means.size(); ++i) {
    if (own.lower[i] >= own.upper[i]) own.lower[i] = own.upper[i] = kInfinity;
    if (normalCdf((own.lower[i] - means[i]) / fit.sigma) + normalCdf((means[i] - own.upper[i]) / fit.sigma) <
        kLeastChance)
      return {};
  }
  return Refit({std::move(q), std::move(means), fit.sigma,
                [own](const Vector& predictors, double sigma, PersonTerms& terms) {
                  kernels::truncatedTerms(own.outcome.data(), own.lower.data(), own.upper.data(),
                                          predictors.data(), sigma, terms);
                }});
}

QuickScorer logisticInteraction(Matrix q, Values status) {
  const LogisticFit fit = fitLogistic(q, status);
  if (fit.status != FitStatus::Converged) return {};
  Vector logOdds = multiply(q, fit.coefficients);
  return Refit({std::move(q), std::move(logOdds), kNoValue,
                [own = padded(status)](const Vector& predictors, double, PersonTerms& terms) {
                  kernels::logisticTerms(own.data(), predictors.data(), terms);
                }});
}

}  // namespace tailwise
