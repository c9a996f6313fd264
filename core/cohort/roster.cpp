#include "core/cohort/roster.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

#include "core/cohort/column_syntax.h"
#include "core/cohort/recipe.h"
#include "core/cohort/suspect_values.h"
#include "core/cohort/visits.h"
#include "core/formula/formula.h"
#include "core/table/cells.h"
#include "core/table/dates.h"
#include "core/table/id_column.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

bool holdsCode(const Column& column, const std::string& code, bool isNamed) {
  if (!labelledCells(column, code).empty()) return true;
  const std::optional<double> number = parseNumber(code);
  const std::string lower = lowerCase(code);
  for (size_t row = 0; row < column.size(); ++row) {
    const std::string_view cell = column[row];
    // A code for all columns is sought in the whole table, so few cells may be parsed.
    if (cell.empty() || !(isNamed || (cell[0] | ' ') == (code[0] | ' ') || (cell[0] & 0x80) != 0)) continue;
    if (cell == code || (number ? readNumber(cell, column.decimal) == number : lowerCase(cell) == lower))
      return true;
  }
  return false;
}

std::optional<bool> readOutcome(const std::string& level) {
  if (isAmong(lowerCase(level), "case affected exposed")) return true;
  if (isAmong(lowerCase(level), "control unaffected unexposed")) return false;
  return readYesOrNo(level);
}

bool levelLess(const std::string& left, const std::string& right) {
  const std::optional<double> first = parseNumber(left);
  const std::optional<double> second = parseNumber(right);
  if (first && second) return *first < *second;
  return first.has_value() != second.has_value() ? first.has_value() : left < right;
}

/// It refuses a formula that cannot be read, so that a study never holds one.
Field formulasField(Strings& formulas) {
  Field field = listField({"derive", say("Formulas"),
                           say("NAME=FORMULA computes a column, as in untreated=if(statin, ldl/0.7, ldl). A "
                               "name with spaces or signs goes in backticks.")},
                          formulas, Field::Kind::Lines)
                    .with(Field::Naming::Formula);
  field.set = [set = field.set](const std::string& text) {
    std::vector<std::string_view> lines;
    splitAt(text, '\n', lines);
    for (const std::string_view line : lines) {
      if (!trim(line).empty()) Formula::parse(std::string(line));
    }
    set(text);
  };
  return field;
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

std::string levelKey(std::string_view cell, DecimalMark mark) {
  const std::optional<double> number = readNumber(cell, mark);
  return number ? formatExactly(*number) : foldCase(cell);
}

Fields RosterSpec::fields() {
  return withRole(
      Role::ChangesModel,
      {
          columnField(
              {"id", say("ID column"),
               say("Matches the sample names of the genotypes. Default: the column whose heading says "
                   "so, such as IID.")},
              id)
              .advanced(),
          columnsField({"categorical", say("Categories coded as numbers"),
                        say("Columns whose numbers name groups, such as a site.")},
                       categorical),
          columnField({"eligible", say("Who may be selected"),
                       say("A yes/no column, or conditions such as dna>=20 and consent. Everyone still "
                           "informs the model.")},
                      eligible)
              .with(Role::ChangesSelection)
              .with(Field::Naming::Condition)
              .advanced(),
          listField({"missing", say("Codes for missing"),
                     say("Such as -9,999 for all columns, or age=999 for one.")},
                    missing)
              .with(Field::Naming::Code)
              .advanced(),
          listField({"filter", say("Keep rows where"),
                     say("Conditions that must all hold, such as age>=40 and site=north|west.")},
                    filter)
              .with(Field::Naming::Condition)
              .advanced(),
          choiceField({"below-limit", say("Values beyond a detection limit"),
                       say("What a cell such as <0.2 stands for. Unless it is missing, one such as >500 "
                           "stands for its limit.")},
                      belowLimit, kBelowLimitNames,
                      {say("Not chosen"), say("Half the limit"), say("The limit itself"), say("Missing")}),
          formulasField(formulas),
          choiceField({"visits", say("Repeated visits"),
                       say("For a table with a row for each visit: what a person's trait is.")},
                      visits, kVisitRuleNames, visitRuleLabels())
              .with(Role::NamesRun),
          columnField({"visit-time", say("Time of the visit"),
                       say("A date, an age or a time since entry. It orders the visits, and a slope is per "
                           "unit of it, or per year for dates.")},
                      visitTime)
              .when([this] { return visits != VisitRule::None; }),
      });
}

Roster::Roster(std::shared_ptr<const Table> table, RosterSpec spec)
    : Roster(prepareTable(std::move(table), std::move(spec))) {
  recorded().warnOfIdleCodes(notes_);
  recorded().tellOfIdleConditions(notes_);
}

Roster::Roster(PreparedTable prepared)
    : table_(std::move(prepared.table)),
      spec_(std::move(prepared.spec)),
      ids_(table_->columns[prepared.idPlace]),
      familyIds_(prepared.rows == RowMeaning::Sample
                     ? nullptr
                     : (&ids_ == table_->find("FID") ? &ids_ : familyColumn(*table_, ids_))),
      visits_(std::move(prepared.visits)),
      criteria_(splitConditions(spec_.filter, *table_)),
      unmet_(prepared.unmet.empty() ? applyFilter() : std::move(prepared.unmet)),
      index_(ids_, whoPasses()),
      isEligible_(size(), 1),
      notes_(std::move(prepared.notes)),
      namesSamples_(prepared.rows == RowMeaning::Sample) {
  for (std::string& name : spec_.categorical) name = table_->column(name).name;
  if (prepared.rows == RowMeaning::Visit) return;
  if (index_.hasRepeats() && hasFamilyIds()) keyByFamily();
  if (index_.hasRepeats()) throw repeatedIds(*table_, ids_, index_.firstRepeat(), prepared.rows, spec_);
  index_.requireSound(*table_);
  if (namesSamples_) {
    if (visits_) indexOtherSamples();
    return;
  }
  requireNoTotalsRow(*table_, ids_);
  if (!spec_.eligible.empty()) isEligible_ = whoMeets(spec_.eligible);
}

const Roster& Roster::recorded() const { return visits_ ? visits_->rows() : *this; }

Indices Roster::recordedRows(size_t row) const {
  return visits_ ? Indices(visits_->allOf(row).begin(), visits_->allOf(row).end()) : Indices{row};
}

Strings Roster::eligibility() const {
  return spec_.eligible.empty() ? Strings() : splitConditions({spec_.eligible}, *table_);
}

std::vector<std::uint32_t> Roster::applyFilter() const {
  std::vector<std::uint32_t> unmet(size());
  for (std::uint32_t k = 0; k < criteria_.size() && size() > 0; ++k) {
    const Flags meets = whoMeetsOne(criteria_[k]);
    for (size_t row = 0; row < size(); ++row) {
      if (unmet[row] == 0 && meets[row] == 0) unmet[row] = k + 1;
    }
  }
  return unmet;
}

Flags Roster::whoPasses() const {
  Flags passes(size());
  for (size_t row = 0; row < size(); ++row) passes[row] = passesFilter(row) ? 1 : 0;
  return passes;
}

bool Roster::isFurtherRow(size_t row) const {
  const size_t own = passesFilter(row) ? row : rowOf(id(row));
  return own != row && own != kNoIndex;
}

size_t Roster::peopleCount() const {
  size_t count = 0;
  for (size_t row = 0; row < size(); ++row) count += isFurtherRow(row) ? 0 : 1;
  return count;
}

void Roster::indexOtherSamples() {
  const Column& names = visits_->rows().table().column(ids_.name);
  for (size_t person = 0; person < size(); ++person) {
    for (const size_t row : visits_->allOf(person)) {
      if (names[row] == ids_[person] || isMissing(names[row])) continue;
      const auto [entry, isNew] = rowOfIndividual_.emplace(names[row], person);
      if (!isNew && entry->second != person) entry->second = kNoIndex;
    }
  }
}

void Roster::keyByFamily() {
  auto pairs = std::make_shared<const Column>(familyKeys(*familyIds_, ids_));
  IdIndex index(*pairs, whoPasses());
  if (index.hasRepeats()) {
    // Of the two keys, the pair shows the repeat that is really at fault.
    if (familyIds_ != &ids_)
      throw repeatedIds(*table_, *pairs, index.firstRepeat(), RowMeaning::Person, spec_);
    return;
  }
  familyKeys_ = std::move(pairs);
  index_ = std::move(index);
  for (size_t row = 0; row < size(); ++row) {
    const size_t own = index_.find(id(row));
    const auto [entry, isNew] = rowOfIndividual_.emplace(ids_[row], own);
    if (!isNew && entry->second != own) entry->second = kNoIndex;
  }
  notes_.inform(
      say("%1: the IDs repeat from family to family, so a person is known by FID and IID together, as in %2.",
          table_->source, id(0)),
      {.people = {std::string(id(0))}});
}

void Roster::warnOfIdleCodes(Notes& notes) const {
  for (const std::string& entry : spec_.missing) {
    const auto [name, code] = MissingCode::parse(entry, *table_);
    const auto holds = [&, &code = code](const Column& column) { return holdsCode(column, code, false); };
    if (name.empty() ? std::none_of(table_->columns.begin(), table_->columns.end(), holds)
                     : !holdsCode(table_->column(name), code, true))
      notes.warn(say("%1: the code for missing \"%2\" (--missing) matches no cell. Check its spelling.",
                     table_->source, entry));
  }
}

std::string_view Roster::familyId(size_t row) const {
  return hasFamilyIds() && !(*familyIds_)[row].empty() ? (*familyIds_)[row] : ids_[row];
}

size_t Roster::rowOf(std::string_view id) const {
  const size_t row = index_.find(id);
  if (row != kNoIndex) return row;
  const auto found = rowOfIndividual_.find(id);
  return found == rowOfIndividual_.end() ? kNoIndex : found->second;
}

size_t Roster::rowOf(std::string_view family, std::string_view id) const {
  return isKeyedByFamily() ? index_.find(std::string(family).append("_").append(id)) : index_.find(id);
}

bool Roster::isShared(std::string_view id) const {
  return rowOfIndividual_.contains(id) && rowOf(id) == kNoIndex;
}

bool Roster::hasWithdrawn(std::string_view id) const {
  if (table_->withdrawn.empty()) return false;
  while (!std::ranges::binary_search(table_->withdrawn, withdrawalDigest(id))) {
    const size_t joint = id.find('_');
    if (joint == std::string::npos) return false;
    id.remove_prefix(joint + 1);
  }
  return true;
}

Strings Roster::withNearIds(Strings unknown) const {
  for (std::string& id : unknown) {
    if (hasWithdrawn(id)) id = say("someone who has withdrawn");
  }
  return tailwise::withNearIds(std::move(unknown), keys());
}

Strings Roster::firstIds() const {
  Strings ids;
  for (size_t row = 0; row < std::min<size_t>(5, size()); ++row) ids.emplace_back(id(row));
  return ids;
}

Strings Roster::missingCodes(const Column& column) const { return missingCodesOf(column, *table_, spec_); }

bool Roster::isCategorical(const std::string& column) const {
  const Column& cells = table_->column(column);
  return std::count(spec_.categorical.begin(), spec_.categorical.end(), cells.name) > 0 ||
         !isNumeric(cells, missingCodes(cells));
}

Vector Roster::numbers(const std::string& column, Notes& notes) const {
  const Column& cells = table_->column(column);
  return checkedNumbers(*table_, cells, missingCodes(cells), notes);
}

Vector Roster::dates(const std::string& column) const {
  const Column& cells = table_->column(column);
  return readDates(*table_, cells, missingCodes(cells));
}

Vector Roster::outcome(const std::string& column, Notes& notes) const {
  const Column& cells = table_->column(column);
  const auto asNumbers = [&] {
    Vector values = numbers(column, notes);
    warnOfPlinkStatus(values, cells.name, notes);
    return values;
  };
  if (isNumeric(cells, missingCodes(cells))) return asNumbers();
  Notes ofLevels;
  const Factor categories = factor(column, ofLevels);
  Vector levelValues;
  Strings unanswered;
  for (const std::string& level : categories.levels) {
    const std::optional<bool> isYes = readOutcome(level);
    if (!isYes && !meansNoAnswer(level))
      return asNumbers();  // Which takes the codes of labels, or names the cell that is at fault.
    if (!isYes) unanswered.push_back(level);
    levelValues.push_back(isYes ? real(*isYes) : kNoValue);
  }
  if (unanswered.empty()) notes.append(ofLevels);
  warnOfNoAnswers(unanswered, cells.name, notes);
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
  warnOfMissingLabels(cells, missingCodes(cells), notes);
  warnOfFormulaErrors(*table_, cells, notes);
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

}  // namespace tailwise
