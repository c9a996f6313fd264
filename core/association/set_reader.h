#pragma once

#include <algorithm>
#include <map>
#include <mutex>

#include "core/association/set_tester.h"
#include "core/association/variant_sets.h"

namespace tailwise {

/// A variant of a set, among the analysed people.
struct SetMember {
  Variant variant;
  SparseGenotype carriers;
  /// 0 if the variant is not used.
  double minorFrequency = 0;
  size_t openSets = 0;
  /// Those among the carriers whose value is a mean that fills a missing call.
  std::vector<std::uint32_t> uncalled;
  bool countsReference = false;

  /// Calls `visit` with each person who has more than half a copy, and their copies.
  template <class Visitor>
  void forEachCarrier(const Visitor& visit) const {
    for (size_t k = 0; k < carriers.people.size(); ++k) {
      if (carriers.values[k] > 0.5 && !std::ranges::binary_search(uncalled, carriers.people[k]))
        visit(carriers.people[k], carriers.values[k]);
    }
  }
};
using SetMembers = std::vector<const SetMember*>;

/// Its place among the set's members.
size_t placeIn(const VariantSet& set, const SetMember& member);

/// Reads the variants of sets, and hands each set over once its last variant has arrived.
class SetReader {
 public:
  using Visitor = std::function<void(size_t set, const SetMembers& used)>;

  SetReader(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec);

  /// `visit` runs on several threads. It is not called for a set without members.
  void read(const std::vector<VariantSet>& sets, const Visitor& visit, const Work& work);
  /// For a `SetTester`.
  SetStatistics::Input inputOf(const VariantSet& set, const SetMembers& used) const;
  /// Accounts for the variants that were read and not used.
  Notes notes() const;

 private:
  /// Which frequency must not pass the limit: the population's, which the sets have been held to already; the
  /// sample's; or the least one that could have given the sample's count.
  enum class Rarity { InPopulation, InSample, WithinChance };

  SetMember memberOf(const GenotypeBlock& block, size_t variant, size_t sets);
  bool isRare(const Variant& variant, const CallSummary& summary);
  void fillMissing(SetMember& member) const;
  void dropRepeats(SetMembers& used);

  const Analysis& analysis_;
  const GenotypeSource& source_;
  const SetSpec& spec_;
  Vector groupSizes_;
  Rarity rarity_ = Rarity::InSample;
  size_t unused_ = 0;
  size_t common_ = 0;
  /// The variants whose count says otherwise than the rule that was applied.
  Strings doubtful_;
  std::mutex mutex_;
  std::map<std::uint64_t, std::string> repeated_;
};

}  // namespace tailwise
