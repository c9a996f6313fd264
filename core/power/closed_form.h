#pragma once

#include "core/power/population.h"
#include "core/power/rank_scores.h"
#include "core/power/residual_law.h"

namespace tailwise {

class CellSample;
struct LatentCells;
class LatentSample;
class ListPower;
class OutcomeDesigns;
class RelatedDesigns;

/// What a design and test know about a small effect, for each allele frequency group and per unit of genotype
/// variance. Designs are compared by it.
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
  /// What it is about, and in a cohort how many times the model's size. Without a pair, power is of first
  /// order in the effect.
  std::optional<DesignTest> pair;
  TailCounts counts;
  double cohortFactor = 1;
  /// Set where the power follows from the people themselves.
  std::shared_ptr<const ListPower> list;
  /// Set where it follows from a design and an effect on the latent scale.
  std::shared_ptr<const LatentSample> latent;
  /// The share of the effect that relatives leave, and that of the samples which do not fail. The groups
  /// allow for both, but count all their people.
  double efficiency = 1;
  double kept = 1;

  void add(size_t group, const Group& more);
  double people() const;
  /// For a cohort this many times as large.
  Information scaled(double factor) const;
};

/// The law of a test's standardized score under an effect.
struct Statistic {
  /// 0 when the test cannot be done.
  double people = 0;
  double mean = 0;
  double sd = 1;
  /// Under the null, where the test allows for them; otherwise 0.
  double skewness = 0;
  double kurtosis = 0;
  double lostDegrees = 0;

  /// In a cohort `factor` times the model's size.
  double power(double alpha, double factor) const;
};

/// Closed-form power. The cohort is condensed into cells of similar fitted value, so no question visits every
/// person of a large one. docs/methods.md derives the form.
class PowerModel {
 public:
  explicit PowerModel(Population population);
  /// A model that knows only `informationOfList` and `informationOfScores`, and is much quicker to make.
  static PowerModel forLists(Population population);
  const Population& population() const { return population_; }

  /// The counts do not matter for the full and the individual design.
  Information information(DesignTest pair, TailCounts counts) const;
  /// The robust test's information in these people of a loaded cohort. `ownTerms` are further covariates, if
  /// any.
  Information informationOfList(const Indices& people, const Matrix& ownTerms) const;
  /// The same for a test that gives these people other scores, and adjusts them for this design.
  Information informationOfScores(const Indices& people, Vector scores, Matrix design,
                                  Matrix varianceDesign = {}) const;

  /// On the scale of this test's power. Throws if the effect is not given in a way that suits the trait.
  EffectSize sizeOf(const EffectSpec& effect, TestKind test = TestKind::Robust) const;
  /// The effect per allele at the tested marker, for the robust test.
  double markerEffect(const EffectSpec& effect) const;
  double genotypeVariance(const EffectSpec& effect) const;
  /// NaN when the test cannot be done.
  double power(const Information& information, const EffectSpec& effect) const;
  /// In the model's own cohort, or for another one like it. They differ only for an effect on the recorded
  /// values, where the latter smooths over the people who happen to lie near a threshold.
  Statistic statistic(const Information& information, const EffectSpec& effect) const;
  Statistic typicalStatistic(const Information& information, const EffectSpec& effect) const;
  /// The standard error to expect of the effect.
  double standardError(const Information& information, const EffectSpec& effect) const;
  /// The size of the random sample that has the same power for a small effect: with the robust test if that
  /// is the test, and otherwise with the linear one.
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
    /// An index of the people themselves, where they are kept.
    size_t members = kNoIndex;
  };

  /// A person's residual, and the value that the cell's thresholds apply to.
  struct Member {
    double place = 0;
    double residual = 0;
  };

 private:
  PowerModel() = default;
  Information idealOfScores(const Indices& people, Vector scores, Matrix design,
                            Matrix varianceDesign = {}) const;
  void condenseLoaded();
  void condenseDescribed();
  /// An effect, as what it does to the people of each genotype.
  struct Alternative {
    /// For each allele frequency, by the number of copies. Empty for no effect.
    std::vector<std::array<ShiftedShare, 3>> genotypes;
    /// Whether the smoothed laws stand for the people.
    bool isTypical = false;
  };
  const ResidualLaw& lawOf(size_t law, const Alternative& alternative) const {
    return alternative.isTypical ? smoothedLaws_[law] : laws_[law];
  }
  Alternative alternativeOf(const Vector& maf, double beta, bool isTypical,
                            GeneticModel model = GeneticModel::Additive) const;
  std::vector<Cell> select(DesignTest pair, TailCounts counts, const Alternative& alternative) const;
  std::vector<Cell> splitByGenotype(const std::vector<Cell>& cells, const Alternative& alternative) const;
  double cutoffFor(const std::vector<Cell>& cells, const ResidualLaw& law, double share, bool isLower) const;
  double shareBelow(const Cell& cell, const ResidualLaw& law, double z) const;
  CellSample sampleUnder(DesignTest pair, TailCounts counts, const Alternative& alternative) const;
  Statistic statisticUnder(const Information& information, const Alternative& alternative) const;
  Statistic statisticOnValues(const Information& information, const Alternative& alternative) const;
  Statistic statisticOf(const Information& information, const EffectSpec& effect, bool isTypical) const;
  /// For strangers whose samples never fail.
  Information idealInformation(DesignTest pair, TailCounts counts) const;
  Information informationOnValues(DesignTest pair, TailCounts counts) const;
  Information withLosses(Information information, double efficiency) const;
  Information smoothInformation(DesignTest pair, TailCounts counts) const;
  Information rankInformation(DesignTest pair, TailCounts counts) const;

  Population population_;
  std::vector<ResidualLaw> laws_;
  std::vector<ResidualLaw> smoothedLaws_;
  /// By stratum; then the same without regard to the fitted values.
  std::vector<std::vector<Cell>> pools_;
  std::vector<std::vector<Cell>> flatPools_;
  std::vector<Cell> genotyped_;
  std::vector<Cell> individual_;
  /// Each in the order of their places.
  std::vector<std::vector<Member>> members_;
  /// With the linear test and an effect on the values; then with each of two tests on its own scale.
  Information everyone_;
  Information everyoneLinear_;
  Information everyoneRanked_;
  /// The law of the whole cohort, in which the robust test ranks the residuals.
  size_t cohortLaw_ = 0;
  bool hasTwoValues_ = false;
  /// For a yes/no trait or an event, this takes the place of the cells.
  std::shared_ptr<const OutcomeDesigns> outcomes_;
  /// Null unless some test's effect is on the latent scale.
  std::shared_ptr<const LatentCells> latentCells_;
  /// Null without relatives.
  std::shared_ptr<const RelatedDesigns> related_;
};

}  // namespace tailwise
