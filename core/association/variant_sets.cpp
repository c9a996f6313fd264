#include "core/association/variant_sets.h"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "core/table/cells.h"
#include "core/table/encoding.h"
#include "core/table/files.h"
#include "core/table/read_table.h"
#include "core/table/write_table.h"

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

  PositionIndex(GenotypeStream& stream, const Work& work) {
    stream.forEachBlock(work, [this](const GenotypeBlock& block) {
      for (const Variant& variant : block.variants) {
        const auto [found, isNew] =
            indices_.try_emplace(canonicalChromosome(variant.chromosome), contigs.size());
        if (isNew) contigs.push_back({variant.chromosome});
        contigs[found->second].variants.emplace_back(variant.position, variant.key);
      }
    });
    for (Contig& contig : contigs) std::sort(contig.variants.begin(), contig.variants.end());
    // PLINK's numbers for the human sex chromosomes, unless the species plainly has more autosomes.
    if (indices_.contains("x") || indices_.contains("27")) return;
    for (const auto& [number, name] : {std::pair("23", "x"), std::pair("24", "y"), std::pair("26", "mt")}) {
      if (indices_.contains(number)) indices_.try_emplace(name, indices_[number]);
    }
  }

  const Contig* find(std::string_view chromosome) const {
    const auto found = indices_.find(canonicalChromosome(chromosome));
    return found == indices_.end() ? nullptr : &contigs[found->second];
  }

  std::vector<Contig> contigs;

 private:
  std::map<std::string, size_t> indices_;
};

/// A BED file counts from 0 and leaves out its end.
Table readBedRegions(const std::string& path) {
  Table table({"SET", "CHROM", "START", "END"});
  table.source = path;
  std::vector<std::string_view> words;
  std::uint32_t number = 0;
  forEachLine(decodeText(readBytes(path), path, "").text, [&](std::string_view line) {
    ++number;
    splitWords(line, words);
    if (words.empty() || words[0].starts_with('#') || words[0] == "track" || words[0] == "browser") return;
    const std::optional<double> start = words.size() >= 3 ? parseNumber(words[1]) : std::nullopt;
    if (!start)
      throw InputError(
          say("%1, line %2: a BED region needs a chromosome, a start and an end. Correct the line.", path,
              number));
    Strings cells{"", std::string(words[0]), formatNumber(*start + 1, 15), std::string(words[2])};
    cells[0] = words.size() > 3 && words[3] != "." ? std::string(words[3])
                                                   : cells[1] + ':' + cells[2] + '-' + cells[3];
    table.addRow(cells);
    table.lines.push_back(number);
  });
  return table;
}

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
    const PositionIndex::Contig* contig = index.find(chromosomes[row]);
    if (set.chromosome.empty()) {
      set.chromosome = contig != nullptr ? contig->name : chromosomes[row];
      set.position = starts[row];
    }
    if (contig != nullptr) contig->collect(starts[row], ends[row], set);
  }
  return std::move(list.sets);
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
  std::unordered_multimap<std::string_view, size_t> rowsOfId;
  Indices setOfRow;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    rowsOfId.emplace(ids[row], row);
    setOfRow.push_back(list.indexOf(names[row]));
  }
  Flags isFound(table.rowCount());
  stream.forEachBlock(work, [&](const GenotypeBlock& block) {
    for (const Variant& variant : block.variants) {
      const auto [first, end] = rowsOfId.equal_range(variant.id);
      for (auto entry = first; entry != end; ++entry) {
        VariantSet& set = list.sets[setOfRow[entry->second]];
        if (set.members.empty()) set = {set.name, variant.chromosome, variant.position};
        set.members.push_back(variant.key);
        isFound[entry->second] = 1;
      }
    }
  });
  Strings absent;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    if (isFound[row] == 0) absent.emplace_back(ids[row]);
  }
  if (!absent.empty())
    notes.inform(say("Variants of %1 that are not in the genotypes: %2 (%3).", table.source, absent.size(),
                     examples(absent)));
  return std::move(list.sets);
}

}  // namespace

Fields SetSpec::fields() {
  return {
      fileField({"sets", say("Genes or sets"),
                 say("A table of SET ID, a table of SET CHROM START END, or a BED file.")},
                file),
      choiceField({"method", say("Method"),
                   say("Burden suits effects in one direction, SKAT a mix of directions; joint tests all "
                       "variants at once.")},
                  method, kSetMethodNames, {say("Burden"), say("SKAT"), say("Joint")}),
      setWeightsField(weights),
      numberField(
          {"max-maf", say("Highest allele frequency"), say("More common variants are left out of the sets.")},
          maxMaf, {0, 0.5, true}),
      countField({"window", say("Sliding window (bp)"),
                  say("Makes the sets from windows of this width, in place of a file.")},
                 window, Range::atLeast(1))
          .advanced(),
      countField({"step", say("Window step (bp)"), say("Default: half the width.")}, step, Range::atLeast(1))
          .advanced(),
  };
}

std::vector<VariantSet> findSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                 const Work& work) {
  if (spec.file.empty() != spec.window.has_value())
    throw UsageError(say("Give either a file of sets (--sets) or the width of sliding windows (--window)."));
  GenotypeStream stream(source, {.followsChunk = false}, work);
  std::vector<VariantSet> sets;
  if (spec.window) {
    const size_t step = spec.step.value_or((*spec.window + 1) / 2);
    if (step > *spec.window || step * 100 < *spec.window)
      throw InputError(say("The step must lie between a hundredth of the window and the whole window."));
    sets = fromWindows(static_cast<std::int64_t>(*spec.window), static_cast<std::int64_t>(step),
                       PositionIndex(stream, work), notes);
  } else {
    const Table table = hasExtension(spec.file, ".bed") || hasExtension(spec.file, ".bed.gz")
                            ? readBedRegions(spec.file)
                            : readTable(spec.file).table;
    sets = table.find("START") != nullptr ? fromRegions(table, PositionIndex(stream, work))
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
  return sets;
}

}  // namespace tailwise
