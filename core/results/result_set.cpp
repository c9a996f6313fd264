#include "core/results/result_set.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "core/base/memory.h"
#include "core/genotype/block.h"
#include "core/genotype/genome.h"
#include "core/genotype/names.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/table/cells.h"
#include "core/table/files.h"
#include "core/table/headings.h"
#include "core/table/limits.h"
#include "core/table/read_table.h"
#include "core/table/write_table.h"

namespace tailwise {
namespace {

constexpr size_t kPieceRows = size_t{1} << 16;
/// Until the chromosomes are numbered, this marks a row whose chromosome may differ from the last one's.
constexpr std::uint32_t kStartsRun = 1;

/// Just past the least number that a double holds.
constexpr double kDepthOfZero = 324;

/// −log10 of a p-value, also of one such as 3e-400 that no double holds.
double depthOfP(std::string_view text) {
  const size_t mark = text.find_first_of("eE");
  const double mantissa = parseNumber(text.substr(0, mark)).value_or(kNoValue);
  const double exponent =
      mark == std::string::npos ? 0 : parseNumber(text.substr(mark + 1)).value_or(kNoValue);
  return mantissa == 0 ? kDepthOfZero : -std::log10(mantissa) - exponent;
}

/// Other programs write 0, or the least number that they can, for a p-value that underflows. Its test tells
/// the true one.
class Underflows {
 public:
  explicit Underflows(const ResultSet& results)
      : isOwn_(results.columnOf("NOTE") != kNoIndex),
        beta_(results.columnOf("BETA")),
        se_(results.columnOf("SE")),
        chiSquare_(results.columnOf("CHISQ")),
        z_(findHeading(results.header, "z zscore zstat tstat")) {}

  double mended(double depth, const std::vector<std::string_view>& cells) {
    if (isOwn_ || !(depth > 299.9 && depth <= kDepthOfZero)) return depth;
    const auto number = [&](size_t column) {
      return column == kNoIndex ? kNoValue : parseNumber(cells[column]).value_or(kNoValue);
    };
    for (const double statistic :
         {number(chiSquare_), square(number(beta_) / number(se_)), square(number(z_))}) {
      const double own = std::min(1e30, minusLog10(logChiSquareTail(statistic, 1)));
      if (std::isfinite(statistic)) return depth == kDepthOfZero ? own : std::max(depth, own);
    }
    unknown += depth == kDepthOfZero ? 1 : 0;
    return depth;
  }

  /// The p-values of 0 in rows that have no statistic.
  size_t unknown = 0;

 private:
  bool isOwn_;
  size_t beta_;
  size_t se_;
  size_t chiSquare_;
  size_t z_;
};

bool startsPlainly(std::string_view text) {
  const std::string_view first = text.substr(0, text.find('\n'));
  return first.find('\t') != std::string::npos && !first.starts_with("##") &&
         first.find_first_of(std::string_view("\"\0\xEF", 3)) == std::string::npos;
}

ResultText readText(const std::string& path) {
  if (!hasExtension(path, ".xlsx")) {
    // A scan's own table may be larger than any other input is allowed to be.
    const std::string start = firstBytes(path, size_t{1} << 10);
    const bool isOwn = startsPlainly(start) && start.find("\tLOG10P\t") < start.find('\n');
    std::string text =
        isOwn && fileSize(path) > limits::kUnpackedBytes ? firstBytes(path, fileSize(path)) : readBytes(path);
    if (startsPlainly(text)) return {isUtf8(text) ? std::move(text) : asUtf8(text)};
  }
  const Table table = readTable(path).table;
  return {toLines(table), table.lines};
}

}  // namespace

ResultSet ResultSet::load(const std::string& path, const Work& work) {
  return {work, inOwnColumns(readText(path), path), path};
}

ResultSet::ResultSet(std::string text, std::string name, const Work& work)
    : ResultSet(work, {std::move(text)}, std::move(name)) {}

ResultSet::ResultSet(const Work& work, ResultText read, std::string name)
    : source(std::move(name)),
      text_(std::move(read.text)),
      lines_(std::move(read.lines)),
      notes_(std::move(read.notes)) {
  while (!text_.empty() && (text_.back() == '\n' || text_.back() == '\r')) text_.pop_back();
  std::vector<std::string_view> cells;
  splitAt(std::string_view(text_).substr(0, text_.find('\n')), '\t', cells);
  for (const std::string_view cell : cells)
    header.emplace_back(trim(cell.substr(cell.starts_with('#') ? 1 : 0)));
  if (columnOf("P") == kNoIndex && columnOf("LOG10P") == kNoIndex) {
    throw InputError(say(
        "%1 has no column P or LOG10P, nor BETA and SE. Choose a table of results, or rename its columns.",
        source));
  }
  nameColumn_ = std::min(columnOf("SET"), columnOf("ID"));
  readRows(work.part(0, 0.7));
  layOutGenome();
  rank(work.part(0.7, 1));
}

void ResultSet::rank(const Work& work) {
  // The bits of a float that is not negative order as the number does. The first 16 choose a bucket.
  const auto keyOf = [this](size_t row) {
    return std::uint64_t{~std::bit_cast<std::uint32_t>(depths[row])} << 32 | row;
  };
  const int shift = size() > kPieceRows ? 48 : 63;
  Indices starts((size_t{1} << (64 - shift)) + 2);
  for (size_t row = 0; row < size(); ++row)
    starts[(keyOf(row) >> shift) + 2] += std::isnan(depths[row]) ? 0 : 1;
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::uint64_t> keys;
  reserveLarge(keys, starts.back());
  keys.resize(starts.back());
  for (size_t row = 0; row < size(); ++row) {
    if (!std::isnan(depths[row])) keys[starts[(keyOf(row) >> shift) + 1]++] = keyOf(row);
  }
  parallelFor(starts.size() - 1, work, [&](size_t bucket) {
    std::sort(keys.data() + starts[bucket], keys.data() + starts[bucket + 1]);
  });
  reserveLarge(ranking, keys.size());
  for (const std::uint64_t key : keys) ranking.push_back(static_cast<std::uint32_t>(key));
  for (size_t row = 0; row < size(); ++row)
    commonCount_ += std::isnan(depths[row]) || isRare_[row] != 0 ? 0 : 1;
}

void ResultSet::readRows(const Work& work) {
  size_t rows = 0;
  for (size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1)) ++rows;
  reserveLarge(lineStarts_, rows + 1);
  for (size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1))
    lineStarts_.push_back(at + 1);
  lineStarts_.push_back(text_.size() + 1);
  reserveLarge(depths, rows);
  reserveLarge(places, rows);
  reserveLarge(chromosomeOf, rows);
  depths.resize(rows);
  isRare_.resize(rows);
  places.resize(rows, kNoValue);
  chromosomeOf.resize(rows);
  std::atomic<size_t> zeros = 0;
  parallelFor((rows + kPieceRows - 1) / kPieceRows, work, [&](size_t piece) {
    zeros += readNumbers(piece * kPieceRows, std::min(rows, (piece + 1) * kPieceRows));
  });
  if (zeros > 1)
    notes_.warn(
        say("%1 has p-values that underflow to 0, and no BETA and SE to order them by: %2. The first of them "
            "leads its locus.",
            source, zeros.load()));

  const size_t chromosomeColumn = columnOf("CHROM");
  std::map<std::string, std::uint32_t> numbers;
  std::uint32_t number = 0;
  for (size_t row = 0; row < rows; ++row) {
    if (std::isnan(places[row])) {
      unplaced += std::isnan(depths[row]) ? 0 : 1;
      continue;
    }
    if (chromosomeOf[row] == kStartsRun) {
      const std::string_view name = cell(row, chromosomeColumn);
      const auto [found, isNew] =
          numbers.try_emplace(canonicalChromosome(name), static_cast<std::uint32_t>(numbers.size()));
      if (isNew)
        chromosomes.push_back(
            {std::string(name.substr(name.size() > 3 && lowerCase(name).starts_with("chr") ? 3 : 0))});
      number = found->second;
    }
    chromosomeOf[row] = number;
    chromosomes[number].length = std::max(chromosomes[number].length, places[row]);
  }
}

size_t ResultSet::readNumbers(size_t firstRow, size_t endRow) {
  const size_t depthColumn = columnOf("LOG10P");
  const size_t pColumn = columnOf("P");
  const size_t chromosomeColumn = columnOf("CHROM");
  const size_t positionColumn = columnOf("POS");
  const size_t frequencyColumn = columnOf("ALT_FREQ");
  Underflows underflows(*this);
  std::string_view lastName;
  std::vector<std::string_view> cells;
  for (size_t row = firstRow; row < endRow; ++row) {
    split(row, cells);
    const std::string_view text =
        cells.size() == header.size() ? cells[depthColumn != kNoIndex ? depthColumn : pColumn] : "?";
    const double depth = depthColumn != kNoIndex ? parseNumber(text).value_or(kNoValue) : depthOfP(text);
    if (depth < 0 || depth > 1e30 || (std::isnan(depth) && !isMissing(text))) {
      throw InputError(
          say("%1, line %2: the row is cut short, or its p-value cannot be read. Run the analysis again.",
              source, lineOf(row)));
    }
    depths[row] = static_cast<float>(underflows.mended(std::abs(depth), cells));
    if (frequencyColumn != kNoIndex) {
      const double frequency = parseNumber(cells[frequencyColumn]).value_or(0.5);
      isRare_[row] = std::min(frequency, 1 - frequency) < kCommonFrequency - 1e-12 ? 1 : 0;
    }
    const double position = chromosomeColumn == kNoIndex || positionColumn == kNoIndex
                                ? 0
                                : parseNumber(cells[positionColumn]).value_or(0);
    if (position <= 0 || position > 1e12 || cells[chromosomeColumn] == "0" ||
        isMissing(cells[chromosomeColumn]))
      continue;
    places[row] = position;
    if (std::exchange(lastName, cells[chromosomeColumn]) != cells[chromosomeColumn])
      chromosomeOf[row] = kStartsRun;
  }
  return underflows.unknown;
}

void ResultSet::layOutGenome() {
  Strings names;
  double total = 0;
  for (const Chromosome& chromosome : chromosomes) {
    names.push_back(canonicalChromosome(chromosome.name));
    total += chromosome.length;
  }
  const Indices order = orderOfChromosomes(names);
  chromosomes = gather(chromosomes, order);
  const double gap = std::ceil(0.1 * total / real(std::max<size_t>(20, chromosomes.size())));
  std::vector<std::uint32_t> newNumbers(order.size());
  for (std::uint32_t k = 0; k < order.size(); ++k) {
    newNumbers[order[k]] = k;
    if (k > 0) chromosomes[k].offset = chromosomes[k - 1].offset + chromosomes[k - 1].length + gap;
  }
  for (size_t row = 0; row < size(); ++row) {
    if (std::isnan(places[row])) continue;
    chromosomeOf[row] = newNumbers[chromosomeOf[row]];
    places[row] += chromosomes[chromosomeOf[row]].offset;
  }
}

size_t ResultSet::columnOf(std::string_view name) const {
  const auto found =
      std::find_if(header.begin(), header.end(),
                   [lower = lowerCase(name)](const std::string& each) { return lowerCase(each) == lower; });
  return found == header.end() ? kNoIndex : static_cast<size_t>(found - header.begin());
}

Numbering ResultSet::numbering() const {
  std::vector<Contig> reached;
  for (const Chromosome& chromosome : chromosomes)
    reached.push_back({chromosome.name, static_cast<std::int64_t>(chromosome.length)});
  return numberingOfReached(reached);
}

size_t ResultSet::findChromosome(std::string_view name) const {
  for (const Numbering own : {Numbering::Autosomes, numbering()}) {
    for (size_t k = 0; k < chromosomes.size(); ++k) {
      if (letteredChromosome(chromosomes[k].name, own) == letteredChromosome(name, own)) return k;
    }
  }
  return kNoIndex;
}

Strings ResultSet::physicalChromosomes() const {
  const Numbering own = numbering();
  Strings names;
  for (const Chromosome& chromosome : chromosomes) names.push_back(physicalChromosome(chromosome.name, own));
  return names;
}

void ResultSet::split(size_t row, std::vector<std::string_view>& cells) const {
  std::string_view line(text_.data() + lineStarts_[row], lineStarts_[row + 1] - lineStarts_[row] - 1);
  if (line.ends_with('\r')) line.remove_suffix(1);
  splitAt(line, '\t', cells);
}

std::string_view ResultSet::cell(size_t row, size_t column) const {
  thread_local std::vector<std::string_view> cells;
  split(row, cells);
  return column < cells.size() ? cells[column] : std::string_view();
}

size_t ResultSet::countBelow(double level) const {
  const auto end = std::ranges::partition_point(ranking, [&](size_t row) { return isBelow(row, level); });
  return static_cast<size_t>(end - ranking.begin());
}

double ResultSet::lambda() const {
  if (commonCount_ == 0) return kNoValue;
  double median = 0;
  for (size_t k = 0, seen = 0; seen <= commonCount_ / 2; ++k) {
    if (isRare_[ranking[k]] != 0) continue;
    if (seen == (commonCount_ - 1) / 2) median += depths[ranking[k]] / 2.0;
    if (seen++ == commonCount_ / 2) median += depths[ranking[k]] / 2.0;
  }
  return chiSquareCritical(std::pow(10.0, -std::min(median, 300.0)), 1) / chiSquareCritical(0.5, 1);
}

std::vector<std::uint32_t> ResultSet::sortedBy(size_t column, bool isDescending) const {
  std::vector<std::uint32_t> rows(size());
  for (std::uint32_t row = 0; row < rows.size(); ++row) rows[row] = row;
  const std::string name = lowerCase(header[column]);
  if (column == nameColumn_ || name == "ref" || name == "alt" || name == "note" || name == "direction" ||
      name == "mask") {
    std::vector<std::string_view> texts(size());
    for (size_t row = 0; row < size(); ++row) texts[row] = cell(row, column);
    std::stable_sort(rows.begin(), rows.end(), [&](size_t a, size_t b) {
      return isDescending ? naturalLess(texts[b], texts[a]) : naturalLess(texts[a], texts[b]);
    });
    return rows;
  }
  const bool isPlace = name == "chrom" || name == "pos";
  Vector keys(size());
  for (size_t row = 0; row < size(); ++row) {
    double key = isPlace ? places[row] : -depths[row];
    if (!isPlace && name != "p") key = parseNumber(cell(row, column)).value_or(kNoValue);
    keys[row] = std::isnan(key) ? kInfinity : (isDescending ? -key : key);
  }
  std::stable_sort(rows.begin(), rows.end(), [&](size_t a, size_t b) { return keys[a] < keys[b]; });
  return rows;
}

double parseLimit(std::string_view cell) {
  return parseNumber(cell).value_or(cell == "inf" ? kInfinity : (cell == "-inf" ? -kInfinity : kNoValue));
}

Effect effectOf(const ResultSet& results, size_t row) {
  const auto number = [&](const char* column) {
    return parseLimit(results.cell(row, results.columnOf(column)));
  };
  return Effect::orSymmetric({number("BETA"), number("SE"), number("LOW"), number("HIGH")});
}

Notes writeResults(const ResultSet& results, const std::string& path) {
  requireRoomFor(results.size(), path);
  const std::unique_ptr<TableWriter> writer = TableWriter::open(path);
  const std::string_view text = results.text();
  const size_t lastLine = text.rfind('\n') + 1;
  writer->write(text.substr(0, lastLine));
  writer->write(std::string(text.substr(lastLine)) + '\n');
  writer->commit();
  return writer->notes();
}

}  // namespace tailwise
