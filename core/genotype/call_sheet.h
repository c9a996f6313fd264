#pragma once

#include <memory>

#include "core/table/formats.h"

namespace tailwise {

/// The rows of a sheet, or of a text file under one separator. They can be gone through from any row.
class CallSheet {
 public:
  using Cells = std::vector<std::string_view>;
  struct Place {
    size_t offset = 0;
    size_t line = 1;
  };
  /// Says whether to go on. The cells are trimmed, and are valid during the call.
  using Visitor = std::function<bool(const Cells& cells, Place place)>;

  CallSheet(std::string path, std::shared_ptr<const std::string> text, Separator separator);
  CallSheet(std::string path, Grid grid);

  void forEachRow(Place from, const Visitor& visit) const;
  const std::string& path() const { return path_; }
  /// Empty for a text file.
  const std::string& name() const { return grid_.sheet; }
  /// A sheet leaves out the empty cells at the end of a row.
  bool hasWholeRows() const { return text_ != nullptr; }
  /// As a text does that was cut inside its last call.
  bool endsInOneLetter() const;

 private:
  std::string path_;
  std::shared_ptr<const std::string> text_;
  Separator separator_ = Separator::Tab;
  Grid grid_;
};

inline std::string_view cellAt(const CallSheet::Cells& cells, size_t column) {
  return column < cells.size() ? cells[column] : std::string_view();
}
size_t countFilled(const CallSheet::Cells& cells);

/// The ways to read a file, the likeliest first: all sheets of a workbook together, or a text under each
/// separator that it has. `sheet` may name the only one to read.
std::vector<std::vector<CallSheet>> readingsOf(const std::string& path, const std::string& sheet);

}  // namespace tailwise
