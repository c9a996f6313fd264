#include "ui/display/column_summary.h"

#include <QObject>
#include <algorithm>
#include <cmath>

#include "core/table/dates.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

constexpr size_t kBars = 10;

QString barsOf(const Vector& counts) {
  static const QString kHeights = QStringLiteral("▁▂▃▄▅▆▇█");
  const double tallest = counts.empty() ? 0 : std::ranges::max(counts);
  QString bars;
  for (const double count : counts)
    bars += count > 0 ? kHeights[static_cast<qsizetype>(nearestCount(7 * count / tallest))] : QChar(0x2007);
  return bars;
}

QString summary(const QString& kind, size_t missing, const Vector& counts) {
  return (missing == 0 ? kind : QObject::tr("%1, %2 missing").arg(kind, showCount(missing))) + '\n' +
         barsOf(counts);
}

QString summarizeNumbers(const Roster& roster, const Column& column) {
  Notes ignored;
  const bool areDates = holdsDates(column);
  Vector values = areDates ? roster.dates(column.name) : roster.numbers(column.name, ignored);
  const size_t missing = std::erase_if(values, [](double value) { return std::isnan(value); });
  if (values.empty()) return summary(QObject::tr("empty"), 0, {});
  const auto [least, most] = std::ranges::minmax(values);
  const bool areWhole = std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
  const size_t bars = areWhole && most - least < kBars ? nearestCount(most - least) + 1 : kBars;
  Vector counts(bars);
  for (const double value : values) ++counts[binOf(value, least, most, bars)];
  return summary(areDates ? QObject::tr("dates") : QObject::tr("numbers"), missing, counts);
}

QString summarizeCategories(const Roster& roster, const Column& column) {
  constexpr size_t kMostLevels = 50;
  Notes ignored;
  const Factor factor = roster.factor(column.name, ignored);
  Vector counts(factor.levels.size());
  for (const size_t code : factor.codes) {
    if (code != kNoIndex) ++counts[code];
  }
  const auto missing = static_cast<size_t>(std::ranges::count(factor.codes, kNoIndex));
  if (counts.empty()) return summary(QObject::tr("empty"), 0, {});
  if (counts.size() > kMostLevels) return summary(QObject::tr("text"), missing, {});
  std::ranges::sort(counts, std::greater());
  counts.resize(std::min(counts.size(), kBars));
  return summary(factor.levels.size() == 1 ? QObject::tr("one value")
                                           : QObject::tr("%1 groups").arg(showCount(factor.levels.size())),
                 missing, counts);
}

}  // namespace

QStringList summarizeColumns(const Roster& roster, const Work& work) {
  QStringList summaries;
  for (const Column& column : roster.table().columns) {
    work.check();
    try {
      summaries << (column.name == roster.idHeading() ? summary(QObject::tr("IDs"), 0, {})
                    : !holdsDates(column) && roster.isCategorical(column.name)
                        ? summarizeCategories(roster, column)
                        : summarizeNumbers(roster, column));
    } catch (const InputError&) {
      summaries << summary(QObject::tr("numbers and text"), 0, {});  // Choosing the column names the cell.
    }
  }
  return summaries;
}

}  // namespace tailwise::ui
