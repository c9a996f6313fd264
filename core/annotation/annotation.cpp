#include "core/annotation/annotation.h"

#include <htslib/vcf.h>

#include <algorithm>
#include <cmath>

#include "core/annotation/annotation_table.h"
#include "core/annotation/field_binding.h"
#include "core/annotation/info_field.h"
#include "core/genotype/line_reader.h"
#include "core/genotype/reader.h"
#include "core/genotype/vcf_file.h"
#include "core/genotype/vcf_index.h"
#include "core/table/cells.h"
#include "core/table/headings.h"

namespace tailwise {
namespace {

/// Empty if the path is no part of a PGEN.
std::string pvarBehind(const std::string& path) {
  for (const std::string& file : filesBehind(path)) {
    if (hasExtension(file, ".pvar") || hasExtension(file, ".pvar.zst")) return file;
  }
  return {};
}

/// The INFO keys that a header declares.
struct InfoKeys {
  explicit InfoKeys(const Strings& headerLines) {
    constexpr std::string_view kStart = "##INFO=<ID=";
    for (const std::string& line : headerLines) {
      if (!line.starts_with(kStart)) continue;
      names.push_back(asUtf8(line.substr(kStart.size(), line.find_first_of(",>") - kStart.size())));
      if (line.find(",Number=R") != std::string::npos) startingAtReference.insert(names.back());
    }
  }

  Strings names;
  std::set<std::string> startingAtReference;
};

/// Reads what the records of a VCF or a .pvar say.
class RecordReader {
 public:
  /// Gives the text of an INFO key in the current record.
  using InfoSource = std::function<std::string(const std::string& key)>;

  RecordReader(const Strings& headerLines, const std::string& path, Annotations& annotations)
      : path_(path),
        annotations_(annotations),
        keys_(headerLines),
        field_(InfoField::choose(headerLines)),
        annovar_(field_ ? Indices() : findAnnovarFields(keys_.names)),
        binding_(keys_.names, "INFO", {}, annotations) {
    if (!field_ && annovar_.empty() && annotations.query.needsGenes) throw notAnnotated(path);
    if (field_) field_->bind(keys_.names, path, annotations);
  }

  /// Whether the records hold anything that is wanted.
  bool isNeeded() const {
    return annotations_.query.needsGenes || annotations_.query.keepsTerms || !binding_.isEmpty() ||
           (field_ && field_->givesValues());
  }

  void read(const Site& site, const InfoSource& info) {
    if (field_) field_->read(site, info(field_->key()), annotations_);
    if (!annovar_.empty()) checkSplit(site, info);
    for (size_t allele = 1; allele < site.alleles.size() && !(binding_.isEmpty() && annovar_.empty());
         ++allele) {
      const auto cellAt = [&](size_t place) { return ofAllele(keys_.names[place], info, site, allele); };
      Annotation entry{{{},
                        SpelledVariant{asUtf8(site.chromosome), site.position, asUtf8(site.alleles[0]),
                                       asUtf8(site.alleles[allele])}}};
      if (!annovar_.empty())
        addAnnovarEntry(entry, cellAt(annovar_[0]), cellAt(annovar_[1]), cellAt(annovar_[2]), annotations_);
      if (binding_.isEmpty()) continue;
      binding_.read(cellAt, path_, entry);
      annotations_.sites.push_back(std::move(entry));
    }
  }

  void finish() {
    if (!copied_.empty())
      annotations_.notes.warn(
          say("%1: alleles that have the annotation of another allele of their site, as when records are "
              "split after ANNOVAR has run: %2 (%3). Their consequences and frequencies may be wrong. Split "
              "the records first, and annotate them again.",
              path_, copied_.size(), examples(copied_)));
    if (field_ && annotations_.query.needsGenes) annotations_.notes.append(field_->notes(path_));
  }

 private:
  // ANNOVAR repeats its keys for each allele, and splitting keeps only the first of each.
  void checkSplit(const Site& site, const InfoSource& info) {
    const std::string change =
        site.alleles.size() == 2 ? info("AAChange" + keys_.names[annovar_[0]].substr(4)) : "";
    const std::string place = asUtf8(site.chromosome) + ':' + std::to_string(site.position);
    if (change.find("c.") == std::string::npos) return;
    if (last_[0] == place && last_[1] == change && last_[2] != site.alleles[1]) copied_.push_back(place);
    last_ = {place, change, std::string(site.alleles[1])};
  }

  std::string ofAllele(const std::string& key, const InfoSource& info, const Site& site,
                       size_t allele) const {
    std::string text = info(key);
    std::vector<std::string_view> values;
    splitAt(text, ',', values);
    const size_t skipped = keys_.startingAtReference.contains(key) ? 0 : 1;
    return values.size() + skipped == site.alleles.size() ? std::string(values[allele - skipped]) : text;
  }

  const std::string& path_;
  Annotations& annotations_;
  InfoKeys keys_;
  std::optional<InfoField> field_;
  Indices annovar_;
  FieldBinding binding_;
  /// The place, the change of the protein and the allele of the last record that had one.
  std::array<std::string, 3> last_;
  Strings copied_;
};

void readVcf(const std::string& path, Annotations& annotations, const Work& work) {
  VcfFile file(path);
  RecordReader reader(file.infoLines(), path, annotations);
  const std::string& region = annotations.query.region;
  if (const auto index = region.empty() ? nullptr : VcfIndex::beside(path, annotations.notes)) {
    file.restrictTo(index->spansOf({Region::parse(region)}));
  } else if (work.threadCount() > 1) {
    file.decompressOn(1);
  }
  Site site;
  while (reader.isNeeded() && file.next(false)) {
    if (file.count() % 1024 == 0) work.report(file.progress());
    const bcf1_t& record = *file.record();
    site.chromosome = bcf_seqname(file.header(), &record);
    site.position = record.pos + 1;
    site.alleles.assign(record.d.allele, record.d.allele + record.n_allele);
    reader.read(site, [&](const std::string& key) { return file.infoText(key); });
  }
  reader.finish();
}

/// Leaves the reader after the line of headings, which comes last.
Strings headerOfPvar(LineReader& lines) {
  Strings header{std::string(lines.next())};
  while (header.back().starts_with("##")) header.emplace_back(lines.next());
  return header;
}

void readPvar(const std::string& path, Annotations& annotations, const Work& work) {
  LineReader lines(path);
  const Strings header = headerOfPvar(lines);
  RecordReader reader(header, path, annotations);
  if (!reader.isNeeded()) return;
  std::vector<std::string_view> cells;
  splitWords(header.back(), cells);
  const Strings headings(cells.begin(), cells.end());
  Indices columns;
  for (const char* name : {"chrom", "pos", "ref", "alt", "info"})
    columns.push_back(findHeading(headings, name));
  if (std::ranges::max(columns) == kNoIndex) throw notAnnotated(path);
  Site site;
  for (std::string_view line; !(line = lines.next()).empty();) {
    work.check();
    splitWords(line, cells);
    const std::optional<double> position =
        cells.size() >= headings.size() ? parseNumber(cells[columns[1]]) : std::nullopt;
    if (!position || std::abs(*position) > 1e12)
      throw InputError(
          say("%1, line %2: the variant cannot be read. Export the file again.", path, lines.number()));
    site = {cells[columns[0]], static_cast<std::int64_t>(*position)};
    splitAt(cells[columns[3]], ',', site.alleles);
    site.alleles.insert(site.alleles.begin(), cells[columns[2]]);
    reader.read(site, [&](const std::string& key) { return infoValues(cells[columns[4]], key); });
  }
  reader.finish();
}

}  // namespace

bool WrittenAllele::suits(std::string_view reference, std::string_view alternate) const {
  const std::string name = bases == "-" ? "" : upperCase(bases);
  const std::string own = upperCase(alternate);
  if (bases.empty()) return true;
  // A .bed may have the two alleles the other way round.
  if (reference.size() == own.size())
    return name == own || name == upperCase(reference) || name == BaseChange::of(0, reference, own).added;
  if (span == 0) return name == own || name == BaseChange::of(0, reference, own).added;
  const auto growth = std::ssize(own) - std::ssize(reference);
  const bool hasItsLength = growth == std::ssize(name) - span || (span == 2 && growth == std::ssize(name));
  return hasItsLength && (name.starts_with(own) || (!own.empty() && name.starts_with(own.substr(1))));
}

Confidence confidenceOf(std::string_view cell) {
  return cell == "HC" ? Confidence::High : (cell == "LC" ? Confidence::Low : Confidence::Unknown);
}

Strings genesIn(std::string_view cell, std::string_view separators) {
  Strings names;
  for (size_t start = 0; start < cell.size();) {
    size_t end = std::min(cell.find_first_of(separators, start), cell.size());
    // ANNOVAR may add the transcripts of a splice site in brackets.
    const size_t open = cell.substr(0, end).find("(N", start);
    const std::string name = asUtf8(trim(cell.substr(start, std::min(open, end) - start)));
    if (open < end) end = std::min(cell.find(')', open), cell.size());
    if (!isMissing(name) && name != "-" && name != "NONE" && std::ranges::count(names, name) == 0)
      names.push_back(name);
    start = end + 1;
  }
  return names;
}

void Annotations::add(const VariantName& variant, std::string_view gene, std::string_view terms, bool isOwn) {
  add({.variant = variant, .gene = std::string(gene), .isOwn = isOwn, .terms = std::string(terms)});
}

void Annotations::add(Annotation entry) {
  constexpr size_t kMostTerms = 1000;
  entry.consequence = consequenceOf(entry.terms);
  if (entry.consequence == Consequence::Other && query.needsGenes && !query.keepsTerms) {
    if (const auto found = otherTerms.find(entry.terms); found != otherTerms.end()) {
      ++found->second;
    } else if (otherTerms.size() < kMostTerms && !isMissing(entry.terms)) {
      otherTerms.emplace(asUtf8(entry.terms), 1);
    }
    return;
  }
  if (!query.keepsTerms) entry.terms.clear();
  constexpr std::string_view kSeparators = ";,&";
  Strings genes = genesIn(entry.gene, kSeparators);
  const Strings ids = genesIn(entry.geneId, kSeparators);
  if (genes.empty()) genes = ids.empty() ? Strings(1) : ids;
  for (size_t k = 0; k < genes.size(); ++k) {
    entry.gene = genes[k];
    entry.geneId = ids.size() == genes.size() ? ids[k] : "";
    const auto identityOf = [](const Annotation& one) {
      return std::tie(one.gene, one.variant, one.isOwn, one.geneId, one.terms, one.allele, one.confidence,
                      one.values);
    };
    if (entries.empty() || identityOf(entries.back()) != identityOf(entry)) {
      entries.push_back(entry);
      continue;
    }
    entries.back().consequence = std::max(entries.back().consequence, entry.consequence);
    entries.back().frequency = std::fmax(entries.back().frequency, entry.frequency);
  }
}

InputError notAnnotated(const std::string& path) {
  return InputError{
      say("%1 has no genes and consequences (ANN, CSQ or BCSQ). Annotate a VCF of its variants with SnpEff, "
          "VEP or bcftools csq, and give that file, or a table of ID GENE CONSEQUENCE, as the annotation "
          "(--annotation).",
          path)};
}

bool mayHoldAnnotations(const std::string& path) { return isVcf(path) || !pvarBehind(path).empty(); }

bool isAnnotated(const std::string& path) {
  if (!mayHoldAnnotations(path)) return false;
  std::optional<LineReader> pvar;
  const Strings header =
      isVcf(path) ? VcfFile(path).infoLines() : headerOfPvar(pvar.emplace(pvarBehind(path)));
  return InfoField::choose(header) || !findAnnovarFields(InfoKeys(header).names).empty();
}

void readAnnotations(const std::string& path, Annotations& annotations, const Work& work) {
  if (isVcf(path)) return readVcf(path, annotations, work);
  if (const std::string pvar = pvarBehind(path); !pvar.empty()) return readPvar(pvar, annotations, work);
  if (hasGenotypeEnding(path)) throw notAnnotated(path);
  readAnnotationTable(path, annotations);
}

}  // namespace tailwise
