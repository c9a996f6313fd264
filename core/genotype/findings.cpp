#include "core/genotype/findings.h"

#include <algorithm>
#include <iomanip>
#include <istream>
#include <mutex>
#include <ostream>

namespace tailwise {
namespace {

struct FindingText {
  Findings::Kind kind;
  bool isWarning;
  /// It takes the count and the examples.
  const char* pattern;
};

constexpr std::array<FindingText, Findings::kKinds> kFindingTexts{{
    {Findings::kFailedFilter, true,
     sayLater(
         "Variants that failed the VCF's FILTER but were used: %1 (%2). To skip them, add --pass-only.")},
    {Findings::kSkippedByFilter, false,
     sayLater("Variants skipped because they failed the VCF's FILTER: %1 (%2).")},
    {Findings::kPlaceholderAllele, false,
     sayLater("Alleles skipped because they are placeholders, such as * or <NON_REF>: %1 (%2).")},
    {Findings::kFaultyRecord, true,
     sayLater("Variants whose genotypes cannot be used, for an allele that ALT does not list, more than "
              "two alleles in a call, or a dosage outside 0 to 2: %1 (%2). Correct those records.")},
    {Findings::kCallsForDosages, false,
     sayLater("Variants at which a call stood in for an absent dosage: %1 (%2).")},
    {Findings::kUnknownPloidy, true,
     sayLater("Variants on X or Y with dosages but no calls, so that the ploidy is unknown: %1 (%2). Males' "
              "dosages were taken to run from 0 to 2. If they run from 0 to 1, use a file that has GT too.")},
    {Findings::kOpenEnd, true,
     sayLater("%2 does not end with a line break. Check that it was copied whole.")},
    {Findings::kUncertainCalls, true,
     sayLater("Variants at which dosages further than 0.1 from a call count as missing: %1 (%2).")},
    {Findings::kDoubledDosages, true,
     sayLater(
         "Variants on X or Y with dosages but no calls, so that the file does not give the ploidy: %1 (%2). "
         "No male's dosage is above 1, so theirs were doubled.")},
    {Findings::kHeterozygousMales, true,
     sayLater("Variants on X at which heterozygous males count as missing: %1 (%2). If there are "
              "many, check the sexes (tailwise qc).")},
    {Findings::kDiploidMales, true,
     sayLater("Variants on X with so many heterozygous males that they were tested as pseudo-autosomal: "
              "%1 (%2). Check the sexes (--sex).")},
    {Findings::kNoReads, true,
     sayLater("Calls of 0/0 that rest on no reads (DP) count as missing: %1, at variants such as %2. To "
              "keep them, set the minimum depth to 0 (--min-dp).")},
    {Findings::kPoorCalls, false,
     sayLater("Calls below the minimum depth or quality count as missing: %1, at variants such as %2.")},
    {Findings::kUnknownQuality, true,
     sayLater("Variants whose records lack the DP or GQ that a minimum was set for, so that it does not "
              "apply: %1 (%2).")},
    {Findings::kCallsWithoutChromosome, false,
     sayLater("Variants on Y at which females have calls, or on W at which males do: %1 (%2). Those calls "
              "count as missing.")},
    {Findings::kHeterozygousHaploids, true,
     sayLater("Variants on Y, Z or W with heterozygous calls in the sex that has one copy: %1 (%2). Those "
              "calls count as missing.")},
    {Findings::kDiploidHaploids, true,
     sayLater("Variants on Y, Z or W with so many heterozygous calls in the sex that has one copy that they "
              "were tested as diploid: %1 (%2). Check the sexes (--sex).")},
}};

}  // namespace

void Findings::add(Kind kind, const std::string& name) { add(kind, name, kNoIndex); }

void Findings::add(Kind kind, const std::string& name, std::uint64_t key) { addCalls(kind, name, key, 1); }

void Findings::addCalls(Kind kind, const std::string& name, std::uint64_t key, size_t calls) {
  constexpr size_t kExamples = 10;
  static std::mutex mutex;  // Not a member, so that findings can be copied.
  const std::lock_guard lock(mutex);
  Tally& tally = tallies_[kind];
  tally.count += calls;
  const auto place = std::ranges::upper_bound(tally.keys, key) - tally.keys.begin();
  if (place == kExamples) return;
  tally.keys.insert(tally.keys.begin() + place, key);
  tally.first.insert(tally.first.begin() + place, name);
  tally.keys.resize(std::min(tally.keys.size(), kExamples));
  tally.first.resize(tally.keys.size());
}

void Findings::takeLarger(const Findings& other) {
  for (size_t kind = 0; kind < kKinds; ++kind) {
    if (other.tallies_[kind].count > tallies_[kind].count) tallies_[kind] = other.tallies_[kind];
  }
}

void Findings::save(std::ostream& stream) const {
  for (const Tally& tally : tallies_) {
    stream << tally.count << ' ' << tally.keys.size() << '\n';
    for (size_t k = 0; k < tally.keys.size(); ++k)
      stream << tally.keys[k] << ' ' << std::quoted(tally.first[k]) << '\n';
  }
}

void Findings::restore(std::istream& stream) {
  for (Tally& tally : tallies_) {
    tally = {};
    size_t examples = 0;
    stream >> tally.count >> examples;
    while (stream && tally.keys.size() < examples)
      stream >> tally.keys.emplace_back() >> std::quoted(tally.first.emplace_back());
  }
}

Notes Findings::notes() const {
  Notes notes;
  for (const FindingText& text : kFindingTexts) {
    const Tally& tally = tallies_[text.kind];
    if (tally.count > 0)
      notes.add({text.isWarning, composeMessage(text.pattern, {tally.count, examples(tally.first)})});
  }
  return notes;
}

}  // namespace tailwise
