#include "core/genotype/call_search.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "core/genotype/call_header.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

/// Goes through one sheet. Calls may start wherever a word stands above a call or an empty cell.
class SheetSearch {
 public:
  using Cells = CallSheet::Cells;
  using Place = CallSheet::Place;

  SheetSearch(const CallSheet& sheet, const CallLayout& given, const SampleTest& isSample)
      : sheet_(sheet), given_(given), isSample_(isSample) {}

  void run(std::vector<CallSection>& sections, Indices& strayLines) {
    sheet_.forEachRow({}, [&](const Cells& cells, Place place) {
      if (open_ && staysOpen(cells, place)) return true;
      if (open_) sections.push_back(*std::exchange(open_, std::nullopt));
      const size_t filled = countFilled(cells);
      if (filled <= 1) triesLeft_ = std::max<size_t>(triesLeft_, 3);
      if (filled > 1 && triesLeft_ > 0) tryFrom(cells, place);
      if (open_) return true;
      if (filled > 1 && seemsToHoldCall(cells)) strayLines.push_back(place.line);
      if (filled > 0) remember(cells, place, above_);
      return true;
    });
    if (open_) sections.push_back(std::move(*open_));
  }

 private:
  static void remember(const Cells& cells, Place place, std::deque<CallBody::Row>& rows) {
    constexpr size_t kMostAbove = 12;
    rows.push_front({place.line, {cells.begin(), cells.end()}});
    rows.resize(std::min(rows.size(), kMostAbove));
  }

  bool staysOpen(const Cells& cells, Place place) {
    if (place.line <= open_->start.line) return true;
    const CallSection::Fit fit = open_->fitOf(cells, followsGap_, isSample_, styles_);
    if (fit == CallSection::Fit::End) open_->endLine = place.line;
    if (fit == CallSection::Fit::Calls) above_.clear();
    if ((fit == CallSection::Fit::Gap || fit == CallSection::Fit::Remark) && countFilled(cells) > 0)
      remember(cells, place, above_);
    followsGap_ = fit == CallSection::Fit::Gap || (followsGap_ && fit == CallSection::Fit::Remark);
    return fit != CallSection::Fit::End;
  }

  bool seemsToHoldCall(const Cells& cells) {
    return isSample_ &&
           std::ranges::any_of(cells,
                               [&](std::string_view cell) {
                                 // A plate's set-up names its dyes, which are calls elsewhere.
                                 return cell.size() <= 3 && styles_(cell) == CellStyle::Pair &&
                                        !isAmong(upperCase(cell), "VIC FAM HEX");
                               }) &&
           std::ranges::any_of(cells, [&](std::string_view cell) {
             return !cell.empty() && !looksLikeNumber(cell) && isSample_(cell);
           });
  }

  /// The columns in which this row could be the first of calls.
  Indices startingColumns(const Cells& cells) {
    Indices columns;
    if (above_.empty() || (given_.headerLine && above_[0].line != *given_.headerLine)) return columns;
    const Strings& last = above_[0].cells;
    const bool namesSamples = headings::isOneOf(last[0], headings::kSample) || lowerCase(last[0]) == "id";
    bool isTelling = given_.headerLine.has_value();
    for (size_t k = 0; k < std::min(last.size() + 1, std::max(last.size(), cells.size())); ++k) {
      // R's header is one cell short. A heading such as GT or Allele 1 would pass for a call.
      const std::string& heading = last[std::min(k, last.size() - 1)];
      const CellStyle own = styles_(cellAt(cells, k));
      const bool isHeading = namesSamples || styles_(heading) == CellStyle::Word ||
                             headings::isOneOf(heading, "gt allele1 allele2");
      if (own == CellStyle::Word || !(isHeading || given_.headerLine) ||
          (!isCall(own) && looksLikeNumber(heading)))
        continue;
      columns.push_back(k);
      // In a table of numbers, one that could be a call often follows one that could not.
      isTelling = isTelling || own > CellStyle::Number || !looksLikeNumber(heading) || columns.size() > 3;
    }
    if (!isTelling) columns.clear();
    if (columns.empty() && given_.headerLine) columns.push_back(cells.size() - 1);
    return columns;
  }

  void tryFrom(const Cells& cells, Place place) {
    const Indices starting = startingColumns(cells);
    if (starting.empty()) return;
    std::deque<CallBody::Row> above = above_;
    CallBody body = profile(place, starting, above);
    if (const Place start = firstCalls(body, above); start.line != place.line)
      body = profile(start, starting, above);
    body.above.assign(above.begin(), above.end());
    if (!body.columns.empty()) open_ = inferSection(body, given_, isSample_);
    followsGap_ = false;
    if (!open_) --triesLeft_;
  }

  /// Up to the first gap after which the calls do not go on.
  CallBody profile(Place start, const Indices& starting, const std::deque<CallBody::Row>& above) {
    constexpr size_t kMostCells = 20'000'000;
    constexpr size_t kFewCells = 20'000;
    constexpr size_t kMostDistinct = 4'000'000;
    CallBody body{&sheet_, start};
    bool followsGap = false;
    size_t firstFilled = 0;
    const size_t named = countFilled({above_[0].cells.begin(), above_[0].cells.end()});
    size_t cellsLeft = std::clamp(cellsLeft_, kFewCells, kMostCells);
    sheet_.forEachRow(start, [&](const Cells& cells, Place /*place*/) {
      if (countFilled(cells) <= 1) return followsGap = true;
      const auto isWord = [&](size_t k) { return styles_(cellAt(cells, k)) == CellStyle::Word; };
      const auto isFilled = [&](size_t k) { return !cellAt(cells, k).empty(); };
      if (followsGap && std::ranges::none_of(starting, isFilled)) return true;
      if (std::exchange(followsGap, false) &&
          (2 * std::ranges::count_if(starting, isWord) >= std::ssize(starting) ||
           2 * countFilled(cells) < firstFilled))
        return false;
      if (body.rows == 0) firstFilled = countFilled(cells);
      // What went before was a preamble.
      if (countFilled(cells) > 2 * std::max(firstFilled, named) + 2) return false;
      // A header that is repeated must not count as calls: numbered IDs would pass for pairs of digits.
      if (std::ranges::equal(cells, above[0].cells) || std::ranges::equal(cells, above_[0].cells))
        return true;
      if (body.columns.size() < cells.size())
        body.columns.resize(cells.size(), ColumnProfile(std::max<size_t>(200, kMostDistinct / cells.size())));
      for (size_t k = 0; k < cells.size(); ++k) body.columns[k].add(cells[k], isSample_);
      ++body.rows;
      cellsLeft_ -= std::min(cellsLeft_, body.columns.size());
      return (cellsLeft -= std::min(cellsLeft, body.columns.size())) > 0;
    });
    for (ColumnProfile& column : body.columns) column.finish(styles_);
    return body;
  }

  /// Skips what is left of a preamble, the header, and the rows that describe the columns. They join `above`.
  Place firstCalls(const CallBody& body, std::deque<CallBody::Row>& above) {
    constexpr size_t kMostSkipped = 60;
    Indices calls;
    Indices named;
    for (size_t k = 0; k < body.columns.size(); ++k) {
      const ColumnProfile& column = body.columns[k];
      if (column.holdsCalls()) {
        calls.push_back(k);
      } else if (3 * column.sampleCells > column.filled) {
        named.push_back(k);
      }
    }
    Place start = body.start;
    std::deque<CallBody::Row> passed = above;
    bool skipsLast = false;
    size_t seen = 0;
    size_t sound = 0;
    sheet_.forEachRow(body.start, [&](const Cells& cells, Place place) {
      if (countFilled(cells) == 0) return true;
      if (std::exchange(skipsLast, false)) {
        start = place;
        above = passed;
      }
      const auto countOf = [&](CellStyle style) {
        return std::ranges::count(calls, style, [&](size_t k) { return styles_(cellAt(cells, k)); });
      };
      const std::string_view label = labelOfRow(cells, calls);
      const bool isLabelled = !label.empty();
      const bool namesSample = std::ranges::any_of(
          named, [&](size_t k) { return !cellAt(cells, k).empty() && isSample_(cells[k]); });
      const bool hasWords = 2 * countOf(CellStyle::Word) >= std::ssize(calls) ||
                            *exportWith({cells.begin(), cells.end()}).name != '\0';
      if (std::ranges::equal(cells, above[0].cells)) return false;
      if (calls.empty() || (namesSample && isLabelled && !(hasWords && calls.size() > 4))) return false;
      skipsLast =
          (hasWords && (!given_.headerLine || !isLabelled || (calls.size() > 1 && !namesSample))) ||
          (isLabelled && labelsMapRow(label)) ||
          (!isLabelled && countOf(CellStyle::Letter) + countOf(CellStyle::Pair) == 0 && !named.empty());
      sound = skipsLast || 2 * countOf(CellStyle::Missing) > std::ssize(calls) ? 0 : sound + 1;
      remember(cells, place, passed);
      const bool hasLetters =
          2 * (countOf(CellStyle::Letter) + countOf(CellStyle::Pair)) > std::ssize(calls) && calls.size() > 2;
      return (skipsLast || !hasLetters) && sound < 3 && ++seen < std::min(kMostSkipped, body.rows);
    });
    return start;
  }

  const CallSheet& sheet_;
  const CallLayout& given_;
  const SampleTest& isSample_;
  CellStyles styles_;
  /// The last rows that hold no calls, the nearest first.
  std::deque<CallBody::Row> above_;
  std::optional<CallSection> open_;
  bool followsGap_ = false;
  /// These bound the work on a sheet that holds something else.
  size_t triesLeft_ = 300;
  size_t cellsLeft_ = 60'000'000;
};

}  // namespace

CallSearch::CallSearch(const std::string& path, const CallLayout& given, SampleTest isSample)
    : readings_(readingsOf(path, given.sheet)), isSample_(std::move(isSample)) {
  std::optional<InputError> fault;
  const auto search = [&] {
    for (size_t k = 0; k < readings_.size() && sections.empty(); ++k) {
      strayLines.clear();
      try {
        for (const CallSheet& sheet : readings_[k])
          SheetSearch(sheet, given, sampleTest).run(sections, strayLines);
      } catch (const InputError& error) {
        // Under another separator, a quote may open a cell that it does not close.
        if (k == 0) fault = error;
        sections.clear();
      }
    }
  };
  sampleTest = isSample_;
  search();
  if (sections.empty() && std::exchange(sampleTest, {})) search();
  if (fault) throw InputError(*fault);
  if (sections.empty()) return;
  const CallSection::Rank best = std::ranges::max(sections, {}, &CallSection::rank).rank();
  std::vector<CallSection> all = std::exchange(sections, {});
  for (CallSection& section : all) {
    const bool isRead = section.rank() == best && (best != CallSection::Rank::FewCalls || sections.empty());
    (isRead ? sections : passedOver).push_back(std::move(section));
  }
}

InputError CallSearch::noCalls() const {
  std::string text =
      say("%1 has no calls. It needs cells such as C/T, CT, or 0, 1 and 2, beside or below the samples' IDs.",
          firstSheet().path());
  firstSheet().forEachRow({}, [&](const CallSheet::Cells& cells, CallSheet::Place place) {
    const auto sample = isSample_ ? std::ranges::find_if(cells, isSample_) : cells.end();
    if (sample == cells.end() || sample + 1 == cells.end()) return true;
    text += ' ' + say("Line %1 names a sample, which is followed by: %2.", place.line,
                      examples({sample + 1, cells.end()}));
    return false;
  });
  return InputError{text, {NoteKind::UnknownIds}};
}

}  // namespace tailwise
