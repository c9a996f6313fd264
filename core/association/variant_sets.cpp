#include "core/association/variant_sets.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "core/annotation/genome_build.h"
#include "core/association/annotated_variants.h"
#include "core/association/mask_sets.h"
#include "core/association/members.h"
#include "core/association/set_file.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

/// Sets in the order in which they are first named.
class SetList {
 public:
  size_t indexOf(std::string_view name) {
    const auto [found, isNew] = indices_.try_emplace(std::string(name), sets.size());
    if (isNew) sets.push_back({std::string(name)});
    return found->second;
  }
  std::vector<VariantSet> sets;

 private:
  std::unordered_map<std::string, size_t> indices_;
};

/// The positions and keys of a file's variants, by chromosome.
class PositionIndex {
 public:
  struct Contig {
    std::string name;
    std::vector<std::pair<std::int64_t, std::uint64_t>> variants;

    void collect(std::int64_t from, std::int64_t to, VariantSet& set) const {
      auto next = std::lower_bound(variants.begin(), variants.end(), std::pair(from, std::uint64_t{0}));
      for (; next != variants.end() && next->first <= to; ++next) set.members.push_back(next->second);
    }
  };

  PositionIndex(const GenotypeSource& source, GenotypeStream& stream, const Work& work) {
    stream.forEachBlock(work, [this](const GenotypeBlock& block) {
      for (const Variant& variant : block.variants) {
        const auto [found, isNew] =
            indices_.try_emplace(canonicalChromosome(variant.chromosome), contigs.size());
        if (isNew) contigs.push_back({variant.chromosome});
        contigs[found->second].variants.emplace_back(variant.position, variant.key);
      }
    });
    for (Contig& contig : contigs) std::sort(contig.variants.begin(), contig.variants.end());
    if (contigs.empty()) return;
    // The genome is inferred once the highest number calls for it.
    genome_ =
        source.genomeFor(std::ranges::max_element(
                             contigs, {}, [](const Contig& each) { return numberOfChromosome(each.name); })
                             ->name,
                         work);
    for (const Contig& contig : contigs) aliases_[genome_.physical(contig.name)].push_back(&contig);
  }

  /// Several where a file names the pseudo-autosomal regions apart from X.
  std::vector<const Contig*> find(std::string_view chromosome) const {
    const auto found = aliases_.find(genome_.physical(chromosome));
    return found == aliases_.end() ? std::vector<const Contig*>() : found->second;
  }

  std::vector<Contig> contigs;

 private:
  std::map<std::string, size_t> indices_;
  std::map<std::string, std::vector<const Contig*>> aliases_;
  Genome genome_;
};

std::vector<VariantSet> fromRegions(const Table& table, const PositionIndex& index) {
  const std::vector<std::int64_t> starts = readIntegers(table, table.column("START"));
  const std::vector<std::int64_t> ends = readIntegers(table, table.column("END"));
  const Column& names = table.column("SET");
  const Column& chromosomes = table.column("CHROM");
  SetList list;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    if (starts[row] > ends[row] + 1)
      throw InputError(say("%1: the region ends before it starts. Swap START and END.", table.place(row)));
    VariantSet& set = list.sets[list.indexOf(names[row])];
    const std::vector<const PositionIndex::Contig*> contigs = index.find(chromosomes[row]);
    if (set.chromosome.empty()) {
      set.chromosome = contigs.empty() ? chromosomes[row] : contigs[0]->name;
      set.position = starts[row];
    }
    for (const PositionIndex::Contig* contig : contigs) contig->collect(starts[row], ends[row], set);
  }
  return std::move(list.sets);
}

/// A table of genes may give two copies one name, and its rows then look like exons.
void warnOfScatteredSets(const Table& table, Notes& notes) {
  const std::vector<std::int64_t> starts = readIntegers(table, table.column("START"));
  const Column& names = table.column("SET");
  const Column& chromosomes = table.column("CHROM");
  std::unordered_map<std::string_view, size_t> firstRows;
  std::set<std::string> scattered;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    const size_t first = firstRows.try_emplace(names[row], row).first->second;
    if (canonicalChromosome(chromosomes[first]) != canonicalChromosome(chromosomes[row]) ||
        std::abs(starts[row] - starts[first]) > kWidestGene)
      scattered.emplace(names[row]);
  }
  if (!scattered.empty()) notes.warn(describeScattered(table.source, {scattered.begin(), scattered.end()}));
}

std::vector<VariantSet> fromGenes(const GeneMap& map, const PositionIndex& index,
                                  const GenotypeSource& source, Notes& notes) {
  std::vector<Contig> reached;
  for (const PositionIndex::Contig& contig : index.contigs)
    reached.push_back({contig.name, contig.variants.back().first});
  const Notes doubts = compareBuilds(map, declaredContigs(source.spec()), reached, source.spec().files[0]);
  notes.append(doubts);
  std::vector<VariantSet> sets = fromRegions(map.regions(), index);
  // A genome has tens of thousands of genes that an exome or an array does not touch.
  const size_t bare = std::erase_if(sets, [](const VariantSet& set) { return set.members.empty(); });
  if (bare > 0)
    notes.inform(say("Genes of %1 that hold no variant, and so have no row: %2.", map.source, bare));
  if (sets.empty() && !doubts.empty()) throw InputError(doubts.begin()->text);
  return sets;
}

std::vector<VariantSet> fromWindows(std::int64_t width, std::int64_t step, const PositionIndex& index,
                                    Notes& notes) {
  std::vector<VariantSet> sets;
  size_t unplaced = 0;
  for (const PositionIndex::Contig& contig : index.contigs) {
    std::int64_t next = 0;  // Window k starts at k·step + 1. Those without variants are never made.
    for (const auto& variant : contig.variants) {
      unplaced += variant.first <= 0 ? 1 : 0;
      for (next = std::max(next, (variant.first - width + step - 1) / step); next * step < variant.first;
           ++next) {
        const std::int64_t start = next * step + 1;
        sets.push_back({contig.name + ':' + std::to_string(start) + '-' + std::to_string(start + width - 1),
                        contig.name, start});
        contig.collect(start, start + width - 1, sets.back());
      }
    }
  }
  if (unplaced > 0) notes.inform(say("Variants without a position are in no window: %1.", unplaced));
  return sets;
}

std::vector<VariantSet> fromMembers(const Table& table, GenotypeStream& stream, Notes& notes,
                                    const Work& work) {
  const Column& names = table.column("SET");
  const Column& ids = table.column("ID");
  SetList list;
  Indices setOfRow;
  std::vector<VariantName> variants;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    setOfRow.push_back(list.indexOf(names[row]));
    variants.push_back({std::string(ids[row]), SpelledVariant::parse(ids[row])});
  }
  const auto add = [&](size_t row, const Variant& variant) {
    VariantSet& set = list.sets[setOfRow[row]];
    if (set.members.empty()) set = {set.name, variant.chromosome, variant.position};
    set.members.push_back(variant.key);
  };
  const Indices counts = matchNames(variants, stream, add, work);
  Strings absent;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    if (counts[row] == 0) absent.emplace_back(ids[row]);
  }
  if (!absent.empty())
    notes.inform(say("Variants of %1 that are not in the genotypes: %2 (%3).", table.source, absent.size(),
                     examples(absent)));
  return std::move(list.sets);
}

}  // namespace

std::vector<VariantSet> findSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                 const Work& work) {
  if (!spec.maskNames().empty()) return findMaskedSets(spec, source, notes, work);
  if (spec.file.empty() != spec.window.has_value())
    throw UsageError(
        say("Give one of a file of sets (--sets), consequences (--masks) or the width of sliding windows "
            "(--window)."));
  const AnnotatedVariants annotated(spec, source, notes, work);
  GenotypeStream stream(source, {.followsChunk = false}, work);
  std::vector<VariantSet> sets;
  if (spec.window) {
    const size_t step = spec.step.value_or((*spec.window + 1) / 2);
    if (step > *spec.window || step * 100 < *spec.window)
      throw InputError(say("The step must lie between a hundredth of the window and the whole window."));
    sets = fromWindows(static_cast<std::int64_t>(*spec.window), static_cast<std::int64_t>(step),
                       PositionIndex(source, stream, work), notes);
  } else if (isGeneFile(spec.file)) {
    sets = fromGenes(readGeneFile(spec.file, work), PositionIndex(source, stream, work), source, notes);
  } else {
    const Table table = readSetFile(spec.file);
    notes.append(table.remarks);
    if (table.find("START") != nullptr) warnOfScatteredSets(table, notes);
    sets = table.find("START") != nullptr ? fromRegions(table, PositionIndex(source, stream, work))
                                          : fromMembers(table, stream, notes, work);
  }
  if (std::all_of(sets.begin(), sets.end(), [](const VariantSet& set) { return set.members.empty(); })) {
    throw InputError(
        say("No set of %1 has a variant in %2. Check that the variant IDs, chromosome names and genome build "
            "agree.",
            spec.window ? "--window" : spec.file, source.spec().files[0]));
  }
  for (VariantSet& set : sets) {
    std::sort(set.members.begin(), set.members.end());
    set.members.erase(std::unique(set.members.begin(), set.members.end()), set.members.end());
  }
  annotated.qualify(sets, notes);
  return sets;
}

}  // namespace tailwise
