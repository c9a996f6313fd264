#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "core/base/text.h"
#include "core/genotype/names.h"
#include "core/numerics/matrix.h"

namespace tailwise {

struct Variant {
  std::string chromosome;
  std::int64_t position = 0;
  std::string id;
  std::string reference;
  /// The allele that is counted.
  std::string alternate;
  /// Unique among the files of a stream, and ascending in their order.
  std::uint64_t key = 0;
  /// Why all its genotypes are given as missing, in words for `translated`; null for a sound record.
  const char* fault = nullptr;
};

using VariantFilter = std::function<bool(const Variant&)>;

/// From this minor allele frequency on, a variant counts as common.
inline constexpr double kCommonFrequency = 0.05;

/// What the called people of a variant have in all.
struct CallSummary {
  size_t called = 0;
  double copies = 0;
  double squares = 0;

  double frequency() const { return copies / (2 * real(called)); }
  double minorCopies() const { return copies > real(called) ? 2 * real(called) - copies : copies; }
  double minorFrequency() const { return minorCopies() / (2 * real(called)); }
  bool varies() const { return called > 0 && squares - square(copies) / real(called) > 1e-12 * squares; }
};

/// Consecutive variants for the analysed people. Its buffers are reused from one block to the next.
struct GenotypeBlock {
  /// The two bits of a call. A word holds 32 people, the first in the lowest bits; unused bits are 0.
  enum Code : std::uint64_t { kNone = 0, kOne = 1, kMissing = 2, kTwo = 3 };
  static constexpr size_t kPeoplePerWord = 32;

  size_t people = 0;
  bool hasDosages = false;
  std::vector<Variant> variants;
  std::vector<std::uint64_t> calls;
  /// NaN where missing.
  std::vector<float> dosages;
  std::vector<CallSummary> summaries;

  /// What a reader leaves for its `decode`.
  struct Pending {
    size_t file = 0;
    size_t firstRecord = 0;
    std::string text;
  } pending;

  size_t size() const { return variants.size(); }
  size_t words() const { return (people + kPeoplePerWord - 1) / kPeoplePerWord; }
  std::uint64_t* callsOf(size_t variant) { return calls.data() + variant * words(); }
  const std::uint64_t* callsOf(size_t variant) const { return calls.data() + variant * words(); }

  /// Copies of the alternate allele, NaN where missing.
  Vector genotypes(size_t variant) const;
  /// Appends a variant whose genotypes are given as by `genotypes`.
  void add(Variant variant, Values genotypes);
  /// Fills `summaries`.
  void summarize();
};

/// The people whose genotype is not 0, with their values.
struct SparseGenotype {
  std::vector<std::uint32_t> people;
  Vector values;
};

/// Counts the minor allele, with NaN for a missing call. Needs the block's summaries.
SparseGenotype minorAlleleCarriers(const GenotypeBlock& block, size_t variant);

}  // namespace tailwise
