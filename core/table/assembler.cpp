#include "core/table/assembler.h"

#include <algorithm>

#include "core/table/cells.h"
#include "core/table/errors.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

/// The header is sought among this many rows.
constexpr size_t kHeldRows = 60;

bool isFilled(std::string_view cell) { return !cell.empty(); }

/// Columns that prove no decimal mark of their own follow the rest of the file.
DecimalMark fileDecimalMark(const Table& table) {
  constexpr size_t kSampledRows = 500;
  bool hasPoints = false;
  bool hasCommas = false;
  for (const Column& column : table.columns) {
    const DecimalMark mark = provenDecimalMark(column, kSampledRows);
    hasPoints = hasPoints || mark == DecimalMark::Point;
    hasCommas = hasCommas || mark == DecimalMark::Comma;
  }
  if (hasPoints == hasCommas) return DecimalMark::Auto;
  return hasPoints ? DecimalMark::Point : DecimalMark::Comma;
}

}  // namespace

TableAssembler::TableAssembler(const std::string& source, const TableFormat& format, ShortRows shortRows)
    : shortRows_(shortRows) {
  result_.table.source = source;
  result_.format = format;
}

void TableAssembler::addRow(std::span<const std::string_view> cells, size_t line) {
  size_t bytes = 0;
  for (const std::string_view cell : cells) bytes += cell.size() + 1;
  if (bytes > limits::kLineBytes) {
    throw errors::lineTooLong(result_.table.source);
  }
  const size_t rows = result_.table.lines.size() + 1;
  if (cells.size() > limits::kColumns || rows > limits::kRows ||
      rows * std::max(cells.size(), result_.table.columns.size()) > limits::kCells) {
    throw errors::tableTooLarge(result_.table.source, line);
  }
  if (std::none_of(cells.begin(), cells.end(), isFilled)) {
    ++emptyRows_;
  } else if (hasStarted_) {
    append(cells, line);
  } else if (line >= result_.format.headerLine.value_or(0)) {
    held_.push_back({Strings(cells.begin(), cells.end()), line,
                     static_cast<size_t>(std::count_if(cells.begin(), cells.end(), isFilled)),
                     static_cast<size_t>(std::count_if(cells.begin(), cells.end(), looksLikeNumber))});
    if (held_.size() == kHeldRows) start();
  }
}

// The header is the first row that fills most columns, unless a fuller row without numbers follows it.
size_t TableAssembler::findHeader() const {
  if (result_.format.headerLine) return 0;
  std::vector<size_t> fills;
  std::vector<size_t> widths;
  for (const HeldRow& row : held_) {
    fills.push_back(row.filled);
    widths.push_back(row.cells.size());
  }
  std::sort(fills.begin(), fills.end());
  std::sort(widths.begin(), widths.end());
  const size_t usualFill = fills[fills.size() * 3 / 4];
  const size_t usualWidth = widths[widths.size() / 2];
  for (size_t index = 0; index + 1 < held_.size(); ++index) {
    const HeldRow& row = held_[index];
    const HeldRow& next = held_[index + 1];
    const bool isSparse = 2 * row.filled <= usualFill;
    const bool isOutdone =
        next.numbers == 0 &&
        (next.filled > row.filled || (row.cells.size() != usualWidth && next.cells.size() == usualWidth));
    const bool isComment = row.cells[0].starts_with('#') && next.numbers == 0 && held_.back().numbers > 0;
    const bool isOtherShape = shortRows_ == ShortRows::AreErrors &&
                              (row.filled > usualWidth || row.cells.size() + 1 < usualWidth) &&
                              next.numbers == 0;
    if (!isSparse && !isOutdone && !isComment && !isOtherShape) return index;
  }
  return 0;
}

void TableAssembler::start() {
  Table& table = result_.table;
  if (held_.empty())
    throw InputError(
        say("%1 holds no table. Choose a file with a header and one row per person.", table.source));
  const size_t index = findHeader();
  const HeldRow& header = held_[index];
  if (!result_.format.headerLine && 2 * header.numbers > header.filled) {
    throw InputError(
        say("%1, line %2: the first row holds numbers, not column names. Add a header, or give its line "
            "(--header-line).",
            table.source, header.line));
  }
  if (index > 0)
    result_.notes.inform(
        say("%1: skipped the lines above the header, which is on line %2.", table.source, header.line));
  result_.format.headerLine = header.line;
  for (const std::string& name : header.cells) {
    const bool isPlinkHeading = table.columns.empty() && name.size() > 1 && name.starts_with('#');
    Column cleaned;
    cleaned.append(trim(std::string_view(name).substr(isPlinkHeading ? 1 : 0)));
    table.columns.emplace_back(std::string(cleaned[0]));
    if (!name.empty()) namedColumns_ = table.columns.size();
  }
  hasStarted_ = true;
  for (size_t next = index + 1; next < held_.size(); ++next) {
    append(std::vector<std::string_view>(held_[next].cells.begin(), held_[next].cells.end()),
           held_[next].line);
  }
  held_.clear();
}

void TableAssembler::append(std::span<const std::string_view> cells, size_t line) {
  Table& table = result_.table;
  while (cells.size() > namedColumns_ && cells.back().empty()) cells = cells.first(cells.size() - 1);
  if (shortRows_ == ShortRows::AreErrors &&
      (cells.size() < namedColumns_ || cells.size() > table.columns.size())) {
    throw InputError(
        say("%1, line %2: the row has %3 cells, but the header has %4. Correct the row, quote text that "
            "holds the separator, or choose the separator (--separator).",
            table.source, line, cells.size(), namedColumns_));
  }
  while (table.columns.size() < cells.size()) {
    Column& unnamed = table.columns.emplace_back();
    while (unnamed.size() < table.lines.size()) unnamed.append("");
  }
  for (size_t j = 0; j < table.columns.size(); ++j)
    table.columns[j].append(j < cells.size() ? cells[j] : std::string_view());
  table.lines.push_back(static_cast<std::uint32_t>(line));
}

void TableAssembler::tidyColumns() {
  Table& table = result_.table;
  const size_t empty = std::erase_if(
      table.columns, [](const Column& column) { return column.name.empty() && column.isBlank(); });
  if (empty + emptyRows_ > 0)
    result_.notes.inform(
        say("%1: skipped empty rows (%2) and empty columns (%3).", table.source, emptyRows_, empty));
  if (result_.format.decimal == DecimalMark::Auto) result_.format.decimal = fileDecimalMark(table);
  for (size_t j = 0; j < table.columns.size(); ++j) {
    table.columns[j].decimal = result_.format.decimal;
    if (table.columns[j].name.empty()) table.columns[j].name = "column" + std::to_string(j + 1);
  }
}

void TableAssembler::expectRest(double share) {
  const double cells = real(result_.table.rowCount() * result_.table.columns.size());
  if (cells / share > real(limits::kCells)) return;
  for (Column& column : result_.table.columns) column.expect(1.1 / share);
}

ImportedTable TableAssembler::finish() {
  if (!hasStarted_) start();
  tidyColumns();
  return std::move(result_);
}

}  // namespace tailwise
