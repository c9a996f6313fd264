#include "core/association/set_file.h"

#include <algorithm>
#include <exception>
#include <set>

#include "core/annotation/annotation.h"
#include "core/genotype/names.h"
#include "core/numerics/matrix.h"
#include "core/table/cells.h"
#include "core/table/files.h"
#include "core/table/headings.h"
#include "core/table/word_lines.h"

namespace tailwise {
namespace {

constexpr const char* kSetHeadings =
    "set setid setname gene genename genesymbol symbol hgncsymbol geneid genestableid ensemblgeneid group "
    "name2 name region";
constexpr const char* kIdHeadings = "id variant variantid snp snpid rsid marker markerid markername";
constexpr const char* kChromosomeHeadings =
    "chrom chr chromosome seqname seqnames contig chromosomename chromosomescaffoldname";
constexpr const char* kStartHeadings =
    "start begin from startposition startpos startbp genestart genestartbp";
/// The UCSC browser's tables count their starts from 0.
constexpr const char* kZeroStartHeadings = "chromstart txstart";
constexpr const char* kEndHeadings = "end stop to endposition endpos endbp geneend geneendbp chromend txend";

using Lines = std::vector<Grid::Row>;

void add(Table& table, size_t line, const Strings& cells) {
  table.addRow(cells);
  table.lines.push_back(static_cast<std::uint32_t>(line));
}

Table regionTable() { return Table({"SET", "CHROM", "START", "END"}); }

/// A BED file counts from 0 and leaves out its end.
Table readBedRegions(const std::string& path) {
  Table table = regionTable();
  std::vector<std::string_view> words;
  for (Grid::Row& line : readWordLines(path)) {
    Strings& cells = line.cells;
    if (cells.size() < 3 || !parseNumber(cells[1]) || !parseNumber(cells[2])) {  // Tabs and spaces mixed.
      const std::string text = join(cells, " ");
      splitWords(text, words);
      cells.assign(words.begin(), words.end());
    }
    const std::optional<double> start = cells.size() >= 3 ? parseNumber(cells[1]) : std::nullopt;
    if (!start && !cells.empty() &&
        (isAmong(cells[0], "track browser") ||
         (table.rowCount() == 0 && findHeading(cells, kChromosomeHeadings) == 0)))
      continue;
    if (!start)
      throw InputError(
          say("%1, line %2: a BED region needs a chromosome, a start and an end. Correct the line.", path,
              line.line));
    const std::string first = formatNumber(*start + 1, 15);
    add(table, line.line,
        {cells.size() > 3 && cells[3] != "." ? cells[3] : join({cells[0], join({first, cells[2]}, "-")}, ":"),
         cells[0], first, cells[2]});
  }
  return table;
}

/// The sets that each row belongs to. A spreadsheet's merged cells name a gene on its first row alone.
std::vector<Strings> setsOfRows(const Table& read, const Column& names, Notes& notes) {
  std::set<std::string_view> seen;
  bool isFilledDown = names.size() > 0 && !names[0].empty();
  for (size_t row = 0; row < names.size(); ++row)
    isFilledDown = isFilledDown && (names[row].empty() || seen.insert(names[row]).second);
  std::vector<Strings> sets;
  Indices filled;
  Indices nameless;
  for (size_t row = 0; row < names.size(); ++row) {
    const bool isFilled = isFilledDown && names[row].empty();
    sets.push_back(isFilled ? sets.back() : genesIn(names[row], ";"));
    if (isFilled || sets.back().empty()) (isFilled ? filled : nameless).push_back(row);
  }
  if (!filled.empty())
    notes.warn(
        say("%1: the gene or set is blank. Such rows were given the one above them, as for merged cells: %2. "
            "If they belong to none, write NA.",
            read.place(filled[0]), filled.size()));
  if (!nameless.empty())
    notes.warn(say("%1: the row names no gene or set. Such rows are in no set: %2.", read.place(nameless[0]),
                   nameless.size()));
  return sets;
}

std::optional<Table> underKnownHeadings(const Table& read) {
  const Strings header = read.header();
  const size_t set = findHeading(header, kSetHeadings);
  const size_t id = findHeading(header, kIdHeadings);
  const size_t chromosome = findHeading(header, kChromosomeHeadings);
  const size_t start = findHeading(header, kStartHeadings);
  const size_t zeroStart = findHeading(header, kZeroStartHeadings);
  const size_t end = findHeading(header, kEndHeadings);
  const bool hasRegions = chromosome != kNoIndex && std::min(start, zeroStart) != kNoIndex && end != kNoIndex;
  if (hasRegions ? std::min(set, id) == kNoIndex : set == kNoIndex || id == kNoIndex) return std::nullopt;
  Table table = hasRegions ? regionTable() : Table({"SET", "ID"});
  const std::vector<Strings> sets = setsOfRows(read, read.columns[set == kNoIndex ? id : set], table.remarks);
  if (hasRegions) {
    const std::vector<std::int64_t> starts =
        readIntegers(read, read.columns[start == kNoIndex ? zeroStart : start]);
    const std::vector<std::int64_t> ends = readIntegers(read, read.columns[end]);
    for (size_t row = 0; row < read.rowCount(); ++row) {
      for (const std::string& name : sets[row])
        add(table, read.lineOf(row),
            {name, std::string(read.columns[chromosome][row]),
             std::to_string(starts[row] + (start == kNoIndex ? 1 : 0)), std::to_string(ends[row])});
    }
    return table;
  }
  for (size_t row = 0; row < read.rowCount(); ++row) {
    for (const std::string& member : splitList(read.columns[id][row])) {
      for (const std::string& name : sets[row]) add(table, read.lineOf(row), {name, member});
    }
  }
  return table;
}

bool isWhole(const std::string& cell) {
  return !cell.empty() && cell.find_first_not_of("0123456789") == std::string::npos;
}

bool isChromosome(const std::string& cell) {
  const std::string name = canonicalChromosome(cell);
  return (isWhole(name) && name.size() <= 2) || !isAutosome(name) || lowerCase(cell).starts_with("chr");
}

/// One way to lay out sets without a header.
struct Layout {
  const char* name;
  bool (*fits)(const Strings& cells);
  /// For regions: where SET, CHROM, START and END stand. For members: where the first stands.
  Indices columns;
};

const std::vector<Layout>& layouts() {
  static const std::vector<Layout> kLayouts{
      {"SET var ID ID… (SAIGE)",
       [](const Strings& cells) { return cells.size() > 2 && isAmong(cells[1], "var anno weight"); },
       {2}},
      {"SET ID (SKAT)", [](const Strings& cells) { return cells.size() == 2; }, {1}},
      {"CHROM START END SET (PLINK)",
       [](const Strings& cells) {
         return cells.size() >= 4 && isChromosome(cells[0]) && isWhole(cells[1]) && isWhole(cells[2]) &&
                !isWhole(cells[3]);
       },
       {3, 0, 1, 2}},
      {"SET CHROM START END",
       [](const Strings& cells) {
         return cells.size() >= 4 && isChromosome(cells[1]) && isWhole(cells[2]) && isWhole(cells[3]);
       },
       {0, 1, 2, 3}},
      {"SET CHROM POS ID,ID… (regenie)",
       [](const Strings& cells) { return cells.size() == 4 && isWhole(cells[2]); },
       {3}},
      {"SET CHROM:POS CHROM:POS… (EPACTS)",
       [](const Strings& cells) { return cells.size() >= 2 && SpelledVariant::parse(cells[1]).has_value(); },
       {1}},
  };
  return kLayouts;
}

Table inLayout(const Lines& lines, const Layout& layout) {
  const bool hasRegions = layout.columns.size() > 1;
  Table table = hasRegions ? regionTable() : Table({"SET", "ID"});
  for (const Grid::Row& line : lines) {
    if (hasRegions) add(table, line.line, gather(line.cells, layout.columns));
    if (hasRegions || (layout.columns[0] == 2 && line.cells[1] != "var")) continue;
    for (size_t k = layout.columns[0]; k < line.cells.size(); ++k) {
      for (const std::string& member : splitList(line.cells[k]))
        add(table, line.line, {line.cells[0], member});
    }
  }
  return table;
}

/// PLINK's --set: a name, its variants, and END.
Table inBlocks(const Lines& lines) {
  Table table({"SET", "ID"});
  std::string name;
  for (const Grid::Row& line : lines) {
    for (const std::string& word : line.cells) {
      if (!name.empty() && word != "END") add(table, line.line, {name, word});
      if (name.empty() || word == "END") name = word == "END" ? "" : word;
    }
  }
  return table;
}

Table readAnyLayout(const std::string& path) {
  if (hasExtension(path, ".bed") || hasExtension(path, ".bed.gz")) return readBedRegions(path);
  std::optional<Table> read;
  std::exception_ptr failure;
  try {
    read = readTable(path).table;
  } catch (const InputError&) {
    failure = std::current_exception();
  }
  if (std::optional<Table> table = read ? underKnownHeadings(*read) : std::nullopt) return std::move(*table);
  Lines lines = isStatisticsFile(path) ? Lines() : readWordLines(path);
  std::erase_if(lines, [](const Grid::Row& line) { return line.cells.empty(); });
  if (failure &&
      (lines.empty() || (findHeading(lines[0].cells, kSetHeadings) != kNoIndex && lines[0].cells.size() > 1)))
    std::rethrow_exception(failure);
  if (lines.size() > 1 && lines.back().cells.back() == "END") return inBlocks(lines);
  for (const Layout& layout : layouts()) {
    if (lines.empty() || !std::ranges::all_of(lines, layout.fits, &Grid::Row::cells)) continue;
    Table table = inLayout(lines, layout);
    table.remarks.inform(say("%1 has no header, and was read as %2.", path, layout.name));
    if (layout.columns == Indices{2} &&
        std::ranges::any_of(lines, [](const Grid::Row& line) { return line.cells[1] != "var"; }))
      table.remarks.warn(
          say("The consequences and weights in %1 are not used, so each set has all its variants. To use "
              "them, give the file as the annotation (--annotation) and choose masks (--masks).",
              path));
    return table;
  }
  Strings known;
  for (const Layout& layout : layouts()) known.emplace_back(layout.name);
  throw InputError(
      say("The layout of %1 is not known. Give a table with the columns SET ID or SET CHROM START END, a BED "
          "file, or lines of one of these kinds: %2.",
          path, join(known, "; ")));
}

}  // namespace

Table readSetFile(const std::string& path) {
  Table table = readAnyLayout(path);
  table.source = path;
  return table;
}

}  // namespace tailwise
