#include "core/results/variant_match.h"

#include <algorithm>
#include <cmath>

#include "core/genotype/names.h"
#include "core/numerics/matrix.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

/// Two frequencies of one allele in related populations seldom differ by more.
constexpr double kFrequencyGap = 0.2;
/// An allele nearer to one half does not show its strand.
constexpr double kTellingFrequency = 0.4;
/// So many shared variants on one strand vouch for the rest of a table.
constexpr size_t kStrandWitnesses = 20;

using Alleles = std::pair<std::string, std::string>;

bool isUnknown(std::string_view allele) { return isMissing(allele) || isAmong(allele, "0 ? n N"); }

/// In lower case, and empty where unknown.
Alleles allelesOf(const ListedVariant& variant) {
  return {isUnknown(variant.reference) ? "" : lowerCase(variant.reference),
          isUnknown(variant.alternate) ? "" : lowerCase(variant.alternate)};
}

Alleles swapped(const Alleles& alleles) { return {alleles.second, alleles.first}; }
bool isWhole(const Alleles& alleles) { return !alleles.first.empty() && !alleles.second.empty(); }
bool isIndel(const Alleles& alleles) {
  return isWhole(alleles) && alleles.first.size() != alleles.second.size();
}
bool isCoded(const Alleles& alleles) { return alleles == Alleles{"i", "d"} || alleles == Alleles{"d", "i"}; }
Alleles coded(const Alleles& alleles) {
  return alleles.first.size() < alleles.second.size() ? Alleles{"d", "i"} : Alleles{"i", "d"};
}

std::string complement(const std::string& base) {
  const size_t at = base.size() == 1 ? std::string_view("acgt").find(base[0]) : std::string::npos;
  return at == std::string::npos ? "?" : std::string(1, "tgca"[at]);
}

bool isSamePlace(const ListedVariant& left, const ListedVariant& right) {
  return left.position == right.position && left.chromosome == right.chromosome;
}

bool sharesName(const ListedVariant& left, const ListedVariant& right) {
  return std::ranges::any_of(namesIn(left.id),
                             [&](std::string_view name) { return isNamed(right.id, name); });
}

std::uint64_t placeKey(const ListedVariant& variant) {
  return stableHash(variant.chromosome) + static_cast<std::uint64_t>(variant.position);
}

enum class Fit {
  Same,
  Swapped,
  /// An insertion against a deletion, or one variant with its alleles in the other order.
  SwappedIndel,
  PartlySame,
  PartlySwapped,
  OtherStrand,
  Unknown,
  Other
};

Fit fitOf(const ListedVariant& known, const ListedVariant& row) {
  Alleles ours = allelesOf(known);
  Alleles theirs = allelesOf(row);
  if (ours == Alleles() || theirs == Alleles()) return Fit::Unknown;
  if (!isWhole(ours) || !isWhole(theirs)) {
    const auto agrees = [&](const Alleles& other) {
      return (!ours.first.empty() && ours.first == other.first) ||
             (!ours.second.empty() && ours.second == other.second);
    };
    return agrees(theirs) ? Fit::PartlySame : (agrees(swapped(theirs)) ? Fit::PartlySwapped : Fit::Other);
  }
  if (isCoded(ours) && isIndel(theirs)) theirs = coded(theirs);
  if (isCoded(theirs) && isIndel(ours)) ours = coded(ours);
  if (ours == theirs) return Fit::Same;
  if (ours == swapped(theirs)) return isIndel(ours) ? Fit::SwappedIndel : Fit::Swapped;
  const Alleles opposite{complement(theirs.first), complement(theirs.second)};
  return ours == opposite || ours == swapped(opposite) ? Fit::OtherStrand : Fit::Other;
}

}  // namespace

bool ListedVariant::isPalindromic() const { return complement(lowerCase(reference)) == lowerCase(alternate); }

std::string ListedVariant::name() const {
  if (!isMissing(id) || !isPlaced()) return id;
  std::string shown = chromosome;
  if (isAmong(shown, "x y mt")) shown = shown == "x" ? "X" : (shown == "y" ? "Y" : "MT");
  return join({shown, std::to_string(position), reference, alternate}, ":");
}

/// The matching of one table.
class VariantMatcher::Round {
 public:
  Round(VariantMatcher& matcher, const std::vector<ListedVariant>& rows)
      : matches(rows.size()),
        matcher_(matcher),
        rows_(rows),
        earlier_(matcher.variants_.size()),
        takers_(earlier_, kNoIndex) {
    // A sure match must not lose its partner to a doubtful one that stands above it.
    forUnmatched([this](size_t row) { tryEach(row, named(row), false); });
    isOtherBuild_ = moved_ > unmoved_;
    forUnmatched([this](size_t row) { tryEach(row, placed(row), false); });
    forUnmatched([this](size_t row) { tryEach(row, candidates(row), true); });
    forUnmatched([this](size_t row) { addOrLeaveOut(row); });
    judgePalindromes();
  }

  void report(const std::string& source, Notes& notes) const {
    const auto list = [&](const Strings& names, const char* pattern) {
      if (!names.empty()) notes.warn(composeMessage(pattern, {source, names.size(), examples(names)}));
    };
    list(mismatched_,
         sayLater("%1: variants left out because their alleles do not match: %2 (%3). Check the strand."));
    list(unknown_,
         sayLater(
             "%1: variants left out because a table does not name their alleles: %2 (%3). Add the alleles."));
    list(unsafe_, sayLater("%1: A/T and C/G variants left out because they may be on the other strand: %2 "
                           "(%3). Put all tables on the forward strand."));
    list(unchecked_, sayLater("%1: A/T and C/G variants pooled although their strand cannot be checked: %2 "
                              "(%3). Make sure that all tables use the same strand."));
    list(indels_, sayLater("%1: indels kept apart because their alleles are swapped, so that one may be an "
                           "insertion and the other a deletion: %2 (%3). Give all tables the genome's REF."));
    list(pooledIndels_, sayLater("%1: indels with swapped alleles that are pooled on their ID alone: %2 "
                                 "(%3). Check that an insertion has not met a deletion."));
    list(elsewhere_, sayLater("%1: variants kept apart because an earlier table has their ID on another "
                              "chromosome: %2 (%3). Check the IDs."));
    if (isOtherBuild_) {
      notes.warn(
          say("%1 has other positions for the same IDs, as on another genome build, so its variants are "
              "matched by ID alone.",
              source));
    }
    if (earlier_ > 0 && !rows_.empty() && moved_ + unmoved_ + unplaced_ == 0) {
      notes.warn(
          say("%1 shares no variant with the tables before it. Check that they use the same IDs, or the same "
              "genome build.",
              source));
    }
  }

  std::vector<Match> matches;

 private:
  template <class Step>
  void forUnmatched(const Step& step) {
    for (size_t row = 0; row < rows_.size(); ++row) {
      if (matches[row].index == kNoIndex) step(row);
    }
  }

  const ListedVariant& known(size_t index) const { return matcher_.variants_[index]; }

  /// Those at the same place come first.
  Indices named(size_t row, bool isAnyChromosome = false) const {
    const ListedVariant& own = rows_[row];
    Indices found;
    for (const std::string_view name : namesIn(own.id)) {
      for (auto [each, end] = matcher_.byName_.equal_range(stableHash(name)); each != end; ++each) {
        const ListedVariant& other = known(each->second);
        const bool isNear =
            own.chromosome == other.chromosome || own.chromosome.empty() || other.chromosome.empty();
        if (isNamed(other.id, name) && (isNear || isAnyChromosome)) found.push_back(each->second);
      }
    }
    std::sort(found.begin(), found.end(), [&](size_t a, size_t b) {
      return std::pair(!isSamePlace(known(a), own), a) < std::pair(!isSamePlace(known(b), own), b);
    });
    return found;
  }

  Indices placed(size_t row) const {
    Indices found;
    if (!rows_[row].isPlaced()) return found;
    for (auto [each, end] = matcher_.byPlace_.equal_range(placeKey(rows_[row])); each != end; ++each) {
      if (isSamePlace(known(each->second), rows_[row]) && (!isOtherBuild_ || each->second >= earlier_))
        found.push_back(each->second);
    }
    std::sort(found.begin(), found.end());
    return found;
  }

  Indices candidates(size_t row) const {
    Indices found = named(row);
    for (const size_t index : placed(row)) found.push_back(index);
    return found;
  }

  /// Whether a row repeats the one that has this variant already. The caller refuses such a table.
  bool repeats(size_t row, size_t index) const {
    const ListedVariant& own = rows_[row];
    const ListedVariant& other = index < earlier_ ? rows_[takers_[index]] : known(index);
    return isSamePlace(own, other) && (isMissing(own.id) ? isMissing(other.id) : sharesName(own, other));
  }

  bool isTaken(size_t index) const { return takers_[index] != kNoIndex; }

  /// Frequencies decide where they can. Otherwise only a shared ID speaks for one variant.
  bool isOneIndel(size_t row, size_t index) {
    const ListedVariant& own = rows_[row];
    const double ifSwapped = std::abs(1 - own.frequency - known(index).frequency);
    if (ifSwapped > kFrequencyGap) return false;
    if (std::abs(own.frequency - known(index).frequency) > kFrequencyGap) return true;
    if (!sharesName(own, known(index)) || SpelledVariant::parse(own.id)) return false;
    pooledIndels_.push_back(own.name());
    return true;
  }

  void tryEach(size_t row, const Indices& indices, bool isLoose) {
    const ListedVariant& own = rows_[row];
    for (const size_t index : indices) {
      const Fit fit = fitOf(known(index), own);
      const bool isSure = fit == Fit::Same || fit == Fit::Swapped;
      if (isTaken(index) && !(isSure && repeats(row, index))) continue;
      const bool isPartial = fit == Fit::PartlySame || fit == Fit::PartlySwapped;
      if (!isSure && !(isLoose && (isPartial || (fit == Fit::SwappedIndel && isOneIndel(row, index)))))
        continue;
      matches[row] = {index, fit != Fit::Same && fit != Fit::PartlySame};
      takers_[index] = row;
      const bool isPlaced = own.isPlaced() && known(index).isPlaced();
      ++(isPlaced ? (isSamePlace(own, known(index)) ? unmoved_ : moved_) : unplaced_);
      learn(index, own, matches[row].isSwapped);
      return;
    }
  }

  /// Fills in what the first table did not know.
  void learn(size_t index, const ListedVariant& own, bool isSwapped) {
    ListedVariant& other = matcher_.variants_[index];
    if (isUnknown(other.reference)) other.reference = isSwapped ? own.alternate : own.reference;
    if (isUnknown(other.alternate)) other.alternate = isSwapped ? own.reference : own.alternate;
    if (isMissing(other.id) && !isMissing(own.id)) other.id = own.id;
    for (const std::string_view name : namesIn(own.id)) {
      if (other.id == own.id && !matcher_.byName_.contains(stableHash(name)))
        matcher_.byName_.emplace(stableHash(name), index);
    }
  }

  void addOrLeaveOut(size_t row) {
    const ListedVariant& own = rows_[row];
    Strings* reason = nullptr;
    bool isDoubtfulIndel = false;
    for (const size_t index : candidates(row)) {
      const Fit fit = fitOf(known(index), own);
      if (index >= earlier_) {
        if ((fit != Fit::Same && fit != Fit::Swapped) || !repeats(row, index)) continue;
        matches[row] = {index, fit == Fit::Swapped};
        return;
      }
      isDoubtfulIndel = isDoubtfulIndel || (fit == Fit::SwappedIndel && !isTaken(index));
      otherStrand_ += fit == Fit::OtherStrand && reason == nullptr ? 1 : 0;
      if (fit == Fit::Unknown) reason = &unknown_;
      if (fit == Fit::OtherStrand || (fit == Fit::Other && sharesName(own, known(index))))
        reason = &mismatched_;
    }
    if (reason != nullptr && !isDoubtfulIndel) {
      if (own.hasResult) reason->push_back(own.name());
      return;
    }
    if (isDoubtfulIndel) indels_.push_back(own.name());
    const auto isElsewhere = [&](size_t index) {
      return index < earlier_ && known(index).chromosome != own.chromosome;
    };
    if (earlier_ > 0 && std::ranges::any_of(named(row, true), isElsewhere)) elsewhere_.push_back(own.name());
    matches[row].index = matcher_.variants_.size();
    for (const std::string_view name : namesIn(own.id))
      matcher_.byName_.emplace(stableHash(name), matches[row].index);
    if (own.isPlaced()) matcher_.byPlace_.emplace(placeKey(own), matches[row].index);
    matcher_.variants_.push_back(own);
  }

  void judgePalindromes() {
    size_t witnesses = 0;
    for (size_t row = 0; row < rows_.size(); ++row)
      witnesses += matches[row].index < earlier_ && !known(matches[row].index).isPalindromic() ? 1 : 0;
    const bool isStrandInDoubt = otherStrand_ * 100 > witnesses;
    for (size_t row = 0; row < rows_.size(); ++row) {
      Match& match = matches[row];
      if (match.index >= earlier_ || !rows_[row].hasResult || !known(match.index).isPalindromic()) continue;
      const double ours = known(match.index).frequency;
      const double theirs = match.isSwapped ? 1 - rows_[row].frequency : rows_[row].frequency;
      const bool isConfirmed = (ours < kTellingFrequency && theirs < kTellingFrequency) ||
                               (1 - ours < kTellingFrequency && 1 - theirs < kTellingFrequency);
      const bool isContradicted =
          (ours - 0.5) * (theirs - 0.5) < 0 && std::abs(ours - theirs) > kFrequencyGap;
      if (isContradicted || (isStrandInDoubt && !isConfirmed)) {
        unsafe_.push_back(rows_[row].name());
        match.index = kNoIndex;
      } else if (!isConfirmed && witnesses < kStrandWitnesses) {
        unchecked_.push_back(rows_[row].name());
      }
    }
  }

  VariantMatcher& matcher_;
  const std::vector<ListedVariant>& rows_;
  /// How many variants the earlier tables have, and the row of this one that has met each.
  size_t earlier_;
  Indices takers_;
  /// Matched rows with another position than the earlier table's, with the same, and with none to compare.
  size_t moved_ = 0;
  size_t unmoved_ = 0;
  size_t unplaced_ = 0;
  bool isOtherBuild_ = false;
  size_t otherStrand_ = 0;
  Strings mismatched_;
  Strings unknown_;
  Strings unsafe_;
  Strings unchecked_;
  Strings indels_;
  Strings pooledIndels_;
  Strings elsewhere_;
};

std::vector<VariantMatcher::Match> VariantMatcher::add(const std::vector<ListedVariant>& rows,
                                                       const std::string& source, Notes& notes) {
  Round round(*this, rows);
  round.report(source, notes);
  return std::move(round.matches);
}

}  // namespace tailwise
