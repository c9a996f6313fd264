#include "core/association/burden.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// Fractions count in proportion, but no sum of them counts for more than the heaviest.
Vector heaviestAlleles(const SetGenotypes& set, Values weights) {
  Vector sums(set.people);
  Vector heaviest(set.people);
  for (size_t k = 0; k < set.variants.size(); ++k) {
    const SparseGenotype& carriers = *set.variants[k];
    for (size_t entry = 0; entry < carriers.people.size(); ++entry) {
      const size_t i = carriers.people[entry];
      sums[i] += weights[k] * std::min(1.0, carriers.values[entry]);
      heaviest[i] = std::max(heaviest[i], weights[k]);
    }
  }
  for (size_t i = 0; i < sums.size(); ++i) sums[i] = std::min(sums[i], heaviest[i]);
  return sums;
}

Vector whoHasTwo(const SetGenotypes& set) {
  Vector copies(set.people);
  Vector ifHomozygous(set.people);
  for (const SparseGenotype* carriers : set.variants) {
    const double share = real(std::ranges::count(carriers->values, 2.0)) / real(set.people);
    for (size_t entry = 0; entry < carriers->people.size(); ++entry) {
      const double value = carriers->values[entry];
      copies[carriers->people[entry]] += value;
      // The mean that fills a missing call leaves out the chance of having both copies there.
      if (!set.hasDosages && value != std::round(value)) ifHomozygous[carriers->people[entry]] += share;
    }
  }
  for (size_t i = 0; i < copies.size(); ++i)
    copies[i] = countedUnder(GeneticModel::Recessive, copies[i]) + (copies[i] < 1 ? ifHomozygous[i] : 0);
  return copies;
}

Vector weightedSums(const SetGenotypes& set, Values weights) {
  Vector sums(set.people);
  for (size_t k = 0; k < set.variants.size(); ++k) {
    const SparseGenotype& carriers = *set.variants[k];
    for (size_t entry = 0; entry < carriers.people.size(); ++entry)
      sums[carriers.people[entry]] += weights[k] * carriers.values[entry];
  }
  return sums;
}

}  // namespace

Burden Burden::of(const SetGenotypes& set, Values weights, GeneticModel model) {
  constexpr double kLargestMean = 0.2;
  Vector values = model == GeneticModel::Additive
                      ? weightedSums(set, weights)
                      : (model == GeneticModel::Dominant ? heaviestAlleles(set, weights) : whoHasTwo(set));
  Burden burden{{set.people, true}};
  Variant variant = set.variantAt(0);
  double unit = 0;
  const auto [lightest, heaviest] = std::ranges::minmax(weights);
  if (model == GeneticModel::Recessive || (model == GeneticModel::Dominant && lightest == heaviest)) {
    variant.haploids = everyoneHaploid(set.people);
    burden.copies = kCopiesOfAffected;
    unit = (model == GeneticModel::Dominant ? heaviest : 1) / kCopiesOfAffected;
  } else {
    double weighted = 0;
    double squares = 0;
    for (size_t k = 0; k < set.variants.size(); ++k) {
      weighted += weights[k] * sum(set.variants[k]->values);
      squares += square(weights[k]) * sum(set.variants[k]->values);
    }
    // A typical allele counts 1, unless that gives a person so many that two places could not hold them.
    unit = std::max(squares / weighted, mean(values) / kLargestMean);
    burden.copies = squares / weighted / unit;
    if (model == GeneticModel::Dominant) variant.haploids = nullptr;
  }
  for (double& value : values) value /= unit;
  burden.block.add(std::move(variant), values);
  burden.block.summarize();
  return burden;
}

}  // namespace tailwise
