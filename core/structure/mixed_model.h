#pragma once

#include <map>

#include "core/structure/structure.h"

namespace tailwise {

class CovarianceFactor;
struct SparseCorrelations;

/// Which pairs a mixed model has: all, as the markers relate them, or only those that count as relatives.
enum class KinshipForm { AllPairs, RelatedPairs };

/// Whether the structure's pairs describe its relatives, and are few enough to be factorised.
bool suitsSparseModel(const Structure& structure);

/// The generalised least-squares fit of an outcome with covariance σ²V. With P the model's projection, a
/// variant's score is gᵀPy and its variance gᵀPg.
class MixedFit {
 public:
  /// Nothing if V is not positive definite. `q` is a basis of the covariates.
  static std::optional<MixedFit> of(TiledMatrix covariance, const Matrix& q, Values outcome,
                                    const Work& work);

  /// Up to a constant, with σ² at its best.
  double restrictedLogLikelihood() const;
  double variance() const { return variance_; }
  /// Py.
  Vector scores() const;
  /// gᵀPg for each row g of a panel, which is overwritten.
  Vector informationOf(FloatBuffer& panel) const;
  /// GᵀPG.
  Matrix informationOf(const Matrix& genotypes) const;
  size_t bytes() const;

 private:
  friend class MixedModel;
  MixedFit(std::shared_ptr<const CovarianceFactor> factor, const Matrix& q, Values outcome);

  std::shared_ptr<const CovarianceFactor> factor_;
  /// An orthonormal basis of the whitened covariates, also as panels, and what it leaves of the outcome.
  Matrix q_;
  std::vector<FloatBuffer> panels_;
  Vector residuals_;
  double variance_ = 0;
  /// log |V| + log |XᵀV⁻¹X|
  double logDeterminants_ = 0;
};

/// An outcome with covariance σ²(hK + (1 − h)I), where K is the relationship matrix. h is estimated once, by
/// restricted maximum likelihood. A variant is tested with its own chromosome left out of K.
class MixedModel {
 public:
  /// The structure must have its markers.
  MixedModel(const Structure& structure, Matrix q, Vector outcome, const Work& work);
  /// With the related pairs alone, K has twice their kinship. No marker is then in it, and there is one part.
  MixedModel(const Structure& structure, KinshipForm form, Matrix q, Vector outcome, const Work& work);

  /// Null under the model of all pairs, which alone has `markers` and `relationship`.
  const SparseCorrelations* relatedPairs() const { return pairs_.get(); }
  /// K times the vector.
  Vector timesRelationship(Values vector) const;
  /// tr(PK)/(n − p): the typical gᵀPg over the sum of squares of a variant that is shared as K says.
  double typicalRatio(const Work& work) const;

  double heritability() const { return heritability_; }
  /// How much more alike relatives are than the largest h allows for; 1 otherwise. It multiplies each
  /// variance.
  double excess() const { return excess_; }
  /// The same for small families. Noise in K hides part of their likeness from the fit.
  double excessAmong(const std::vector<RelatedPair>& pairs, const Work& work) const;
  const GenotypeBlock& markers() const { return *markers_; }
  const Matrix& q() const { return q_; }
  const TiledMatrix& relationship() const { return *relationship_; }

  /// Chromosomes that are left out together share a part. Part 0 leaves nothing out.
  size_t partOf(std::string_view chromosome) const;
  size_t parts() const { return ranges_.size(); }
  /// The markers that a part leaves out.
  std::pair<size_t, size_t> rangeOf(size_t part) const { return ranges_[part]; }
  /// Factorises the part's covariance anew.
  MixedFit fit(size_t part, const Work& work) const { return fit(part, heritability_, work); }

 private:
  void divideGenome();
  MixedFit fit(size_t part, double heritability, const Work& work) const;
  void measureExcess(const Work& work);
  double traceWithRelationship(const Work& work) const;

  std::shared_ptr<const GenotypeBlock> markers_;
  std::shared_ptr<const TiledMatrix> relationship_;
  std::shared_ptr<const SparseCorrelations> pairs_;
  Matrix q_;
  Vector outcome_;
  std::vector<std::pair<size_t, size_t>> ranges_{{0, 0}};
  std::map<std::string, size_t> partOfChromosome_;
  double heritability_ = 0;
  double excess_ = 1;
};

}  // namespace tailwise
