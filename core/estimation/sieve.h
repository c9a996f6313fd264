#pragma once

#include "core/base/work.h"
#include "core/estimation/sieve_basis.h"

namespace tailwise {

/// One regression on the expensive values. Several multiply: the second may have the first's outcome among
/// its covariates, which makes the two jointly normal.
struct SieveEquation {
  /// NaN where it is unknown.
  Vector outcome;
  /// One column per person.
  Matrix covariates;
  bool isLogistic = false;
  /// The fit without expensive values, from which the search starts.
  Vector startCoefficients;
  double startSigma = 1;

  /// `design` has a row per person and full rank among those with an outcome.
  static SieveEquation of(Vector outcome, const Matrix& design, bool isLogistic);
};

/// What all variants share.
struct SieveModel {
  std::vector<SieveEquation> equations;
  /// One column per person: 1, then the values that interact with the expensive ones.
  Matrix modifiers;
};

/// For each equation in turn: its covariates; each expensive value; each product with a further modifier, the
/// modifier changing fastest; and log σ unless it is logistic.
struct SieveFit {
  Vector parameters;
  /// The inverse of the exact information of the profile likelihood.
  Matrix covariance;
};

/// The sieve maximum-likelihood estimate of Tao, Zeng and Lin (2017). `values` has a row for each person in
/// `seen`. A fit that fails throws, with a remedy.
SieveFit fitSieve(const SieveModel& model, const SieveBasis& basis, const Indices& seen, const Matrix& values,
                  const Work& work = {});

/// The log-likelihood of held-out people under fits to the rest, summed over the folds that `foldOf` numbers.
double crossValidateSieve(const SieveModel& model, const SieveBasis& basis, const Indices& seen,
                          const Matrix& values, const Indices& foldOf, const Work& work = {});

}  // namespace tailwise
