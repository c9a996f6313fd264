#pragma once

#include <array>

#include "core/association/analysis.h"

namespace tailwise {

/// The effect that the window and the report start from, and name, when none has been given.
inline constexpr double kUsualVarianceExplained = 0.01;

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

  Fields fields();
};

/// Takes a number, "exome-wide" (2.5e-6) or "genome-wide" (5e-8).
Field alphaField(double& alpha);

/// A cohort that has no data yet.
struct DescribedCohort {
  size_t people = 10000;
  double sigma = 1;
  /// "normal:SD:EFFECT" or "binary:P:EFFECT".
  Strings covariates;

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

  Fields fields();
};

/// A design with a test. DesignKind::Genotyped stands for genotyping everyone.
struct DesignTest {
  DesignKind design = DesignKind::ZExtreme;
  TestKind test = TestKind::CompleteCase;

  std::string designName() const { return design == DesignKind::Genotyped ? "full" : nameOf(design); }
  std::string label() const;
  bool operator==(const DesignTest&) const = default;
};

/// Those that Bjørnland et al. (2018) compare.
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

/// A design with its default test.
DesignTest withUsualTest(DesignKind design);
/// A design with the test that the papers give it.
DesignTest withClassicTest(DesignKind design);
/// A design with the chosen test if its power is known, and otherwise with the default.
DesignTest withTest(DesignKind design, TestKind chosen);

/// `total` people with this share from the lower tail, the odd one from the upper.
TailCounts splitTails(size_t total, double lowerShare);

}  // namespace tailwise
