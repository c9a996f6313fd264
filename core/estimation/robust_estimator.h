#pragma once

#include "core/association/analysis.h"
#include "core/estimation/estimator.h"

namespace tailwise {

/// Whether the estimates are to be those of the robust test. They are by default wherever the default test is
/// robust, unless a setting asks for the sieve.
bool usesRobustMethod(const Cohort& cohort, const Selection& selection, const EstimateSpec& spec,
                      const TestSpec& test);

/// The whole model of each variant, with the effects that a scan refits.
class RobustEstimator {
 public:
  /// The analysis must have its `effects`. Both it and the cohort must outlive this.
  RobustEstimator(const Cohort& cohort, const Analysis& analysis) : cohort_(cohort), analysis_(analysis) {}
  /// For a probability sample, the terms beside the genotype's are the weighted model's.
  void takeOtherTermsFrom(Estimator weighted) { weighted_.emplace(std::move(weighted)); }

  /// The terms are those of the sieve for a measurement, and the genotype's alone for an outcome. Throws if
  /// the variant has no estimate. Any number of threads may call this.
  Estimate fit(const GenotypeBlock& block, size_t variant) const;

  /// Robust, or Truncated where the table holds only the tails.
  EstimateMethod method() const;
  bool givesRatios() const { return cohort_.outcome.has_value(); }
  const AnalysedPeople& analysed() const { return analysis_.analysed; }

 private:
  Estimate fitCopies(const GenotypeBlock& block, size_t variant) const;
  Estimate withWeightedTerms(const Estimate& own, Values genotypes) const;

  const Cohort& cohort_;
  const Analysis& analysis_;
  std::optional<Estimator> weighted_;
};

}  // namespace tailwise
