#include "core/genotype/call_profile.h"

#include <algorithm>

#include "core/base/number.h"
#include "core/table/cells.h"

namespace tailwise {

CellStyle CellStyles::operator()(std::string_view cell) {
  constexpr size_t kMostKnown = 100'000;
  if (known_.size() == kMostKnown) known_.clear();
  const auto [found, isNew] = known_.try_emplace(stableHash(cell));
  if (isNew) found->second = styleOfCell(cell);
  return found->second;
}

void ColumnProfile::add(std::string_view cell, const SampleTest& isSample) {
  const std::uint64_t hash = stableHash(cell);
  digest = digest * 31 + hash;
  if (cell.empty()) return;
  countsRows_ =
      countsRows_ &&
      cell == std::to_string(filled + (cell == "0" || (filled > 0 && cells[0].first == "0") ? 0 : 1));
  ++filled;
  const auto index = static_cast<size_t>(std::ranges::find(hashes_, hash) - hashes_.begin());
  if (index < hashes_.size()) {
    ++cells[index].second;
    sampleCells += isSample_[index] != 0 ? 1 : 0;
    return;
  }
  const bool isKnown = isSample && isSample(cell);
  sampleCells += isKnown ? 1 : 0;
  if (index < kMostKept) {
    hashes_.push_back(hash);
    isSample_.push_back(isKnown ? 1 : 0);
    cells.emplace_back(cell, 1);
  } else if (others_.size() == mostDistinct_ || !others_.insert(hash).second) {
    return;
  }
  samples += isKnown ? 1 : 0;
}

void ColumnProfile::finish(CellStyles& styles) {
  for (const auto& [cell, times] : cells) {
    byStyle_[static_cast<size_t>(styles(cell))] += times;
    distinctWords_ += styles(cell) == CellStyle::Word ? 1 : 0;
  }
}

// Small numbers and single letters have many other uses. Pairs of alleles do not, if the words among them are
// few.
bool ColumnProfile::areStraysFew(size_t strays, size_t calls) const {
  return calls > 0 &&
         (4 * strays <= calls || (4 * count(CellStyle::Pair) >= strays && distinctWords_ <= 3)) &&
         (others_.empty() || count(CellStyle::Pair) > 0);
}

bool ColumnProfile::holdsCalls() const {
  return areStraysFew(count(CellStyle::Word),
                      count(CellStyle::Number) + count(CellStyle::Letter) + count(CellStyle::Pair));
}

bool ColumnProfile::holdsCalls(const Recoder& recoder) const {
  size_t strays = 0;
  size_t calls = 0;
  for (const auto& [cell, times] : cells) {
    const WrittenCall::Kind kind = recoder.read(cell).kind;
    strays += kind == WrittenCall::Kind::Unreadable ? times : 0;
    calls += kind >= WrittenCall::Kind::Copies ? times : 0;
  }
  return areStraysFew(strays, calls) || (strays == 0 && holdsCalls());
}

CellStyle ColumnProfile::style() const {
  if (!holdsCalls()) return count(CellStyle::Word) == 0 ? CellStyle::Missing : CellStyle::Word;
  if (count(CellStyle::Number) > count(CellStyle::Letter) + count(CellStyle::Pair)) return CellStyle::Number;
  return count(CellStyle::Pair) > 0 ? CellStyle::Pair : CellStyle::Letter;
}

double ColumnProfile::distinctShare() const {
  return filled == 0 ? 0 : real(distinct()) / real(std::min(filled, kMostKept + mostDistinct_));
}

bool ColumnProfile::holdsNumbers() const {
  return std::ranges::all_of(
      cells, [](const auto& each) { return isMissing(each.first) || looksLikeNumber(each.first); });
}

}  // namespace tailwise
