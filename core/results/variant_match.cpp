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

constexpr size_t kFewestMirrored = 3;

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

bool liesOnOtherSide(double frequency, double other) {
  return (frequency - 0.5) * (other - 0.5) < 0 && std::abs(frequency - other) > kFrequencyGap;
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
    forUnmatched([this](size_t row) {
      lookAhead(row);
      addAsNew(row);
    });
    if (earlier_ > 0) judgeShared();
  }

  /// `tables` names this one and the earlier ones.
  void report(const std::string& tables, Notes& notes) const {
    const auto list = [&](const Strings& names, const char* pattern) {
      if (!names.empty()) notes.warn(composeMessage(pattern, {tables, names.size(), examples(names)}));
    };
    list(flipped_, sayLater("%1: variants kept apart because their alleles match only on the other strand: "
                            "%2 (%3). Put all tables on the forward strand."));
    list(mismatched_, sayLater("%1: variants kept apart because their alleles do not match: %2 (%3). Check "
                               "the alleles and the strand."));
    list(unknown_, sayLater("%1: variants kept apart because a table does not name their alleles: %2 (%3). "
                            "Add the alleles."));
    list(unsafe_, sayLater("%1: A/T and C/G variants kept apart because they may be on the other strand: %2 "
                           "(%3). Put all tables on the forward strand."));
    list(unchecked_, sayLater("%1: A/T and C/G variants pooled although their strand cannot be checked: %2 "
                              "(%3). Make sure that all tables use the same strand."));
    list(indels_, sayLater("%1: indels kept apart because their alleles are swapped, so that one may be an "
                           "insertion and the other a deletion: %2 (%3). Give all tables the genome's REF."));
    list(pooledIndels_, sayLater("%1: indels with swapped alleles that are pooled on their ID alone: %2 "
                                 "(%3). Check that an insertion has not met a deletion."));
    list(elsewhere_,
         sayLater(
             "%1: variants kept apart because their ID lies on two chromosomes: %2 (%3). Check the IDs."));
    if (isOtherBuild_)
      notes.warn(
          say("%1: the same IDs have other positions, as on another genome build, so variants are matched by "
              "ID alone.",
              tables));
    if (earlier_ > 0 && rows_.size() > 0 && moved_ + unmoved_ + unplaced_ == 0)
      notes.warn(
          say("%1: one table shares no variant with the rest. Check that they use the same IDs, or the same "
              "genome build.",
              tables));
    if (mirrored_ >= kFewestMirrored && 4 * mirrored_ > telling_)
      notes.warn(
          say("%1: the allele frequencies mirror each other at %2 of the %3 variants that could show it. One "
              "table may give its effects, or its frequencies, for the other allele. Check its headings, "
              "since such effects cancel.",
              tables, mirrored_, telling_));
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

  void lookAhead(size_t row) const {
    constexpr size_t kAhead = 6;
    if (row + kAhead >= rows_.size() || matches[row + kAhead].index != Match::kNone) return;
    const VariantView later = rows_[row + kAhead];
    matcher_.byName_.prefetch(stableHash(later.id));
    matcher_.byPlace_.prefetch(placeKey(later));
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
      if (isSure && own.isPalindromic() && !isTaken(index) &&
          liesOnOtherSide(known(index).frequency, fit == Fit::Same ? own.frequency : 1 - own.frequency))
        continue;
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

  void addAsNew(size_t row) {
    const VariantView own = rows_[row];
    Strings* reason = nullptr;
    for (const size_t index : candidates(row)) {
      const Fit fit = fitOf(known(index), own);
      const bool isSure = fit == Fit::Same || fit == Fit::Swapped;
      if (index >= earlier_ && isSure && repeats(row, index)) {
        matches[row] = {static_cast<std::uint32_t>(index), fit == Fit::Swapped};
        return;
      }
      // A site's further allele is a variant of its own, once this table has the known one too.
      if (index >= earlier_ || isTaken(index)) continue;
      otherStrand_ += fit == Fit::OtherStrand && reason != &flipped_ ? 1 : 0;
      if (isSure) reason = &unsafe_;
      if (fit == Fit::SwappedIndel) reason = &indels_;
      if (fit == Fit::Unknown) reason = &unknown_;
      if (fit == Fit::OtherStrand) reason = &flipped_;
      if (fit == Fit::Other && reason == nullptr && sharesName(own, known(index))) reason = &mismatched_;
    }
    if (reason != nullptr && own.hasResult) reason->push_back(own.name());
    const auto isElsewhere = [&](size_t index) {
      return index < earlier_ && known(index).chromosome != own.chromosome;
    };
    if (earlier_ > 0 && std::ranges::any_of(named(row, true), isElsewhere)) elsewhere_.push_back(own.name());
    matches[row].index = static_cast<std::uint32_t>(matcher_.variants_.size());
    matcher_.addNew(own);
  }

  /// Compares the frequencies of the variants that were matched, and parts the palindromes whose strand is in
  /// doubt.
  void judgeShared() {
    size_t witnesses = 0;
    Indices palindromes;
    for (size_t row = 0; row < rows_.size(); ++row) {
      if (matches[row].index >= earlier_) continue;
      const VariantView other = known(matches[row].index);
      if (other.isPalindromic()) {
        palindromes.push_back(row);
        continue;
      }
      ++witnesses;
      const bool isTelling = std::abs(other.frequency - 0.5) > kFrequencyGap && !std::isnan(frequencyOf(row));
      telling_ += isTelling ? 1 : 0;
      mirrored_ += isTelling && std::abs(1 - frequencyOf(row) - other.frequency) < kFrequencyGap / 2 ? 1 : 0;
    }
    const bool isStrandInDoubt = otherStrand_ * 100 > witnesses;
    for (const size_t row : palindromes) {
      const auto [least, most] = std::minmax({known(matches[row].index).frequency, frequencyOf(row)});
      const bool isConfirmed = !std::isnan(known(matches[row].index).frequency + frequencyOf(row)) &&
                               (most < kTellingFrequency || 1 - least < kTellingFrequency);
      if (isConfirmed || !rows_[row].hasResult) continue;
      if (isStrandInDoubt) {
        unsafe_.push_back(rows_[row].name());
        matches[row] = {static_cast<std::uint32_t>(matcher_.variants_.size())};
        matcher_.addNew(rows_[row]);
      } else if (witnesses < kStrandWitnesses) {
        unchecked_.push_back(rows_[row].name());
      }
    }
  }

  /// Of the allele that is ALT in the variant that the row has met.
  double frequencyOf(size_t row) const {
    return matches[row].isSwapped ? 1 - rows_[row].frequency : rows_[row].frequency;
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
  /// The shared variants whose frequency is far from one half, and those of them that have the other
  /// allele's.
  size_t telling_ = 0;
  size_t mirrored_ = 0;
  Strings flipped_;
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
  round.report(sources_.empty() ? source : say("%1 against %2", source, examples(sources_)), notes);
  sources_.push_back(source);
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
    matches.push_back({match.index, match.isSwapped});
  variants_.clear();
  for (size_t k = 0; k < matcher.variants().size(); ++k) variants_.push_back(matcher.variants()[k].copy());
  return matches;
}

}  // namespace tailwise
