#include "core/annotation/gene_map.h"

#include <algorithm>

#include "core/genotype/genome.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

void mergeExons(Gene& gene) {
  std::ranges::sort(gene.exons);
  std::vector<std::pair<std::int64_t, std::int64_t>> merged;
  for (const auto& exon : gene.exons) {
    if (merged.empty() || exon.first > merged.back().second) merged.push_back(exon);
    merged.back().second = std::max(merged.back().second, exon.second);
  }
  gene.exons = std::move(merged);
}

}  // namespace

std::int64_t Gene::distanceTo(std::int64_t position) const {
  return std::max({start - position, position - end, std::int64_t{0}});
}

GeneMap::GeneMap(std::vector<Gene> genes, std::string file)
    : source(std::move(file)), genes_(std::move(genes)) {
  std::vector<Contig> reached;
  for (const Gene& gene : genes_) {
    if (reached.empty() || reached.back().name != gene.chromosome) reached.push_back({gene.chromosome});
    reached.back().length = std::max(reached.back().length, gene.end);
  }
  numbering_ = numberingOfReached(reached);
  for (size_t k = 0; k < genes_.size(); ++k) {
    mergeExons(genes_[k]);
    ofChromosome_[physicalChromosome(genes_[k].chromosome, numbering_)].push_back(k);
  }
  for (auto& entry : ofChromosome_)
    std::ranges::stable_sort(entry.second, {}, [this](size_t k) { return genes_[k].start; });
}

GeneMap GeneMap::ofRegions(const Table& regions) {
  const std::vector<std::int64_t> starts = readIntegers(regions, regions.column("START"));
  const std::vector<std::int64_t> ends = readIntegers(regions, regions.column("END"));
  const Column& names = regions.column("SET");
  const Column& chromosomes = regions.column("CHROM");
  std::vector<Gene> genes;
  std::map<std::pair<std::string_view, std::string_view>, size_t> known;
  for (size_t row = 0; row < regions.rowCount(); ++row) {
    const auto [found, isNew] = known.try_emplace({names[row], chromosomes[row]}, genes.size());
    if (isNew)
      genes.push_back({std::string(names[row]), std::string(chromosomes[row]), starts[row], ends[row]});
    Gene& gene = genes[found->second];
    gene.start = std::min(gene.start, starts[row]);
    gene.end = std::max(gene.end, ends[row]);
    gene.exons.emplace_back(starts[row], ends[row]);
  }
  return {std::move(genes), regions.source};
}

std::vector<const Gene*> GeneMap::on(std::string_view chromosome) const {
  std::vector<const Gene*> genes;
  const auto found = ofChromosome_.find(physicalChromosome(chromosome, numbering_));
  if (found == ofChromosome_.end()) return genes;
  for (const size_t k : found->second) genes.push_back(&genes_[k]);
  return genes;
}

const Gene* GeneMap::nearest(std::string_view chromosome, std::int64_t position) const {
  const std::vector<const Gene*> genes = on(chromosome);
  if (genes.empty()) return nullptr;
  return std::ranges::min(genes, {}, [position](const Gene* gene) {
    return std::pair(gene->distanceTo(position), !gene->isCoding);
  });
}

Table GeneMap::regions() const {
  Table table({"SET", "CHROM", "START", "END"});
  table.source = source;
  for (const Gene& gene : genes_)
    table.addRow({gene.name, gene.chromosome, std::to_string(gene.start), std::to_string(gene.end)});
  return table;
}

}  // namespace tailwise
