#include "core/association/mask_sets.h"

#include <algorithm>
#include <set>

#include "core/annotation/annotation.h"
#include "core/association/members.h"

namespace tailwise {
namespace {

struct GeneVariant {
  Consequence consequence = Consequence::Other;
  std::int64_t position = 0;
  bool isOwn = false;
};

struct AnnotatedGene {
  std::string name;
  std::string chromosome;
  /// By key.
  std::map<std::uint64_t, GeneVariant> variants;
};

std::string commonestOtherTerms(const Annotations& annotations) {
  std::vector<std::pair<size_t, std::string>> counted;
  for (const auto& [term, count] : annotations.otherTerms) counted.emplace_back(count, term);
  std::ranges::sort(counted, std::greater());
  Strings terms;
  for (const auto& entry : counted) terms.push_back(entry.second);
  return examples(terms);
}

/// Tells of the variants of the annotation that end in no gene, or in more than they should.
void accountFor(const std::vector<VariantName>& names, const Indices& counts, const Annotations& annotations,
                const std::string& path, bool isRestricted, Notes& notes) {
  std::set<std::string> absent;
  std::set<std::string> shared;
  std::set<std::string> nameless;
  for (size_t k = 0; k < names.size(); ++k) {
    if (counts[k] == 0 && !isRestricted) absent.insert(names[k].text());
    if (counts[k] > 1 && !names[k].id.empty()) shared.insert(names[k].text());
    if (counts[k] > 0 && annotations.entries[k].gene.empty()) nameless.insert(names[k].text());
  }
  const auto some = [](const std::set<std::string>& all) { return examples({all.begin(), all.end()}); };
  if (!absent.empty())
    notes.inform(
        say("Variants of %1 that are not in the genotypes: %2 (%3).", path, absent.size(), some(absent)));
  if (!shared.empty()) {
    notes.warn(
        say("IDs of %1 that stand for several alleles give their consequence to all: %2 (%3). Name the "
            "variants by CHROM POS REF ALT.",
            path, shared.size(), some(shared)));
  }
  if (!nameless.empty())
    notes.warn(say("Consequences without a gene are in no mask: %1 (%2).", nameless.size(), some(nameless)));
  if (!annotations.otherTerms.empty())
    notes.inform(say("Consequences that belong to no mask: %1.", commonestOtherTerms(annotations)));
}

std::vector<AnnotatedGene> findGenes(const Strings& files, const GenotypeSource& source, Notes& notes,
                                     const Work& work) {
  Annotations annotations;
  for (size_t k = 0; k < files.size(); ++k)
    readAnnotations(files[k], annotations,
                    work.part(0.5 * real(k) / real(files.size()), 0.5 * real(k + 1) / real(files.size())));
  notes.append(annotations.notes);
  std::vector<VariantName> names;
  names.reserve(annotations.entries.size());
  for (Annotation& entry : annotations.entries) names.push_back(std::move(entry.variant));
  std::vector<AnnotatedGene> genes;
  // A gene may recur on another chromosome, where a mixed model differs.
  std::map<std::pair<std::string, std::string>, size_t> indices;
  const auto add = [&](size_t name, const Variant& variant) {
    const Annotation& entry = annotations.entries[name];
    if (entry.gene.empty()) return;
    const auto [found, isNew] = indices.try_emplace({entry.gene, variant.chromosome}, genes.size());
    if (isNew) genes.push_back({entry.gene, variant.chromosome});
    GeneVariant& known = genes[found->second].variants[variant.key];
    if (std::pair(entry.isOwn, entry.consequence) > std::pair(known.isOwn, known.consequence))
      known = {entry.consequence, variant.position, entry.isOwn};
  };
  GenotypeStream stream(source, {.followsChunk = false}, work);
  const Indices counts = matchNames(names, stream, add, work.part(0.5, 1));
  accountFor(names, counts, annotations, examples(files), !source.spec().region.empty(), notes);
  std::ranges::sort(
      genes, {}, [](const AnnotatedGene& gene) { return std::tie(gene.variants.begin()->first, gene.name); });
  std::set<std::string> taken;
  for (AnnotatedGene& gene : genes) {
    if (!taken.insert(gene.name).second) gene.name += '_' + gene.chromosome;
  }
  return genes;
}

}  // namespace

std::vector<VariantSet> findMaskedSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                       const Work& work) {
  const Strings files = spec.annotationFile.empty() ? source.spec().files : Strings{spec.annotationFile};
  for (const std::string& file : spec.annotationFile.empty() ? files : Strings()) {
    if (!mayHoldAnnotations(file)) throw notAnnotated(file);
  }
  std::vector<VariantSet> sets;
  for (const AnnotatedGene& gene : findGenes(files, source, notes, work)) {
    std::vector<VariantSet> own;
    for (const Mask mask : spec.masks) {
      VariantSet& set =
          own.emplace_back(VariantSet{gene.name, gene.chromosome, gene.variants.begin()->second.position});
      set.mask = mask;
      for (const auto& [key, variant] : gene.variants) {
        if (!isInMask(variant.consequence, mask)) continue;
        if (set.members.empty()) set.position = variant.position;
        set.members.push_back(key);
        set.consequences.push_back(variant.consequence);
      }
    }
    if (std::ranges::any_of(own, [](const VariantSet& set) { return !set.members.empty(); }))
      std::ranges::move(own, std::back_inserter(sets));
  }
  if (sets.empty()) {
    throw InputError(
        say("No variant of %1 is in these masks. Check that %2 annotates these variants, on the same genome "
            "build. %3",
            source.spec().files[0], files[0], trim(notes.text())));
  }
  return sets;
}

}  // namespace tailwise
