#include "core/genotype/block.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "core/genotype/kernels.h"

namespace tailwise {
namespace {

constexpr std::array<double, 4> kCopies{0, 1, kNoValue, 2};

}  // namespace

Vector GenotypeBlock::genotypes(size_t variant) const {
  if (hasDosages) return {dosages.data() + variant * people, dosages.data() + (variant + 1) * people};
  Vector values(people);
  const std::uint64_t* row = callsOf(variant);
  for (size_t i = 0; i < people; ++i)
    values[i] = kCopies[(row[i / kPeoplePerWord] >> (2 * (i % kPeoplePerWord))) & 3];
  return values;
}

void GenotypeBlock::add(Variant variant, Values genotypes) {
  const size_t index = size();
  variants.push_back(std::move(variant));
  if (hasDosages) {
    dosages.resize(index * people);
    for (const double value : genotypes) dosages.push_back(static_cast<float>(value));
    return;
  }
  calls.resize(index * words());
  calls.resize(size() * words());
  for (size_t i = 0; i < people; ++i) {
    const double value = genotypes[i];
    const std::uint64_t code = std::isnan(value) ? kMissing : (value > 1.5 ? kTwo : nearestCount(value));
    callsOf(index)[i / kPeoplePerWord] |= code << (2 * (i % kPeoplePerWord));
  }
}

void GenotypeBlock::summarize() {
  summaries.assign(size(), {});
  for (size_t v = 0; v < size(); ++v) {
    CallSummary& summary = summaries[v];
    if (!hasDosages) {
      const kernels::CodeCounts counts = kernels::countCodes(callsOf(v), words());
      summary = {people - counts.missing, real(counts.ones + 2 * counts.twos),
                 real(counts.ones + 4 * counts.twos)};
      continue;
    }
    for (size_t i = 0; i < people; ++i) {
      const double dosage = dosages[v * people + i];
      if (!std::isnan(dosage))
        summary = {summary.called + 1, summary.copies + dosage, summary.squares + dosage * dosage};
    }
  }
}

SparseGenotype minorAlleleCarriers(const GenotypeBlock& block, size_t variant) {
  SparseGenotype carriers;
  const auto add = [&carriers](size_t person, double value) {
    carriers.people.push_back(static_cast<std::uint32_t>(person));
    carriers.values.push_back(value);
  };
  const bool isFlipped = block.summaries[variant].frequency() > 0.5;
  if (block.hasDosages || isFlipped) {
    const Vector values = block.genotypes(variant);
    for (size_t i = 0; i < values.size(); ++i) {
      if (values[i] != (isFlipped ? 2 : 0)) add(i, isFlipped ? 2 - values[i] : values[i]);
    }
    return carriers;
  }
  for (size_t w = 0; w < block.words(); ++w) {
    for (std::uint64_t word = block.callsOf(variant)[w]; word != 0;) {
      const auto shift = static_cast<size_t>(std::countr_zero(word) & ~1);
      add(w * GenotypeBlock::kPeoplePerWord + shift / 2, kCopies[(word >> shift) & 3]);
      word &= ~(std::uint64_t{3} << shift);
    }
  }
  return carriers;
}

}  // namespace tailwise
