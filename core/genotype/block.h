#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

#include "core/base/text.h"
#include "core/genotype/names.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// For each analysed person: 1 if they have a single copy of the chromosome. Their allele counts as 0 or 2.
using Haploids = std::shared_ptr<const std::vector<char>>;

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
  /// Null unless the variant lies on a sex chromosome, outside the pseudo-autosomal regions, and some people
  /// have one copy.
  Haploids haploids;
  /// Whether the file leaves it open if a male's dosage runs to 1 or to 2.
  bool lacksPloidy = false;
  /// The people whose dosage comes with the call ".", which leaves the same open. Null if there are none.
  std::shared_ptr<const Indices> unscaled;
  /// How many people do not have its chromosome, as females have no Y. Their calls are missing.
  size_t lacking = 0;
};

/// The variants of one record have keys that differ only in this many of their lowest bits.
inline constexpr int kKeyBitsOfAllele = 10;

using VariantFilter = std::function<bool(const Variant&)>;

/// From this minor allele frequency on, a variant counts as common.
inline constexpr double kCommonFrequency = 0.05;

/// What the called people of a variant have in all.
struct CallSummary {
  size_t called = 0;
  double copies = 0;
  double squares = 0;
  /// The haploid among the called, and their part of `copies`.
  size_t haploids = 0;
  double haploidCopies = 0;
  /// As in `Variant`.
  size_t lacking = 0;

  double frequency() const { return copies / (2 * real(called)); }
  double minorCopies() const { return copies > real(called) ? 2 * real(called) - copies : copies; }
  double minorFrequency() const { return minorCopies() / (2 * real(called)); }
  /// As `minorCopies`, but a haploid's allele counts once.
  double minorAlleles() const {
    return minorCopies() - (copies > real(called) ? 2 * real(haploids) - haploidCopies : haploidCopies) / 2;
  }
  /// The variance of the dosages over that of known genotypes in Hardy-Weinberg equilibrium: MaCH's r².
  double imputationQuality() const {
    const double expected = 2 * frequency() * (1 - frequency()) * real(called + haploids);
    return varies() && expected > 0 ? (squares - square(copies) / real(called)) / expected : kNoValue;
  }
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
    /// Where the records of a binary file lie, with a number whose meaning is the format's.
    struct Record {
      std::uint64_t offset = 0;
      std::uint32_t bytes = 0;
      std::uint32_t kind = 0;
    };
    std::vector<Record> records;
  } pending;

  size_t size() const { return variants.size(); }
  size_t words() const { return (people + kPeoplePerWord - 1) / kPeoplePerWord; }
  std::uint64_t* callsOf(size_t variant) { return calls.data() + variant * words(); }
  const std::uint64_t* callsOf(size_t variant) const { return calls.data() + variant * words(); }
  std::span<float> dosagesOf(size_t variant) { return {dosages.data() + variant * people, people}; }
  std::span<const float> dosagesOf(size_t variant) const {
    return {dosages.data() + variant * people, people};
  }
  /// Grows the calls or the dosages to hold all of `variants`, with a spare word after the calls.
  void makeRoom();
  /// Stores dosages, or as calls those within 0.1 of a whole number. Returns how many calls that left
  /// missing.
  size_t store(size_t variant, std::span<const float> values);

  /// Copies of the alternate allele, NaN where missing.
  Vector genotypes(size_t variant) const;
  double genotypeOf(size_t variant, size_t person) const;
  void makeMissing(size_t variant, size_t person);
  /// Appends a variant whose genotypes are given as by `genotypes`.
  void add(Variant variant, Values genotypes);
  /// Fills `summaries`.
  void summarize();
  CallSummary summaryOf(size_t variant) const;
};

/// The people whose genotype is not 0, with their values.
struct SparseGenotype {
  std::vector<std::uint32_t> people;
  Vector values;
};

/// Counts the minor allele, with NaN for a missing call. Needs the block's summaries.
SparseGenotype minorAlleleCarriers(const GenotypeBlock& block, size_t variant);

}  // namespace tailwise
