#include "core/annotation/annotation.h"

#include <htslib/vcf.h>

#include <algorithm>

#include "core/annotation/info_field.h"
#include "core/genotype/line_reader.h"
#include "core/genotype/reader.h"
#include "core/genotype/vcf_file.h"
#include "core/table/cells.h"
#include "core/table/headings.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

/// Empty if the path is no part of a PGEN.
std::string pvarBehind(const std::string& path) {
  for (const std::string& file : filesBehind(path)) {
    if (hasExtension(file, ".pvar") || hasExtension(file, ".pvar.zst")) return file;
  }
  return {};
}

InfoField requireField(const Strings& headerLines, const std::string& path) {
  std::optional<InfoField> field = InfoField::choose(headerLines);
  if (!field) throw notAnnotated(path);
  return std::move(*field);
}

void readVcf(const std::string& path, Annotations& annotations, const Work& work) {
  VcfFile file(path);
  InfoField field = requireField(file.infoLines(), path);
  if (work.threadCount() > 1) file.decompressOn(1);
  Site site;
  while (file.next(false)) {
    if (file.count() % 1024 == 0) work.report(file.progress());
    const bcf1_t& record = *file.record();
    site.chromosome = bcf_seqname(file.header(), &record);
    site.position = record.pos + 1;
    site.alleles.assign(record.d.allele, record.d.allele + record.n_allele);
    field.read(site, file.info(field.key()), annotations);
  }
  annotations.notes.append(field.notes(path));
}

void readPvar(const std::string& path, Annotations& annotations, const Work& work) {
  LineReader lines(path);
  Strings header;
  std::string_view line = lines.next();
  for (; line.starts_with("##"); line = lines.next()) header.emplace_back(line);
  InfoField field = requireField(header, path);
  std::vector<std::string_view> cells;
  splitWords(line, cells);
  const Strings headings(cells.begin(), cells.end());
  Indices columns;
  for (const char* name : {"chrom", "pos", "ref", "alt", "info"})
    columns.push_back(findHeading(headings, name));
  if (std::ranges::max(columns) == kNoIndex) throw notAnnotated(path);
  Site site;
  while (!(line = lines.next()).empty()) {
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
    field.read(site, infoValue(cells[columns[4]], field.key()), annotations);
  }
  annotations.notes.append(field.notes(path));
}

void readAnnotationTable(const std::string& path, Annotations& annotations) {
  const Table table = readTable(path).table;
  const Strings header = table.header();
  size_t id = findHeading(header, "id variant variantid uploadedvariation snp rsid marker");
  size_t gene = findHeading(header, "symbol genesymbol genename gene generefgene set");
  size_t terms =
      findHeading(header, "consequence consequences annotation effect exonicfuncrefgene category anno csq");
  const Indices place{findHeading(header, "chrom chr chromosome"),
                      findHeading(header, "pos position bp start"), findHeading(header, "ref reference"),
                      findHeading(header, "alt alternate")};
  const bool isPlaced = std::ranges::max(place) != kNoIndex;
  const auto named = [](std::string_view name) {
    return VariantName{std::string(name), SpelledVariant::parse(name)};
  };
  if (terms == kNoIndex && gene == kNoIndex && header.size() == 3) {  // regenie's file, which has no header.
    annotations.notes.inform(say("%1 has no header, and was read as %2.", path, "ID GENE CONSEQUENCE"));
    id = 0;
    gene = 1;
    terms = 2;
    if (header[0] != "column1") annotations.add(named(header[0]), header[1], header[2]);
  }
  if (terms == kNoIndex || gene == kNoIndex || (id == kNoIndex && !isPlaced)) {
    throw InputError(say(
        "%1 is not an annotation. Give it the columns GENE, CONSEQUENCE, and either ID or CHROM POS REF ALT.",
        path));
  }
  const std::vector<std::int64_t> positions =
      isPlaced ? readIntegers(table, table.columns[place[1]]) : std::vector<std::int64_t>();
  for (size_t row = 0; row < table.rowCount(); ++row) {
    const auto cell = [&](size_t column) { return std::string(table.columns[column][row]); };
    annotations.add(
        isPlaced
            ? VariantName{{}, SpelledVariant{cell(place[0]), positions[row], cell(place[2]), cell(place[3])}}
            : named(cell(id)),
        cell(gene), cell(terms));
  }
}

}  // namespace

void Annotations::add(const VariantName& variant, std::string_view gene, std::string_view terms, bool isOwn) {
  constexpr size_t kMostTerms = 1000;
  const Consequence consequence = consequenceOf(terms);
  if (consequence == Consequence::Other) {
    if (const auto found = otherTerms.find(terms); found != otherTerms.end()) {
      ++found->second;
    } else if (otherTerms.size() < kMostTerms && !isMissing(terms)) {
      otherTerms.emplace(asUtf8(terms), 1);
    }
    return;
  }
  const std::string name = isMissing(gene) || gene == "-" ? "" : asUtf8(gene);
  if (!entries.empty() && entries.back().gene == name && entries.back().variant == variant &&
      entries.back().isOwn == isOwn) {
    entries.back().consequence = std::max(entries.back().consequence, consequence);
  } else {
    entries.push_back({variant, name, consequence, isOwn});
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

void readAnnotations(const std::string& path, Annotations& annotations, const Work& work) {
  if (isVcf(path)) return readVcf(path, annotations, work);
  if (const std::string pvar = pvarBehind(path); !pvar.empty()) return readPvar(pvar, annotations, work);
  if (hasGenotypeEnding(path)) throw notAnnotated(path);
  readAnnotationTable(path, annotations);
}

}  // namespace tailwise
