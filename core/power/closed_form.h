#pragma once

#include "core/power/population.h"
#include "core/power/residual_law.h"

namespace tailwise {

/// What a design and test know about a small effect, for each allele frequency group and per unit of genotype
/// variance. Power for any frequency, effect and level follows from it at once.
struct Information {
  struct Group {
    double people = 0;
    /// The score's mean per unit of effect.
    double slope = 0;
    /// The score's variance, and the variance that the test assumes.
    double variance = 0;
    double assumed = 0;
  };
  /// Empty when the test cannot be done.
  std::vector<Group> groups;
  /// Whether the test counts differences between the groups as genotype variance.
  bool poolsGroups = false;

  double people() const;
  /// For a cohort this many times as large.
  Information scaled(double factor) const;
};

/// Closed-form power. The cohort is condensed into cells of similar fitted value, so no question visits every
/// person. docs/methods.md derives the form.
class PowerModel {
 public:
  explicit PowerModel(Population population);
  const Population& population() const { return population_; }

  /// The counts do not matter for the full and the individual design.
  Information information(DesignTest pair, TailCounts counts) const;

  /// The effect per allele at the tested marker.
  double markerEffect(const EffectSpec& effect) const;
  double genotypeVariance(const EffectSpec& effect) const;
  /// NaN when the test cannot be done.
  double power(const Information& information, const EffectSpec& effect) const;
  /// The standard error to expect of the effect.
  double standardError(const Information& information, const EffectSpec& effect) const;
  /// The size of the random sample that has the same power.
  double equivalentRandom(const Information& information, const EffectSpec& effect) const;
  /// Warns where the effect is too large or the carriers too few for the closed form.
  Notes caveats(const Information& information, const EffectSpec& effect) const;

  /// People who share a group, a residual distribution and nearly the same fitted value.
  struct Cell {
    double people = 0;
    double fitted = 0;
    size_t group = 0;
    size_t law = 0;
    /// On the scale of the residuals; equal when everyone in the cell is genotyped.
    Cutoffs thresholds{0, 0};
  };

 private:
  void condenseLoaded();
  void condenseDescribed();
  std::vector<Cell> select(DesignKind design, TailCounts counts) const;
  double cutoffFor(const std::vector<Cell>& cells, double share, bool isLower) const;

  Population population_;
  std::vector<ResidualLaw> laws_;
  /// By stratum; then the same without regard to the fitted values.
  std::vector<std::vector<Cell>> pools_;
  std::vector<std::vector<Cell>> flatPools_;
  std::vector<Cell> genotyped_;
  std::vector<Cell> individual_;
  Information everyone_;
};

}  // namespace tailwise
