#include "core/genotype/findings.h"

#include <algorithm>
#include <iomanip>
#include <istream>
#include <mutex>
#include <ostream>

namespace tailwise {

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
  for (size_t kind = 0; kind < kKinds; ++kind) {
    const size_t count = tallies_[kind].count;
    if (count == 0) continue;
    const std::string names = examples(tallies_[kind].first);
    switch (kind) {
      case kFailedFilter:
        notes.warn(say(
            "Variants that failed the VCF's FILTER but were used: %1 (%2). To skip them, add --pass-only.",
            count, names));
        break;
      case kSkippedByFilter:
        notes.inform(say("Variants skipped because they failed the VCF's FILTER: %1 (%2).", count, names));
        break;
      case kPlaceholderAllele:
        notes.inform(say("Alleles skipped because they are placeholders, such as * or <NON_REF>: %1 (%2).",
                         count, names));
        break;
      case kFaultyRecord:
        notes.warn(
            say("Variants whose genotypes cannot be used, for an allele that ALT does not list, more than "
                "two alleles in a call, or a dosage outside 0 to 2: %1 (%2). Correct those records.",
                count, names));
        break;
      case kCallsForDosages:
        notes.inform(say("Variants at which a call stood in for an absent dosage: %1 (%2).", count, names));
        break;
      case kUnknownPloidy:
        notes.warn(say(
            "Variants on X or Y with dosages but no calls, so that the ploidy is unknown: %1 (%2). Males' "
            "dosages were taken to run from 0 to 2. If they run from 0 to 1, use a file that has GT too.",
            count, names));
        break;
      case kUncertainCalls:
        notes.warn(say("Variants at which dosages further than 0.1 from a call count as missing: %1 (%2).",
                       count, names));
        break;
      case kDoubledDosages:
        notes.warn(say(
            "Variants on X with dosages but no calls, so that the file does not give the ploidy: %1 (%2). "
            "No male's dosage is above 1, so theirs were doubled.",
            count, names));
        break;
      case kHeterozygousMales:
        notes.warn(
            say("Variants on X at which heterozygous males count as missing: %1 (%2). If there are "
                "many, check the sexes (tailwise qc).",
                count, names));
        break;
      case kDiploidMales:
        notes.warn(
            say("Variants on X with so many heterozygous males that they were tested as pseudo-autosomal: "
                "%1 (%2). Check the sexes (--sex).",
                count, names));
        break;
      case kNoReads:
        notes.warn(
            say("Calls of 0/0 that rest on no reads (DP) count as missing: %1, at variants such as %2. To "
                "keep them, set the minimum depth to 0 (--min-dp).",
                count, names));
        break;
      case kPoorCalls:
        notes.inform(
            say("Calls below the minimum depth or quality count as missing: %1, at variants such as %2.",
                count, names));
        break;
      case kUnknownQuality:
        notes.warn(
            say("Variants whose records lack the DP or GQ that a minimum was set for, so that it does not "
                "apply: %1 (%2).",
                count, names));
        break;
      default:
        notes.warn(say("%1 does not end with a line break. Check that it was copied whole.", names));
    }
  }
  return notes;
}

}  // namespace tailwise
