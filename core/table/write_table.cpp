#include "core/table/write_table.h"

#include <htslib/bgzf.h>
#include <xlsxwriter.h>

#include <QTemporaryDir>
#include <algorithm>
#include <array>
#include <cmath>

#include "core/table/files.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

class TextWriter : public TableWriter {
 public:
  explicit TextWriter(const std::string& path)
      : file_(path),
        isPacked_(hasExtension(path, ".gz")),
        separator_(hasExtension(path, isPacked_ ? ".csv.gz" : ".csv") ? ',' : '\t') {}

  void write(std::string_view lines) override {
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

  void commit() override {
    if (isPacked_) {
      if (!pending_.empty()) putBlock();
      putBlock();  // An empty block marks the end of a bgzip file.
    }
    file_.commit();
  }

 private:
  void put(std::string_view text) {
    if (!isPacked_) return file_.write(text);
    while (!text.empty()) {
      const std::string_view piece = text.substr(0, BGZF_BLOCK_SIZE - pending_.size());
      pending_ += piece;
      text.remove_prefix(piece.size());
      if (pending_.size() == BGZF_BLOCK_SIZE) putBlock();
    }
  }

  void putBlock() {
    std::string block(BGZF_MAX_BLOCK_SIZE, '\0');
    size_t size = block.size();
    if (bgzf_compress(block.data(), &size, pending_.data(), pending_.size(), -1) != 0) throw std::bad_alloc();
    file_.write({block.data(), size});
    pending_.clear();
  }

  OutputFile file_;
  bool isPacked_;
  char separator_;
  std::string pending_;
};

/// Names stay text in a workbook even when they look like numbers.
bool holdsNames(std::string_view heading) {
  static const Strings kHeadings{"IID",   "FID",     "ID",   "SET",  "CHROM",    "REF",       "ALT",
                                 "GROUP", "STRATUM", "TERM", "NAME", "REPLACES", "DIRECTION", "LEVEL"};
  return std::find(kHeadings.begin(), kHeadings.end(), heading) != kHeadings.end();
}

class WorkbookWriter : public TableWriter {
 public:
  explicit WorkbookWriter(const std::string& path)
      : path_(path), file_(path), scratchFolder_(scratch_.path().toStdString()) {
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    options.tmpdir = scratchFolder_.data();
    if (scratch_.isValid()) book_.reset(workbook_new_opt((scratchFolder_ + "/table.xlsx").c_str(), &options));
    require(book_ != nullptr);
    sheet_ = workbook_add_worksheet(book_.get(), nullptr);
    require(sheet_ != nullptr);
    textFormat_ = workbook_add_format(book_.get());
    format_set_num_format(textFormat_, "@");
    headerFormat_ = workbook_add_format(book_.get());
    format_set_bold(headerFormat_);
    worksheet_freeze_panes(sheet_, 1, 0);
    worksheet_set_column(sheet_, 0, 20, 14, nullptr);
  }

  void write(std::string_view lines) override {
    std::vector<std::string_view> cells;
    forEachLine(lines, [&](std::string_view line) {
      if (row_ >= LXW_ROW_MAX)
        throw InputError(say("%1: a workbook holds at most %2 rows. Write a .tsv or .csv file instead.",
                             path_, LXW_ROW_MAX));
      splitAt(line, '\t', cells);
      if (row_ == 0) header_.assign(cells.begin(), cells.end());
      for (size_t j = 0; j < cells.size(); ++j) writeCell(static_cast<lxw_col_t>(j), std::string(cells[j]));
      ++row_;
    });
  }

  void commit() override {
    require(workbook_close(book_.release()) == LXW_NO_ERROR);
    file_.write(readBytes(scratchFolder_ + "/table.xlsx"));
    file_.commit();
  }

 private:
  void writeCell(lxw_col_t column, const std::string& cell) {
    const bool hasLeadingZero = cell.size() > 1 && cell[0] == '0' && cell[1] != '.';
    const std::optional<double> number =
        row_ == 0 || hasLeadingZero || holdsNames(header_.at(column)) ? std::nullopt : parseNumber(cell);
    require((number ? worksheet_write_number(sheet_, row_, column, *number, nullptr)
                    : worksheet_write_string(sheet_, row_, column, cell.c_str(),
                                             row_ == 0 ? headerFormat_ : textFormat_)) == LXW_NO_ERROR);
  }

  void require(bool isGood) const {
    if (!isGood)
      throw InputError(
          say("The workbook %1 could not be made. Check that the temporary folder has room, or write a .tsv "
              "file.",
              path_));
  }

  std::string path_;
  OutputFile file_;
  QTemporaryDir scratch_;
  std::string scratchFolder_;
  std::unique_ptr<lxw_workbook, decltype(&workbook_close)> book_{nullptr, workbook_close};
  lxw_worksheet* sheet_ = nullptr;
  lxw_format* textFormat_ = nullptr;
  lxw_format* headerFormat_ = nullptr;
  Strings header_;
  lxw_row_t row_ = 0;
};

}  // namespace

std::unique_ptr<TableWriter> TableWriter::open(const std::string& path) {
  if (hasExtension(path, ".xlsx")) return std::make_unique<WorkbookWriter>(path);
  return std::make_unique<TextWriter>(path);
}

Notes writeTable(const Table& table, const std::string& path) {
  const std::unique_ptr<TableWriter> writer = TableWriter::open(path);
  writer->write(toLines(table));
  writer->commit();
  Strings formulas;
  for (const Column& column : table.columns) {
    for (size_t row = 0; holdsNames(column.name) && row < column.size(); ++row) {
      if (column[row].find_first_of("=+-@") == 0 && !parseNumber(column[row]))
        formulas.emplace_back(column[row]);
    }
  }
  Notes notes;
  if (!formulas.empty() && !hasExtension(path, ".xlsx")) {
    notes.warn(
        say("%1 holds names that a spreadsheet would take for formulas (%2). For a spreadsheet, export "
            ".xlsx, where they stay text.",
            path, examples(formulas)));
  }
  return notes;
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
  const auto damaged = [&] {
    return InputError(
        say("%1 is damaged, or is not the kind of file that its name says. Use another copy.", source));
  };
  Table table;
  std::vector<std::string_view> cells;
  forEachLine(lines, [&](std::string_view line) {
    if (line.size() > limits::kLineBytes) throw damaged();
    splitAt(line, '\t', cells);
    if (table.columns.empty() && cells.size() <= limits::kColumns) {
      table = Table(Strings(cells.begin(), cells.end()));
      return;
    }
    if (cells.size() != table.columns.size() || table.rowCount() >= limits::kRows) throw damaged();
    for (size_t j = 0; j < cells.size(); ++j) table.columns[j].append(cells[j]);
  });
  if (table.columns.empty()) throw damaged();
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
