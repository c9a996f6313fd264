#pragma once

#include <functional>

#include "core/base/work.h"
#include "core/table/archive.h"
#include "core/table/number_format.h"
#include "core/table/table.h"

namespace tailwise {

/// The sheets of an .xlsx file, row by row.
class Workbook {
 public:
  struct Cell {
    /// A number is written plainly, with a decimal point.
    std::string text;
    /// Null unless the cell is stored as a number.
    const NumberFormat* format = nullptr;
  };
  struct Row {
    size_t line = 0;
    std::vector<Cell> cells;
    bool isHidden = false;
    /// Formulas that were saved without their result.
    size_t uncomputed = 0;
  };

  explicit Workbook(const std::string& path);
  void read(size_t sheet, const std::function<void(const Row&)>& visit, const Work& work) const;
  /// A number under a date format as 2020-01-31. Any other text stays as it is.
  std::string showDate(std::string_view number) const;

  Strings names;
  std::vector<bool> isHidden;
  DateScale dates{-25'569};  // 1899-12-30

 private:
  class Part;
  void readStyles(const std::string& name);
  Cell readCell(Part& part, Row& row) const;

  std::string path_;
  ArchiveReader archive_;
  Strings parts_;
  Strings strings_;
  /// By style; never empty.
  std::vector<NumberFormat> formats_;
};

}  // namespace tailwise
