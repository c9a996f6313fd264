#include "core/association/mask_sets.h"

#include <algorithm>
#include <set>

#include "core/association/annotated_variants.h"
#include "core/table/word_lines.h"

namespace tailwise {
namespace {

/// A gene, or the genes of a pathway.
struct GeneGroup {
  std::string name;
  /// As the annotation calls them, by symbol or by ID.
  std::set<std::string> aliases;
  std::set<std::uint64_t> keys;
  std::int64_t start = std::numeric_limits<std::int64_t>::max();
  std::int64_t end = 0;

  void absorb(const GeneGroup& other) {
    aliases.insert(other.aliases.begin(), other.aliases.end());
    keys.insert(other.keys.begin(), other.keys.end());
    start = std::min(start, other.start);
    end = std::max(end, other.end);
  }
};

using Sites = std::map<std::uint64_t, AnnotatedVariants::Site>;

/// By symbol and chromosome, and then by the gene's ID. A transcript that lacks the symbol gets it from
/// another of its gene.
std::map<std::pair<std::string, std::string>, std::map<std::string, GeneGroup>> groupByName(
    const Sites& sites) {
  std::map<std::string, std::string> symbols;
  for (const auto& [key, site] : sites) {
    for (const Annotation& one : site.transcripts) {
      if (!one.geneId.empty() && one.gene != one.geneId) symbols.try_emplace(one.geneId, one.gene);
    }
  }
  std::map<std::pair<std::string, std::string>, std::map<std::string, GeneGroup>> groups;
  for (const auto& [key, site] : sites) {
    const std::string chromosome = physicalChromosome(site.chromosome, Numbering::Autosomes);
    for (const Annotation& one : site.transcripts) {
      if (one.gene.empty()) continue;
      const auto symbol = symbols.find(one.geneId);
      const std::string& name = one.gene == one.geneId && symbol != symbols.end() ? symbol->second : one.gene;
      groups[{name, chromosome}][one.geneId].absorb(
          {{}, {one.gene, one.geneId}, {key}, site.position, site.position});
    }
  }
  return groups;
}

/// Genes of one symbol are apart if they lie on different chromosomes, where a mixed model differs, or have
/// different IDs and places.
std::vector<GeneGroup> findGenes(const AnnotatedVariants& annotated, Notes& notes) {
  constexpr std::int64_t kWidestGap = 20'000;
  std::vector<GeneGroup> genes;
  for (const auto& [name, byId] : groupByName(annotated.sites())) {
    std::vector<GeneGroup> parts;
    for (const auto& entry : byId) parts.push_back(entry.second);
    std::ranges::sort(parts, {}, &GeneGroup::start);
    for (size_t k = 0; k < parts.size(); ++k) {
      if (k == 0 || (parts[k].start > genes.back().end + kWidestGap && !byId.contains("")))
        genes.push_back({name.first});
      genes.back().absorb(parts[k]);
    }
  }
  std::ranges::sort(genes, {}, [](const GeneGroup& gene) { return std::tie(*gene.keys.begin(), gene.name); });
  std::set<std::string> taken;
  Strings scattered;
  Strings copies;
  for (GeneGroup& gene : genes) {
    gene.aliases.erase("");
    gene.aliases.insert(gene.name);
    if (!taken.insert(gene.name).second) {
      gene.name += '_' + annotated.sites().at(*gene.keys.begin()).chromosome;
      if (!taken.insert(gene.name).second) gene.name += '_' + std::to_string(gene.start);
      copies.push_back(gene.name);
    }
    if (gene.end - gene.start > kWidestGene) scattered.push_back(gene.name);
  }
  if (!copies.empty())
    notes.inform(say("Genes that have the name of another gene are tested apart, with a suffix: %1 (%2).",
                     copies.size(), examples(copies)));
  if (!scattered.empty()) notes.warn(describeScattered(examples(annotated.files()), scattered));
  return genes;
}

/// A line of a GMT file has a pathway's name, a description, and its genes.
std::vector<GeneGroup> findPathways(const std::string& path, const std::vector<GeneGroup>& genes,
                                    Notes& notes) {
  std::multimap<std::string, const GeneGroup*> byAlias;
  for (const GeneGroup& gene : genes) {
    for (const std::string& alias : gene.aliases) byAlias.emplace(upperCase(alias), &gene);
  }
  std::vector<GeneGroup> pathways;
  std::set<std::string> names;
  std::set<std::string> absent;
  for (const Grid::Row& line : readWordLines(path)) {
    if (line.cells.empty()) continue;
    if (line.cells.size() < 2 || !names.insert(line.cells[0]).second)
      throw InputError(
          say("%1, line %2: a pathway needs a name of its own, a description and its genes, parted by tabs. "
              "Correct the line.",
              path, line.line));
    GeneGroup& pathway = pathways.emplace_back(GeneGroup{line.cells[0]});
    // The description may be blank, so its place is tried as a gene's too.
    for (size_t k = 1; k < line.cells.size(); ++k) {
      const auto [first, end] = byAlias.equal_range(upperCase(line.cells[k]));
      if (first == end && k > 1) absent.insert(line.cells[k]);
      for (auto found = first; found != end; ++found) pathway.absorb(*found->second);
    }
  }
  const size_t bare = std::erase_if(pathways, [](const GeneGroup& pathway) { return pathway.keys.empty(); });
  if (pathways.empty())
    throw InputError(
        say("No gene of %1 (%2) is in the annotation. Choose pathways that name their genes as the "
            "annotation does.",
            path, examples({absent.begin(), absent.end()})));
  if (!absent.empty())
    notes.inform(say(
        "Genes of %1 without a variant in the masks: %2 (%3). Pathways that have none, and so no row: %4.",
        path, absent.size(), examples({absent.begin(), absent.end()}), bare));
  return pathways;
}

}  // namespace

std::string describeScattered(const std::string& path, const Strings& names) {
  return say(
      "Sets of %1 that reach further than any gene are tested whole: %2 (%3). If these are copies of a gene, "
      "give each its own name.",
      path, names.size(), examples(names));
}

std::vector<VariantSet> findMaskedSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                       const Work& work) {
  const AnnotatedVariants annotated(spec, source, notes, work);
  std::vector<GeneGroup> groups = findGenes(annotated, notes);
  if (!spec.pathways().empty()) groups = findPathways(spec.pathways(), groups, notes);
  const Strings masks = spec.maskNames();
  std::vector<VariantSet> all;
  for (const GeneGroup& group : groups) {
    const AnnotatedVariants::Site& first = annotated.sites().at(*group.keys.begin());
    for (const std::string& name : masks) {
      all.push_back({group.name,
                     first.chromosome,
                     first.position,
                     {group.keys.begin(), group.keys.end()},
                     maskNamed(name),
                     {},
                     name});
    }
  }
  annotated.qualify(all, notes, [&](size_t set, const std::string& gene) {
    return groups[set / masks.size()].aliases.contains(gene);
  });
  // A pathway has no one place.
  for (VariantSet& set : spec.pathways().empty() ? std::span<VariantSet>() : all) set.chromosome.clear();
  std::vector<VariantSet> sets;
  for (size_t first = 0; first < all.size(); first += masks.size()) {
    const std::span<VariantSet> own = std::span(all).subspan(first, masks.size());
    if (std::ranges::any_of(own, [](const VariantSet& set) { return !set.members.empty(); }))
      std::ranges::move(own, std::back_inserter(sets));
  }
  if (sets.empty()) {
    throw InputError(
        say("No variant of %1 is in these masks. Check that %2 annotates these variants, on the same genome "
            "build. %3",
            source.spec().files[0], annotated.files()[0], trim(notes.text())));
  }
  return sets;
}

}  // namespace tailwise
