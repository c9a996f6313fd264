#include "core/cohort/detection_limits.h"

#include <algorithm>
#include <unordered_set>

#include "core/cohort/recipe.h"
#include "core/table/cells.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

class CensoredColumn {
 public:
  CensoredColumn(const Column& column, Strings codes) : column_(column), codes_(std::move(codes)) {
    for (size_t row = 0; row < column.size(); ++row) count_ += censored(row) ? 1 : 0;
    if (count_ == 0) return;
    Column bare = column.blankCopy();
    for (size_t row = 0; row < column.size(); ++row)
      bare.append(censored(row).value_or(CensoredCell{true, column[row]}).limit);
    mark_ = provenDecimalMark(bare);
    if (mark_ == DecimalMark::Auto) mark_ = column.decimal;
    for (size_t row = 0; row < column.size(); ++row) {
      if (isMissing(column[row]) || isDeclared(row) || censored(row)) continue;
      const std::optional<double> value = readNumber(column[row], mark_);
      ++(value ? numbers_ : words_);
      least_ = std::min(least_, value.value_or(kInfinity));
      most_ = std::max(most_, value.value_or(-kInfinity));
    }
  }

  /// Not so for groups such as <40, 40-59 and >60.
  bool holdsMeasurements() const { return numbers_ > words_; }

  Column substituted(BelowLimit rule, Notes& notes) const {
    Column result = column_.blankCopy();
    std::unordered_set<std::string_view> labelled;
    for (size_t row = 0; row < column_.size(); ++row) {
      const std::optional<CensoredCell> cell = censored(row);
      result.append(cell && rule == BelowLimit::Missing ? "" : column_[row]);
      if (!cell || rule == BelowLimit::Missing || !labelled.insert(column_[row]).second) continue;
      const double limit = readNumber(cell->limit, mark_).value_or(cell->isBelow ? least_ : most_);
      if (cell->limit.empty())
        notes.warn(
            say("In the column \"%1\", \"%2\" names no limit, so the most extreme measurement, %3, was taken "
                "for it. If it means that nothing was measured, declare it missing (--missing).",
                column_.name, column_[row], limit));
      const bool isHalved = cell->isBelow && rule == BelowLimit::Half;
      if (isHalved && limit <= 0)
        throw InputError(say("In the column \"%1\", half of the limit %2 does not lie below it. Take the "
                             "limit itself (--below-limit limit).",
                             column_.name, limit),
                         Concern::curedBy("below-limit", "limit"));
      std::string text = formatNumber(isHalved ? limit / 2 : limit, 15);
      if (mark_ == DecimalMark::Comma) std::ranges::replace(text, '.', ',');
      result.labels.push_back({text, std::string(column_[row]), std::string(column_[row])});
    }
    result.decimal = mark_;
    return result;
  }

  size_t count() const { return count_; }

 private:
  bool isDeclared(size_t row) const { return std::ranges::count(codes_, column_[row]) > 0; }
  std::optional<CensoredCell> censored(size_t row) const {
    const std::optional<CensoredCell> cell = readCensored(column_[row]);
    return cell && !isDeclared(row) ? cell : std::nullopt;
  }

  const Column& column_;
  Strings codes_;
  DecimalMark mark_ = DecimalMark::Auto;
  size_t count_ = 0;
  size_t numbers_ = 0;
  size_t words_ = 0;
  double least_ = kInfinity;
  double most_ = -kInfinity;
};

}  // namespace

void substituteLimits(Table& table, const RosterSpec& spec, Notes& notes) {
  const Column* ids = &idColumn(table, spec.id);
  Strings counts;
  Concern concern{NoteKind::DetectionLimit};
  for (Column& column : table.columns) {
    const CensoredColumn censored(column, missingCodesOf(column, table, spec));
    if (&column == ids || !column.labels.empty() || !censored.holdsMeasurements()) continue;
    counts.push_back(say("%1 in %2", censored.count(), concern.columns.emplace_back(column.name)));
    column = censored.substituted(spec.belowLimit, notes);
  }
  if (counts.empty()) {
    notes.warn(
        say("%1 has no measurement beyond a detection limit, such as <0.2, so --below-limit has no effect.",
            table.source));
  } else if (spec.belowLimit == BelowLimit::Missing) {
    notes.warn(say("Values beyond a detection limit count as missing, though they are the most extreme: %1.",
                   examples(counts)),
               concern);
  } else {
    notes.inform(spec.belowLimit == BelowLimit::Half
                     ? say("Values below a detection limit stand for half of it, and those above a limit for "
                           "that limit: %1.",
                           examples(counts))
                     : say("Values beyond a detection limit stand for that limit: %1.", examples(counts)),
                 concern);
  }
}

}  // namespace tailwise
