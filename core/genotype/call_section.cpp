#include "core/genotype/call_section.h"

#include <algorithm>

#include "core/table/cells.h"

namespace tailwise {
namespace {

/// What some of a row's cells under the calls' headings are.
struct RowLook {
  RowLook(const CallSection& section, const CallSheet::Cells& cells, const SampleTest& isSample,
          CellStyles& styles) {
    constexpr size_t kEnough = 12;
    const size_t step = section.sources.size() / kEnough + 1;
    for (size_t k = 0; k < section.sources.size(); k += step, ++seen) {
      const std::string_view cell = cellAt(cells, section.sources[k].first);
      filled += cell.empty() ? 0 : 1;
      if (styles(cell) != CellStyle::Word) continue;
      ++words;
      numbers += looksLikeNumber(cell) || cell.ends_with('%') ? 1 : 0;
      samples += isSample && isSample(cell) ? 1 : 0;
    }
  }

  size_t seen = 0;
  size_t filled = 0;
  size_t words = 0;
  /// Among the words.
  size_t numbers = 0;
  size_t samples = 0;
};

}  // namespace

CallSection::Rank CallSection::rank() const {
  if (shape == CallShape::CallRows) return hasHeadedCalls ? Rank::HeadedCalls : Rank::RowForEachCall;
  return shape == CallShape::VariantRows || sources.size() >= others.size() ? Rank::MostlyCalls
                                                                            : Rank::FewCalls;
}

CallSection::Fit CallSection::fitOf(const CallSheet::Cells& cells, bool followsGap,
                                    const SampleTest& isSample, CellStyles& styles) const {
  const size_t named = shape == CallShape::VariantRows ? variant : sample;
  const std::string_view name = cellAt(cells, named);
  const auto isOfCohort = [&] {
    return shape != CallShape::VariantRows && isSample && !name.empty() && isSample(name);
  };
  const size_t filled = countFilled(cells);
  if (filled <= 1) {
    const bool isUncalledVariant =
        shape == CallShape::VariantRows && !followsGap && !name.empty() && !name.starts_with('[');
    return isUncalledVariant || (shape == CallShape::SampleRows && isOfCohort()) ? Fit::Calls : Fit::Gap;
  }
  const bool isHeaded = named < header.size() && name == header[named];
  if (isHeaded &&
      std::equal(cells.begin(), cells.end(), header.begin(),
                 header.begin() + std::min(std::ssize(header), std::ssize(cells))) &&
      (cells.size() == header.size() || header[cells.size()].empty()))
    return shape == CallShape::CallRows && variant == kNoIndex ? Fit::End : Fit::Gap;
  const RowLook look(*this, cells, isSample, styles);
  // A footer such as "Wells, 96" may match a numbered ID.
  const bool isOwn = followsGap && isOfCohort() && (look.filled > 0 || !looksLikeNumber(name));
  if (followsGap && !isOwn && (look.filled == 0 || look.words > 0) &&
      4 * (look.filled - look.words) <= 3 * look.seen)
    return 2 * filled < header.size() || look.words == 0 ? Fit::Remark : Fit::End;
  if (2 * look.words < look.seen || look.words == 0) {
    const bool lacksAssay =
        shape == CallShape::CallRows && variant != kNoIndex && cellAt(cells, variant).empty();
    const bool isShort = cells.size() <= sources.back().first;
    return lacksAssay || (isShort && (name.empty() || followsGap) && !isOfCohort()) ? Fit::Remark
                                                                                    : Fit::Calls;
  }
  if (isOfCohort()) return followsGap && look.numbers == look.words ? Fit::End : Fit::Calls;
  if (isHeaded || look.samples > 1) return Fit::End;
  return look.numbers == look.words || name.empty() ? Fit::Remark : Fit::Calls;
}

std::string referenceTo(const Strings& header, size_t column) {
  const bool isTelling =
      column < header.size() && !header[column].empty() && columnReferredTo(header, header[column]) == column;
  return isTelling ? header[column] : '#' + std::to_string(column + 1);
}

size_t columnReferredTo(const Strings& header, const std::string& reference) {
  auto found = std::ranges::find(header, reference);
  if (found == header.end()) found = std::ranges::find(header, foldCase(reference), foldCase);
  if (found != header.end()) return static_cast<size_t>(found - header.begin());
  const double number = reference.starts_with('#') ? parseNumber(reference.substr(1)).value_or(0) : 0;
  return number >= 1 && number <= real(header.size()) ? nearestCount(number) - 1 : kNoIndex;
}

}  // namespace tailwise
