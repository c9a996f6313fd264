#include "core/genotype/block.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>

#include "core/genotype/kernels.h"

namespace tailwise {
namespace {

constexpr std::array<double, 4> kCopies{0, 1, kNoValue, 2};
constexpr auto kCopiesOfByte = [] {
  std::array<std::array<double, 4>, 256> table{};
  for (size_t byte = 0; byte < table.size(); ++byte) {
    for (size_t k = 0; k < 4; ++k) table[byte][k] = kCopies[(byte >> (2 * k)) & 3];
  }
  return table;
}();

}  // namespace

Vector GenotypeBlock::genotypes(size_t variant) const {
  if (hasDosages) return {dosages.data() + variant * people, dosages.data() + (variant + 1) * people};
  Vector values(words() * kPeoplePerWord);
  const std::uint64_t* row = callsOf(variant);
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(row);
  for (size_t byte = 0; byte < values.size() / 4; ++byte)
    std::memcpy(values.data() + 4 * byte, kCopiesOfByte[bytes[byte]].data(), 4 * sizeof(double));
  values.resize(people);
  return values;
}

double GenotypeBlock::genotypeOf(size_t variant, size_t person) const {
  if (hasDosages) return dosagesOf(variant)[person];
  return kCopies[(callsOf(variant)[person / kPeoplePerWord] >> (2 * (person % kPeoplePerWord))) & 3];
}

void GenotypeBlock::makeMissing(size_t variant, size_t person) {
  if (hasDosages) {
    dosagesOf(variant)[person] = std::numeric_limits<float>::quiet_NaN();
    return;
  }
  const size_t shift = 2 * (person % kPeoplePerWord);
  std::uint64_t& word = callsOf(variant)[person / kPeoplePerWord];
  word = (word & ~(std::uint64_t{kTwo} << shift)) | std::uint64_t{kMissing} << shift;
}

void GenotypeBlock::add(Variant variant, Values genotypes) {
  const size_t index = size();
  variants.push_back(std::move(variant));
  if (hasDosages) {
    dosages.resize(index * people);
    dosages.insert(dosages.end(), genotypes.begin(), genotypes.end());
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

void GenotypeBlock::makeRoom() {
  if (hasDosages) {
    dosages.resize(std::max(dosages.size(), size() * people));
  } else {
    calls.resize(std::max(calls.size(), size() * words() + 1));
  }
}

size_t GenotypeBlock::store(size_t variant, std::span<const float> values) {
  constexpr float kReach = 0.1001F;  // PLINK's threshold, and what rounding adds to it.
  if (hasDosages) {
    std::ranges::copy(values, dosagesOf(variant).begin());
    return 0;
  }
  size_t uncertain = 0;
  for (size_t w = 0; w < words(); ++w) {
    std::uint64_t word = 0;
    for (size_t i = std::min(people, (w + 1) * kPeoplePerWord); i-- > w * kPeoplePerWord;) {
      const bool isNone = values[i] <= kReach;
      const bool isOne = std::abs(values[i] - 1) <= kReach;
      const bool isTwo = values[i] >= 2 - kReach;
      word = word << 2 | (isOne || isTwo ? kOne : kNone) | (isNone || isOne ? kNone : kMissing);
      uncertain += isNone || isOne || isTwo || std::isnan(values[i]) ? 0 : 1;
    }
    callsOf(variant)[w] = word;
  }
  return uncertain;
}

CallSummary GenotypeBlock::summaryOf(size_t variant) const {
  CallSummary summary;
  if (hasDosages) {
    const kernels::DosageTotals totals = kernels::totalDosages(dosagesOf(variant).data(), people);
    summary = {totals.known, totals.sum, totals.squares};
  } else {
    const kernels::CodeCounts counts = kernels::countCodes(callsOf(variant), words());
    summary = {people - counts.missing, real(counts.ones + 2 * counts.twos),
               real(counts.ones + 4 * counts.twos)};
  }
  summary.lacking = variants[variant].lacking;
  if (!variants[variant].haploids) return summary;
  const Vector values = genotypes(variant);
  for (size_t i = 0; i < people; ++i) {
    const bool counts = (*variants[variant].haploids)[i] != 0 && !std::isnan(values[i]);
    summary.haploids += counts ? 1 : 0;
    summary.haploidCopies += counts ? values[i] : 0;
  }
  return summary;
}

void GenotypeBlock::summarize() {
  summaries.resize(size());
  for (size_t v = 0; v < size(); ++v) summaries[v] = summaryOf(v);
}

SparseGenotype minorAlleleCarriers(const GenotypeBlock& block, size_t variant) {
  SparseGenotype carriers;
  const auto add = [&carriers](size_t person, double value) {
    carriers.people.push_back(static_cast<std::uint32_t>(person));
    carriers.values.push_back(value);
  };
  const CallSummary& summary = block.summaries[variant];
  const size_t most =
      std::min(block.people, static_cast<size_t>(summary.minorCopies()) + block.people - summary.called);
  carriers.people.reserve(most);
  carriers.values.reserve(most);
  const bool isFlipped = summary.frequency() > 0.5;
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
