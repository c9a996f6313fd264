#include "core/results/study_table.h"

#include "core/results/pooled_effect.h"
#include "core/table/files.h"
#include "core/table/write_table.h"

namespace tailwise {

StudyTable::StudyTable(const Strings& files, size_t index, const Work& work)
    : start_(open(files, index, isStreamed_, work)) {}

ResultSet StudyTable::open(const Strings& files, size_t index, bool& isStreamed, const Work& work) {
  constexpr size_t kStartBytes = size_t{1} << 20;
  requireNamedOnce(files, index);
  const std::string& path = files[index];
  std::string start;
  if (fileSize(path) > kStartBytes / 4 && !hasExtension(path, ".xlsx"))
    forEachPiece(path, [&](std::string_view piece, size_t /*read*/) {
      return start.append(piece).size() < kStartBytes;
    });
  const std::string_view header = std::string_view(start).substr(0, start.find('\n'));
  isStreamed = start.size() >= kStartBytes && header.starts_with("CHROM\t") &&
               header.find("\tBETA\tSE\t") != std::string::npos && start.find('"') == std::string::npos;
  start.resize(start.rfind('\n') + 1);
  isStreamed = isStreamed && isUtf8(start) && inOwnColumns({start}, path).text == start;
  return isStreamed ? ResultSet(std::move(start), path, {1}) : ResultSet::load(path, work);
}

void StudyTable::forEachRow(const std::function<void(const Cells&, size_t)>& visit, const Work& work) const {
  Cells cells;
  for (size_t row = 0; !isStreamed_ && row < start_.size(); ++row) {
    if (row % 4096 == 0) work.report(real(row) / real(start_.size()));
    start_.split(row, cells);
    visit(cells, start_.lineOf(row));
  }
  if (!isStreamed_) return;
  size_t number = 0;
  const auto visitLines = [&](std::string_view lines) {
    const std::string recoded = isUtf8(lines) ? "" : asUtf8(lines);
    forEachLine(recoded.empty() ? lines : recoded, [&](std::string_view line) {
      if (line.ends_with('\r')) line.remove_suffix(1);
      if (++number == 1 || line.empty()) return;
      splitAt(line, '\t', cells);
      if (cells.size() != start_.header.size())
        throw InputError(
            say("%1, line %2: the row has %3 cells, but the header has %4. Correct it, or run the analysis "
                "again.",
                start_.source, number, cells.size(), start_.header.size()));
      visit(cells, number);
    });
  };
  std::string rest;
  const double size = real(fileSize(start_.source));
  forEachPiece(start_.source, [&](std::string_view piece, size_t read) {
    work.report(real(read) / size);
    const size_t whole = rest.append(piece).rfind('\n') + 1;
    visitLines(std::string_view(rest).substr(0, whole));
    rest.erase(0, whole);
    return true;
  });
  visitLines(rest);
}

}  // namespace tailwise
