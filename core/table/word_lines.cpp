#include "core/table/word_lines.h"

#include "core/table/cells.h"
#include "core/table/encoding.h"
#include "core/table/files.h"
#include "core/table/write_table.h"

namespace tailwise {

std::vector<Grid::Row> readWordLines(const std::string& path) {
  if (isWorkbook(path)) {
    std::vector<Grid> grids = workbookGrids(path);
    return grids.empty() ? std::vector<Grid::Row>() : std::move(grids.front().rows);
  }
  std::vector<Grid::Row> lines;
  std::vector<std::string_view> words;
  size_t number = 0;
  std::string text = decodeText(readBytes(path), path, "").text;
  for (size_t at = text.find('\r'); at != std::string::npos; at = text.find('\r', at + 1)) {
    if (text[at + 1] != '\n') text[at] = '\n';
  }
  forEachLine(text, [&](std::string_view line) {
    ++number;
    line = trim(line);
    if (line.empty() || line.starts_with('#') || line.starts_with("track ") || line.starts_with("browser "))
      return;
    splitAt(line, '\t', words);
    if (words.size() == 1) splitWords(line, words);
    if (words.size() == 1) splitAt(line, ',', words);
    Grid::Row& row = lines.emplace_back(Grid::Row{number});
    for (const std::string_view word : words) {
      if (!trim(word).empty()) row.cells.emplace_back(trim(word));
    }
  });
  return lines;
}

}  // namespace tailwise
