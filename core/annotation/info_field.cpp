#include "core/annotation/info_field.h"

#include <algorithm>

#include "core/annotation/field_binding.h"
#include "core/annotation/split_records.h"
#include "core/table/headings.h"

namespace tailwise {
namespace {

using Alleles = std::pair<std::string_view, std::string_view>;

/// Without the bases that the two share at their ends, but for one each.
Alleles withoutCommonEnd(std::string_view reference, std::string_view alternate) {
  while (reference.size() > 1 && alternate.size() > 1 && reference.back() == alternate.back()) {
    reference.remove_suffix(1);
    alternate.remove_suffix(1);
  }
  return {reference, alternate};
}

/// What is left of the alternate allele without all that it shares with the reference.
std::string_view differingBases(std::string_view reference, std::string_view alternate) {
  while (!reference.empty() && !alternate.empty() && reference.front() == alternate.front()) {
    reference.remove_prefix(1);
    alternate.remove_prefix(1);
  }
  while (!reference.empty() && !alternate.empty() && reference.back() == alternate.back()) {
    reference.remove_suffix(1);
    alternate.remove_suffix(1);
  }
  return alternate;
}

/// VEP leaves out the first base of a record that has an indel, if all its alleles share that base.
bool losesFirstBase(const Site& site) {
  const std::string_view reference = site.alleles[0];
  bool hasIndel = false;
  for (const std::string_view allele : site.alleles) {
    if (allele == "*") continue;
    if (allele.empty() || allele[0] != reference[0]) return false;
    hasIndel = hasIndel || allele.size() != reference.size();
  }
  return hasIndel;
}

template <class Test>
size_t findAlternate(const Site& site, const Test& isMeant) {
  const auto found = std::find_if(site.alleles.begin() + 1, site.alleles.end(), isMeant);
  return found == site.alleles.end() ? kNoIndex : static_cast<size_t>(found - site.alleles.begin());
}

VariantName nameOf(const Site& site, std::int64_t position, Alleles alleles) {
  return {{},
          SpelledVariant{asUtf8(site.chromosome), position, asUtf8(alleles.first), asUtf8(alleles.second)}};
}

}  // namespace

std::optional<InfoField> InfoField::parse(std::string_view line) {
  constexpr std::string_view kStart = "##INFO=<ID=";
  const size_t bar = line.find('|');
  if (!line.starts_with(kStart) || bar == std::string::npos) return std::nullopt;
  // The list starts after "Format:" or "annotations:", and ends at a quote.
  const size_t first = line.find_last_of(":'\"", bar) + 1;
  std::vector<std::string_view> names;
  splitAt(line.substr(first, line.find_first_of("'\"", bar) - first), '|', names);
  const Strings headings(names.begin(), names.end());
  InfoField field;
  field.key_ = line.substr(kStart.size(), line.find(',') - kStart.size());
  field.terms_ = findHeading(headings, "consequence annotation");
  field.symbol_ = findHeading(headings, "symbol genename");
  field.geneId_ = findHeading(headings, "gene geneid");
  field.allele_ = findHeading(headings, "allele dnachange");
  field.alleleNumber_ = findHeading(headings, "allelenum");
  field.loftee_ = findHeading(headings, "lof");
  for (const std::string& name : headings) field.partNames_.push_back(asUtf8(trim(name)));
  if (findHeading(headings, "consequence") == kNoIndex) field.tool_ = Tool::SnpEff;
  if (findHeading(headings, "dnachange") != kNoIndex) field.tool_ = Tool::Bcftools;
  if (field.terms_ == kNoIndex || std::min(field.symbol_, field.geneId_) == kNoIndex) return std::nullopt;
  return field;
}

std::optional<InfoField> InfoField::choose(const Strings& headerLines) {
  std::optional<InfoField> best;
  for (const std::string& line : headerLines) {
    std::optional<InfoField> field = parse(line);
    if (field && (!best || field->tool_ < best->tool_)) best = std::move(field);
  }
  return best;
}

void InfoField::bind(const Strings& infoKeys, const std::string& path, Annotations& annotations) {
  path_ = path;
  binding_ = std::make_shared<const FieldBinding>(partNames_, key_, infoKeys, annotations);
}

bool InfoField::givesValues() const { return binding_ && !binding_->isEmpty(); }

void InfoField::addTranscript(VariantName variant, bool isOwn, Annotations& annotations) const {
  Annotation entry;
  entry.variant = std::move(variant);
  entry.gene = std::string(part(symbol_));
  entry.isOwn = isOwn;
  entry.geneId = std::string(part(geneId_));
  entry.terms = std::string(part(terms_));
  entry.confidence = confidenceOf(part(loftee_));
  if (binding_) binding_->read([this](size_t place) { return std::string(part(place)); }, path_, entry);
  annotations.add(std::move(entry));
}

std::string InfoField::alleleKey() const {
  return upperCase(part(allele_)).append("|").append(part(alleleNumber_));
}

std::optional<std::string> InfoField::ownAlleleKey(const Site& site,
                                                   const std::vector<std::string_view>& transcripts) {
  if (site.alleles.size() != 2 || allele_ == kNoIndex || tool_ == Tool::Bcftools) return std::nullopt;
  Strings keys;
  std::vector<AnnotatedAllele> alleles;
  for (const std::string_view transcript : transcripts) {
    splitAt(transcript, '|', parts_);
    const auto known = static_cast<size_t>(std::ranges::find(keys, alleleKey()) - keys.begin());
    if (known == keys.size()) {
      keys.push_back(alleleKey());
      alleles.push_back({part(allele_) == "-" ? "" : upperCase(part(allele_))});
    }
    alleles[known].terms.append(part(terms_)) += '&';
  }
  if (keys.size() < 2) return std::nullopt;
  const Indices fitting = allelesOfSplitRecord(site.alleles[0], site.alleles[1], alleles, tool_ == Tool::Vep);
  const auto differs = [&](size_t other) {
    return consequenceOf(alleles[other].terms) != consequenceOf(alleles[fitting[0]].terms);
  };
  if (std::ranges::any_of(fitting, differs))
    doubtfulPlaces_.push_back(asUtf8(site.chromosome) + ':' + std::to_string(site.position));
  return fitting.empty() ? "" : keys[fitting[0]];
}

size_t InfoField::alleleNamed(const Site& site) const {
  const bool isOnly = site.alleles.size() == 2;
  // A record that was split after annotation keeps the numbers of all its former alleles.
  if (const std::optional<double> number = parseNumber(part(alleleNumber_));
      number && (!isOnly || allele_ == kNoIndex))
    return *number >= 1 && *number < real(site.alleles.size()) ? nearestCount(*number) : kNoIndex;
  if (allele_ == kNoIndex) return isOnly ? 1 : kNoIndex;
  const std::string name = lowerCase(part(allele_));
  const auto is = [&name](std::string_view bases) {
    return name == (bases.empty() ? "-" : lowerCase(bases));
  };
  const bool isShortened = tool_ == Tool::Vep && losesFirstBase(site);
  size_t found =
      findAlternate(site, [&](std::string_view allele) { return is(allele.substr(isShortened ? 1 : 0)); });
  if (found == kNoIndex) found = findAlternate(site, is);
  if (found == kNoIndex)
    found = findAlternate(
        site, [&](std::string_view allele) { return is(differingBases(site.alleles[0], allele)); });
  return found;
}

/// bcftools names each change as 101A>G, and joins those of one haplotype with "+". The other records of such
/// a haplotype merely point here. A splice site has no change, and so holds for every allele.
bool InfoField::readChanges(const Site& site, Annotations& annotations) const {
  const bool isAlone = part(allele_).find('+') == std::string::npos;
  const auto addOwn = [&](size_t allele) {
    addTranscript(nameOf(site, site.position, {site.alleles[0], site.alleles[allele]}), isAlone, annotations);
  };
  if (part(allele_).empty()) {
    for (size_t allele = 1; allele < site.alleles.size(); ++allele) addOwn(allele);
    return true;
  }
  bool isMatched = false;
  std::vector<std::string_view> changes;
  splitAt(part(allele_), '+', changes);
  for (const std::string_view change : changes) {
    const size_t digits = change.find_first_not_of("0123456789");
    const size_t arrow = change.find('>');
    if (digits == 0 || digits > 12 || arrow == std::string::npos) continue;
    const std::int64_t position = std::stoll(std::string(change.substr(0, digits)));
    const Alleles alleles{change.substr(digits, arrow - digits), change.substr(arrow + 1)};
    if (position != site.position) {
      addTranscript(nameOf(site, position, alleles), isAlone, annotations);
      continue;
    }
    // A long allele is shortened to "AC..GT".
    const bool isCut = change.find("..") != std::string::npos && site.alleles.size() == 2;
    const size_t allele = findAlternate(site, [&](std::string_view own) {
      return isCut ||
             withoutCommonEnd(site.alleles[0], own) == withoutCommonEnd(alleles.first, alleles.second);
    });
    if (allele != kNoIndex) addOwn(allele);
    isMatched = isMatched || allele != kNoIndex;
  }
  return isMatched;
}

void InfoField::read(const Site& site, std::string_view value, Annotations& annotations) {
  if (value.empty() || value == "." || site.alleles.size() < 2) return;
  ++annotated_;
  bool isMatched = false;
  std::vector<std::string_view> transcripts;
  splitAt(value, ',', transcripts);
  const std::optional<std::string> ownKey = ownAlleleKey(site, transcripts);
  for (const std::string_view transcript : transcripts) {
    splitAt(transcript, '|', parts_);
    if (transcript.starts_with('@')) {
      isMatched = true;
    } else if (tool_ == Tool::Bcftools) {
      isMatched = readChanges(site, annotations) || isMatched;
    } else if (const size_t allele = ownKey ? (alleleKey() == *ownKey ? 1 : kNoIndex) : alleleNamed(site);
               allele != kNoIndex) {
      addTranscript(nameOf(site, site.position, {site.alleles[0], site.alleles[allele]}), true, annotations);
      isMatched = true;
    }
  }
  if (!isMatched && ++unmatched_ <= 10)
    unmatchedPlaces_.push_back(asUtf8(site.chromosome) + ':' + std::to_string(site.position));
}

Notes InfoField::notes(const std::string& path) const {
  Notes notes;
  notes.inform(say("Records of %1 with consequences in %2: %3.", path, asUtf8(key_), annotated_));
  if (unmatched_ > 0) {
    notes.warn(
        say("Records of %1 whose annotation names none of their alleles are in no mask: %2 (%3). Annotate "
            "the file after its alleles are split and normalised.",
            path, unmatched_, examples(unmatchedPlaces_)));
  }
  if (!doubtfulPlaces_.empty()) {
    notes.warn(
        say("Records of %1 that were split after they were annotated, and may have another allele's "
            "consequence: %2 (%3). Annotate the file after its alleles are split and normalised.",
            path, doubtfulPlaces_.size(), examples(doubtfulPlaces_)));
  }
  return notes;
}

}  // namespace tailwise
