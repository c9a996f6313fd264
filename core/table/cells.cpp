#include "core/table/cells.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_map>
#include <unordered_set>

#include "core/table/dates.h"

namespace tailwise {
namespace {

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

/// Empty where the labels are numbers themselves, as in 1 = "10", 2 = "20".
std::unordered_map<std::string_view, std::string_view> codesOfLabels(const Column& column,
                                                                     const Strings& missingCodes) {
  std::unordered_map<std::string_view, std::string_view> codes;
  bool hasWords = false;
  for (const ValueLabel& label : column.labels) {
    codes.emplace(label.cell, label.code);
    hasWords = hasWords ||
               !(looksLikeNumber(label.cell) || isMissing(label.cell) || isCode(label.cell, missingCodes));
  }
  if (!hasWords) codes.clear();
  return codes;
}

std::optional<double> storedDate(std::string_view cell, const DateScale& scale) {
  const std::optional<Period> period = cell.size() >= 10 ? readPeriod(cell) : std::nullopt;
  return period ? std::optional((period->start - scale.origin) * scale.unitsPerDay) : std::nullopt;
}

InputError notANumber(const Table& table, const Column& column, size_t row) {
  const std::string_view cell = column[row].substr(0, 80);
  if (readCensored(cell)) {
    Concern concern{.columns = {column.name}, .remedy = {{{"below-limit", "half"}}, say("Half the limit")}};
    concern.alternatives = {{{{"below-limit", "limit"}}, say("The limit itself")},
                            {{{"below-limit", "missing"}}, say("Missing")}};
    return {say("%1: \"%2\" in the column \"%3\" lies beyond a detection limit. Choose what such values "
                "stand for (--below-limit half, limit or missing). Taking them as missing leaves out the "
                "most extreme people.",
                table.place(row), cell, column.name),
            concern};
  }
  if (std::ranges::count_if(cell, [](char sign) { return sign == '/' || sign == '-'; }) == 2 &&
      isDigit(cell[0]) && !holdsDates(column)) {
    return InputError(
        say("%1: \"%2\" in the column \"%3\" is neither a number nor a date that can be read. Write dates "
            "with four digits for the year, as in 2020-01-31.",
            table.place(row), cell, column.name));
  }
  if (holdsDates(column)) {
    return InputError(
        say("%1: the column \"%2\" holds dates, such as %3, where numbers are needed. Make a duration of "
            "them with a formula (--derive), such as years(birth, visit).",
            table.place(row), column.name, cell));
  }
  return InputError(
      say("%1: \"%2\" in the column \"%3\" is not a number like the others. Correct the cell, declare it "
          "a missing-value code (--missing), or declare the column categorical (--categorical).",
          table.place(row), cell, column.name));
}

}  // namespace

bool isMissing(std::string_view cell) {
  if (cell.empty()) return true;
  if (cell.size() > 16 || isDigit(cell.back())) return false;
  if (cell[0] == '#') return isFormulaError(cell) || isAmong(lowerCase(cell), "#n/a #null!");
  if (cell.size() > 9) return false;
  const std::string lower = lowerCase(cell);
  if (lower[0] == '.') return lower.size() == 1 || (lower.size() == 2 && lower[1] >= '_' && lower[1] <= 'z');
  return isAmong(lower, "na n/a nan null <na> -nan -nan(ind)");
}

bool isFormulaError(std::string_view cell) {
  return cell.starts_with('#') && isAmong(lowerCase(cell),
                                          "#div/0! #value! #ref! #name? #num! #spill! #calc! #error! #wert! "
                                          "#bezug! #zahl! #nv #verdi! #i/t "
                                          "#navn? #valeur! #nom? #nombre!");
}

std::optional<bool> readYesOrNo(std::string_view cell) {
  const std::string lower = lowerCase(cell);
  const double number =
      readNumber(cell, cell.find(',') == std::string::npos ? DecimalMark::Point : DecimalMark::Comma)
          .value_or(kNoValue);
  if (number == 1.0 ||
      isAmong(lower, "yes true y t ja wahr sann sant waar oui vrai sí si sim verdadero 是 はい 예"))
    return true;
  if (number == 0.0 ||
      isAmong(lower,
              "no false n f nei nej nein nee falsch usann falskt onwaar non faux não falso 否 いいえ 아니오"))
    return false;
  return std::nullopt;
}

bool meansNoAnswer(std::string_view words) {
  std::string key = lettersAndDigits(words);
  replaceAll(key, "’", "");
  const auto holds = [&](const char* part) { return key.find(part) != std::string::npos; };
  return words == "?" ||
         isAmong(key,
                 "dk unk unknown unsure notsure skip skipped pmiskip declined notknown notasked notdone "
                 "notassessed notavailable notreported notrecorded notstated noresponse nodata unanswered "
                 "vetikke ukjent unbekannt keineangabe") ||
         std::ranges::any_of(
             std::array{"missing", "refus", "dontknow", "donotknow", "notapplicable", "noanswer", "notanswer",
                        "prefernot", "wishtoanswer", "wanttoanswer", "rathernot", "cantremember",
                        "notremember", "dontremember", "cannotsay", "declinedto", "declineto"},
             holds);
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

bool suggestsPointThousands(const Column& column) {
  // A measurement with three decimals has no whole numbers that are far larger than most of its values.
  constexpr double kFar = 20;
  std::vector<double> wholes;
  std::vector<double> pointed;
  for (size_t row = 0; row < column.size(); ++row) {
    const std::optional<double> value = parseNumber(column[row]);
    if (!value) continue;
    const bool hasPoint = column[row].find('.') != std::string::npos;
    if (hasPoint ? !readNumber(column[row], DecimalMark::Comma) : std::abs(*value) >= 1000) return false;
    (hasPoint ? pointed : wholes).push_back(std::abs(*value));
  }
  if (wholes.empty() || pointed.empty()) return false;
  std::ranges::sort(wholes);
  std::ranges::sort(pointed);
  // One value that repeats is a code for missing.
  return wholes[wholes.size() * 3 / 4] > kFar * pointed[pointed.size() / 4] &&
         (wholes.front() != wholes.back() || (wholes.size() == 1 && wholes[0] != 99 && wholes[0] != 999));
}

std::optional<CensoredCell> readCensored(std::string_view cell) {
  if (cell.empty() || isDigit(cell[0])) return std::nullopt;
  const auto isWordForLimit = [](std::string_view word) {
    return isAmong(lettersAndDigits(word), "lod loq llod lloq uloq ulod dl mdl rl limit detectionlimit");
  };
  for (const std::string_view sign : {"<=", "<", "≤", "＜", ">=", ">", "≥", "＞"}) {
    if (!cell.starts_with(sign)) continue;
    const std::string_view rest = trim(cell.substr(sign.size()));
    const bool isBelow = isAmong(sign, "<= < ≤ ＜");
    if (looksLikeNumber(rest)) return CensoredCell{isBelow, rest};
    return isWordForLimit(rest) ? std::optional(CensoredCell{isBelow}) : std::nullopt;
  }
  if (cell.size() <= 24 && isAmong(lettersAndDigits(cell),
                                   "nd bdl blq bloq blod belowlod belowloq belowdetection "
                                   "belowdetectionlimit notdetected undetectable"))
    return CensoredCell();
  return std::nullopt;
}

void moveBeyondLimits(const Column& column, std::vector<double>& values) {
  if (column.labels.empty() || !isNumeric(column)) return;
  for (size_t row = 0; row < values.size(); ++row) {
    const std::optional<CensoredCell> cell = readCensored(column[row]);
    const bool isStrict = cell && column[row].find('=') == std::string::npos &&
                          !column[row].starts_with("≤") && !column[row].starts_with("≥");
    if (isStrict) values[row] += (cell->isBelow ? -1e-10 : 1e-10) * std::max(std::abs(values[row]), 1e-100);
  }
}

Strings labelledCells(const Column& column, std::string_view codeOrLabel) {
  Strings cells;
  if (column.labels.empty()) return cells;
  const std::string folded = foldCase(codeOrLabel);
  const std::optional<double> number = parseNumber(codeOrLabel);
  // The words come first, since a label such as "10" may be another value's code.
  for (const ValueLabel& label : column.labels) {
    if (foldCase(label.text) == folded) cells.push_back(label.cell);
  }
  for (const ValueLabel& label : column.labels) {
    if (cells.empty() && (label.code == codeOrLabel || (number && parseNumber(label.code) == number)))
      cells.push_back(label.cell);
  }
  return cells;
}

bool isNumeric(const Column& column, const Strings& missingCodes) {
  if (column.dates) return true;
  constexpr size_t kMostMeasurementLikeLevels = 20;
  size_t numbers = 0;
  size_t others = 0;
  // Values beyond a detection limit, which have been given numbers, beside measurements.
  const bool hasLimits =
      !column.labels.empty() && std::ranges::all_of(column.labels, [](const ValueLabel& label) {
        return label.cell == label.text && readCensored(label.cell);
      });
  std::unordered_set<std::string_view> measurements;  // Such as "12 kg".
  for (size_t row = 0; row < column.size(); ++row) {
    const std::string_view cell = column[row];
    if (isMissing(cell) || isCode(cell, missingCodes)) continue;
    if (looksLikeNumber(cell)) {
      if (hasLimits || 2 * ++numbers > column.size()) return true;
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
  const bool hasPointThousands = mark == DecimalMark::Auto && suggestsPointThousands(column);
  std::vector<double> codes;
  for (const std::string& code : missingCodes) codes.push_back(parseNumber(code).value_or(kNoValue));
  const std::unordered_map<std::string_view, std::string_view> labelCodes =
      codesOfLabels(column, missingCodes);
  std::vector<double> values(column.size(), kNoValue);
  for (size_t row = 0; row < column.size(); ++row) {
    std::string_view cell = column[row];
    if (isMissing(cell) || isCode(cell, missingCodes)) continue;
    if (!labelCodes.empty() && labelCodes.contains(cell)) cell = labelCodes.at(cell);
    std::optional<double> value = column.dates ? storedDate(cell, *column.dates) : std::nullopt;
    if (!value) value = readNumber(cell, mark);
    if (!value) throw notANumber(table, column, row);
    if (hasPointThousands && cell.find('.') != std::string::npos) {
      throw InputError(
          say("%1: the point of \"%2\" in the column \"%3\" could mark decimals or thousands. Choose the "
              "decimal mark (--decimal).",
              table.place(row), cell, column.name));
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
