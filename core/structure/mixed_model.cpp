#include "core/structure/mixed_model.h"

#include <array>
#include <cmath>

#include "core/numerics/covariance_factor.h"
#include "core/numerics/random.h"
#include "core/numerics/regression.h"
#include "core/numerics/solvers.h"
#include "core/numerics/summary.h"
#include "core/numerics/vector_kernels.h"
#include "core/structure/relationship.h"

namespace tailwise {
namespace {

/// Nearer to 1, the noise in K's smallest eigenvalues would rule the fit.
constexpr double kMostHeritability = 0.95;

SparseCorrelations correlationsOf(size_t people, const std::vector<RelatedPair>& pairs) {
  SparseCorrelations matrix{people};
  for (const RelatedPair& pair : pairs) matrix.entries.push_back({pair.first, pair.second, 2 * pair.kinship});
  return matrix;
}

}  // namespace

bool suitsSparseModel(const Structure& structure) {
  constexpr double kMostProducts = 3e9;
  return !structure.pairs.empty() &&
         correlationsOf(structure.people, structure.pairs).workOfFactor() < kMostProducts;
}

std::optional<MixedFit> MixedFit::of(TiledMatrix covariance, const Matrix& q, Values outcome,
                                     const Work& work) {
  std::shared_ptr<const CovarianceFactor> factor = denseFactor(std::move(covariance), work);
  return factor ? std::optional(MixedFit(std::move(factor), q, outcome)) : std::nullopt;
}

MixedFit::MixedFit(std::shared_ptr<const CovarianceFactor> factor, const Matrix& q, Values outcome)
    : factor_(std::move(factor)), logDeterminants_(factor_->logDeterminant()) {
  Matrix columns = q;
  columns.appendColumn(outcome);
  const Matrix whitened = factor_->whiten(columns);
  Basis basis(whitened.selectColumns(allIndices(q.columns())));
  residuals_ = basis.residuals(whitened.column(q.columns()));
  variance_ = dot(residuals_, residuals_) / real(q.rows() - basis.q.columns());
  for (size_t j = 0; j < basis.r.columns(); ++j) logDeterminants_ += 2 * std::log(basis.r(j, j));
  q_ = std::move(basis.q);
  for (size_t first = 0; first < q_.columns(); first += kTile) panels_.push_back(panelOfColumns(q_, first));
}

size_t MixedFit::bytes() const { return factor_->bytes(); }

double MixedFit::restrictedLogLikelihood() const {
  return -0.5 * (logDeterminants_ + real(q_.rows() - q_.columns()) * std::log(variance_));
}

Vector MixedFit::scores() const {
  Vector scores = factor_->unwhiten(residuals_);
  for (double& score : scores) score /= variance_;
  return scores;
}

Vector MixedFit::informationOf(FloatBuffer& panel) const {
  factor_->whitenPanel(panel.data());
  Vector information(kTile);
  for (size_t i = 0; i < q_.rows(); ++i) {
    for (size_t k = 0; k < kTile; ++k) information[k] += square(panel.data()[i * kTile + k]);
  }
  for (const FloatBuffer& covariates : panels_) {
    alignas(64) std::array<float, kTileValues> sums{};
    kernels::addTileProduct(sums.data(), panel.data(), covariates.data(), q_.rows(), 1);
    for (size_t k = 0; k < kTileValues; ++k) information[k % kTile] -= square(sums[k]);
  }
  for (double& value : information) value /= variance_;
  return information;
}

Matrix MixedFit::informationOf(const Matrix& genotypes) const {
  Matrix whitened = factor_->whiten(genotypes);
  addScaled(whitened.values(), -1, multiply(q_, crossProduct(q_, whitened)).values());
  Matrix information = crossProduct(whitened, whitened);
  for (double& value : information.values()) value /= variance_;
  return information;
}

MixedModel::MixedModel(const Structure& structure, Matrix q, Vector outcome, const Work& work)
    : MixedModel(structure, KinshipForm::AllPairs, std::move(q), std::move(outcome), work) {}

MixedModel::MixedModel(const Structure& structure, KinshipForm form, Matrix q, Vector outcome,
                       const Work& work)
    : q_(std::move(q)), outcome_(std::move(outcome)) {
  constexpr double kUsualSteps = 12;
  double most = kMostHeritability;
  if (form == KinshipForm::AllPairs) {
    markers_ = structure.markers;
    relationship_ =
        structure.relationship
            ? structure.relationship
            : std::make_shared<const TiledMatrix>(relationshipMatrix(*markers_, work.part(0, 0.5)));
    divideGenome();
  } else {
    pairs_ = std::make_shared<const SparseCorrelations>(correlationsOf(structure.people, structure.pairs));
    // Without the pairs below the limit, K need not be positive definite.
    while (!pairs_->factor(most / kMostHeritability * 0.99)) most *= 0.9;
  }
  double steps = 0;
  heritability_ = findSolePeak(
      [&](double heritability) {
        work.report(0.5 + 0.5 * std::min(1.0, steps++ / kUsualSteps));
        return fit(0, heritability, work).restrictedLogLikelihood();
      },
      0, most, 1e-3);
  if (heritability_ == most) measureExcess(work);
}

Vector MixedModel::timesRelationship(Values vector) const {
  return pairs_ ? pairs_->times(vector) : relationship_->times(vector);
}

// Many small contigs are joined, since each part costs a factorisation.
void MixedModel::divideGenome() {
  constexpr size_t kMostParts = 40;
  const std::vector<Variant>& variants = markers_->variants;
  Indices ends;
  for (size_t v = 1; v <= variants.size(); ++v) {
    if (v == variants.size() || variants[v].chromosome != variants[v - 1].chromosome) ends.push_back(v);
  }
  const size_t least = ends.size() > kMostParts ? variants.size() / kMostParts : 0;
  for (size_t k = 0, first = 0; k < ends.size(); ++k) {
    if (ends[k] - first < least && k + 1 < ends.size()) continue;
    // A chromosome that holds most of the markers stays in, or little would be left to go by.
    if (3 * (ends[k] - first) <= 2 * variants.size()) {
      for (size_t v = first; v < ends[k]; ++v) partOfChromosome_[variants[v].chromosome] = ranges_.size();
      ranges_.emplace_back(first, ends[k]);
    }
    first = ends[k];
  }
}

size_t MixedModel::partOf(std::string_view chromosome) const {
  const auto found = partOfChromosome_.find(canonicalChromosome(chromosome));
  return found == partOfChromosome_.end() ? 0 : found->second;
}

MixedFit MixedModel::fit(size_t part, double heritability, const Work& work) const {
  std::shared_ptr<const CovarianceFactor> factor;
  if (pairs_) {
    factor = pairs_->factor(heritability);
  } else {
    const auto [first, end] = ranges_[part];
    const double rest = real(markers_->size() - (end - first));
    const Work quiet{work.threads, work.stop};
    TiledMatrix covariance = *relationship_;
    covariance.scaleAndShift(heritability * real(markers_->size()) / rest, 1 - heritability);
    addRelationships(covariance, *markers_, first, end, -heritability / rest, quiet);
    factor = denseFactor(std::move(covariance), quiet);
  }
  if (!factor)
    throw InputError(say("The mixed model could not be fitted. Use components (--structure components)."),
                     Concern::curedBy("structure", "components"));
  return {std::move(factor), q_, outcome_};
}

// tr(PK) at σ² = 1 follows from tr(PV) = n − p and the slope of the log determinants, which is tr(P(K − I)).
double MixedModel::traceWithRelationship(const Work& work) const {
  constexpr double kStep = 0.005;
  const double low = std::max(0.0, heritability_ - kStep);
  const double rise =
      fit(0, heritability_ + kStep, work).logDeterminants_ - fit(0, low, work).logDeterminants_;
  return real(q_.rows() - q_.columns()) + (1 - heritability_) * rise / (heritability_ + kStep - low);
}

double MixedModel::typicalRatio(const Work& work) const {
  return traceWithRelationship(work) /
         (real(q_.rows() - q_.columns()) * fit(0, heritability_, work).variance_);
}

// The score of a variant that is shared as K says has the variance aᵀKa, with a = Py, and the test assumes
// tr(PK). The two are equal where the likelihood is level, but not at the bound.
void MixedModel::measureExcess(const Work& work) {
  const MixedFit atBound = fit(0, heritability_, work);
  const Vector scores = atBound.scores();
  excess_ =
      std::max(1.0, atBound.variance_ * dot(scores, timesRelationship(scores)) / traceWithRelationship(work));
}

// With C the correlations that the pairs alone give, the score has the variance aᵀCa, and the test assumes
// tr(PC). The trace is the mean of zᵀPCz over vectors of random signs, and 4zᵀPw is (z + w)ᵀP(z + w) less the
// same of z − w.
double MixedModel::excessAmong(const std::vector<RelatedPair>& pairs, const Work& work) const {
  constexpr size_t kPanels = 8;
  constexpr double kMostForFamilies = 4;
  // Where each has many relatives, they outweigh the noise, and a list of pairs does not describe them.
  double shared = 0;
  for (const RelatedPair& pair : pairs) shared += 4 * pair.kinship / real(q_.rows());
  if (pairs_ || pairs.empty() || shared > kMostForFamilies) return excess_;
  const SparseCorrelations correlated = correlationsOf(q_.rows(), pairs);
  const MixedFit whole = fit(0, heritability_, work);
  RandomStream random(0, 0);
  double trace = 0;
  for (size_t k = 0; k < kPanels; ++k) {
    Matrix signs(q_.rows(), kTile);
    for (double& sign : signs.values()) sign = random.chance(0.5) ? 1 : -1;
    for (const double side : {1, -1}) {
      Matrix probes = signs;
      for (size_t j = 0; j < kTile; ++j) addScaled(probes.column(j), side, correlated.times(signs.column(j)));
      FloatBuffer panel = panelOfColumns(probes, 0);
      trace += side * mean(whole.informationOf(panel)) / (4 * kPanels);
    }
  }
  const Vector scores = whole.scores();
  return std::max(excess_, dot(scores, correlated.times(scores)) / trace);
}

}  // namespace tailwise
