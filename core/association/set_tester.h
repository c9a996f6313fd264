#pragma once

#include "core/association/analysis.h"
#include "core/association/burden.h"
#include "core/association/set_statistics.h"

namespace tailwise {

/// The tests of a set under any genetic model. For a recessive one, every method is the test of who has two
/// alleles.
class SetTester {
 public:
  /// What is left of a test once its null model is fitted. The pointers must outlive the tester.
  struct Test {
    const ScoreModel* model = nullptr;
    const BlockTest* test = nullptr;
    bool isRobust = false;
    /// May be empty.
    JointScorer jointScorer;
    /// May be null.
    const EffectModel* effects = nullptr;
    GeneticModel geneticModel = GeneticModel::Additive;

    static Test of(const Analysis& analysis);
  };
  /// `input` needs only its set, its frequencies, its weights or their scheme, and its grid.
  SetTester(Test test, SetStatistics::Input input);
  SetTester(const SetTester&) = delete;
  SetTester& operator=(const SetTester&) = delete;

  /// The natural logarithm; NaN if there is nothing to test.
  double logP(SetMethod method);
  /// False if the method needs the covariance of more variants than can be decomposed in some seconds.
  bool isFeasible(SetMethod method) const;
  /// The burden's test, with the effect of a typical allele and its interval. Its note says why there is
  /// none.
  TestResult burdenEffect();
  /// One of the variants by itself.
  TestResult alone(size_t member) const;

 private:
  static constexpr size_t kMostVariants = 4000;

  /// Whether the method is the test of the burden alone.
  bool isCollapsed(SetMethod method) const;
  TestResult testBurden(const Burden& burden) const;
  const Burden& burden();
  const TestResult& burdenTest();

  Test test_;
  SetGenotypes alleles_;
  Vector weights_;
  /// Under the dominant model, who carries each variant.
  std::vector<SparseGenotype> carriers_;
  std::optional<SetStatistics> statistics_;
  std::optional<Burden> burden_;
  std::optional<TestResult> burdenTest_;
};

}  // namespace tailwise
