#include "tests/support/rare_nulls.h"

#include <algorithm>
#include <atomic>

#include "core/association/mixed_test.h"
#include "core/numerics/distributions.h"
#include "core/numerics/regression.h"
#include "core/structure/mixed_model.h"

namespace tailwise::test {
namespace {

BlockTest defaultTestIn(const RareNulls& world, RandomStream& random) {
  const Vector covariate = normals(world.people, random);
  const Vector shared = normals(world.people, random);
  Vector trait = normals(world.people, random);
  Structure structure{.people = world.people, .isTelling = true};
  for (size_t i = 0; i < world.people; ++i) {
    trait[i] = 0.3 * covariate[i] + std::sqrt(0.3) * shared[i / 4] + std::sqrt(0.61) * trait[i];
    if (world.prevalence > 0) trait[i] = real(trait[i] < normalQuantile(world.prevalence));
    for (size_t other = i / 4 * 4; other < i; ++other) structure.pairs.push_back({other, i, 0.25});
  }
  Matrix design(world.people, 1, 1);
  design.appendColumn(covariate);
  if (world.prevalence > 0) addScaled(trait, -1, fitLogistic(design, trait).probabilities);
  RobustModel model = robustModel(Basis(design).q, trait);
  model.wholeScores.clear();
  return world.areSiblings ? MixedTest(structure, KinshipForm::RelatedPairs, std::move(model), {1}).test()
                           : robustTest(std::move(model));
}

/// A founder's allele goes to each of four children with a chance of one half.
Vector drawRareVariant(const RareNulls& world, RandomStream& random) {
  const double frequency =
      world.fewest * std::pow(world.most / world.fewest, random.uniform()) / real(world.people);
  Vector genotypes(world.people);
  for (size_t place = random.geometric(frequency); place < world.people;
       place += 1 + random.geometric(frequency)) {
    const double amount = world.kind == RareNulls::Kind::Calls ? 1 : 0.1 + 0.9 * random.uniform();
    if (!world.areSiblings) genotypes[place] = amount;
    for (size_t child = place / 4 * 4; world.areSiblings && child < place / 4 * 4 + 4; ++child)
      genotypes[child] = std::min(2.0, genotypes[child] + (random.chance(0.5) ? amount : 0));
  }
  for (size_t i = 0; world.kind == RareNulls::Kind::Dosages && i < world.people; ++i)
    genotypes[i] = std::max(genotypes[i], 0.004 * random.uniform());
  return genotypes;
}

}  // namespace

std::array<double, 3> RareNulls::excesses(size_t variants, std::uint64_t seed) const {
  constexpr size_t kTogether = 500;
  constexpr std::array kLevels{1e-2, 1e-3, 1e-4};
  RandomStream ofTrait(seed, variants);
  const BlockTest test = defaultTestIn(*this, ofTrait);
  std::array<std::atomic<size_t>, 3> counts{};
  parallelFor(variants / kTogether, {}, [&](size_t k) {
    RandomStream random(seed, k);
    GenotypeBlock block{people, kind != Kind::Calls};
    while (block.size() < kTogether) {
      const Vector genotypes = drawRareVariant(*this, random);
      if (std::ranges::max(genotypes) > 0) block.add({"1"}, genotypes);
    }
    block.summarize();
    std::vector<TestResult> results(kTogether);
    BlockTest{test}(block, allIndices(kTogether), results);
    for (const TestResult& result : results) {
      for (size_t level = 0; level < kLevels.size(); ++level)
        counts[level] += logChiSquareTail(result.chiSquare, 1) < std::log(kLevels[level]) ? 1 : 0;
    }
  });
  std::array<double, 3> found{};
  for (size_t level = 0; level < kLevels.size(); ++level)
    found[level] = real(counts[level].load()) / real(variants) / kLevels[level];
  return found;
}

}  // namespace tailwise::test
