#pragma once

#include "core/genotype/call_layout.h"
#include "core/genotype/written_call.h"

namespace tailwise {

/// What a cell could be under some coding. A word is anything that no coding reads.
enum class CellStyle { Missing, Word, Number, Letter, Pair };
CellStyle styleOfCell(std::string_view cell);
inline bool isCall(CellStyle style) { return style > CellStyle::Word; }

/// Rewrites the cells of one coding as `WrittenCall::parse` takes them.
class Recoder {
 public:
  explicit Recoder(CallCoding coding);
  /// Nothing for a cell that the coding does not have, although the plain one has.
  std::optional<std::string_view> operator()(std::string_view cell) const;
  WrittenCall read(std::string_view cell) const;

 private:
  std::vector<std::pair<std::string_view, std::string_view>> meanings_;
};

/// The distinct cells of a column, and how often each occurs.
using CellCounts = std::vector<std::pair<std::string, size_t>>;

/// The coding that reads most of these columns whole. It is Auto where −1 could be a genotype or a missing
/// call.
CallCoding inferCoding(const std::vector<const CellCounts*>& columns);

/// Whether 0 occurs among counts of copies, but far more rarely than their 1s and 2s imply. Inbred lines and
/// backcrosses are often written as 1 and 2, with 0 for a missing call.
bool areZerosTooFew(const std::vector<const CellCounts*>& columns);

}  // namespace tailwise
