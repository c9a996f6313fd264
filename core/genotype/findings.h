#pragma once

#include <array>
#include <iosfwd>

#include "core/base/message.h"
#include "core/base/text.h"

namespace tailwise {

/// What a pass over genotype files met that the user should hear of.
class Findings {
 public:
  enum Kind : size_t {
    kFailedFilter,
    kSkippedByFilter,
    kPlaceholderAllele,
    kFaultyRecord,
    kCallsForDosages,
    kUnknownPloidy,
    kOpenEnd,
    kUncertainCalls,
    kDoubledDosages,
    kHeterozygousMales,
    kDiploidMales,
    kNoReads,
    kPoorCalls,
    kUnknownQuality,
    kCallsWithoutChromosome,
    kHeterozygousHaploids,
    kDiploidHaploids,
    kKinds
  };

  /// `name` is the variant's, or for kOpenEnd the file's.
  void add(Kind kind, const std::string& name);
  /// Any number of threads may call this. The examples are those with the lowest keys.
  void add(Kind kind, const std::string& name, std::uint64_t key);
  /// The same for a kind that counts calls and not variants.
  void addCalls(Kind kind, const std::string& name, std::uint64_t key, size_t calls);
  /// For each kind, keeps whichever pass met more of it.
  void takeLarger(const Findings& other);
  Notes notes() const;
  /// As text, and back.
  void save(std::ostream& stream) const;
  void restore(std::istream& stream);

 private:
  struct Tally {
    size_t count = 0;
    Strings first;
    std::vector<std::uint64_t> keys;
  };
  std::array<Tally, kKinds> tallies_;
};

}  // namespace tailwise
