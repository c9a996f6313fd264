#pragma once

#include "core/power/power_spec.h"

namespace tailwise {

struct FrequencyGroup;
class LatentScale;
class LazyLatentScale;
class Relatives;

/// The people that a power calculation is about: a loaded cohort with the limits on who may be taken, or a
/// described one.
struct Population {
  /// Null for a described cohort, unless its trait is yes/no.
  std::shared_ptr<const Cohort> cohort;
  DescribedCohort described;

  /// The people who may be selected, by stratum, and those who are already genotyped.
  std::vector<Indices> pools;
  Indices genotyped;
  /// For each person: the group of the all-case test, split further by the frequency groups.
  Indices groups;
  /// For each of those groups, which of the allele frequencies it has.
  Indices frequencyOfGroup;
  /// Each person's thresholds under an individual design; otherwise empty.
  std::vector<Cutoffs> thresholds;
  /// For a time to an event: the hazard of leaving without it.
  CumulativeHazard censoring;

  PowerAssumptions assumptions;
  /// The share of the cohort that has each allele frequency.
  Vector frequencyShares{1};
  /// Null if none are known.
  std::shared_ptr<const Relatives> relatives;
  /// Set for a loaded cohort. Copies share it.
  std::shared_ptr<LazyLatentScale> latent;

  /// With several `frequencies`, they belong to the levels of `groupColumns`, or else of the first binary
  /// covariate.
  static Population of(std::shared_ptr<const Cohort> cohort, const DesignSpec& design,
                       const DesignTables& tables, const Strings& groupColumns, size_t frequencies);
  /// The same with the relatives that genotypes have shown, if `structure` is not null.
  static Population of(std::shared_ptr<const Cohort> cohort, const DesignSpec& design,
                       const DesignTables& tables, const Strings& groupColumns, size_t frequencies,
                       const Structure* structure);
  static Population of(const DescribedCohort& described, size_t frequencies);

  size_t selectable() const;
  /// The number of the null model's terms, including the intercept.
  size_t terms() const { return cohort ? cohort->model.basis.q.columns() : 1 + described.covariates.size(); }
  TraitKind kind() const { return cohort ? cohort->kind() : TraitKind::Measured; }
  /// The residuals' SD. For an outcome, the SD of the measurement that would say as much of an effect.
  double sigma() const;
  /// Throws an error that gives the feasible range.
  void requireFeasible(size_t n) const;

  /// Whether this test's power is for an effect on the latent scale. For a described measurement, which is
  /// normal, that is the scale of the values.
  bool isOnRanks(TestKind test) const;
  /// For a loaded measurement. The first call fits it.
  const LatentScale& latentScale() const;
  std::vector<FrequencyGroup> frequencyGroups(const Vector& maf,
                                              GeneticModel model = GeneticModel::Additive) const;
};

}  // namespace tailwise
