#include "core/genotype/genome.h"

#include <algorithm>
#include <numeric>

#include "core/base/message.h"
#include "core/base/number.h"

namespace tailwise {
namespace {

/// In the order of `Species`. Chickens' autosomes are numbered differently in each assembly, and Z and W by
/// letter.
constexpr std::array<size_t, kSpeciesNames.size()> kAutosomes{22, 22, 29, 26, 29,       18,       31,
                                                              38, 18, 19, 20, kNoIndex, kNoIndex, kNoIndex};

/// From 1 to 39; 0 for any other name.
size_t valueOfRoman(std::string_view canonical) {
  static constexpr std::array<std::string_view, 10> kUnits{"",  "i",  "ii",  "iii",  "iv",
                                                           "v", "vi", "vii", "viii", "ix"};
  const size_t tens = std::min({canonical.find_first_not_of('x'), canonical.size(), size_t{3}});
  const auto* const units = std::ranges::find(kUnits, canonical.substr(tens));
  return units == kUnits.end() ? 0 : 10 * tens + static_cast<size_t>(units - kUnits.begin());
}

}  // namespace

Strings speciesTitles() {
  return {say("As the genotypes show"),
          say("Human"),
          say("Cattle"),
          say("Sheep"),
          say("Goat"),
          say("Pig"),
          say("Horse"),
          say("Dog"),
          say("Cat"),
          say("Mouse"),
          say("Rat"),
          say("Chicken"),
          say("Another species"),
          say("A plant")};
}

std::optional<Genome> Genome::of(Species species, std::optional<size_t> autosomes) {
  if (species == Species::Auto && !autosomes) return std::nullopt;
  return Genome{autosomes.value_or(kAutosomes[static_cast<size_t>(species)]), true,
                species == Species::Chicken};
}

Genome Genome::of(Numbering numbering) { return numbering == Numbering::Human ? Genome() : Genome{kNoIndex}; }

std::string Genome::lettered(std::string_view name) const {
  std::string canonical = canonicalChromosome(name);
  if (canonical == "par1" || canonical == "par2") return "xy";
  const size_t number = autosomes == kNoIndex || canonical.empty() || !isDigit(canonical[0])
                            ? 0
                            : numberOfChromosome(canonical);
  if (number <= autosomes || number > autosomes + 4) return canonical;
  return std::array{hasZ ? "z" : "x", hasZ ? "w" : "y", "xy", "mt"}[number - autosomes - 1];
}

std::string Genome::physical(std::string_view name) const {
  std::string own = lettered(name);
  return own == "xy" ? "x" : own;
}

ChromosomeKind Genome::kindOf(std::string_view name) const {
  const std::string own = lettered(name);
  if (own.empty() || own.size() > 2 || isDigit(own[0]) || (own == "x" && isRoman))
    return ChromosomeKind::Autosome;
  if (own == "xy" || own == "mt" || (!isProven && numberOfChromosome(name) > 0)) return ChromosomeKind::Other;
  const size_t letter = own.size() == 1 ? std::string_view("xyzw").find(own[0]) : std::string::npos;
  return letter == std::string::npos ? ChromosomeKind::Autosome : static_cast<ChromosomeKind>(letter + 1);
}

size_t numberOfChromosome(std::string_view name) {
  const std::string canonical = canonicalChromosome(name);
  return canonical.empty() || canonical.size() > 3 || !std::ranges::all_of(canonical, isDigit)
             ? 0
             : std::stoul(canonical);
}

Numbering numberingOfReached(const std::vector<Contig>& reached) {
  constexpr std::int64_t kEndOfMitochondria = 20'000;
  constexpr std::int64_t kEndOfFirstRegion = 2'790'000;
  // Some arrays count the part of X that was copied to Y as pseudo-autosomal.
  constexpr std::int64_t kStartOfLaterRegions = 88'000'000;
  Strings names;
  for (const Contig& contig : reached) {
    const size_t number = numberOfChromosome(names.emplace_back(contig.name));
    if ((number == 26 && contig.length > kEndOfMitochondria) ||
        (number == 25 && contig.length > kEndOfFirstRegion && contig.length < kStartOfLaterRegions))
      return Numbering::Autosomes;
  }
  return numberingOf(names);
}

bool isRomanNumeral(std::string_view name) {
  const std::string canonical = canonicalChromosome(name);
  return canonical != "x" && valueOfRoman(canonical) > 0;
}

bool countsInRomanPastNine(const Strings& names) {
  return std::ranges::any_of(names, [](const std::string& name) {
    return isRomanNumeral(name) && valueOfRoman(canonicalChromosome(name)) >= 9;
  });
}

std::vector<size_t> orderOfChromosomes(const Strings& names) {
  static constexpr std::array<std::string_view, 6> kAfterAutosomes{"x", "y", "xy", "z", "w", "mt"};
  const bool isRoman = std::ranges::any_of(names, isRomanNumeral);
  // A rank, and the name to compare within it.
  std::vector<std::pair<std::ptrdiff_t, std::string>> keys;
  for (const std::string& name : names) {
    std::string canonical = canonicalChromosome(name);
    if (isRoman && valueOfRoman(canonical) > 0) canonical = std::to_string(valueOfRoman(canonical));
    // Wheat has 1A and 1B, and flies have 2L and 2R.
    const bool isNumbered =
        parseNumber(canonical) || (!canonical.empty() && isDigit(canonical[0]) && canonical.size() <= 3);
    keys.emplace_back(
        isNumbered ? -1 : std::ranges::find(kAfterAutosomes, canonical) - kAfterAutosomes.begin(), canonical);
  }
  std::vector<size_t> order(names.size());
  std::iota(order.begin(), order.end(), size_t{0});
  std::ranges::stable_sort(order, [&](size_t a, size_t b) {
    return keys[a].first != keys[b].first ? keys[a].first < keys[b].first
                                          : naturalLess(keys[a].second, keys[b].second);
  });
  return order;
}

}  // namespace tailwise
