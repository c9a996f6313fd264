#pragma once

#include <cstdint>
#include <unordered_map>

#include "core/base/message.h"
#include "core/base/text.h"

namespace tailwise {

/// A variant as one table of results lists it.
struct ListedVariant {
  /// From `physicalChromosome`; empty if unknown.
  std::string chromosome;
  std::int64_t position = 0;
  std::string id;
  std::string reference;
  std::string alternate;
  /// The frequency of the alternate allele.
  double frequency = kNoValue;
  bool hasResult = true;

  bool isPlaced() const { return !chromosome.empty() && position > 0; }
  /// A/T or C/G, which reads the same on either strand.
  bool isPalindromic() const;
  /// The ID, or else the place and the alleles.
  std::string name() const;
};

/// Finds the variants of each table among those of the tables before it: by ID, then by place and alleles.
class VariantMatcher {
 public:
  struct Match {
    size_t index = kNoIndex;
    bool isSwapped = false;
  };

  /// One match for each row. A variant that no earlier table has, or that cannot safely be matched, gets a
  /// new index. Whatever is in doubt is named in `notes`.
  std::vector<Match> add(const std::vector<ListedVariant>& rows, const std::string& source, Notes& notes);
  const std::vector<ListedVariant>& variants() const { return variants_; }

 private:
  std::vector<ListedVariant> variants_;
};

}  // namespace tailwise
