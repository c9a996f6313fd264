// Reads GTF and GFF3. A GTF names the gene on every line; a GFF3 leads from exon to gene through parents.
#include <algorithm>
#include <array>
#include <charconv>
#include <set>
#include <unordered_map>
#include <utility>

#include "core/annotation/gene_map.h"
#include "core/annotation/genome_build.h"
#include "core/genotype/line_reader.h"
#include "core/numerics/matrix.h"

namespace tailwise {
namespace {

/// The last column of a line, as `key "value"; …` or as `key=value;…`.
class Attributes {
 public:
  explicit Attributes(std::string_view text)
      : text_(text), isGff_(text.find('=') < text.find_first_of(" \"")) {}

  bool isGff() const { return isGff_; }

  /// The value of the first of these keys that has one.
  std::string get(std::initializer_list<std::string_view> keys) const {
    for (const std::string_view key : keys) {
      for (size_t at = text_.find(key); at != std::string::npos; at = text_.find(key, at + 1)) {
        const size_t end = at + key.size();
        const bool isKey = (at == 0 || text_[at - 1] == ';' || (at > 1 && text_.substr(at - 2, 2) == "; ")) &&
                           end < text_.size() && text_[end] == (isGff_ ? '=' : ' ');
        if (std::string value = isKey ? valueAt(end + 1) : ""; !value.empty()) return value;
      }
    }
    return {};
  }

 private:
  std::string valueAt(size_t start) const {
    std::string_view value = text_.substr(start);
    const bool isQuoted = value.starts_with('"');
    if (isQuoted) value.remove_prefix(1);
    value = trim(value.substr(0, value.find(isQuoted ? '"' : ';')));
    std::string plain;
    for (size_t k = 0; k < value.size(); ++k) {
      unsigned char code = 0;
      const bool isEscaped =
          isGff_ && value[k] == '%' && k + 2 < value.size() &&
          std::from_chars(&value[k + 1], &value[k + 1] + 2, code, 16).ptr == &value[k + 1] + 2 && code >= ' ';
      plain += isEscaped ? static_cast<char>(code) : value[k];
      k += isEscaped ? 2 : 0;
    }
    return asUtf8(plain);
  }

  std::string_view text_;
  bool isGff_;
};

std::optional<std::int64_t> parsePosition(std::string_view text) {
  const std::optional<double> number = parseNumber(text);
  if (!number || *number < 0 || *number > 1e12) return std::nullopt;
  return static_cast<std::int64_t>(*number);
}

void absorb(Gene& gene, const Gene& part) {
  gene.start = std::min(gene.start, part.start);
  gene.end = std::max(gene.end, part.end);
  gene.exons.insert(gene.exons.end(), part.exons.begin(), part.exons.end());
}

/// UCSC's files give all copies of a gene one ID. Transcripts that lie apart belong to different copies.
std::vector<Gene> copiesOf(Gene gene, const std::map<std::string, Gene>& transcripts) {
  constexpr std::int64_t kWidestGap = 20'000;
  std::vector<Gene> parts;
  parts.reserve(transcripts.size());
  for (const auto& entry : transcripts) parts.push_back(entry.second);
  std::ranges::sort(parts, {}, &Gene::start);
  std::vector<Gene> copies;
  for (const Gene& part : parts) {
    if (!copies.empty() &&
        part.start <= copies.back().end + (part.strand == copies.back().strand ? kWidestGap : 0)) {
      absorb(copies.back(), part);
    } else {
      copies.push_back({gene.name, gene.chromosome, part.start, part.end, part.strand, gene.isCoding});
    }
  }
  if (copies.size() < 2) return {std::move(gene)};
  for (Gene& copy : copies) {
    std::ranges::copy_if(gene.exons, std::back_inserter(copy.exons), [&](const auto& exon) {
      return exon.first >= copy.start && exon.second <= copy.end;
    });
  }
  return copies;
}

class GeneFileReader {
 public:
  explicit GeneFileReader(const std::string& path) : path_(path), lines_(path) {}

  GeneMap read(const Work& work) {
    for (std::string_view line;
         !(line = lines_.next()).empty() && !line.starts_with("##FASTA") && !line.starts_with('>');) {
      if (lines_.number() % 4096 == 0) work.check();
      if (line.starts_with('#')) {
        readComment(line);
      } else if (!line.starts_with("track ") && !line.starts_with("browser ")) {
        readFeature(line);
      }
    }
    GeneMap map(collectGenes(), path_);
    map.contigs = std::move(contigs_);
    map.build = build_;
    return map;
  }

 private:
  /// A gene, or in a GFF3 a transcript. It may be named as a parent before its own line comes.
  struct Feature {
    std::string id;
    Gene gene;
    size_t parent = kNoIndex;
    bool isGene = false;
    /// In a GTF: its transcripts, by their IDs.
    std::map<std::string, Gene> transcripts;
  };

  void readComment(std::string_view line) {
    if (build_.empty()) build_ = buildNamedIn(line);
    splitWords(line, cells_);
    // Ensembl gives a part of Y, which says nothing of its length.
    if (cells_.size() == 4 && cells_[0] == "##sequence-region" && cells_[2] == "1")
      contigs_.push_back({asUtf8(cells_[1]), parsePosition(cells_[3]).value_or(0)});
  }

  /// An ID may recur on another chromosome, as those of the pseudo-autosomal genes do.
  size_t featureOf(std::string_view id) {
    const auto [found, isNew] =
        indices_.try_emplace(std::string(cells_[0]).append("\t").append(id), features_.size());
    if (isNew) features_.push_back({std::string(id)});
    return found->second;
  }

  void readFeature(std::string_view line) {
    splitAt(line, '\t', cells_);
    const std::optional<std::int64_t> start = cells_.size() >= 8 ? parsePosition(cells_[3]) : std::nullopt;
    const std::optional<std::int64_t> end = start ? parsePosition(cells_[4]) : std::nullopt;
    if (!start || !end || *end < *start) {
      throw InputError(
          say("%1, line %2: a GTF or GFF3 has nine columns parted by tabs, with a start and an end in the "
              "fourth and fifth. Correct the line, or fetch the file again.",
              path_, lines_.number()));
    }
    const Attributes attributes(cells_.size() > 8 ? cells_[8] : "");
    const std::string_view type = cells_[2];
    const bool isExon = type == "exon" || type == "CDS";
    const std::string parents = attributes.isGff() ? attributes.get({"Parent"}) : "";
    const std::string parent = parents.substr(0, parents.find(','));
    const bool isPart = isExon || type.ends_with("UTR") || type.ends_with("_codon");
    if (isPart && !parent.empty()) {
      if (isExon) features_[featureOf(parent)].gene.exons.emplace_back(*start, *end);
      return;
    }
    const std::string id = attributes.get({attributes.isGff() ? "ID" : "gene_id", "gene_name", "Name"});
    if (id.empty()) return;
    const size_t parentIndex = parent.empty() ? kNoIndex : featureOf(parent);
    Feature& feature = features_[featureOf(id)];
    Gene& gene = feature.gene;
    if (gene.name.empty()) {
      const std::string kind = attributes.get({"gene_biotype", "gene_type", "biotype"});
      gene = {attributes.get({"gene_name", "Name", "gene", "gene_id", "ID"}),
              asUtf8(cells_[0]),
              *start,
              *end,
              cells_[6] == "+" || cells_[6] == "-" ? cells_[6][0] : '.',
              kind.empty() ? type != "pseudogene" : kind == "protein_coding",
              std::move(gene.exons)};
      feature.parent = parentIndex;
      feature.isGene = !attributes.isGff() || type.ends_with("gene");
    }
    gene.start = std::min(gene.start, *start);
    gene.end = std::max(gene.end, *end);
    if (isExon) gene.exons.emplace_back(*start, *end);
    if (attributes.isGff()) return;
    const std::string transcript =
        type == "gene" ? std::to_string(lines_.number()) : attributes.get({"transcript_id"});
    Gene& own =
        feature.transcripts
            .try_emplace(transcript, Gene{{}, {}, *start, *end, cells_[6].empty() ? '.' : cells_[6][0]})
            .first->second;
    own.start = std::min(own.start, *start);
    own.end = std::max(own.end, *end);
  }

  std::vector<Gene> collectGenes() {
    constexpr int kDeepest = 8;  // Parents may form a loop.
    for (Feature& feature : features_) {
      Feature* top = &feature;
      for (int depth = 0; depth < kDeepest && !top->isGene && top->parent != kNoIndex &&
                          !features_[top->parent].gene.name.empty();
           ++depth)
        top = &features_[top->parent];
      if (top != &feature)
        std::ranges::move(std::exchange(feature.gene.exons, {}), std::back_inserter(top->gene.exons));
    }
    std::vector<Gene> genes;
    std::unordered_map<std::string, Indices> uses;
    std::set<std::string> taken;
    for (Feature& feature : features_) {
      // A transcript without a gene stands for one.
      if (feature.gene.name.empty() || (!feature.isGene && feature.gene.exons.empty())) continue;
      for (Gene& copy : copiesOf(std::move(feature.gene), feature.transcripts)) {
        Indices& namesakes = uses[copy.name];
        // Some files give each transcript of a gene an ID of its own.
        const auto same = std::ranges::find_if(namesakes, [&](size_t other) {
          return genes[other].chromosome == copy.chromosome && genes[other].strand == copy.strand &&
                 copy.start <= genes[other].end && copy.end >= genes[other].start;
        });
        if (same != namesakes.end()) {
          absorb(genes[*same], copy);
          continue;
        }
        if (!namesakes.empty()) copy.name += '_' + (feature.id != copy.name ? feature.id : copy.chromosome);
        if (!taken.insert(copy.name).second) copy.name += '_' + std::to_string(copy.start);
        namesakes.push_back(genes.size());
        genes.push_back(std::move(copy));
      }
    }
    if (genes.empty())
      throw InputError(say("%1 has no genes. Choose a GTF or GFF3 of genes and their exons.", path_));
    return genes;
  }

  std::string path_;
  LineReader lines_;
  std::vector<std::string_view> cells_;
  std::vector<Feature> features_;
  std::unordered_map<std::string, size_t> indices_;
  std::vector<Contig> contigs_;
  std::string build_;
};

}  // namespace

bool isGeneFile(const std::string& path) {
  return std::ranges::any_of(std::array{".gtf", ".gff", ".gff3"}, [&](const std::string& ending) {
    return hasExtension(path, ending) || hasExtension(path, ending + ".gz") ||
           hasExtension(path, ending + ".bgz");
  });
}

GeneMap readGeneFile(const std::string& path, const Work& work) { return GeneFileReader(path).read(work); }

}  // namespace tailwise
