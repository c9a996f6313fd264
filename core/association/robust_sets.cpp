#include "core/association/robust_sets.h"

#include <algorithm>
#include <cmath>

#include "core/association/burden.h"
#include "core/association/set_statistics.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

std::vector<TestResult> testBlock(const GenotypeBlock& block, BlockTest& test) {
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
  const GenotypeBlock block = Burden::of(set, weights, GeneticModel::Additive).block;
  return logChiSquareTail(testBlock(block, test)[0].chiSquare, 1);
}

std::vector<TestResult> testEach(const SetGenotypes& set, BlockTest test) {
  constexpr size_t kTogether = 256;
  std::vector<TestResult> results;
  for (size_t first = 0; first < set.variants.size(); first += kTogether) {
    GenotypeBlock block{set.people, set.hasDosages};
    for (size_t k = first; k < std::min(set.variants.size(), first + kTogether); ++k)
      addVariant(block, *set.variants[k], set.variantAt(k));
    block.summarize();
    if (set.isDominant) block = underModel(block, GeneticModel::Dominant);
    std::ranges::move(testBlock(block, test), std::back_inserter(results));
  }
  for (TestResult& result : results) result.scaleEffect(set.isDominant ? kCopiesOfAffected : 1);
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
