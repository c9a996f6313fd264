#include "core/association/robust_sets.h"

#include <algorithm>
#include <cmath>

#include "core/association/set_statistics.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

std::vector<TestResult> testBlock(GenotypeBlock& block, BlockTest& test) {
  block.summarize();
  Indices varying = allIndices(block.size());
  std::erase_if(varying, [&](size_t v) { return !block.summaries[v].varies(); });
  std::vector<TestResult> results(block.size());
  test(block, varying, results);
  return results;
}

void addVariant(GenotypeBlock& block, const SparseGenotype& carriers, Variant variant) {
  const size_t v = block.size();
  block.variants.push_back(std::move(variant));
  block.makeRoom();
  for (size_t k = 0; k < carriers.people.size(); ++k) {
    const size_t i = carriers.people[k];
    const double value = carriers.values[k];
    if (block.hasDosages) {
      block.dosagesOf(v)[i] = static_cast<float>(value);
      continue;
    }
    const std::uint64_t code =
        value == 1 ? GenotypeBlock::kOne : (value == 2 ? GenotypeBlock::kTwo : GenotypeBlock::kMissing);
    block.callsOf(v)[i / GenotypeBlock::kPeoplePerWord] |= code << (2 * (i % GenotypeBlock::kPeoplePerWord));
  }
}

}  // namespace

double logRobustBurdenP(const SetGenotypes& set, Values weights, BlockTest test) {
  constexpr double kLargestMean = 0.2;
  Vector burden(set.people);
  double weightSquares = 0;
  for (size_t k = 0; k < set.variants.size(); ++k) {
    const SparseGenotype& carriers = *set.variants[k];
    for (size_t entry = 0; entry < carriers.people.size(); ++entry)
      burden[carriers.people[entry]] += weights[k] * carriers.values[entry];
    weightSquares += square(weights[k]) * sum(carriers.values);
  }
  // A typical allele counts 1, unless that gives a person so many that two places could not hold them.
  const double unit = std::max(weightSquares / sum(burden), mean(burden) / kLargestMean);
  for (double& value : burden) value /= unit;
  GenotypeBlock block{set.people, true};
  block.add(set.variantAt(0), burden);
  return logChiSquareTail(testBlock(block, test)[0].chiSquare, 1);
}

std::vector<TestResult> testEach(const SetGenotypes& set, BlockTest test) {
  constexpr size_t kTogether = 256;
  std::vector<TestResult> results;
  for (size_t first = 0; first < set.variants.size(); first += kTogether) {
    GenotypeBlock block{set.people, set.hasDosages};
    for (size_t k = first; k < std::min(set.variants.size(), first + kTogether); ++k)
      addVariant(block, *set.variants[k], set.variantAt(k));
    std::ranges::move(testBlock(block, test), std::back_inserter(results));
  }
  return results;
}

double logRobustSetP(SetMethod method, const SetGenotypes& set, Values weights, const BlockTest& test,
                     const std::function<JointScore()>& scoreJointly) {
  SetStatistics::Input input{
      set, {}, SetWeights::Beta, scoreJointly, &test, {}, {weights.begin(), weights.end()}};
  for (const SparseGenotype* variant : set.variants)
    input.frequencies.push_back(sum(variant->values) / real(2 * set.people));
  return SetStatistics(std::move(input)).logP(method);
}

}  // namespace tailwise
