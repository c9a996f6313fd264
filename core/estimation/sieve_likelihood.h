#pragma once

#include "core/estimation/sieve.h"
#include "core/estimation/sieve_support.h"

namespace tailwise {

/// The log-likelihood of Tao et al., equation 2, with its gradient and observed information in one pass.
/// Derivatives for the probabilities are for relative changes, δ = dp/p, which keeps them well scaled.
class SieveLikelihood {
 public:
  struct Derivatives {
    double logLikelihood = 0;
    Vector gradient;
    Matrix information;
    Vector probabilityGradient;
    /// One column per probability.
    Matrix crossInformation;
    /// One block per component.
    std::vector<Matrix> probabilityInformation;

    /// For this many parameters, with nothing but the probabilities of the points that were seen.
    static Derivatives ofSeenPoints(const SieveSupport& support, const Vector& probabilities, size_t size);
    /// Fills the lower triangle from the upper.
    void mirrorInformation();
  };

  SieveLikelihood(const SieveModel& model, const SieveSupport& support, const SieveBasis& basis,
                  const Flags& heldOut);

  /// No effect of the expensive values.
  Vector start() const;
  Derivatives at(const Vector& parameters, const Vector& probabilities, const Work& work);
  /// A held-out value may have probability 0, so a seen person is scored on its class among `classOf` the
  /// points.
  double heldOutScore(const Vector& parameters, const Vector& probabilities, const Indices& classOf);

 private:
  /// Every parameter's complete-data score is a person's multiplier times one of a few slots: for each
  /// equation, the residual times 1 and times each expensive value, and the score of log σ.
  struct Equation {
    const SieveEquation* data = nullptr;
    size_t firstParameter = 0;
    size_t firstSlot = 0;
    double logSigma = 0;
    double precision = 1;
  };
  /// People's terms, gathered so that the sums over them run over contiguous memory.
  struct Batch {
    Matrix multipliers;
    Matrix means;
    Matrix moments;
    /// The posterior of each entry times the centred scores at its point.
    Matrix shifts;
    /// The posteriors of the entries; one column per person, unlike the others.
    Matrix shares;
    size_t filled = 0;
  };
  void setScales(const Vector& parameters);
  Matrix ownPoint(size_t person) const;
  void addLogDensities(const Equation& equation, size_t person, const Vector& parameters,
                       const Matrix& points);
  void loadPriors(const SieveSupport::Local& local, Values basisValues, const Vector& probabilities);
  double weighPoints(size_t person, const Vector& parameters, const Matrix& points);
  void takeMoments(const Matrix& points);
  void storePerson(const SieveSupport::Local& local, bool isSeen, Batch& batch) const;
  void addBatch(const SieveSupport::Local& local, Batch& batch, Derivatives& result) const;
  void addPatch(size_t index, const Vector& parameters, const Vector& probabilities, Derivatives& result,
                const Work& work);

  const SieveModel& model_;
  const SieveSupport& support_;
  const SieveBasis& basis_;
  const Flags& heldOut_;
  size_t expensive_;
  std::vector<Equation> equations_;
  Indices slotOf_;

  // The person at hand. Matrices have one row per candidate point.
  Vector multipliers_;
  Vector priors_;
  Vector entryPriors_;
  Vector logDensities_;
  Vector posteriors_;
  Matrix residuals_;
  Matrix curvatures_;
  Matrix scores_;
  Vector meanScore_;
  Matrix moments_;
  Vector predictors_;
  Vector weighted_;
};

}  // namespace tailwise
