#include "core/association/annotated_variants.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/annotation/field_binding.h"
#include "core/association/members.h"

namespace tailwise {
namespace {

std::string someOf(const std::set<std::string>& all) { return examples({all.begin(), all.end()}); }

std::string commonestOtherTerms(const Annotations& annotations) {
  std::vector<std::pair<size_t, std::string>> counted;
  for (const auto& [term, count] : annotations.otherTerms) counted.emplace_back(count, term);
  std::ranges::sort(counted, std::greater());
  Strings terms;
  for (const auto& entry : counted) terms.push_back(entry.second);
  return examples(terms);
}

}  // namespace

/// The variants that were left out, by key.
class AnnotatedVariants::Tally {
 public:
  void tell(const AnnotatedVariants& all, Notes& notes) const {
    const auto named = [&](const std::set<std::uint64_t>& keys) {
      Strings ids;
      for (auto key = keys.begin(); key != keys.end() && ids.size() <= kShownExamples; ++key) {
        if (all.sites_.contains(*key)) ids.push_back(all.sites_.at(*key).id);
      }
      return ids.empty() ? say("not in the annotation") : examples(ids);
    };
    if (!common.empty())
      notes.inform(say("Variants left out as too common in the population: %1.", common.size()));
    if (!failing.empty())
      notes.inform(
          say("Variants left out because they do not meet the conditions (--where): %1.", failing.size()));
    if (!lacking.empty())
      notes.warn(
          say("Variants left out of %3 because they have no value for a condition's field: %1 (%2). To keep "
              "them, add an alternative such as \"or lof\" or \"or REVEL=NA\".",
              lacking.size(), named(lacking),
              masksOfLacking.empty() ? say("the sets") : say("the mask %1", someOf(masksOfLacking))));
    if (!weightless.empty())
      notes.warn(
          say("Variants left out because %1 gives them no weight: %2 (%3). Choose a field that every variant "
              "has (--weight-field).",
              all.spec_.weightField, weightless.size(), named(weightless)));
  }

  std::set<std::uint64_t> common;
  std::set<std::uint64_t> failing;
  std::set<std::uint64_t> lacking;
  std::set<std::string> masksOfLacking;
  std::set<std::uint64_t> weightless;
};

AnnotatedVariants::AnnotatedVariants(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                     const Work& work)
    : spec_(spec) {
  Annotations annotations;
  AnnotationQuery& query = annotations.query;
  query.needsGenes = false;
  query.region = source.spec().region;
  query.seeksFrequency = spec.maxMaf < 0.5 &&
                         !(spec.frequencyFields.size() == 1 && lowerCase(spec.frequencyFields[0]) == "none");
  if (query.seeksFrequency) query.frequencyFields = spec.frequencyFields;
  for (const std::string& condition : spec.conditions) conditions_.emplace_back(condition, query);
  for (const std::string& name : spec.maskNames()) {
    if (maskNamed(name)) masks_.try_emplace(name, name, query);
  }
  for (const std::string& text : spec.definedMasks) {
    const MaskDefinition definition = MaskDefinition::parse(text);
    if (!masks_.try_emplace(definition.name, definition.rule, query).second)
      throw UsageError(say("Two masks are called \"%1\". Rename one (--define-mask).", definition.name));
    query.needsGenes = query.keepsTerms = true;
  }
  if (!spec.weightField.empty()) weightField_ = placeOfField(spec.weightField, query);
  // Without masks, a variant may count whatever its consequence.
  query.keepsTerms = query.keepsTerms || (query.needsGenes && masks_.empty());
  blank_.values.resize(query.fields.size());
  const bool isNeeded = query.needsGenes || !query.fields.empty() || !query.frequencyFields.empty();
  if (!isNeeded && !query.seeksFrequency) return;
  files_ = spec.annotationFile.empty() ? source.spec().files : Strings{spec.annotationFile};
  for (const std::string& file : spec.annotationFile.empty() ? files_ : Strings()) {
    if (!mayHoldAnnotations(file) && isNeeded) throw notAnnotated(file);
    if (!mayHoldAnnotations(file)) return;
  }
  for (size_t k = 0; k < files_.size(); ++k)
    readAnnotations(files_[k], annotations,
                    work.part(0.5 * real(k) / real(files_.size()), 0.5 * real(k + 1) / real(files_.size())));
  notes.append(annotations.notes);
  requireFields(annotations, query);
  if (spec.weightField.empty() && annotations.knownFields.contains("WEIGHT"))
    notes.warn(
        say("The weights in %1 are not used. To use them, choose the field WEIGHT (--weight-field WEIGHT).",
            examples(files_)),
        Concern::curedBy("weight-field", "WEIGHT"));
  match(annotations, source, notes, work.part(0.5, 1));
  if (query.seeksFrequency) settleFrequencies(annotations, notes);
  followLoftee(notes);
  warnOfUnusedTerms(notes);
}

void AnnotatedVariants::requireFields(const Annotations& annotations, const AnnotationQuery& query) const {
  for (const Strings* fields : {&query.fields, &query.frequencyFields}) {
    for (const std::string& field : *fields) {
      if (annotations.knownFields.contains(field)) continue;
      const Strings known(annotations.knownFields.begin(), annotations.knownFields.end());
      throw InputError(say("%1 has no field \"%2\". A VCF must declare it in its header. %3",
                           examples(files_), field, known.empty() ? "" : didYouMean(field, known)));
    }
  }
}

void AnnotatedVariants::match(Annotations& annotations, const GenotypeSource& source, Notes& notes,
                              const Work& work) {
  std::vector<Annotation>& entries = annotations.entries;
  const size_t transcripts = entries.size();
  std::ranges::move(annotations.sites, std::back_inserter(entries));
  if (entries.empty()) return;
  std::vector<VariantName> names;
  names.reserve(entries.size());
  for (Annotation& entry : entries) names.push_back(std::exchange(entry.variant, {}));
  std::map<std::uint64_t, const Annotation*> ofRecords;
  Strings alleles(entries.size());
  std::set<std::string> shared;
  const auto add = [&](size_t name, const Variant& variant) {
    const Annotation& entry = entries[name];
    if (!entry.allele.suits(variant.reference, variant.alternate)) return;
    const std::string known = std::exchange(alleles[name], variant.alternate);
    if (!known.empty() && known != variant.alternate && !names[name].id.empty())
      shared.insert(names[name].id);
    Site& site =
        sites_.try_emplace(variant.key, Site{variant.id, variant.chromosome, variant.position}).first->second;
    site.frequency = std::fmax(site.frequency, entry.frequency);
    if (name < transcripts) {
      site.transcripts.push_back(entry);
    } else {
      ofRecords[variant.key] = &entry;
    }
  };
  GenotypeStream stream(source, {.followsChunk = false}, work);
  matchNames(names, stream, add, work);
  for (const auto& [key, record] : ofRecords) {
    std::vector<Annotation>& own = sites_[key].transcripts;
    if (own.empty()) own.push_back(blank_);
    for (Annotation& transcript : own) {
      transcript.values.resize(record->values.size());
      for (size_t k = 0; k < record->values.size(); ++k) {
        if (transcript.values[k].empty()) transcript.values[k] = record->values[k];
      }
    }
  }
  std::set<std::string> absent;
  std::set<std::string> nameless;
  for (size_t k = 0; k < transcripts; ++k) {
    if (alleles[k].empty() && source.spec().region.empty()) absent.insert(names[k].text());
    if (!alleles[k].empty() && entries[k].gene.empty() && entries[k].consequence != Consequence::Other &&
        !masks_.empty())
      nameless.insert(names[k].text());
  }
  if (!absent.empty())
    notes.inform(say("Variants of %1 that are not in the genotypes: %2 (%3).", examples(files_),
                     absent.size(), someOf(absent)));
  if (!shared.empty()) {
    notes.warn(
        say("IDs of %1 that stand for several alleles give their consequence to all: %2 (%3). Name the "
            "variants by CHROM POS REF ALT.",
            examples(files_), shared.size(), someOf(shared)));
  }
  if (!nameless.empty())
    notes.warn(
        say("Consequences without a gene are in no mask: %1 (%2).", nameless.size(), someOf(nameless)));
  if (!annotations.otherTerms.empty())
    notes.inform(say("Consequences that belong to no mask: %1.", commonestOtherTerms(annotations)));
}

void AnnotatedVariants::settleFrequencies(const Annotations& annotations, Notes& notes) {
  const std::string sources =
      join({annotations.frequencySources.begin(), annotations.frequencySources.end()}, ", ");
  const bool hasValues =
      std::ranges::any_of(sites_, [](const auto& site) { return !std::isnan(site.second.frequency); });
  knowsFrequencies_ = hasValues || !spec_.frequencyFields.empty();
  if (!hasValues && !sources.empty())
    notes.warn(
        say("No variant has a frequency in %1. Check the annotation, or choose another field (--af-field).",
            sources));
  if (knowsFrequencies_)
    notes.inform(say("Only variants with a minor allele frequency up to %1 in the population (%2) took part, "
                     "and those that it lacked counted as rare.",
                     spec_.maxMaf, sources),
                 {NoteKind::Rarity});
}

// LOFTEE passes no verdict on some transcripts, which must not bring back a variant that it doubts.
void AnnotatedVariants::followLoftee(Notes& notes) {
  size_t doubted = 0;
  for (auto& [key, site] : sites_) {
    std::vector<Annotation>& all = site.transcripts;
    bool isDoubted = false;
    for (Annotation& transcript : all) {
      const auto says = [&](Confidence verdict) {
        return std::ranges::any_of(all, [&](const Annotation& other) {
          return other.gene == transcript.gene && other.confidence == verdict;
        });
      };
      if (transcript.consequence != Consequence::LossOfFunction ||
          transcript.confidence == Confidence::High || !says(Confidence::Low))
        continue;
      transcript.consequence = Consequence::Altering;
      isDoubted = isDoubted || !says(Confidence::High);
    }
    doubted += isDoubted ? 1 : 0;
  }
  if (doubted > 0 && !masks_.empty())
    notes.inform(
        say("Losses of function in which LOFTEE has low confidence count only as coding: %1.", doubted));
}

void AnnotatedVariants::warnOfUnusedTerms(Notes& notes) const {
  std::set<std::string> terms;
  const auto collect = [&](const VariantRule& rule) {
    std::ranges::copy(rule.terms(), std::inserter(terms, terms.end()));
  };
  std::ranges::for_each(conditions_, collect);
  for (const auto& mask : masks_) collect(mask.second);
  for (auto site = sites_.begin(); site != sites_.end() && !terms.empty(); ++site) {
    for (const Annotation& transcript : site->second.transcripts)
      std::erase_if(terms, [&](const std::string& term) { return holdsTerm(transcript.terms, term); });
  }
  if (!terms.empty())
    notes.warn(say("No variant has these consequences: %1. Check their spelling.", someOf(terms)));
}

void AnnotatedVariants::addIfQualified(std::uint64_t key, const std::vector<const Annotation*>& transcripts,
                                       VariantSet& set, Tally& tally) const {
  const VariantRule* mask = set.maskName.empty() ? nullptr : &masks_.at(set.maskName);
  Consequence worst = Consequence::Other;
  for (const Annotation* transcript : transcripts) worst = std::max(worst, transcript->consequence);
  bool isInMask = false;
  bool qualifies = false;
  bool lacksValue = false;
  double weight = kNoValue;
  for (const Annotation* transcript : transcripts) {
    // A variant that alters any transcript is no control.
    const bool isMilder =
        transcript->consequence == Consequence::Synonymous && worst > Consequence::Synonymous;
    if (mask != nullptr && (isMilder || !mask->holds(*transcript))) {
      lacksValue = lacksValue || (!isMilder && mask->failsForLackOfValue(*transcript));
      continue;
    }
    isInMask = true;
    const auto failed =
        std::ranges::find_if(conditions_, [&](const VariantRule& rule) { return !rule.holds(*transcript); });
    lacksValue = lacksValue || (failed != conditions_.end() && failed->failsForLackOfValue(*transcript));
    if (failed != conditions_.end()) continue;
    qualifies = true;
    if (weightField_ != kNoIndex) weight = std::fmax(weight, greatestIn(transcript->values[weightField_]));
  }
  const auto site = sites_.find(key);
  const double frequency =
      site == sites_.end() || std::isnan(site->second.frequency) ? 0 : site->second.frequency;
  const bool isCommon = knowsFrequencies_ && std::min(frequency, 1 - frequency) > spec_.maxMaf * (1 + 1e-9);
  if (!qualifies && !isCommon && (isInMask || lacksValue))
    (lacksValue ? tally.lacking : tally.failing).insert(key);
  if (!qualifies && !isCommon && lacksValue && mask != nullptr) tally.masksOfLacking.insert(set.maskName);
  if (isInMask && isCommon) tally.common.insert(key);
  if (!qualifies || isCommon) return;
  if (weight < 0)
    throw InputError(
        say("%1: the variant %2 has the weight %3 in %4. Choose a field without negative values "
            "(--weight-field).",
            examples(files_), site->second.id, weight, spec_.weightField));
  if (weightField_ != kNoIndex && !(weight > 0)) return static_cast<void>(tally.weightless.insert(key));
  if (set.members.empty() && mask != nullptr)
    std::tie(set.chromosome, set.position) = std::tie(site->second.chromosome, site->second.position);
  set.members.push_back(key);
  if (mask != nullptr) set.consequences.push_back(worst);
  if (knowsFrequencies_) set.frequencies.push_back(frequency);
  if (weightField_ != kNoIndex) set.weights.push_back(weight);
}

void AnnotatedVariants::qualify(
    std::vector<VariantSet>& sets, Notes& notes,
    const std::function<bool(size_t set, const std::string& gene)>& hasGene) const {
  if (masks_.empty() && conditions_.empty() && weightField_ == kNoIndex && !knowsFrequencies_) return;
  Tally tally;
  std::vector<const Annotation*> transcripts;
  for (size_t s = 0; s < sets.size(); ++s) {
    sets[s].wasFiltered = !sets[s].members.empty();
    for (const std::uint64_t key : std::exchange(sets[s].members, {})) {
      transcripts.clear();
      if (const auto site = sites_.find(key); site != sites_.end()) {
        for (const Annotation& transcript : site->second.transcripts) {
          if (!hasGene || hasGene(s, transcript.gene)) transcripts.push_back(&transcript);
        }
      }
      if (std::ranges::any_of(transcripts, &Annotation::isOwn))
        std::erase_if(transcripts, [](const Annotation* one) { return !one->isOwn; });
      if (transcripts.empty()) transcripts.push_back(&blank_);
      addIfQualified(key, transcripts, sets[s], tally);
    }
  }
  tally.tell(*this, notes);
}

}  // namespace tailwise
