#include "core/genotype/names.h"

#include <algorithm>
#include <set>

#include "core/genotype/genome.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

bool isDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
}

/// RefSeq numbers the human chromosomes from 1 to 24.
std::string fromAccession(const std::string& lower) {
  const std::string accession = lower.substr(0, lower.find('.'));
  if (accession == "nc_012920") return "mt";
  if (accession.size() != 9 || !accession.starts_with("nc_0000") || !isDigits(accession.substr(7)))
    return lower;
  const int number = std::stoi(accession.substr(7));
  if (number < 1 || number > 24) return lower;
  return number < 23 ? std::to_string(number) : (number == 23 ? "x" : "y");
}

}  // namespace

std::string canonicalChromosome(std::string_view name) {
  std::string lower = lowerCase(name);
  if (lower.starts_with("nc_")) return fromAccession(lower);
  if (lower.starts_with("chr") && lower.size() > 3) lower.erase(0, 3);
  // A data frame with a gap in the column writes whole numbers so.
  if (lower.ends_with(".0") && isDigits(std::string_view(lower).substr(0, lower.size() - 2)))
    lower.resize(lower.size() - 2);
  if (lower.size() == 2 && lower[0] == '0' && lower[1] != '0') lower.erase(0, 1);
  return lower == "m" || lower == "mito" || lower == "mtdna" ? "mt" : lower;
}

bool isAutosome(std::string_view chromosome) {
  return !isAmong(letteredChromosome(chromosome, Numbering::Human), "x y xy mt z w");
}

bool isXChromosome(std::string_view chromosome) {
  return letteredChromosome(chromosome, Numbering::Human) == "x";
}

bool isYChromosome(std::string_view chromosome) {
  return letteredChromosome(chromosome, Numbering::Human) == "y";
}

Numbering numberingOf(const Strings& chromosomes) {
  std::set<std::string> names;
  for (const std::string& name : chromosomes) names.insert(canonicalChromosome(name));
  const bool hasMore =
      std::ranges::any_of(names,
                          [](const std::string& name) { return numberOfChromosome(name) - 27 < 10; }) ||
      (names.contains("x") && names.contains("23") && names.contains("24"));
  return hasMore ? Numbering::Autosomes : Numbering::Human;
}

std::string letteredChromosome(std::string_view name, Numbering numbering) {
  return Genome::of(numbering).lettered(name);
}

std::string physicalChromosome(std::string_view name, Numbering numbering) {
  return Genome::of(numbering).physical(name);
}

std::vector<std::string_view> namesIn(std::string_view id) {
  std::vector<std::string_view> names;
  splitAt(id, ';', names);
  if (names.size() > 1) names.insert(names.begin(), id);
  std::erase_if(names, isMissing);
  return names;
}

bool isNamed(std::string_view id, std::string_view name) {
  if (id == name || id.find(';') == std::string::npos) return id == name;
  const std::vector<std::string_view> names = namesIn(id);
  return std::ranges::find(names, name) != names.end();
}

std::optional<SpelledVariant> SpelledVariant::parse(std::string_view id) {
  // A contig's own name may hold the other separators, so a colon comes first.
  size_t end = id.find(':');
  const bool hasColon = end != std::string::npos;
  if (!hasColon) end = id.find_first_of("_-");
  if (end == 0 || end == std::string::npos) return std::nullopt;
  std::string rest(id.substr(end + 1));
  std::replace_if(
      rest.begin(), rest.end(), [](char each) { return each == '_' || each == '-' || each == '/'; }, ':');
  std::vector<std::string_view> parts;
  splitAt(rest, ':', parts);
  if (!isDigits(parts[0]) || parts[0].size() > 12) return std::nullopt;
  SpelledVariant variant{std::string(id.substr(0, end)), std::stoll(std::string(parts[0]))};
  const auto isBases = [](std::string_view text) {
    return !text.empty() && text.find_first_not_of("ACGTacgt") == std::string::npos;
  };
  if (parts.size() >= 3 && isBases(parts[1]) && isBases(parts[2])) {
    variant.reference = parts[1];
    variant.alternate = parts[2];
  } else if (!hasColon || (parts.size() > 1 && isDigits(parts[1]))) {
    return std::nullopt;
  }
  return variant;
}

std::string VariantName::text() const {
  if (!id.empty() || !place) return id;
  return join({place->chromosome, std::to_string(place->position), place->reference, place->alternate}, ":");
}

BaseChange BaseChange::of(std::int64_t position, std::string_view reference, std::string_view alternate,
                          bool trimsEndFirst) {
  BaseChange change{position, reference == "-" ? "" : upperCase(reference),
                    alternate == "-" ? "" : upperCase(alternate)};
  std::string& removed = change.removed;
  std::string& added = change.added;
  const auto trimEnd = [&] {
    for (; !removed.empty() && !added.empty() && removed.back() == added.back(); added.pop_back())
      removed.pop_back();
  };
  if (trimsEndFirst) trimEnd();
  const auto shared = std::ranges::mismatch(removed, added).in1 - removed.begin();
  change.position += shared;
  removed.erase(0, static_cast<size_t>(shared));
  added.erase(0, static_cast<size_t>(shared));
  trimEnd();
  return change;
}

}  // namespace tailwise
