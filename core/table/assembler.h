#pragma once

#include <span>

#include "core/table/read_table.h"

namespace tailwise {

/// Turns the rows of a text file or a sheet into a table: finds the header, skips titles and empty rows and
/// columns, and enforces the limits.
class TableAssembler {
 public:
  /// Rows of a text file must have all their cells; a sheet leaves out the empty ones at the end.
  enum class ShortRows { AreErrors, AreFilled };

  TableAssembler(const std::string& source, const TableFormat& format, ShortRows shortRows);
  void addRow(std::span<const std::string_view> cells, size_t line);
  /// Makes room for the whole table, given the share of it that has been added.
  void expectRest(double share);
  ImportedTable finish();

 private:
  struct HeldRow {
    Strings cells;
    size_t line = 0;
    size_t filled = 0;
    size_t numbers = 0;
  };
  size_t findHeader() const;
  void start();
  void append(std::span<const std::string_view> cells, size_t line);
  void tidyColumns();

  ImportedTable result_;
  ShortRows shortRows_;
  std::vector<HeldRow> held_;
  size_t namedColumns_ = 0;
  size_t emptyRows_ = 0;
  bool hasStarted_ = false;
};

}  // namespace tailwise
