#pragma once

#include "core/association/count_tests.h"
#include "core/power/power_spec.h"

namespace tailwise {

enum class DiscordantDesign { TwoTail, OneTail, ExposureBinary, ExposureContinuous };
inline constexpr std::array kDiscordantDesignNames{"two-tail", "one-tail", "exposure-binary",
                                                   "exposure-continuous"};
enum class ExposureShape { Normal, Uniform };
inline constexpr std::array kExposureShapeNames{"normal", "uniform"};

/// The case-control designs of Zhang et al. (2006), on a liability with variance 1.
struct DiscordantSpec {
  DiscordantDesign design = DiscordantDesign::TwoTail;
  double frequency = 0.25;
  double geneticVariance = 0.02;
  double dominance = 0;
  double inbreeding = 0;
  double r2 = 1;
  /// Unset means 0.1 for two tails, and no selection by exposure.
  std::optional<double> upperArea;
  std::optional<double> lowerArea;
  double prevalence = 0.01;
  double exposed = 0.25;
  double relativeRisk = 5;
  double exposureVariance = 0.2;
  ExposureShape exposure = ExposureShape::Normal;
  ExposureUse exposureUse = ExposureUse::Both;
  double alpha = 1e-4;
  /// The target, unless both numbers of people are given.
  double power = 0.8;
  std::optional<size_t> cases;
  std::optional<size_t> controls;

  Fields fields();
};

struct DiscordantModel {
  GenotypeCounts population{};
  GenotypeCounts means{};
  /// The genotype frequencies of those selected.
  GenotypeCounts cases{};
  GenotypeCounts controls{};
  /// Controls lie below the first, and cases above the second.
  Cutoffs thresholds;
  /// The share of those screened who qualify: of everyone for two tails, otherwise of the affected and of the
  /// unaffected.
  double caseYield = 1;
  double controlYield = 1;
  /// The liability's density among people with a genotype.
  std::function<double(size_t copies, double liability)> density;
};

DiscordantModel solveDiscordant(const DiscordantSpec& spec);
double discordantPower(CountTest test, const DiscordantModel& model, double cases, double controls,
                       double alpha);

}  // namespace tailwise
