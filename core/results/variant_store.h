#pragma once

#include <deque>

#include "core/results/variant_match.h"

namespace tailwise {

/// A `ListedVariant` whose text lies elsewhere.
struct VariantView {
  std::string_view chromosome;
  std::int64_t position = 0;
  std::string_view id;
  std::string_view reference;
  std::string_view alternate;
  double frequency = kNoValue;
  bool hasResult = true;

  static VariantView of(const ListedVariant& variant);
  ListedVariant copy() const;
  bool isPlaced() const { return !chromosome.empty() && position > 0; }
  bool isPalindromic() const;
  std::string name() const;
};

/// Millions of variants, in about 40 bytes each. A view of one stays valid while more are added.
class VariantStore {
 public:
  size_t size() const { return entries_.size(); }
  VariantView operator[](size_t index) const;
  void add(const VariantView& variant) { entries_.push_back(entryOf(variant)); }
  void replace(size_t index, const VariantView& variant) { entries_[index] = entryOf(variant); }
  /// Gives each its `physicalChromosome`, by the numbering that all of them show.
  void settleChromosomes();

 private:
  struct Entry {
    /// The ID and the alleles, each after its length: one byte, or `kLong` and then four.
    const char* text;
    double frequency;
    std::uint64_t position : 40;
    std::uint64_t chromosome : 23;
    std::uint64_t hasResult : 1;
  };
  static constexpr unsigned char kLong = 255;
  Entry entryOf(const VariantView& variant);

  std::deque<Entry> entries_;
  std::deque<std::string> pages_;
  std::deque<std::string> chromosomes_;
  std::unordered_map<std::string, size_t> numbers_;
  size_t lastChromosome_ = 0;
};

/// Indices by the hash of a key, which several may share. A find may be of another key, and has to be
/// checked.
class HashedIndices {
 public:
  void reserve(size_t count);
  void add(std::uint64_t hash, size_t index);
  /// Starts to fetch what a find of this hash will read.
  void prefetch(std::uint64_t hash) const { __builtin_prefetch(slots_.data() + placeOf(markOf(hash))); }
  template <class Visitor>
  void find(std::uint64_t hash, const Visitor& visit) const {
    const std::uint32_t mark = markOf(hash);
    for (size_t at = placeOf(mark); !slots_.empty() && slots_[at].index != kFree;
         at = at + 1 < slots_.size() ? at + 1 : 0) {
      if (slots_[at].mark == mark) visit(size_t{slots_[at].index});
    }
  }

 private:
  static constexpr std::uint32_t kFree = UINT32_MAX;
  struct Slot {
    std::uint32_t mark = 0;
    std::uint32_t index = kFree;
  };
  static std::uint32_t markOf(std::uint64_t hash) {
    return static_cast<std::uint32_t>(hash * 0x9E3779B97F4A7C15U >> 32);
  }
  size_t placeOf(std::uint32_t mark) const { return mark * slots_.size() >> 32; }
  void put(Slot slot);

  std::vector<Slot> slots_;
  size_t count_ = 0;
};

/// `VariantMatcher` for tables of any size.
class StoreMatcher {
 public:
  struct Match {
    static constexpr std::uint32_t kNone = UINT32_MAX;
    std::uint32_t index = kNone;
    bool isSwapped = false;
  };
  /// Every row gets a variant. One that cannot safely be matched gets its own, and is named in `notes`.
  std::vector<Match> add(const VariantStore& rows, const std::string& source, Notes& notes);
  /// Without a search among the others.
  void addNew(const VariantView& variant);
  const VariantStore& variants() const { return variants_; }

 private:
  class Round;
  VariantStore variants_;
  HashedIndices byName_;
  HashedIndices byPlace_;
  /// The tables so far.
  Strings sources_;
};

}  // namespace tailwise
