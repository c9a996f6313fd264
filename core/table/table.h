#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/base/text.h"

namespace tailwise {

enum class DecimalMark { Auto, Point, Comma };

/// Cells stay text until someone asks for numbers, so IDs are never changed. No cell holds a tab or a line
/// break.
class Column {
 public:
  explicit Column(std::string title = {}) : name(std::move(title)) {}

  std::string name;
  /// What the user or the rest of the file says about numbers that could be read in two ways.
  DecimalMark decimal = DecimalMark::Auto;

  size_t size() const { return ends_.size(); }
  bool isBlank() const { return bytes_.empty(); }
  std::string_view operator[](size_t row) const {
    const size_t start = row == 0 ? 0 : ends_[row - 1];
    return {bytes_.data() + start, ends_[row] - start};
  }
  void append(std::string_view cell);
  /// Makes room for this many times the cells that it has.
  void expect(double factor);

 private:
  std::string bytes_;
  std::vector<std::uint32_t> ends_;
};

struct Table {
  Table() = default;
  explicit Table(const Strings& header);

  /// The file's name, for messages.
  std::string source;
  std::vector<Column> columns;
  /// The line of the file that each row came from; empty for a table made in memory.
  std::vector<std::uint32_t> lines;

  size_t rowCount() const { return columns.empty() ? 0 : columns.front().size(); }
  Strings header() const;
  Strings row(size_t index) const;
  void addRow(const Strings& cells);

  /// Matches in another letter case when that is unambiguous. Null when there is no such column.
  const Column* find(std::string_view name) const;
  /// The same, but an unknown name is an error that suggests the nearest ones.
  const Column& column(std::string_view name) const;
  size_t lineOf(size_t row) const { return lines.empty() ? row + 2 : lines[row]; }
  /// Such as "cohort.csv, line 12".
  std::string place(size_t row) const;
};

/// For comparing names without regard to letter case, in any alphabet.
std::string foldCase(std::string_view text);

}  // namespace tailwise
