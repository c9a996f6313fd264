#pragma once

#include "core/association/set_tests.h"
#include "core/association/variant_test.h"

namespace tailwise {

/// The minor alleles of a set's variants. Among hard calls, a fraction fills a missing call.
struct SetGenotypes {
  std::vector<const SparseGenotype*> variants;
  size_t people = 0;
  std::string chromosome;
  bool hasDosages = false;
  /// For each variant; empty if all are diploid.
  std::vector<Haploids> haploids;
  /// Whether the values say who is a carrier, and so are at most 1.
  bool isDominant = false;

  Variant variantAt(size_t index) const {
    return {.chromosome = chromosome, .haploids = haploids.empty() ? nullptr : haploids[index]};
  }
};

/// Each variant by itself.
std::vector<TestResult> testEach(const SetGenotypes& set, BlockTest test);

/// The logarithm of the p-value of the weighted sum of the variants, which is tested as one variant.
double logRobustBurdenP(const SetGenotypes& set, Values weights, BlockTest test);

/// One method of `SetStatistics`, with the tails of a test that holds for few carriers.
double logRobustSetP(SetMethod method, const SetGenotypes& set, Values weights, const BlockTest& test,
                     const std::function<JointScore()>& scoreJointly);

}  // namespace tailwise
