#include "core/results/variant_match.h"

#include <algorithm>
#include <cmath>

#include "core/genotype/names.h"
#include "core/numerics/matrix.h"
#include "core/results/variant_store.h"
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

bool isOneBase(std::string_view allele) {
  return allele.size() == 1 && (allele[0] == 'A' || allele[0] == 'C' || allele[0] == 'G' || allele[0] == 'T');
}
bool isUnknown(std::string_view allele) {
  return !isOneBase(allele) && (isMissing(allele) || isAmong(allele, "0 ? n N"));
}

/// In lower case, and empty where unknown.
Alleles allelesOf(const VariantView& variant) {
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

bool isSamePlace(const VariantView& left, const VariantView& right) {
  return left.position == right.position && left.chromosome == right.chromosome;
}

bool isListedAlike(const VariantView& left, const VariantView& right) {
  return isSamePlace(left, right) && left.id == right.id && left.reference == right.reference &&
         left.alternate == right.alternate && !isMissing(left.id);
}

bool sharesName(const VariantView& left, const VariantView& right) {
  return std::ranges::any_of(namesIn(left.id),
                             [&](std::string_view name) { return isNamed(right.id, name); });
}

std::uint64_t placeKey(const VariantView& variant) {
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

Fit fitOf(const VariantView& known, const VariantView& row) {
  if (isOneBase(row.reference) && isOneBase(row.alternate) && row.reference == known.reference &&
      row.alternate == known.alternate)
    return Fit::Same;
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

/// The matching of one table.
class StoreMatcher::Round {
 public:
  Round(StoreMatcher& matcher, const VariantStore& rows)
      : matches(rows.size()),
        matcher_(matcher),
        rows_(rows),
        earlier_(matcher.variants_.size()),
        takers_(earlier_, Match::kNone) {
    if (earlier_ > 0) matchKnown();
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
    if (earlier_ > 0 && rows_.size() > 0 && moved_ + unmoved_ + unplaced_ == 0) {
      notes.warn(
          say("%1 shares no variant with the tables before it. Check that they use the same IDs, or the same "
              "genome build.",
              source));
    }
  }

  std::vector<Match> matches;

 private:
  // A sure match must not lose its partner to a doubtful one that stands above it.
  void matchKnown() {
    Indices next{0};
    forUnmatched([&](size_t row) {
      // Tables mostly list their variants in one order, which saves the search.
      const bool isNext =
          next[0] < earlier_ && !isTaken(next[0]) && isListedAlike(known(next[0]), rows_[row]);
      if (isNext) tryEach(row, next, false);
      if (matches[row].index == Match::kNone) tryEach(row, named(row), false);
      if (matches[row].index != Match::kNone) next[0] = matches[row].index + 1;
    });
    isOtherBuild_ = moved_ > unmoved_;
    forUnmatched([this](size_t row) { tryEach(row, placed(row), false); });
    forUnmatched([this](size_t row) { tryEach(row, candidates(row), true); });
  }

  template <class Step>
  void forUnmatched(const Step& step) {
    for (size_t row = 0; row < rows_.size(); ++row) {
      if (matches[row].index == Match::kNone) step(row);
    }
  }

  VariantView known(size_t index) const { return matcher_.variants_[index]; }

  /// Those at the same place come first.
  Indices named(size_t row, bool isAnyChromosome = false) const {
    const VariantView own = rows_[row];
    Indices found;
    for (const std::string_view name : namesIn(own.id)) {
      matcher_.byName_.find(stableHash(name), [&](size_t index) {
        const VariantView other = known(index);
        const bool isNear =
            own.chromosome == other.chromosome || own.chromosome.empty() || other.chromosome.empty();
        if (isNamed(other.id, name) && (isNear || isAnyChromosome)) found.push_back(index);
      });
    }
    std::sort(found.begin(), found.end(), [&](size_t a, size_t b) {
      return std::pair(!isSamePlace(known(a), own), a) < std::pair(!isSamePlace(known(b), own), b);
    });
    return found;
  }

  Indices placed(size_t row) const {
    Indices found;
    if (!rows_[row].isPlaced()) return found;
    matcher_.byPlace_.find(placeKey(rows_[row]), [&](size_t index) {
      if (isSamePlace(known(index), rows_[row]) && (!isOtherBuild_ || index >= earlier_))
        found.push_back(index);
    });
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
    const VariantView own = rows_[row];
    const VariantView other = index < earlier_ ? rows_[takers_[index]] : known(index);
    return isSamePlace(own, other) && (isMissing(own.id) ? isMissing(other.id) : sharesName(own, other));
  }

  bool isTaken(size_t index) const { return takers_[index] != Match::kNone; }

  /// Frequencies decide where they can. Otherwise only a shared ID speaks for one variant.
  bool isOneIndel(size_t row, size_t index) {
    const VariantView own = rows_[row];
    const double ifSwapped = std::abs(1 - own.frequency - known(index).frequency);
    if (ifSwapped > kFrequencyGap) return false;
    if (std::abs(own.frequency - known(index).frequency) > kFrequencyGap) return true;
    if (!sharesName(own, known(index)) || SpelledVariant::parse(own.id)) return false;
    pooledIndels_.push_back(own.name());
    return true;
  }

  void tryEach(size_t row, const Indices& indices, bool isLoose) {
    const VariantView own = rows_[row];
    for (const size_t index : indices) {
      const Fit fit = fitOf(known(index), own);
      const bool isSure = fit == Fit::Same || fit == Fit::Swapped;
      if (isTaken(index) && !(isSure && repeats(row, index))) continue;
      const bool isPartial = fit == Fit::PartlySame || fit == Fit::PartlySwapped;
      if (!isSure && !(isLoose && (isPartial || (fit == Fit::SwappedIndel && isOneIndel(row, index)))))
        continue;
      matches[row] = {static_cast<std::uint32_t>(index), fit != Fit::Same && fit != Fit::PartlySame};
      takers_[index] = static_cast<std::uint32_t>(row);
      const bool isPlaced = own.isPlaced() && known(index).isPlaced();
      ++(isPlaced ? (isSamePlace(own, known(index)) ? unmoved_ : moved_) : unplaced_);
      learn(index, own, matches[row].isSwapped);
      return;
    }
  }

  /// Fills in what the first table did not know.
  void learn(size_t index, const VariantView& own, bool isSwapped) {
    const VariantView before = known(index);
    VariantView other = before;
    if (isUnknown(other.reference)) other.reference = isSwapped ? own.alternate : own.reference;
    if (isUnknown(other.alternate)) other.alternate = isSwapped ? own.reference : own.alternate;
    if (other.id != own.id && isMissing(other.id) && !isMissing(own.id)) {
      other.id = own.id;
      for (const std::string_view name : namesIn(own.id)) matcher_.byName_.add(stableHash(name), index);
    }
    if (std::tie(other.id, other.reference, other.alternate) !=
        std::tie(before.id, before.reference, before.alternate))
      matcher_.variants_.replace(index, other);
  }

  void addOrLeaveOut(size_t row) {
    const VariantView own = rows_[row];
    Strings* reason = nullptr;
    bool isDoubtfulIndel = false;
    for (const size_t index : candidates(row)) {
      const Fit fit = fitOf(known(index), own);
      if (index >= earlier_) {
        if ((fit != Fit::Same && fit != Fit::Swapped) || !repeats(row, index)) continue;
        matches[row] = {static_cast<std::uint32_t>(index), fit == Fit::Swapped};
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
    matches[row].index = static_cast<std::uint32_t>(matcher_.variants_.size());
    matcher_.addNew(own);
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
        match.index = Match::kNone;
      } else if (!isConfirmed && witnesses < kStrandWitnesses) {
        unchecked_.push_back(rows_[row].name());
      }
    }
  }

  StoreMatcher& matcher_;
  const VariantStore& rows_;
  /// How many variants the earlier tables have, and the row of this one that has met each.
  size_t earlier_;
  std::vector<std::uint32_t> takers_;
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

std::vector<StoreMatcher::Match> StoreMatcher::add(const VariantStore& rows, const std::string& source,
                                                   Notes& notes) {
  byName_.reserve(rows.size());
  byPlace_.reserve(rows.size());
  Round round(*this, rows);
  round.report(source, notes);
  return std::move(round.matches);
}

void StoreMatcher::addNew(const VariantView& variant) {
  for (const std::string_view name : namesIn(variant.id)) byName_.add(stableHash(name), variants_.size());
  if (variant.isPlaced()) byPlace_.add(placeKey(variant), variants_.size());
  variants_.add(variant);
}

bool ListedVariant::isPalindromic() const { return VariantView::of(*this).isPalindromic(); }

std::string ListedVariant::name() const { return VariantView::of(*this).name(); }

std::vector<VariantMatcher::Match> VariantMatcher::add(const std::vector<ListedVariant>& rows,
                                                       const std::string& source, Notes& notes) {
  StoreMatcher matcher;
  for (const ListedVariant& variant : variants_) matcher.addNew(VariantView::of(variant));
  VariantStore store;
  for (const ListedVariant& row : rows) store.add(VariantView::of(row));
  std::vector<Match> matches;
  for (const StoreMatcher::Match match : matcher.add(store, source, notes))
    matches.push_back({match.index == StoreMatcher::Match::kNone ? kNoIndex : match.index, match.isSwapped});
  variants_.clear();
  for (size_t k = 0; k < matcher.variants().size(); ++k) variants_.push_back(matcher.variants()[k].copy());
  return matches;
}

}  // namespace tailwise
