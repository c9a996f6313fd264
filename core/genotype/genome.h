#pragma once

#include <array>

#include "core/genotype/names.h"

/// What a species' chromosomes are. docs/genotypes.md says how that is inferred.
namespace tailwise {

enum class Species {
  Auto,
  Human,
  Cattle,
  Sheep,
  Goat,
  Pig,
  Horse,
  Dog,
  Cat,
  Mouse,
  Rat,
  Chicken,
  OtherAnimal,
  Plant
};
inline constexpr std::array kSpeciesNames{"auto", "human", "cattle", "sheep", "goat",    "pig",   "horse",
                                          "dog",  "cat",   "mouse",  "rat",   "chicken", "other", "plant"};
Strings speciesTitles();

/// `Other` is for the pseudo-autosomal regions, the mitochondria, and a number whose meaning is not known.
enum class ChromosomeKind { Autosome, X, Y, Z, W, Other };
inline bool isOfOneSex(ChromosomeKind kind) { return kind == ChromosomeKind::Y || kind == ChromosomeKind::W; }

struct Genome {
  /// The four numbers after these stand for X, Y, their shared regions and MT, as in PLINK. kNoIndex if every
  /// number is an autosome.
  size_t autosomes = 22;
  /// If false, those four still match those names, but none of them is tested as a sex chromosome.
  bool isProven = true;
  /// Whether the first two of them are Z and W.
  bool hasZ = false;
  /// Whether X is the tenth autosome.
  bool isRoman = false;

  /// Nothing if neither is given.
  static std::optional<Genome> of(Species species, std::optional<size_t> autosomes);
  static Genome of(Numbering numbering);

  ChromosomeKind kindOf(std::string_view name) const;
  /// The canonical name, with letters for the four numbers, and "xy" for either pseudo-autosomal region.
  std::string lettered(std::string_view name) const;
  /// The chromosome along which positions are counted: the pseudo-autosomal regions lie on X.
  std::string physical(std::string_view name) const;
  /// Whether the pseudo-autosomal regions of X may be those of GRCh37 or GRCh38.
  bool mayBeHuman() const { return autosomes == Genome().autosomes; }
};

/// 0 for a name that is not a number.
size_t numberOfChromosome(std::string_view name);
/// As `numberingOf`, but a contig's last position counts too: PLINK's 25 and 26 are short or lie at the ends
/// of X.
Numbering numberingOfReached(const std::vector<Contig>& reached);
bool isRomanNumeral(std::string_view name);
/// Whether the names show that X is the number ten.
bool countsInRomanPastNine(const Strings& names);

/// The places of the names in their natural order: by number, Arabic or Roman, then X, Y, Z, W and MT, then
/// the rest.
std::vector<size_t> orderOfChromosomes(const Strings& names);

}  // namespace tailwise
