#pragma once

#include <cstdint>
#include <optional>

#include "core/base/text.h"

/// How files name chromosomes and variants.
namespace tailwise {

/// "chr1", "1" and the human "NC_000001.11" are the same, and so are "chrM" and "MT".
std::string canonicalChromosome(std::string_view name);
/// These take PLINK's numbers as a human's: 23 for X, 24 for Y, 25 for XY and 26 for MT. `Genome` knows other
/// species.
bool isAutosome(std::string_view chromosome);
bool isXChromosome(std::string_view chromosome);
bool isYChromosome(std::string_view chromosome);

/// What the numbers 23 to 26 stand for.
enum class Numbering { Human, Autosomes };
/// Human, unless the names show a species with more autosomes.
Numbering numberingOf(const Strings& chromosomes);
/// The canonical name, with letters for PLINK's numbers, and "xy" for either pseudo-autosomal region.
std::string letteredChromosome(std::string_view name, Numbering numbering);
/// The chromosome along which positions are counted: the pseudo-autosomal regions lie on X.
std::string physicalChromosome(std::string_view name, Numbering numbering);

/// An ID, and each of its parts if it is a list such as "rs1;rs99". None for a missing ID such as ".".
std::vector<std::string_view> namesIn(std::string_view id);
bool isNamed(std::string_view id, std::string_view name);

/// An ID that spells out a place, as "chr1:100", "1:100:A:G", "1:100_A/G" and "1-100-A-G" do.
struct SpelledVariant {
  std::string chromosome;
  std::int64_t position = 0;
  /// Both or neither.
  std::string reference;
  std::string alternate;

  static std::optional<SpelledVariant> parse(std::string_view id);
  bool operator==(const SpelledVariant&) const = default;
};

/// How a list names a variant: by an ID, by its place, or by an ID that spells out a place.
struct VariantName {
  std::string id;
  std::optional<SpelledVariant> place;

  /// For a message.
  std::string text() const;
  bool operator==(const VariantName&) const = default;
};

struct Contig {
  std::string name;
  /// 0 if unknown.
  std::int64_t length = 0;
};

/// What a variant replaces, in upper case and without the bases that its alleles share. Either may be empty.
struct BaseChange {
  /// Of the first base that is removed, or of the one after an insertion.
  std::int64_t position = 0;
  std::string removed;
  std::string added;

  /// Shared bases are trimmed from the end first, as in a normalised VCF, or else from the start, as ANNOVAR
  /// does. A dash is an empty allele.
  static BaseChange of(std::int64_t position, std::string_view reference, std::string_view alternate,
                       bool trimsEndFirst = true);
  auto operator<=>(const BaseChange&) const =  // clang-tidy mistakes the implied 0 for a pointer.
      default;                                 // NOLINT(modernize-use-nullptr)
};

}  // namespace tailwise
