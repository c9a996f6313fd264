#include "core/annotation/annotation_table.h"

#include <algorithm>

#include "core/annotation/field_binding.h"
#include "core/genotype/line_reader.h"
#include "core/table/cells.h"
#include "core/table/files.h"
#include "core/table/headings.h"
#include "core/table/word_lines.h"

namespace tailwise {
namespace {

constexpr const char* kVariantHeadings = "id variant variantid uploadedvariation snp rsid marker markerid";
constexpr const char* kTermHeadings =
    "consequence consequences annotation effect exonicfuncrefgene variantclassification category anno csq";

using WordLines = std::vector<Grid::Row>;

/// A gene has a line of variants, and may have one of consequences and one of weights.
Table tableOfSaige(const WordLines& lines, const std::string& path) {
  std::map<std::pair<std::string, std::string>, const Grid::Row*> lineOf;
  for (const Grid::Row& line : lines) {
    if (line.cells.size() < 3 || !isAmong(line.cells[1], "var anno weight") ||
        !lineOf.try_emplace({line.cells[0], line.cells[1]}, &line).second)
      throw InputError(say("%1, line %2: a gene has one line each of var, anno and weight. Correct the line.",
                           path, line.line));
  }
  Table table({"ID", "GENE", "CONSEQUENCE", "WEIGHT"});
  for (const Grid::Row& line : lines) {
    const auto variants = lineOf.find({line.cells[0], "var"});
    if (variants == lineOf.end() || variants->second->cells.size() != line.cells.size())
      throw InputError(say("%1, line %2: the line needs one entry for each variant of %3. Correct the line.",
                           path, line.line, line.cells[0]));
    const auto cellOf = [&](const char* kind, size_t k) {
      const auto found = lineOf.find({line.cells[0], kind});
      return found == lineOf.end() || k >= found->second->cells.size() ? "" : found->second->cells[k];
    };
    for (size_t k = 2; line.cells[1] == "var" && k < line.cells.size(); ++k) {
      table.addRow({line.cells[k], line.cells[0], cellOf("anno", k), cellOf("weight", k)});
      table.lines.push_back(static_cast<std::uint32_t>(line.line));
    }
  }
  if (table.columns.back().isBlank()) table.columns.pop_back();
  return table;
}

/// A domain may stand before the consequence, and a weight after it.
Table tableOfRegenie(const WordLines& lines, const std::string& path) {
  const Strings& first = lines[0].cells;
  Strings header{"ID", "GENE", "CONSEQUENCE"};
  if (first.size() > 3 && looksLikeNumber(first.back())) header.emplace_back("WEIGHT");
  if (header.size() < first.size()) header.insert(header.begin() + 2, "DOMAIN");
  Table table(header);
  for (const Grid::Row& line : lines) {
    if (line.cells.size() != header.size())
      throw InputError(
          say("%1, line %2: the line does not have the cells %3, as the first one does. Correct the line.",
              path, line.line, join(header, " ")));
    table.addRow(line.cells);
    table.lines.push_back(static_cast<std::uint32_t>(line.line));
  }
  return table;
}

/// Nothing for a file that seems to have headings.
std::optional<Table> readWithoutHeadings(const std::string& path) {
  if (isWorkbook(path) || isStatisticsFile(path)) return std::nullopt;
  LineReader reader(path);
  const std::string_view line = reader.next();
  std::vector<std::string_view> words;
  splitWords(line, words);
  if (words.size() == 1) splitAt(line, ',', words);
  const Strings first(words.begin(), words.end());
  const bool isSaige = first.size() > 2 && first[1] == "var";
  const bool hasHeadings = line.starts_with('#') || findHeading(first, kVariantHeadings) != kNoIndex ||
                           findHeading(first, kTermHeadings) != kNoIndex ||
                           findHeading(first, "chrom chr chromosome") != kNoIndex;
  if (!isSaige && (hasHeadings || first.size() < 3 || first.size() > 5)) return std::nullopt;
  const WordLines lines = readWordLines(path);
  if (lines.empty()) return std::nullopt;
  Table table = isSaige ? tableOfSaige(lines, path) : tableOfRegenie(lines, path);
  table.source = path;
  table.remarks.inform(say("%1 has no header, and was read as %2.", path, join(table.header(), " ")));
  return table;
}

/// VEP's default table gathers all but its first fields in one column, as KEY=VALUE;KEY=VALUE.
void expandExtra(Table& table) {
  constexpr size_t kMostKeys = 500;
  const size_t extra = findHeading(table.header(), "extra");
  if (extra == kNoIndex) return;
  std::map<std::string, Column, std::less<>> added;
  std::vector<std::string_view> pairs;
  for (size_t row = 0; row < table.rowCount(); ++row) {
    splitAt(table.columns[extra][row], ';', pairs);
    for (const std::string_view pair : pairs) {
      const std::string key(pair.substr(0, pair.find('=')));
      if (key.size() == pair.size() || (added.size() == kMostKeys && !added.contains(key))) continue;
      Column& column = added.try_emplace(key, key).first->second;
      while (column.size() < row) column.append("");
      if (column.size() == row) column.append(pair.substr(key.size() + 1));
    }
  }
  for (auto& [key, column] : added) {
    while (column.size() < table.rowCount()) column.append("");
    if (table.find(key) == nullptr) table.columns.push_back(std::move(column));
  }
}

/// How the rows of a table name their variants.
class RowNames {
 public:
  explicit RowNames(const Table& table) : table_(table) {
    const Strings header = table.header();
    id_ = findHeading(header, kVariantHeadings);
    allele_ = findHeading(header, "allele alt alternate altallele");
    location_ = findHeading(header, "location");
    place_ = {findHeading(header, "chrom chr chromosome"),
              findHeading(header, "pos position bp start startposition"),
              findHeading(header, "ref reference refallele referenceallele"),
              findHeading(header, "alt alternate altallele tumorseqallele2")};
    if (std::ranges::max(place_) != kNoIndex) positions_ = readIntegers(table, table.columns[place_[1]]);
  }

  bool areGiven() const { return id_ != kNoIndex || std::ranges::max(place_) != kNoIndex; }

  Annotation of(size_t row) const {
    const auto cell = [&](size_t column) {
      return column == kNoIndex ? std::string() : std::string(table_.columns[column][row]);
    };
    if (!positions_.empty())
      return {{{}, SpelledVariant{cell(place_[0]), positions_[row], cell(place_[2]), cell(place_[3])}}};
    Annotation entry{{cell(id_), SpelledVariant::parse(cell(id_))}};
    if (cell(allele_) == "-" || !isMissing(cell(allele_))) entry.allele.bases = cell(allele_);
    // VEP's location is CHR:START or CHR:START-END, of the bases that change or of those around an insertion.
    const std::string location = cell(location_);
    const size_t dash = location.find('-', location.rfind(':'));
    std::optional<SpelledVariant> place = SpelledVariant::parse(location.substr(0, dash));
    if (!place || entry.allele.bases.empty()) return entry;
    const double last = dash == std::string::npos ? 0 : parseNumber(location.substr(dash + 1)).value_or(0);
    entry.allele.span = std::max<std::int64_t>(
        1, static_cast<std::int64_t>(std::clamp(last, 0.0, 1e12)) - place->position + 1);
    if (entry.allele.bases == "-" ||
        (std::ssize(entry.allele.bases) != entry.allele.span && entry.allele.span > 2))
      --place->position;
    entry.variant.place = std::move(place);
    return entry;
  }

 private:
  const Table& table_;
  size_t id_;
  size_t allele_;
  size_t location_;
  Indices place_;
  std::vector<std::int64_t> positions_;
};

}  // namespace

void readAnnotationTable(const std::string& path, Annotations& annotations) {
  std::optional<Table> bare = readWithoutHeadings(path);
  if (bare) annotations.notes.append(bare->remarks);
  Table table = bare ? std::move(*bare) : readTable(path).table;
  expandExtra(table);
  const Strings header = table.header();
  const RowNames names(table);
  const Indices annovar = findAnnovarFields(header);
  const size_t symbol = findHeading(header, "symbol genesymbol genename hugosymbol");
  const size_t gene = findHeading(header, "gene geneid generefgene set");
  const size_t terms = findHeading(header, kTermHeadings);
  const size_t loftee = findHeading(header, "lof loftee");
  const bool hasGenes = !annovar.empty() || (terms != kNoIndex && std::min(symbol, gene) != kNoIndex);
  if (!names.areGiven() || (annotations.query.needsGenes && !hasGenes)) {
    throw InputError(say(
        "%1 is not an annotation. Give it the columns GENE, CONSEQUENCE, and either ID or CHROM POS REF ALT.",
        path));
  }
  const FieldBinding fields(header, "", {}, annotations);
  for (size_t row = 0; row < table.rowCount(); ++row) {
    const auto cell = [&](size_t column) {
      if (column == kNoIndex) return std::string();
      const Column& own = table.columns[column];
      const std::optional<double> number =
          own.decimal == DecimalMark::Comma ? readNumber(own[row], own.decimal) : std::nullopt;
      return number ? formatExactly(*number) : std::string(own[row]);
    };
    Annotation entry = names.of(row);
    fields.read(cell, path, entry);
    if (!annovar.empty()) {
      addAnnovarEntry(entry, cell(annovar[0]), cell(annovar[1]), cell(annovar[2]), annotations);
      continue;
    }
    entry.gene = cell(symbol);
    entry.geneId = cell(gene);
    entry.terms = cell(terms);
    entry.confidence = confidenceOf(cell(loftee));
    annotations.add(std::move(entry));
  }
}

}  // namespace tailwise
