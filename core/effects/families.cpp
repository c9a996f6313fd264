#include "core/effects/families.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/solvers.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

double logDensityRatio(double products, double squares, double pairs, double correlation) {
  const double rest = 1 - square(correlation);
  return (correlation * products - square(correlation) * squares / 2) / rest - pairs * std::log(rest) / 2;
}

/// With these columns A, the relationships beyond the covariates are K − QAᵀ − AQᵀ.
Matrix explainedPart(const TiledMatrix& relationship, const Matrix& q) {
  Matrix part;
  for (size_t j = 0; j < q.columns(); ++j) part.appendColumn(relationship.times(q.column(j)));
  addScaled(part.values(), -0.5, multiply(q, crossProduct(q, part)).values());
  return part;
}

class RelativesByDegree {
 public:
  void add(double relationship, double first, double second) {
    const double bounded = std::clamp(relationship, -1.0, 1.0);
    degrees_[nearestCount(kDegreesPerUnit * (1 + bounded))].add(bounded, first, second);
  }
  std::vector<RelatedPairs> found() const {
    std::vector<RelatedPairs> some;
    std::ranges::copy_if(degrees_, std::back_inserter(some),
                         [](const RelatedPairs& degree) { return degree.pairs > 0; });
    return some;
  }

 private:
  static constexpr size_t kDegreesPerUnit = 16;
  std::array<RelatedPairs, 2 * kDegreesPerUnit + 1> degrees_{};
};

Vector slopesGiven(
    const std::vector<RelatedPairs>& degrees, Values scores,
    const std::function<std::shared_ptr<const CovarianceFactor>(double heritability)>& factorOf,
    const std::function<Vector(Values)>& timesRelationship) {
  constexpr double kLeastHeritability = 0.02;
  constexpr double kMostForFamilies = 5;
  Vector slopes(scores.begin(), scores.end());
  if (degrees.empty()) return slopes;
  double shared = 0;
  for (const RelatedPairs& degree : degrees)
    shared += 2 * std::abs(degree.relationships) / real(scores.size());
  if (shared > kMostForFamilies) return {};
  double heritability = std::max(kLeastHeritability, heritabilityOfPairs(degrees, scores));
  // What is left of K need not be positive definite.
  for (; heritability >= kLeastHeritability; heritability *= 0.8) {
    const std::shared_ptr<const CovarianceFactor> factor = factorOf(heritability);
    if (!factor) continue;
    slopes = timesRelationship(factor->unwhiten(factor->whiten(Matrix::fromColumn(scores)).column(0)));
    break;
  }
  const double scale = dot(scores, scores) / dot(slopes, scores);
  for (double& slope : slopes) slope *= scale;
  return slopes;
}

/// Takes out the covariates, and then whatever lies within the noise of the markers. Returns the pairs that
/// are left.
std::vector<RelatedPairs> keepClearRelatives(TiledMatrix& relationship, size_t markers, const Matrix& q,
                                             Values scores, const Work& work) {
  const double noise = 4 / std::sqrt(real(markers));
  const Matrix part = explainedPart(relationship, q);
  RelativesByDegree degrees;
  for (size_t first = 0; first < scores.size(); first += kTile) {
    work.check();
    const size_t rows = std::min(kTile, scores.size() - first);
    for (size_t column = 0; column < first + rows; ++column) {
      float* stored = relationship.panel(first / kTile) + column * kTile;
      std::array<double, kTile> own{};
      for (size_t j = 0; j < q.columns(); ++j) {
        addScaled(std::span(own).first(rows), part(column, j), q.column(j).subspan(first));
        addScaled(std::span(own).first(rows), q(column, j), part.column(j).subspan(first));
      }
      for (size_t k = 0; k < rows; ++k) {
        const double value = stored[k] - own[k];
        stored[k] = std::abs(value) > noise ? static_cast<float>(value) : 0;
        if (stored[k] != 0 && column < first + k) degrees.add(value, scores[column], scores[first + k]);
      }
    }
  }
  return degrees.found();
}

Vector typicalOf(Values scores) {
  constexpr size_t kQuantiles = 48;
  const Vector ordered = sorted(scores);
  Vector typical(scores.empty() ? 0 : kQuantiles);
  for (size_t k = 0; k < typical.size(); ++k) typical[k] = quantile(ordered, (real(k) + 0.5) / kQuantiles);
  return typical;
}

}  // namespace

// The sample's own scores stand for the region that was selected.
double varianceGivenRelatives(Values scores, Values predictions) {
  constexpr size_t kMostPeople = 1500;
  const Vector typical = typicalOf(scores);
  const auto logLikelihood = [&](double variance, double factor) {
    double total = 0;
    for (size_t i = 0; i < scores.size(); i += 1 + scores.size() / kMostPeople) {
      const auto logRatio = [&](double score) {
        return (square(score) - square(score - factor * predictions[i]) / variance) / 2;
      };
      double chance = 0;
      for (const double score : typical) chance += std::exp(logRatio(score));
      total += logRatio(scores[i]) - std::log(chance);
    }
    return total;
  };
  return findSolePeak(
      [&](double variance) {
        const auto ofFactor = [&](double factor) { return logLikelihood(variance, factor); };
        return ofFactor(findSolePeak(ofFactor, 0, 1.2, 0.01));
      },
      0.15, 1, 0.01);
}

double heritabilityOfPairs(const std::vector<RelatedPairs>& degrees, Values examined) {
  constexpr double kMostHeritability = 0.95;
  const Vector typical = typicalOf(examined);
  const auto logLikelihood = [&](double heritability) {
    double total = 0;
    for (const RelatedPairs& degree : degrees) {
      const double correlation = heritability * degree.relationships / degree.pairs;
      total += logDensityRatio(degree.products, degree.squares, degree.pairs, correlation);
      double chance = 0;
      for (const double a : typical) {
        for (const double b : typical)
          chance += std::exp(logDensityRatio(a * b, a * a + b * b, 1, correlation));
      }
      if (chance > 0) total -= degree.pairs * std::log(chance);
    }
    return total;
  };
  return findMaximum(logLikelihood, 0, kMostHeritability);
}

Vector slopesAmongRelatives(TiledMatrix relationship, size_t markers, const Matrix& q, Values scores,
                            const Work& work) {
  const auto factorOf = [&](double heritability) {
    TiledMatrix covariance = relationship;
    covariance.scaleAndShift(heritability, 1 - heritability);
    return denseFactor(std::move(covariance), work);
  };
  return slopesGiven(keepClearRelatives(relationship, markers, q, scores, work), scores, factorOf,
                     [&](Values values) { return relationship.times(values); });
}

Vector slopesAmongRelatives(const SparseCorrelations& relationship, Values scores) {
  RelativesByDegree degrees;
  for (const SparseCorrelations::Entry& entry : relationship.entries)
    degrees.add(entry.value, scores[entry.row], scores[entry.column]);
  return slopesGiven(
      degrees.found(), scores, [&](double heritability) { return relationship.factor(heritability); },
      [&](Values values) { return relationship.times(values); });
}

}  // namespace tailwise
