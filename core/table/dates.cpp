#include "core/table/dates.h"

#include <QDate>
#include <QTime>
#include <algorithm>
#include <array>
#include <cmath>

#include "core/table/cells.h"

namespace tailwise {
namespace {

constexpr qint64 kJulianDayOf1970 = 2'440'588;
constexpr qint64 kSecondsPerDay = 86'400;

bool isLetter(char letter) { return (letter | ' ') >= 'a' && (letter | ' ') <= 'z'; }

double dayOf(int year, int month, int day) {
  const QDate date(year, month, day);
  return date.isValid() ? real(date.toJulianDay() - kJulianDayOf1970) : kNoValue;
}

/// The numbers of a date in the order written, and the time of day.
struct WrittenDate {
  std::array<int, 6> numbers{};
  size_t count = 0;
  size_t yearAt = kNoIndex;
  /// Where the month stands, if it is written in letters.
  size_t monthAt = kNoIndex;
  bool hasDots = false;

  double time() const { return (numbers[3] * 3600.0 + numbers[4] * 60.0 + numbers[5]) / kSecondsPerDay; }
  /// NaN if there is no such day.
  double days(bool isDayFirst) const {
    if (count < 3) return kNoValue;
    if (yearAt == 0) return dayOf(numbers[0], numbers[1], numbers[2]) + time();
    const size_t month = monthAt == kNoIndex ? static_cast<size_t>(isDayFirst || hasDots) : monthAt;
    return yearAt == 2 && month < 2 ? dayOf(numbers[2], numbers[month], numbers[1 - month]) + time()
                                    : kNoValue;
  }
};

/// Nothing is counted if the text is no date.
WrittenDate splitDate(std::string_view text) {
  WrittenDate date;
  for (size_t at = 0, end = 0; at < text.size() && date.count < date.numbers.size(); at = end) {
    const auto isSameKind = isDigit(text[at]) ? isDigit : isLetter;
    for (end = at + 1; isSameKind(text[at]) && end < text.size() && isSameKind(text[end]);) ++end;
    const std::string_view piece = text.substr(at, end - at);
    if (isDigit(piece[0]) && piece.size() <= 4) {
      if (piece.size() == 4 && date.yearAt == kNoIndex) date.yearAt = date.count;
      date.numbers[date.count++] = std::stoi(std::string(piece));
    } else if (piece.size() >= 3 && date.count < 2) {
      const size_t month = std::string_view("jan feb mar apr may jun jul aug sep oct nov dec")
                               .find(lowerCase(piece.substr(0, 3)));
      if (month == std::string::npos) return {};
      date.monthAt = date.count;
      date.numbers[date.count++] = static_cast<int>(month / 4 + 1);
    } else if (piece.size() > 1 || std::string_view("-/.,: TZ").find(piece) == std::string::npos) {
      return date.count >= 5 ? date : WrittenDate();
    }
    date.hasDots = date.hasDots || (piece == "." && date.count < 3);
  }
  return date;
}

bool isDate(std::string_view cell) {
  const WrittenDate date = splitDate(cell);
  return !std::isnan(date.days(true)) || !std::isnan(date.days(false));
}

}  // namespace

std::string formatDate(double days) {
  if (!(days >= -719'162 && days < 2'932'896)) return {};
  const qint64 seconds = std::llround((days + kJulianDayOf1970) * kSecondsPerDay);
  QString text = QDate::fromJulianDay(seconds / kSecondsPerDay).toString(Qt::ISODate);
  if (const auto time = static_cast<int>(seconds % kSecondsPerDay); time != 0)
    text += ' ' + QTime::fromMSecsSinceStartOfDay(1000 * time).toString(Qt::ISODate);
  return text.toStdString();
}

std::optional<Period> readPeriod(std::string_view text) {
  const WrittenDate date = splitDate(text);
  if (date.yearAt != 0 || !isDigit(text[0]) || (date.count == 2 && date.hasDots)) return std::nullopt;
  const int year = date.numbers[0];
  const int month = date.numbers[1];
  Period period{date.days(true), date.days(true) + (date.count > 3 ? 0.5 / kSecondsPerDay : 1)};
  if (date.count == 1) period = {dayOf(year, 1, 1), dayOf(year + 1, 1, 1)};
  if (date.count == 2) period = {dayOf(year, month, 1), dayOf(year + month / 12, month % 12 + 1, 1)};
  return std::isnan(period.start) ? std::nullopt : std::optional(period);
}

bool holdsDates(const Column& column) {
  constexpr size_t kEnough = 50;
  size_t seen = 0;
  size_t dates = 0;
  for (size_t row = 0; row < column.size() && seen < kEnough && !column.dates; ++row) {
    seen += isMissing(column[row]) ? 0 : 1;
    dates += isDate(column[row]) ? 1 : 0;
  }
  return column.dates || 2 * dates > seen;
}

std::vector<double> readDates(const Table& table, const Column& column, const Strings& missingCodes) {
  std::vector<double> dayFirst(column.size(), kNoValue);
  std::vector<double> monthFirst = dayFirst;
  bool fitsDayFirst = true;
  bool fitsMonthFirst = true;
  size_t doubtful = kNoIndex;
  for (size_t row = 0; row < column.size(); ++row) {
    const std::string_view cell = column[row];
    if (isMissing(cell) || std::count(missingCodes.begin(), missingCodes.end(), cell) > 0) continue;
    const WrittenDate date = splitDate(cell);
    dayFirst[row] = date.days(true);
    monthFirst[row] = date.days(false);
    fitsDayFirst = fitsDayFirst && !std::isnan(dayFirst[row]);
    fitsMonthFirst = fitsMonthFirst && !std::isnan(monthFirst[row]);
    if (!fitsDayFirst && !fitsMonthFirst) {
      throw InputError(say(
          "%1: \"%2\" in the column \"%3\" is not a date like the others. Correct the cell, or declare it "
          "a missing-value code (--missing).",
          table.place(row), cell.substr(0, 80), column.name));
    }
    if (doubtful == kNoIndex && dayFirst[row] != monthFirst[row]) doubtful = row;
  }
  if (fitsDayFirst && fitsMonthFirst && doubtful != kNoIndex) {
    throw InputError(
        say("%1: the date \"%2\" in the column \"%3\" could start with its day or its month. Write the dates "
            "as 2020-01-31.",
            table.place(doubtful), column[doubtful], column.name));
  }
  return fitsDayFirst ? dayFirst : monthFirst;
}

}  // namespace tailwise
