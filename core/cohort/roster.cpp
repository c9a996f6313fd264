#include "core/cohort/roster.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

#include "core/numerics/summary.h"
#include "core/table/cells.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

bool isUsualMissingCode(double value) {
  const double size = std::abs(value);
  return value == -9 || value == -1 || size == 99 || size == 999 || size == 9999 || size == 99999 ||
         size == 888 || size == 777;
}

/// A code stands out by its distance from all other values, or by being repeated beyond their range.
void warnOfMissingCodes(const Vector& values, const std::string& column, Notes& notes) {
  std::map<double, size_t> suspects;
  Vector others;
  others.reserve(values.size());
  for (const double value : values) {
    if (isUsualMissingCode(value)) {
      ++suspects[value];
    } else if (!std::isnan(value)) {
      others.push_back(value);
    }
  }
  if (suspects.empty() || others.size() < 5) return;
  const auto [least, most] = std::minmax_element(others.begin(), others.end());
  const double spread = standardDeviation(others);
  for (const auto& [code, count] : suspects) {
    const double gap = std::max(*least - code, code - *most);
    const bool isOnlyNegative = code <= -9 && *least >= 0;
    if (code == -1 ? gap > 4 * spread && spread > 0 && *most > 2
                   : gap > (count >= 3 ? 0.5 : 2) * spread || isOnlyNegative) {
      notes.warn(
          say("The value %1 in the column \"%2\" (people: %3) lies far from the others and looks like a code "
              "for \"missing\". Such people would fill a tail. If it is a code, declare it (--missing=%1).",
              formatNumber(code), column, count));
    }
  }
}

/// Spellings with the same key are one level.
std::string levelKey(std::string_view cell, DecimalMark mark) {
  const std::optional<double> number = readNumber(cell, mark);
  return number ? formatExactly(*number) : foldCase(cell);
}

bool levelLess(const std::string& left, const std::string& right) {
  const std::optional<double> first = parseNumber(left);
  const std::optional<double> second = parseNumber(right);
  if (first && second) return *first < *second;
  return first.has_value() != second.has_value() ? first.has_value() : left < right;
}

void requireNoTotalsRow(const Table& table, const Column& ids) {
  if (ids.size() == 0)
    throw InputError(
        say("%1 has a header but no rows. Choose a file with one row per person.", table.source));
  const std::string last = lowerCase(ids[ids.size() - 1]);
  if (last == "total" || last == "totals" || last == "sum" || last == "mean" || last == "average" ||
      last == "grand total") {
    throw InputError(say("%1: the row \"%2\" looks like a summary, not a person. Remove it.",
                         table.place(ids.size() - 1), ids[ids.size() - 1]));
  }
}

}  // namespace

Fields RosterSpec::fields() {
  return {
      columnField(
          {"id", say("ID column"),
           say("Matches the sample names of the genotypes. Default: IID or ID, else the first column.")},
          id)
          .advanced(),
      columnsField({"categorical", say("Categories coded as numbers"),
                    say("Columns whose numbers name groups, such as a site.")},
                   categorical),
      columnField(
          {"eligible", say("Eligible if yes in"),
           say("Only people with 1, yes or true here may be selected. Everyone still informs the model.")},
          eligible)
          .advanced(),
      listField(
          {"missing", say("Codes for missing"), say("Such as -9,999 for all columns, or age=999 for one.")},
          missing)
          .advanced(),
      listField({"filter", say("Keep rows where"),
                 say("Conditions that must all hold, such as age>=40,site=north|west.")},
                filter)
          .advanced(),
  };
}

Roster::Roster(std::shared_ptr<const Table> table, RosterSpec spec)
    : table_(std::move(table)),
      spec_(std::move(spec)),
      ids_(idColumn(*table_, spec_.id)),
      familyIds_(table_->find("FID")),
      index_(*table_, ids_),
      passesFilter_(size(), 1),
      isEligible_(size(), 1) {
  requireNoTotalsRow(*table_, ids_);
  for (std::string& name : spec_.categorical) name = table_->column(name).name;
  for (const std::string& condition : spec_.filter) {
    const Flags meets = whoMeets(condition);
    for (size_t row = 0; row < size(); ++row) passesFilter_[row] &= meets[row];
  }
  if (!spec_.eligible.empty()) isEligible_ = whoMeets(spec_.eligible);
}

std::string_view Roster::familyId(size_t row) const {
  return hasFamilyIds() && !(*familyIds_)[row].empty() ? (*familyIds_)[row] : id(row);
}

Strings Roster::missingCodes(const Column& column) const {
  Strings codes;
  for (const std::string& entry : spec_.missing) {
    const size_t sign = entry.find('=');
    const bool namesColumn = sign != std::string::npos && sign > 0 && entry[0] != '<' && entry[0] != '>';
    if (!namesColumn || &table_->column(entry.substr(0, sign)) == &column)
      codes.push_back(entry.substr(namesColumn ? sign + 1 : 0));
  }
  return codes;
}

bool Roster::isCategorical(const std::string& column) const {
  const Column& cells = table_->column(column);
  return std::count(spec_.categorical.begin(), spec_.categorical.end(), cells.name) > 0 ||
         !isNumeric(cells, missingCodes(cells));
}

Vector Roster::numbers(const std::string& column, Notes& notes) const {
  const Column& cells = table_->column(column);
  Vector values = readNumbers(*table_, cells, missingCodes(cells));
  warnOfMissingCodes(values, cells.name, notes);
  return values;
}

Vector Roster::outcome(const std::string& column, Notes& notes) const {
  const Column& cells = table_->column(column);
  if (isNumeric(cells, missingCodes(cells))) return numbers(column, notes);
  const Factor categories = factor(column, notes);
  Vector levelValues;
  for (const std::string& level : categories.levels) {
    const std::string lower = lowerCase(level);
    std::optional<bool> isYes = readYesOrNo(level);
    if (lower == "case" || lower == "affected" || lower == "exposed") isYes = true;
    if (lower == "control" || lower == "unaffected" || lower == "unexposed") isYes = false;
    if (!isYes) return numbers(column, notes);  // Which names the cell that is at fault.
    levelValues.push_back(*isYes ? 1 : 0);
  }
  Vector values;
  for (const size_t code : categories.codes)
    values.push_back(code == kNoIndex ? kNoValue : levelValues[code]);
  return values;
}

Factor Roster::factor(const std::string& column, Notes& notes) const {
  const Column& cells = table_->column(column);
  Strings missingKeys;
  for (const std::string& code : missingCodes(cells))
    missingKeys.push_back(levelKey(code, DecimalMark::Point));
  std::unordered_map<std::string_view, size_t> spellings;  // First their counts, then their codes.
  for (size_t row = 0; row < size(); ++row) ++spellings[cells[row]];
  std::map<std::string, std::vector<std::pair<size_t, std::string_view>>, decltype(&levelLess)> levels(
      levelLess);
  for (auto& [spelling, count] : spellings) {
    const std::string key = levelKey(spelling, cells.decimal);
    if (!isMissing(spelling) && std::count(missingKeys.begin(), missingKeys.end(), key) == 0)
      levels[key].emplace_back(size() - count, spelling);
    count = kNoIndex;
  }
  Factor result{cells.name};
  for (auto& [key, variants] : levels) {
    std::sort(variants.begin(), variants.end());  // The most common spelling names the level.
    Strings names;
    for (const auto& variant : variants) {
      spellings[variant.second] = result.levels.size();
      names.emplace_back(variant.second);
    }
    result.levels.push_back(parseNumber(key) ? formatNumber(*parseNumber(key), 15) : names.front());
    if (names.size() > 1)
      notes.inform(
          say("In the column \"%1\", these spellings count as one level: %2.", cells.name, examples(names)));
  }
  result.codes.reserve(size());
  for (size_t row = 0; row < size(); ++row) result.codes.push_back(spellings[cells[row]]);
  return result;
}

Factor Roster::factors(const Strings& columns, Notes& notes) const {
  std::vector<Factor> each;
  for (const std::string& column : columns) each.push_back(factor(column, notes));
  return combine(each, size());
}

Flags Roster::whoSaysYes(const Column& column) const {
  Notes ignored;
  const Factor answers = factor(column.name, ignored);
  Flags saysYes;
  for (const std::string& level : answers.levels)
    saysYes.push_back(readYesOrNo(level).value_or(false) ? 1 : 0);
  if (std::count(saysYes.begin(), saysYes.end(), 1) == 0) {
    throw InputError(
        say("%1: nobody has 1, yes or true in the column \"%2\", which holds %3. Recode it, or give a "
            "condition such as %2=%4.",
            table_->source, column.name, examples(answers.levels),
            answers.levels.empty() ? "yes" : answers.levels.back()));
  }
  Flags flags;
  for (const size_t code : answers.codes) flags.push_back(code == kNoIndex ? char{0} : saysYes[code]);
  return flags;
}

Flags Roster::whoMeets(const std::string& condition) const {
  const size_t sign = condition.find_first_of("<>=!");
  if (sign == std::string::npos || table_->find(condition) != nullptr)
    return whoSaysYes(table_->column(condition));
  const size_t signEnd = std::min(condition.find_first_not_of("<>=!", sign), condition.size());
  const std::string relation = condition.substr(sign, signEnd - sign);
  const Column& column = table_->column(trim(std::string_view(condition).substr(0, sign)));
  const std::string_view wanted = trim(std::string_view(condition).substr(signEnd));
  Notes ignored;
  Flags flags(size());
  if (relation == "=" || relation == "==" || relation == "!=") {
    const Factor values = factor(column.name, ignored);
    Flags isListed(values.levels.size());
    std::vector<std::string_view> alternatives;
    splitAt(wanted, '|', alternatives);
    for (const std::string_view alternative : alternatives) {
      const std::string key = levelKey(trim(alternative), DecimalMark::Point);
      const auto found =
          std::find_if(values.levels.begin(), values.levels.end(),
                       [&](const std::string& level) { return levelKey(level, DecimalMark::Point) == key; });
      if (found == values.levels.end()) {
        throw InputError(say("%1: nobody has \"%2\" in the column \"%3\". The nearest values are: %4.",
                             table_->source, alternative, column.name,
                             join(nearestNames(alternative, values.levels), ", ")));
      }
      isListed[found - values.levels.begin()] = 1;
    }
    for (size_t row = 0; row < size(); ++row)
      flags[row] =
          values.codes[row] != kNoIndex && (isListed[values.codes[row]] != 0) == (relation != "!=") ? 1 : 0;
    return flags;
  }
  const std::optional<double> bound = parseNumber(wanted);
  if (!bound || (relation != "<" && relation != "<=" && relation != ">" && relation != ">=")) {
    throw InputError(
        say("The condition \"%1\" cannot be read. Write a column, one of = != < <= > >=, and a value.",
            condition));
  }
  const Vector values = numbers(column.name, ignored);
  for (size_t row = 0; row < size(); ++row) {
    flags[row] = (relation[0] == '<' ? values[row] < *bound : values[row] > *bound) ||
                         (relation.size() == 2 && values[row] == *bound)
                     ? 1
                     : 0;
  }
  return flags;
}

}  // namespace tailwise
