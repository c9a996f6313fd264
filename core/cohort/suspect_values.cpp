#include "core/cohort/suspect_values.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "core/numerics/summary.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

bool isUsualMissingCode(double value) {
  const double size = std::abs(value);
  return value == -9 || value == -1 || size == 99 || size == 999 || size == 9999 || size == 99999 ||
         size == 888 || size == 777;
}

/// These are also real ages and weights, so one of them alone proves nothing.
bool isRarerMissingCode(double value) {
  return value == 77 || value == 88 || value == 97 || value == 98 || value == 99.9 || value == 997 ||
         value == 998 || value == 999.9 || value == 7777 || value == 8888 || value == 9997 || value == 9998;
}

/// Surveys give each reason for no answer its own negative code. Empty unless the negatives look like that.
std::map<double, size_t> negativeCodes(const Vector& values) {
  constexpr size_t kMostCodes = 8;
  std::map<double, size_t> codes;
  size_t coded = 0;
  size_t others = 0;
  double least = kInfinity;
  double most = 0;
  bool areWhole = true;
  for (const double value : values) {
    if (value < 0) {
      ++codes[value];
      ++coded;
      if (value != std::floor(value) || codes.size() > kMostCodes) return {};
    } else if (value >= 0) {
      ++others;
      least = std::min(least, value);
      most = std::max(most, value);
      areWhole = areWhole && value == std::floor(value);
    }
  }
  if (codes.empty() || others < 5 || coded > 4 * others) return {};
  // A scale such as -3 to 3 runs through zero without a gap, and about as far each way.
  const double lowest = codes.begin()->first;
  const bool isUnbroken = areWhole && least <= 1 && -lowest == real(codes.size());
  const auto isChance = [](const auto& code) {
    return code.first < -10 && code.second == 1 && !isUsualMissingCode(code.first);
  };
  if ((isUnbroken && (least == 0 || most == 1) && (most < -5 * lowest || codes.size() > 3)) ||
      std::ranges::any_of(codes, isChance))
    return {};
  return codes;
}

/// A code stands out by its distance from all other values, or by being repeated beyond their range.
std::map<double, size_t> distantCodes(const Vector& values) {
  std::map<double, size_t> suspects;
  Vector others;
  others.reserve(values.size());
  for (const double value : values) {
    if (isUsualMissingCode(value) || isRarerMissingCode(value)) {
      ++suspects[value];
    } else if (!std::isnan(value)) {
      others.push_back(value);
    }
  }
  if (suspects.empty() || others.size() < 5) return {};
  const auto [least, most] = std::minmax_element(others.begin(), others.end());
  const double spread = standardDeviation(others);
  std::erase_if(suspects, [&, least = *least, most = *most](const auto& suspect) {
    const auto [code, count] = suspect;
    const double gap = std::max(least - code, code - most);
    if (code == -1) return !(gap > 4 * spread && spread > 0 && most > 2);
    if (isRarerMissingCode(code)) return count < 2 || gap <= 2 * spread;
    return !(gap > (count >= 3 ? 0.5 : 2) * spread || (code <= -9 && least >= 0));
  });
  return suspects;
}

/// The codes are declared for this column alone, since in another they may be real values.
Concern concernOfCodes(const std::string& column, const Strings& codes) {
  Strings entries = codes;
  for (std::string& entry : entries) entry.insert(0, column + '=');
  return {NoteKind::MissingCode,
          {},
          {column},
          {{{"missing", joinList(entries)}}, say("Take %1 as missing", join(codes, ", ")), true}};
}

}  // namespace

void warnOfMissingCodes(const Vector& values, const std::string& column, Notes& notes) {
  std::map<double, size_t> distant = distantCodes(values);
  const std::map<double, size_t> negative = negativeCodes(values);
  if (std::ranges::any_of(negative, [&](const auto& code) { return !distant.contains(code.first); })) {
    Strings codes;
    size_t people = 0;
    for (const auto& [code, count] : negative) {
      codes.insert(codes.begin(), formatNumber(code));
      people += count;
      distant.erase(code);
    }
    const Concern concern = concernOfCodes(column, codes);
    notes.warn(
        say("The only negative values in the column \"%1\" are %2 (people: %3). They look like codes for "
            "\"missing\", and such people would fill a tail. If they are codes, declare them (--missing %4, "
            "or --missing=%5 for all columns).",
            column, join(codes, ", "), people, concern.remedy.values[0].value, joinList(codes)),
        concern);
  }
  for (const auto& [code, count] : distant) {
    notes.warn(
        say("The value %1 in the column \"%2\" (people: %3) lies far from the others and looks like a code "
            "for \"missing\". Such people would fill a tail. If it is a code, declare it (--missing %2=%1, "
            "or --missing=%1 for all columns).",
            formatNumber(code), column, count),
        concernOfCodes(column, {formatNumber(code)}));
  }
}

void warnOfMissingLabels(const Column& column, const Strings& declared, Notes& notes) {
  Strings doubtful;
  for (const ValueLabel& label : column.labels) {
    // A column that keeps its numbers got its warning when it was read.
    if (label.cell != label.code && !isMissing(label.cell) && meansNoAnswer(label.text) &&
        std::ranges::count(declared, label.cell) == 0)
      doubtful.push_back(label.code + " = " + label.text);
  }
  if (doubtful.empty()) return;
  notes.warn(
      say("Some values of \"%1\" seem to mean \"missing\" (%2), but count as values. If so, "
          "declare them (--missing).",
          column.name, examples(doubtful)));
}

void warnOfPlinkStatus(const Vector& values, const std::string& column, Notes& notes) {
  std::array<size_t, 3> counts{};
  for (const double value : values) {
    if (std::isnan(value) || value == -9) continue;
    if (value != 0 && value != 1 && value != 2) return;
    ++counts[nearestCount(value)];
  }
  if (std::ranges::count(counts, 0) > 0) return;
  notes.warn(say("The column \"%1\" holds only 0, 1 and 2. In PLINK's coding 1 is a control, 2 a case and 0 "
                 "missing (people: %2). If 0 means missing here, declare it (--missing %1=0).",
                 column, counts[0]),
             concernOfCodes(column, {"0"}));
}

void warnOfFormulaErrors(const Table& table, const Column& column, Notes& notes) {
  size_t count = 0;
  size_t first = 0;
  for (size_t row = 0; row < column.size(); ++row) {
    if (column[row].starts_with('#') && isFormulaError(column[row]) && count++ == 0) first = row;
  }
  if (count > 0) {
    notes.warn(say("%1: %2 in the column \"%3\" is a formula that failed. Such cells count as missing (%4).",
                   table.place(first), column[first], column.name, count));
  }
}

void warnOfNoAnswers(const Strings& values, const std::string& column, Notes& notes) {
  if (values.empty()) return;
  notes.warn(say("In the column \"%1\", these values are no answer, and count as missing: %2.", column,
                 join(values, "; ")),
             concernOfCodes(column, values));
}

Concern choiceAmong(std::vector<Remedy> remedies) {
  if (remedies.empty()) return {};
  return {.remedy = remedies.front(), .alternatives = {remedies.begin() + 1, remedies.end()}};
}

void warnOfPointThousands(const Column& column, Notes& notes) {
  if (column.isComputed || column.decimal != DecimalMark::Point || !suggestsPointThousands(column)) return;
  notes.warn(
      say("The column \"%1\" has large whole numbers beside small ones with three decimals, as if its point "
          "marked thousands. It is read as a decimal point. If that is wrong, save the column without its "
          "thousands mark.",
          column.name));
}

Vector checkedNumbers(const Table& table, const Column& column, const Strings& missingCodes, Notes& notes) {
  Vector values = readNumbers(table, column, missingCodes);
  // The codes of a computed column were sought in its inputs, before arithmetic could hide them.
  if (!column.isComputed) warnOfMissingCodes(values, column.name, notes);
  warnOfPointThousands(column, notes);
  warnOfMissingLabels(column, missingCodes, notes);
  warnOfFormulaErrors(table, column, notes);
  return values;
}

}  // namespace tailwise
