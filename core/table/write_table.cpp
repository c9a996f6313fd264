#include "core/table/write_table.h"

#include <algorithm>

#include "core/table/column_type.h"
#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/table/limits.h"
#include "core/table/packed_file.h"
#include "core/table/workbook_writer.h"

namespace tailwise {
namespace {

class TextWriter : public TableWriter {
 public:
  explicit TextWriter(const std::string& path)
      : path_(path),
        file_(path),

        separator_(hasExtension(path, ".csv") || hasExtension(path, ".csv.gz") ? ',' : '\t') {}

  void write(std::string_view lines) override {
    findFormulas(lines);
    if (separator_ == '\t' && lines.find('"') == std::string::npos) return put(lines);
    std::string text;
    std::vector<std::string_view> cells;
    forEachLine(lines, [&](std::string_view line) {
      splitAt(line, '\t', cells);
      for (const std::string_view cell : cells) {
        const bool needsQuotes = cell.find_first_of(separator_ == '\t' ? "\"" : "\",;") != std::string::npos;
        if (needsQuotes) text += '"';
        for (const char letter : cell) text.append(letter == '"' ? 2 : 1, letter);
        if (needsQuotes) text += '"';
        text += separator_;
      }
      text.back() = '\n';
    });
    put(text);
  }

  void commit() override { file_.commit(); }

  Notes notes() const override {
    Notes notes;
    if (!formulas_.empty()) {
      notes.warn(
          say("%1 holds names that a spreadsheet would take for formulas (%2). For a spreadsheet, export "
              ".xlsx, where they stay text.",
              isStandardOutput(path_) ? say("The output") : fileName(path_), examples(formulas_)));
    }
    return notes;
  }

 private:
  void findFormulas(std::string_view lines) {
    constexpr size_t kEnough = 5;
    forEachLine(lines, [&](std::string_view line) {
      if (!hasHeader_) return readHeader(line);
      for (size_t j = 0; j < isName_.size() && formulas_.size() < kEnough; ++j) {
        const std::string_view cell = line.substr(0, line.find('\t'));
        line.remove_prefix(std::min(cell.size() + 1, line.size()));
        if (isName_[j] && cell.size() > 1 &&
            (cell[0] == '=' || cell[0] == '+' || cell[0] == '-' || cell[0] == '@') && !parseNumber(cell))
          formulas_.emplace_back(cell);
      }
    });
  }

  void readHeader(std::string_view line) {
    std::vector<std::string_view> headings;
    splitAt(line, '\t', headings);
    for (const std::string_view heading : headings) {
      const ColumnType type = typeOfColumn(heading);
      // Tailwise's own headings are in capitals, so any other column is the user's.
      isName_.push_back(type > ColumnType::Signs || type == ColumnType::UserValue ||
                        heading != upperCase(heading));
    }
    while (!isName_.empty() && !isName_.back()) isName_.pop_back();
    hasHeader_ = true;
  }

  void put(std::string_view text) {
    isStandardOutput(path_) ? file_.write(printable(text)) : file_.write(text);
  }

  std::string path_;
  PackedFile file_;
  char separator_;

  bool hasHeader_ = false;
  std::vector<bool> isName_;
  Strings formulas_;
};

}  // namespace

std::unique_ptr<TableWriter> TableWriter::open(const std::string& path) {
  if (hasExtension(path, ".xlsx")) return openWorkbookWriter(path);
  return std::make_unique<TextWriter>(path);
}

bool hasRoomFor(size_t rows, const std::string& path) {
  return rows < kWorkbookRows || !hasExtension(path, ".xlsx");
}

void requireRoomFor(size_t rows, const std::string& path) {
  if (!hasRoomFor(rows, path))
    throw InputError(
        say("%1: a workbook holds at most %2 rows. Write a .tsv or .csv file instead.", path, kWorkbookRows));
}

Notes writeTable(const Table& table, const std::string& path) {
  requireRoomFor(table.rowCount(), path);
  const std::unique_ptr<TableWriter> writer = TableWriter::open(path);
  writer->write(toLines(table));
  writer->commit();
  return writer->notes();
}

std::string toLines(const Table& table) {
  std::string text = join(table.header(), "\t") + '\n';
  for (size_t row = 0; row < table.rowCount(); ++row) {
    for (const Column& column : table.columns) text.append(column[row]) += '\t';
    text.back() = '\n';
  }
  return text;
}

Table fromLines(std::string_view lines, const std::string& source) {
  Table table;
  std::vector<std::string_view> cells;
  forEachLine(lines, [&](std::string_view line) {
    if (line.size() > limits::kLineBytes) throw errors::damaged(source);
    splitAt(line, '\t', cells);
    if (table.columns.empty() && cells.size() <= limits::kColumns) {
      table = Table(Strings(cells.begin(), cells.end()));
      return;
    }
    if (cells.size() != table.columns.size() || table.rowCount() >= limits::kRows)
      throw errors::damaged(source);
    for (size_t j = 0; j < cells.size(); ++j) table.columns[j].append(cells[j]);
  });
  if (table.columns.empty()) throw errors::damaged(source);
  table.source = source;
  return table;
}

void forEachLine(std::string_view text, const std::function<void(std::string_view)>& visit) {
  while (!text.empty()) {
    const size_t end = std::min(text.find('\n'), text.size());
    visit(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
}

}  // namespace tailwise
