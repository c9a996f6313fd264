#pragma once

#include <array>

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
    kKinds
  };

  /// `name` is the variant's, or for kOpenEnd the file's.
  void add(Kind kind, const std::string& name);
  /// For each kind, keeps whichever pass met more of it.
  void takeLarger(const Findings& other);
  Notes notes() const;

 private:
  struct Tally {
    size_t count = 0;
    Strings first;
  };
  std::array<Tally, kKinds> tallies_;
};

}  // namespace tailwise
