#pragma once

#include "core/cohort/latent_scale.h"
#include "core/genotype/genetic_model.h"

namespace tailwise {

/// People whose latent residual is normal with this variance, and on whom an allele has this
/// multiple of its effect. Only slopes have more than one class.
struct ResidualClass {
  double share = 1;
  double weight = 1;
  double variance = 1;

  bool operator==(const ResidualClass&) const = default;
};

/// The people who have one allele frequency.
struct FrequencyGroup {
  /// The group's share of the cohort.
  double share = 1;
  double frequency = 0;
  std::vector<ResidualClass> classes = std::vector<ResidualClass>(1);
  GeneticModel model = GeneticModel::Additive;

  bool operator==(const FrequencyGroup&) const = default;
};
using FrequencyGroups = std::vector<FrequencyGroup>;

/// The mean over the groups.
double genotypeVarianceOf(const FrequencyGroups& groups);

/// A variant that shifts the latent residual. The cohort's traits hold its effect already, so a person's rank
/// is one in the mixture of the three genotypes, and tells of their genotype by Bayes' rule.
class LatentEffect {
 public:
  /// By the number of copies.
  using Law = std::array<double, 3>;

  /// `sds` is the effect per allele in SDs of the whole latent residual. Its share of the variance is capped
  /// at kMostShare.
  LatentEffect(const FrequencyGroups& groups, double sds);
  static constexpr double kMostShare = 0.96;

  /// The effect in SDs that gives this mean difference per allele in the trait's units, or the largest there
  /// is.
  static double sdsFor(const LatentScale& scale, const FrequencyGroups& groups, double beta);
  /// The same effect in SDs of what the variant leaves.
  static double shiftOf(const FrequencyGroups& groups, double sds);

  /// The chance of each genotype and of a latent residual whose normal score lies below a step of the scale.
  const Law& belowStep(size_t group, size_t step) const { return below_[group][step]; }
  /// The same for the residual itself, in its SDs. It is for groups of one class.
  Law below(size_t group, double residual) const;
  /// The genotype's law given that the latent residual lies in an interval.
  Law given(size_t group, Interval residual) const;
  /// Per allele, in the trait's units.
  double meanDifference(const LatentScale& scale) const;

 private:
  FrequencyGroups groups_;
  /// Per allele, in SDs of what the variant leaves.
  double shift_;
  std::vector<std::vector<Law>> below_;
};

}  // namespace tailwise
