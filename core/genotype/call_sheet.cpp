#include "core/genotype/call_sheet.h"

#include <algorithm>

#include "core/numerics/matrix.h"
#include "core/table/encoding.h"
#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/table/row_splitter.h"

namespace tailwise {
namespace {

/// By the lines that have each. Commas and spaces also occur inside cells, and so count for less.
std::vector<Separator> likelySeparators(std::string_view text) {
  constexpr size_t kEnoughBytes = size_t{16} << 20;
  const std::vector kinds{Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Bar,
                          Separator::Space};
  constexpr std::array kWeights{1.0, 0.9, 0.6, 0.3, 0.1};
  Vector scores(kinds.size());
  text = text.substr(0, kEnoughBytes);
  for (size_t at = 0, end = 0; at < text.size(); at = end + 1) {
    end = static_cast<size_t>(std::find_if(text.begin() + at, text.end(), isLineEnd) - text.begin());
    for (size_t k = 0; k < kinds.size(); ++k) {
      if (text.substr(at, end - at).find(kSeparators[static_cast<size_t>(kinds[k])]) != std::string::npos)
        scores[k] += kWeights[k];
    }
  }
  Indices order = allIndices(kinds.size());
  std::erase_if(order, [&](size_t k) { return scores[k] == 0 && k > 0; });
  std::ranges::stable_sort(order, std::greater(), [&](size_t k) { return scores[k]; });
  return gather(kinds, order);
}

Grid gridOfTable(const Table& table) {
  Grid grid{"", {{1, table.header()}}};
  for (size_t row = 0; row < table.rowCount(); ++row) grid.rows.push_back({row + 2, table.row(row)});
  return grid;
}

std::vector<CallSheet> sheetsOfWorkbook(const std::string& path, const std::string& wanted) {
  std::vector<CallSheet> sheets;
  Strings names;
  for (Grid& grid : workbookGrids(path)) {
    names.push_back(grid.sheet);
    if (wanted.empty() || foldCase(wanted) == foldCase(grid.sheet))
      sheets.emplace_back(path, std::move(grid));
  }
  if (sheets.empty())
    throw InputError(say("%1 has no sheet \"%2\". Choose one of: %3.", path, wanted, join(names, ", ")));
  return sheets;
}

}  // namespace

CallSheet::CallSheet(std::string path, std::shared_ptr<const std::string> text, Separator separator)
    : path_(std::move(path)), text_(std::move(text)), separator_(separator) {}

CallSheet::CallSheet(std::string path, Grid grid) : path_(std::move(path)), grid_(std::move(grid)) {}

void CallSheet::forEachRow(Place from, const Visitor& visit) const {
  if (text_) {
    constexpr size_t kMostCells = 3'000'000;
    RowSplitter rows(std::string_view(*text_).substr(from.offset), separator_, from.line, kMostCells);
    for (size_t offset = from.offset; rows.next(); offset = from.offset + rows.position()) {
      if (rows.hasOpenQuote) throw errors::unclosedQuote(path_, rows.line);
      if (rows.cells.size() > kMostCells) throw errors::tableTooLarge(path_, rows.line);
      if (!visit(rows.cells, {offset, rows.line})) return;
    }
    return;
  }
  Cells cells;
  for (size_t row = from.offset; row < grid_.rows.size(); ++row) {
    const Place place{row, grid_.rows[row].line};
    cells.clear();
    if (row > from.offset && place.line > grid_.rows[row - 1].line + 1 &&
        !visit(cells, {row, place.line - 1}))
      return;
    for (const std::string& cell : grid_.rows[row].cells) cells.push_back(trim(cell));
    if (!visit(cells, place)) return;
  }
}

bool CallSheet::endsInOneLetter() const {
  return text_ && text_->size() > 2 && isAmong(text_->substr(text_->size() - 1), "A C G T B") &&
         (*text_)[text_->size() - 2] == kSeparators[static_cast<size_t>(separator_)];
}

size_t countFilled(const CallSheet::Cells& cells) {
  return cells.size() - static_cast<size_t>(std::ranges::count_if(cells, &std::string_view::empty));
}

std::vector<std::vector<CallSheet>> readingsOf(const std::string& path, const std::string& sheet) {
  requireReadable(path);
  std::vector<std::vector<CallSheet>> readings;
  if (!isStatisticsFile(path) && isWorkbook(path)) {
    readings.push_back(sheetsOfWorkbook(path, sheet));
  } else if (isStatisticsFile(path)) {
    readings.emplace_back().emplace_back(path, gridOfTable(readTable(path).table));
  } else {
    std::string decoded = decodeText(readBytes(path), path, "").text;
    if (decoded.ends_with('\x1A')) decoded.pop_back();
    const auto text = std::make_shared<const std::string>(std::move(decoded));
    for (const Separator separator : likelySeparators(*text))
      readings.emplace_back().emplace_back(path, text, separator);
  }
  return readings;
}

}  // namespace tailwise
