#include "core/annotation/genome_build.h"

#include <algorithm>
#include <array>

namespace tailwise {
namespace {

struct Build {
  const char* name;
  const char* alias;
  /// Of chromosome 1.
  std::int64_t length;
  const char* accession;
};

constexpr std::array<Build, 7> kBuilds{{
    {"NCBI36", "hg18", 247'249'719, "NC_000001.9"},
    {"GRCh37", "hg19", 249'250'621, "NC_000001.10"},
    {"GRCh38", "hg38", 248'956'422, "NC_000001.11"},
    {"T2T-CHM13", "chm13", 248'387'328, "NC_060925.1"},
    {"NCBIM37", "mm9", 197'195'432, "NC_000067.5"},
    {"GRCm38", "mm10", 195'471'971, "NC_000067.6"},
    {"GRCm39", "mm39", 195'154'279, "NC_000067.7"},
}};

/// By canonical name. Builds that agree otherwise differ in their mitochondria, which are left out.
std::map<std::string, std::int64_t> lengthsOf(const std::vector<Contig>& contigs) {
  std::map<std::string, std::int64_t> lengths;
  for (const Contig& contig : contigs) {
    if (contig.length > 0) lengths[canonicalChromosome(contig.name)] = contig.length;
  }
  lengths.erase("mt");
  return lengths;
}

std::string buildOf(const GeneMap& map) {
  std::vector<Contig> contigs = map.contigs;
  for (const Gene& gene : map.genes()) {
    if (contigs.empty() || contigs.back().name != gene.chromosome) contigs.push_back({gene.chromosome});
  }
  const std::string ofContigs = buildOf(contigs);
  return ofContigs.empty() ? map.build : ofContigs;
}

/// The first sign of another build, as a clause; empty if there is none.
std::string findSign(const GeneMap& map, const std::vector<Contig>& declared,
                     const std::vector<Contig>& reached) {
  const std::string ofGenes = buildOf(map);
  const std::string ofVariants = buildOf(declared);
  if (!ofGenes.empty() && !ofVariants.empty() && ofGenes != ofVariants)
    return say("the genes are on %1, and the variants on %2", ofGenes, ofVariants);
  std::map<std::string, std::int64_t> lengths = lengthsOf(map.contigs);
  for (const auto& [name, length] : lengthsOf(declared)) {
    if (lengths.contains(name) && lengths[name] != length)
      return say("chromosome %1 has %2 bases for the genes, and %3 for the variants", name, lengths[name],
                 length);
    for (const Gene* gene : map.on(name)) {
      if (gene->end > length) return say("%1 lies past the end of chromosome %2", gene->name, name);
    }
  }
  for (const auto& [name, last] : lengthsOf(reached)) {
    if (lengths.contains(name) && last > lengths[name])
      return say("a variant lies at %1, past the end of chromosome %2", last, name);
  }
  if (reached.empty() ||
      std::ranges::any_of(reached, [&](const Contig& contig) { return !map.on(contig.name).empty(); }))
    return {};
  return say("the genes lie on contigs such as %1, and the variants on %2", map.genes()[0].chromosome,
             reached[0].name);
}

}  // namespace

std::string buildNamedIn(std::string_view text) {
  const std::string lower = lowerCase(text);
  Strings found;
  for (const Build& build : kBuilds) {
    if (lower.find(lowerCase(build.name)) != std::string::npos ||
        lower.find(build.alias) != std::string::npos)
      found.emplace_back(build.name);
  }
  // GENCODE's lifted files say "(GRCh38) … mapped to GRCh37".
  if (const size_t lift = lower.find("mapped to "); found.size() > 1 && lift != std::string::npos)
    return buildNamedIn(text.substr(lift + 10));
  return found.size() == 1 ? found[0] : "";
}

std::string buildOf(const std::vector<Contig>& contigs) {
  for (const Contig& contig : contigs) {
    for (const Build& build : kBuilds) {
      if (contig.length == build.length || contig.name == build.accession) return build.name;
    }
  }
  // The unplaced contigs that came with GRCh38.
  const auto isNew = [](const Contig& contig) { return contig.name.find("KI270") != std::string::npos; };
  return std::ranges::any_of(contigs, isNew) ? "GRCh38" : "";
}

Notes compareBuilds(const GeneMap& map, const std::vector<Contig>& declared,
                    const std::vector<Contig>& reached, const std::string& source) {
  Notes notes;
  if (map.genes().empty()) return notes;
  if (const std::string sign = findSign(map, declared, reached); !sign.empty()) {
    notes.warn(
        say("%1 seems to be for another genome build than %2: %3. Variants would be given the wrong genes. "
            "Use genes of the variants' build.",
            map.source, source, sign));
    return notes;
  }
  Strings bare;
  for (const Contig& contig : reached) {
    if (contig.length > 0 && map.on(contig.name).empty()) bare.push_back(contig.name);
  }
  if (!bare.empty())
    notes.warn(
        say("Chromosomes of %1 on which %2 has no gene: %3 (%4). Check that the two are of one genome build.",
            source, map.source, bare.size(), examples(bare)));
  return notes;
}

}  // namespace tailwise
