#pragma once

#include <array>

#include "core/association/analysis.h"

namespace tailwise {

/// The effect that the window and the report start from, and name, when none has been given.
inline constexpr double kUsualVarianceExplained = 0.01;
inline constexpr double kUsualRatio = 1.5;
inline constexpr double kUsualTarget = 0.8;
/// 0.05 over 20,000 genes.
inline constexpr double kExomeWide = 2.5e-6;

/// The association that a study should detect.
struct EffectSpec {
  /// One frequency, or one for each group.
  Vector maf{0.3};
  /// Per allele, in units of the trait. Give this or `varianceExplained`.
  std::optional<double> beta;
  /// The variant's share of the variance that the covariates leave.
  std::optional<double> varianceExplained;
  /// Between the tested marker and the causal variant.
  double r2 = 1;
  double alpha = 5e-8;
  /// Per allele. For a yes/no trait or an event, its ratio takes precedence, and `beta` is the ratio's
  /// logarithm.
  std::optional<double> oddsRatio;
  std::optional<double> hazardRatio;
  /// Per allele, in place of `beta`: in SDs of the residual, or for a trait's logarithm as a change in
  /// percent.
  std::optional<double> sds;
  std::optional<double> percentChange;
  /// Such as mmHg. It only labels the effect.
  std::string unit;
  /// Unless it is additive, every effect "per allele" here is that of having at least one copy, or two.
  GeneticModel model = GeneticModel::Additive;

  /// The correlation of what the model counts at the marker and at the causal variant.
  double markerCorrelation() const;
  /// The effect per allele on this kind of trait, unless it is given by the variance explained, in SDs or not
  /// at all. Throws if only a ratio for another kind is given.
  std::optional<double> betaFor(TraitKind kind) const;
  /// Whether it is given in a way that serves a measurement.
  bool hasSize() const { return beta || varianceExplained || sds || percentChange; }
  bool isGiven() const { return hasSize() || oddsRatio || hazardRatio; }
  bool isGivenFor(TraitKind kind) const {
    return hasSize() || (kind == TraitKind::YesNo && oddsRatio) ||
           (kind == TraitKind::TimeToEvent && hazardRatio);
  }
  /// Forgets what `hasSize` looks at.
  void clearSize() { beta = varianceExplained = sds = percentChange = std::nullopt; }
  EffectSpec withBeta(double value) const;
  Fields fields();
};

/// One effect per allele of the causal variant, in the ways in which people state it.
struct EffectSize {
  /// The mean difference in the trait as it is analysed, or a log odds or hazard ratio.
  double beta = kNoValue;
  /// In SDs of the residual, and as a share of its variance.
  double sds = kNoValue;
  double share = kNoValue;
};

/// Where a variant acts on a measurement: on the latent scale that the recorded values put in order, or on
/// those values. The default is the former for the robust test, and the latter for the classic tests.
enum class EffectOn { Default, Ranks, Values };
inline constexpr std::array kEffectOnNames{"default", "ranks", "values"};

/// What every power calculation assumes beside the effect.
struct PowerAssumptions {
  EffectOn effectOn = EffectOn::Default;
  /// The share of the samples that give no genotypes, at random, and are not replaced.
  double failureRate = 0;

  Fields fields();
};

/// Takes a number, "exome-wide" (2.5e-6) or "genome-wide" (5e-8).
Field alphaField(double& alpha);
/// The same for genes, which may be left out.
Field geneAlphaField(std::optional<double>& alpha);

/// A cohort that has no data yet.
struct DescribedCohort {
  size_t people = 10000;
  double sigma = 1;
  /// "normal:SD:EFFECT" or "binary:P:EFFECT".
  Strings covariates;
  /// Makes the trait yes/no, with this share of cases.
  std::optional<double> prevalence;

  struct Covariate {
    bool isBinary = false;
    /// The SD, or the probability of 1.
    double spread = 1;
    double effect = 0;
  };
  std::vector<Covariate> parsedCovariates() const;
  Fields fields();
};

struct Prices {
  double phenotyping = 10;
  double genotyping = 100;
  /// Such as EUR. It only labels the sums.
  std::string currency;

  Fields fields();
  /// A whole sum with the currency.
  std::string inWords(double sum) const;
};

/// A design with a test. DesignKind::Genotyped stands for genotyping everyone.
struct DesignTest {
  DesignKind design = DesignKind::ZExtreme;
  TestKind test = TestKind::CompleteCase;

  std::string designName() const { return takesEveryone(design) ? "full" : nameOf(design); }
  std::string label() const;
  bool operator==(const DesignTest&) const = default;
};

/// The pairs of design and test that Bjørnland et al. (2018) compare.
inline constexpr std::array<DesignTest, 9> kDesignTests{{
    {DesignKind::Genotyped, TestKind::Linear},
    {DesignKind::Random, TestKind::Linear},
    {DesignKind::YExtreme, TestKind::CompleteCase},
    {DesignKind::YExtreme, TestKind::AllCase},
    {DesignKind::YExtreme, TestKind::Binary},
    {DesignKind::ZExtreme, TestKind::CompleteCase},
    {DesignKind::ZExtreme, TestKind::AllCase},
    {DesignKind::ZExtreme, TestKind::Binary},
    {DesignKind::ZExtreme, TestKind::Residual},
}};

/// The same, and then each of their designs with the robust test.
std::vector<DesignTest> comparedPairs();
/// For a measurement, those and the optimal design. For an outcome, the robust test with each design that has
/// a rule for it.
std::vector<DesignTest> comparedPairs(TraitKind kind);

/// A design with its default test.
DesignTest withUsualTest(DesignKind design);
/// A design with the test that its original publication uses.
DesignTest withClassicTest(DesignKind design);
/// A design with the chosen test if its power is known, and otherwise with the default.
DesignTest withTest(DesignKind design, TestKind chosen);

/// `total` people with this share from the lower tail, the odd one from the upper.
TailCounts splitTails(size_t total, double lowerShare);

}  // namespace tailwise
