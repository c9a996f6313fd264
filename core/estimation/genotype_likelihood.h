#pragma once

#include "core/estimation/sieve_likelihood.h"
#include "core/numerics/likelihood_kernels.h"

namespace tailwise {

/// `SieveLikelihood` for the usual case, several people at a time: one equation, one expensive value with up
/// to three points, and a basis of cells.
class GenotypeLikelihood {
 public:
  static bool suits(const SieveModel& model, const SieveSupport& support, const SieveBasis& basis);

  GenotypeLikelihood(const SieveModel& model, const SieveSupport& support, const SieveBasis& basis);
  SieveLikelihood::Derivatives at(const Vector& parameters, const Vector& probabilities, const Work& work);

 private:
  /// People of one cell. Each parameter's score is one of the mixture's three, times a column of
  /// `multipliers`.
  struct Batch {
    size_t patch = 0;
    size_t people = 0;
    Matrix multipliers;
    Vector outcome;
    Vector known;
  };
  void addBatches(const SieveModel& model, size_t patch, const Indices& people);
  void sumKnown(const SieveModel& model, const Indices& people);
  void addKnown(const Vector& parameters, SieveLikelihood::Derivatives& result) const;
  void add(const Batch& batch, const Vector& parameters, SieveLikelihood::Derivatives& result);

  const SieveSupport& support_;
  /// Where the parameters of the base, the slope and log σ start, and where the last end.
  std::array<size_t, 4> firsts_{};
  std::vector<Batch> batches_;
  kernels::Mixture mixture_;
  Matrix weighted_;
  /// In a linear model, those whose point is known count only through the cross products of their terms and
  /// of their residuals at `origin_`.
  size_t known_ = 0;
  Matrix crossProducts_;
  Vector origin_;
};

}  // namespace tailwise
