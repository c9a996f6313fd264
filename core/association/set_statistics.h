#pragma once

#include "core/association/robust_sets.h"

namespace tailwise {

/// ACAT-V pools the variants that have at most this many copies of the minor allele.
inline constexpr double kMostPooledCopies = 10;

/// The p-values of one set by any method. What the methods share is computed once, when it is first needed.
class SetStatistics {
 public:
  struct Input {
    SetGenotypes set;
    /// The minor allele frequency of each variant.
    Vector frequencies;
    SetWeights scheme = SetWeights::Beta;
    std::function<JointScore()> scoreJointly;
    /// The robust test, whose tails then replace the normal ones; null for the classic tests.
    const BlockTest* robust = nullptr;
    /// SKAT-O's grid; empty for the usual one.
    Vector rhos;
    /// Empty for those of the scheme.
    Vector weights;
    /// Whether those weights have nothing to do with the frequencies.
    bool areWeightsOwn = false;
  };
  explicit SetStatistics(Input input);

  /// The natural logarithm; NaN if the covariates explain all the variants.
  double logP(SetMethod method);
  /// For a result that is known already.
  void assume(SetMethod method, double logP) { logPs_[static_cast<size_t>(method)] = logP; }

 private:
  double compute(SetMethod method);
  double logAcatP();
  double logBurdenP(const Indices& members);
  double logAloneP(size_t member);
  const JointScore& score();
  const std::vector<TestResult>& alone();
  JointScore correctedScore();

  Input input_;
  std::optional<JointScore> score_;
  std::vector<TestResult> alone_;
  std::array<std::optional<double>, kSetMethodNames.size()> logPs_;
};

}  // namespace tailwise
