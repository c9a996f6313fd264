#include "core/table/cells.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace tailwise {
namespace {

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
}

/// Removes thousands separators from the whole part of a number; false if they do not stand every three
/// digits.
bool ungroup(std::string& text) {
  const size_t first = text.find(' ');
  if (first == std::string::npos) return true;
  const size_t start = std::min(text.find_first_not_of("+-"), first);
  const size_t end = std::min(text.find_first_of(".eE"), text.size());
  if (first == start || first > start + 3 || text[start] == '0' || first > end || (end - first) % 4 != 0)
    return false;
  for (size_t at = first; at < text.size(); ++at) {
    if ((text[at] == ' ') != (at < end && (at - first) % 4 == 0)) return false;
  }
  std::erase(text, ' ');
  return true;
}

bool isCode(std::string_view cell, const Strings& codes) {
  return std::find(codes.begin(), codes.end(), cell) != codes.end();
}

}  // namespace

bool isMissing(std::string_view cell) {
  if (cell.empty()) return true;
  if (cell.size() > 6 || isDigit(cell.back())) return false;
  const std::string lower = lowerCase(cell);
  return lower == "na" || lower == "n/a" || lower == "nan" || lower == "." || lower == "#n/a" ||
         lower == "null" || lower == "#null!" || lower == "<na>";
}

std::optional<bool> readYesOrNo(std::string_view cell) {
  const std::string lower = lowerCase(cell);
  const double number =
      readNumber(cell, cell.find(',') == std::string::npos ? DecimalMark::Point : DecimalMark::Comma)
          .value_or(kNoValue);
  if (number == 1.0 || lower == "yes" || lower == "true" || lower == "y" || lower == "t") return true;
  if (number == 0.0 || lower == "no" || lower == "false" || lower == "n" || lower == "f") return false;
  return std::nullopt;
}

std::optional<double> readNumber(std::string_view cell, DecimalMark mark) {
  const bool usesComma = mark == DecimalMark::Comma;
  if (!usesComma || cell.find('.') == std::string::npos) {
    if (const std::optional<double> plain = parseNumber(cell)) return plain;
  }
  if (cell.size() > 64 || std::none_of(cell.begin(), cell.end(), isDigit)) return std::nullopt;
  std::string text(cell);
  for (char& letter : text) {
    if (letter == '\'' || letter == (usesComma ? '.' : ',')) letter = ' ';
    if (letter == ',') letter = '.';
  }
  if (std::any_of(text.begin(), text.end(), [](char letter) { return (letter & 0x80) != 0; })) {
    replaceAll(text, "\u2212", "-");
    for (const std::string_view space : {"\u00A0", "\u202F", "\u2009", "\u2019"})
      replaceAll(text, space, " ");
  }
  return ungroup(text) ? parseNumber(text) : std::nullopt;
}

bool looksLikeNumber(std::string_view cell) {
  return readNumber(cell, DecimalMark::Point) || readNumber(cell, DecimalMark::Comma);
}

DecimalMark provenDecimalMark(const Column& column, size_t rows) {
  constexpr size_t kEnough = 1000;
  size_t points = 0;
  size_t commas = 0;
  for (size_t row = 0; row < std::min(rows, column.size()) && points + commas < kEnough; ++row) {
    const std::string_view cell = column[row];
    if (std::none_of(cell.begin(), cell.end(), [](char letter) { return letter == '.' || letter == ','; }))
      continue;
    const bool asPoint = readNumber(cell, DecimalMark::Point).has_value();
    const bool asComma = readNumber(cell, DecimalMark::Comma).has_value();
    if (asPoint != asComma) ++(asPoint ? points : commas);
  }
  if (points == commas) return DecimalMark::Auto;
  return points > commas ? DecimalMark::Point : DecimalMark::Comma;
}

bool isNumeric(const Column& column, const Strings& missingCodes) {
  constexpr size_t kMostMeasurementLikeLevels = 20;
  size_t numbers = 0;
  size_t others = 0;
  std::unordered_set<std::string_view> measurements;  // Such as "12 kg".
  for (size_t row = 0; row < column.size(); ++row) {
    const std::string_view cell = column[row];
    if (isMissing(cell) || isCode(cell, missingCodes)) continue;
    if (looksLikeNumber(cell)) {
      if (2 * ++numbers > column.size()) return true;
      continue;
    }
    ++others;
    if (isDigit(cell[std::min(cell.find_first_not_of("<>=~-+$ "), cell.size() - 1)]))
      measurements.insert(cell);
    if (measurements.size() > kMostMeasurementLikeLevels) return true;
  }
  return numbers >= others || (numbers > kMostMeasurementLikeLevels && 5 * numbers > others);
}

std::vector<double> readNumbers(const Table& table, const Column& column, const Strings& missingCodes) {
  DecimalMark mark = provenDecimalMark(column);
  if (mark == DecimalMark::Auto) mark = column.decimal;
  std::vector<double> codes;
  for (const std::string& code : missingCodes) codes.push_back(parseNumber(code).value_or(kNoValue));
  std::vector<double> values(column.size(), kNoValue);
  for (size_t row = 0; row < column.size(); ++row) {
    const std::string_view cell = column[row];
    if (isMissing(cell) || isCode(cell, missingCodes)) continue;
    const std::optional<double> value = readNumber(cell, mark);
    if (!value) {
      throw InputError(
          say("%1: \"%2\" in the column \"%3\" is not a number like the others. Correct the cell, declare it "
              "a missing-value code (--missing), or declare the column categorical (--categorical).",
              table.place(row), cell.substr(0, 80), column.name));
    }
    if (mark == DecimalMark::Auto && cell.find(',') != std::string::npos) {
      throw InputError(
          say("%1: the comma of \"%2\" in the column \"%3\" could mark decimals or thousands. Choose the "
              "decimal mark (--decimal).",
              table.place(row), cell, column.name));
    }
    if (std::find(codes.begin(), codes.end(), *value) == codes.end()) values[row] = *value;
  }
  return values;
}

std::vector<std::int64_t> readIntegers(const Table& table, const Column& column) {
  std::vector<std::int64_t> integers;
  for (size_t row = 0; row < column.size(); ++row) {
    std::optional<double> value = readNumber(column[row], column.decimal);
    if (!value || *value != std::floor(*value) || std::abs(*value) > 9e15) {
      throw InputError(say("%1: the column \"%2\" needs a whole number, not \"%3\". Correct the cell.",
                           table.place(row), column.name, column[row].substr(0, 80)));
    }
    integers.push_back(static_cast<std::int64_t>(*value));
  }
  return integers;
}

}  // namespace tailwise
