#include "core/cohort/visits.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/cohort/outcome_columns.h"
#include "core/cohort/suspect_values.h"
#include "core/numerics/summary.h"
#include "core/table/cells.h"
#include "core/table/dates.h"
#include "core/table/id_column.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

Indices firstRowsWith(const Column& keys) {
  const IdIndex index(keys, {});
  Indices firsts(keys.size());
  for (size_t row = 0; row < firsts.size(); ++row)
    firsts[row] = keys[row].empty() ? row : index.find(keys[row]);
  return firsts;
}

/// For each row, the first one of the same person. The family counts only if an ID occurs in two.
Indices firstRowOfEach(const Table& table, const Column& ids) {
  Indices firsts = firstRowsWith(ids);
  const Column* families = familyColumn(table, ids);
  for (size_t row = 0; families != nullptr && row < firsts.size(); ++row) {
    const std::string_view own = (*families)[row];
    const std::string_view first = (*families)[firsts[row]];
    if (own != first && !isMissing(own) && !isMissing(first))
      return firstRowsWith(familyKeys(*families, ids));
  }
  return firsts;
}

PreparedTable asVisits(PreparedTable prepared) {
  prepared.rows = RowMeaning::Visit;
  const Column& ids = prepared.table->columns[prepared.idPlace];
  if (prepared.spec.id.empty() && !mayRepeatIds(ids)) throw noIdColumn(*prepared.table);
  return prepared;
}

/// NaN where missing. A case ranks above a control, whatever their codes. Where the rule does not look at the
/// values, words only count as present.
Vector valuesAtVisits(const Roster& rows, const ModelSpec& model, Notes& notes) {
  const Column& column = rows.table().column(model.phenotype);
  const Strings codes = missingCodesOf(column, rows.table(), rows.spec());
  if (model.visits == VisitRule::Min || model.visits == VisitRule::Max) {
    Indices counted = allIndices(rows.size());
    std::erase_if(counted, [&](size_t row) { return !rows.passesFilter(row); });
    return OutcomeColumns(rows, model, notes).ranked(counted);
  }
  if ((model.visits != VisitRule::First && model.visits != VisitRule::Last) || isNumeric(column, codes))
    return rows.outcome(column.name, notes);
  Vector values(column.size());
  for (size_t row = 0; row < values.size(); ++row) {
    if (isMissing(column[row]) || std::ranges::count(codes, column[row]) > 0) values[row] = kNoValue;
  }
  return values;
}

/// Of several equal values, the first is taken. kNoIndex if no visit has a value.
size_t chosenVisit(std::span<const size_t> own, const Vector& values, VisitRule rule) {
  size_t chosen = kNoIndex;
  for (const size_t row : own) {
    if (std::isnan(values[row])) continue;
    if (chosen == kNoIndex || rule == VisitRule::Last ||
        (rule == VisitRule::Min && values[row] < values[chosen]) ||
        (rule == VisitRule::Max && values[row] > values[chosen]))
      chosen = row;
  }
  return chosen;
}

Column averagesOf(const Visits& visits, const std::string& name, const Vector& values, VisitRule rule) {
  Column column(name);
  column.decimal = DecimalMark::Point;
  column.isComputed = true;
  Vector own;
  for (size_t person = 0; person < visits.people(); ++person) {
    own.clear();
    for (const size_t row : visits.of(person)) {
      if (!std::isnan(values[row])) own.push_back(values[row]);
    }
    column.append(own.empty()
                      ? ""
                      : formatNumber(rule == VisitRule::Mean ? mean(own) : quantile(sorted(own), 0.5), 15));
  }
  return column;
}

/// kNoIndex gives an empty cell.
Column cellsOfRows(const Column& column, const Indices& rows) {
  Column cells = column.blankCopy();
  for (const size_t row : rows) cells.append(row == kNoIndex ? "" : column[row]);
  // The other visits may be all that proves the decimal mark.
  if (provenDecimalMark(cells) != DecimalMark::Auto) return cells;
  if (const DecimalMark mark = provenDecimalMark(column); mark != DecimalMark::Auto) cells.decimal = mark;
  return cells;
}

Column cellsAt(const Visits& visits, const Column& column, Indices chosen) {
  const bool fillsGaps = std::ranges::any_of(chosen, [&](size_t row) { return isMissing(column[row]); }) &&
                         visits.isConstant(column);
  for (size_t person = 0; fillsGaps && person < chosen.size(); ++person) {
    for (const size_t row : visits.allOf(person))
      chosen[person] = isMissing(column[chosen[person]]) ? row : chosen[person];
  }
  return cellsOfRows(column, chosen);
}

/// The days of numbers such as 20100523. Empty unless all that are known are such dates.
Vector daysOfCompactDates(Vector numbers) {
  for (double& number : numbers) {
    if (std::isnan(number)) continue;
    if (!(number > 1900e4 && number < 2100e4) || number != std::round(number)) return {};
    const std::optional<Period> day =
        readPeriod(std::to_string(nearestCount(number)).insert(6, "-").insert(4, "-"));
    if (!day) return {};
    number = day->start;
  }
  return numbers;
}

/// How surely a column gives the time of a visit: 0 if it does not.
int likenessToTime(const Column& column) {
  const std::string key = lettersAndDigits(column.name);
  if (holdsDates(column)) return 4;
  if (!isNumeric(column)) return 0;
  const auto holds = [&](const char* word) { return key.find(word) != std::string::npos; };
  if (key == "t" || std::ranges::any_of(std::array{"time", "day", "week", "month", "year"}, holds)) return 3;
  if (key.starts_with("age")) return 2;
  return std::ranges::any_of(std::array{"visit", "period", "wave", "exam", "instance"}, holds) ? 1 : 0;
}

}  // namespace

Visits::Visits(PreparedTable prepared, Notes& notes) : rows_(asVisits(std::move(prepared))), starts_{0} {
  Indices personOfRow = firstRowOfEach(rows_.table(), rows_.table().column(rows_.idHeading()));
  for (size_t row = 0; row < personOfRow.size(); ++row) {
    if (personOfRow[row] == row) starts_.push_back(0);
    personOfRow[row] = personOfRow[row] == row ? people() - 1 : personOfRow[personOfRow[row]];
    ++starts_[personOfRow[row] + 1];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  order_.resize(personOfRow.size());
  counts_.resize(people());
  for (size_t row = 0; row < order_.size(); ++row)
    order_[starts_[personOfRow[row]] + counts_[personOfRow[row]]++] = row;
  readTimes(notes);
  const auto counts = [&](size_t row) {
    return rows_.passesFilter(row) && (times_.empty() || !std::isnan(times_[row]));
  };
  const auto rankOf = [&](size_t row) {
    return std::tuple(!counts(row), counts(row) && !times_.empty() ? times_[row] : 0, row);
  };
  for (size_t person = 0; person < people(); ++person) {
    const std::span<size_t> own = std::span(order_).subspan(starts_[person], counts_[person]);
    std::ranges::sort(own, {}, rankOf);
    counts_[person] = static_cast<size_t>(std::ranges::count_if(own, counts));
    const double start = areTimesDates_ ? times_[own[0]] : 0;
    for (const size_t row : areTimesDates_ ? of(person) : std::span<const size_t>())
      times_[row] = (times_[row] - start) / kDaysPerYear;
  }
  tell(notes);
}

void Visits::readTimes(Notes& notes) {
  const RosterSpec& spec = rows_.spec();
  if (spec.visitTime.empty()) return;
  const Column& column = rows_.table().column(spec.visitTime);
  areTimesDates_ = holdsDates(column);
  times_ = areTimesDates_ ? rows_.dates(column.name) : rows_.numbers(column.name, notes);
  if (Vector days = areTimesDates_ ? Vector() : daysOfCompactDates(times_); !days.empty()) {
    times_ = std::move(days);
    areTimesDates_ = true;
  }
  Indices untimed;
  for (size_t row = 0; row < times_.size(); ++row) {
    if (std::isnan(times_[row]) && rows_.passesFilter(row)) untimed.push_back(row);
  }
  if (!untimed.empty())
    notes.warn(say("%1: the visit has no time in \"%2\". Such visits are not used: %3.",
                   rows_.table().place(untimed[0]), column.name, untimed.size()));
}

void Visits::tell(Notes& notes) const {
  const size_t used = std::reduce(counts_.begin(), counts_.end());
  notes.inform(used == rows_.size()
                   ? say("The table has %1 visits of %2 people.", used, people())
                   : say("The table has %1 visits of %2 people, and %3 of the visits are used.", rows_.size(),
                         people(), used));
  if (people() == rows_.size())
    notes.warn(say("No ID is repeated in \"%1\", so everyone has one visit. Check the ID column (--id).",
                   rows_.idHeading()));
  if (times_.empty())
    return notes.inform(
        say("A person's visits are taken in the order of the rows, since no column gives their time "
            "(--visit-time)."));
  Strings repeaters;
  for (size_t person = 0; person < people(); ++person) {
    const std::span<const size_t> own = of(person);
    if (std::ranges::adjacent_find(own, {}, [&](size_t row) { return times_[row]; }) != own.end())
      repeaters.emplace_back(rows_.id(own[0]));
  }
  if (!repeaters.empty())
    notes.warn(say("People with two rows for the same time, which both count as visits: %1 (%2).",
                   repeaters.size(), examples(repeaters)),
               Concern::naming(repeaters));
}

bool Visits::isConstant(const Column& column) const {
  for (size_t person = 0; person < people(); ++person) {
    std::string_view known;
    for (const size_t row : allOf(person)) {
      if (column[row] == known || isMissing(column[row])) continue;
      if (!std::exchange(known, column[row]).empty()) return false;
    }
  }
  return true;
}

bool holdsIntervals(const Visits& visits, const ModelSpec& model) {
  const Table& table = visits.rows().table();
  return !model.time.empty() && !visits.isConstant(table.column(model.time)) &&
         !visits.isConstant(table.column(model.phenotype));
}

PreparedTable summarizeVisits(const std::shared_ptr<const Visits>& visits, const ModelSpec& model,
                              Notes notes) {
  const Roster& rows = visits->rows();
  const Table& source = rows.table();
  const VisitRule rule = model.visits;
  const Column* measured = model.phenotype.empty() ? nullptr : &source.column(model.phenotype);
  const Column* ends = holdsIntervals(*visits, model) ? &source.column(model.time) : nullptr;
  const bool averages = rule == VisitRule::Mean || rule == VisitRule::Median;
  Notes ignored;
  const Vector values =
      measured != nullptr ? valuesAtVisits(rows, model, averages ? notes : ignored) : Vector(rows.size());
  PreparedTable prepared{nullptr, rows.spec(), 0, RowMeaning::Person, std::move(notes), visits};
  Table table;
  table.source = source.source;
  table.withdrawn = source.withdrawn;
  // For each person: the visit that gives the trait, if any does, and the one that gives the rest.
  Indices ofTrait;
  Indices chosen;
  for (size_t person = 0; person < visits->people(); ++person) {
    size_t row = chosenVisit(visits->of(person), values, rule);
    if (ends != nullptr && row != kNoIndex && values[row] == 0)
      row = chosenVisit(visits->of(person), values, VisitRule::Last);
    ofTrait.push_back(row);
    chosen.push_back(row == kNoIndex || ends != nullptr ? visits->allOf(person)[0] : row);
    table.lines.push_back(static_cast<std::uint32_t>(source.lineOf(chosen.back())));
    size_t met = 0;
    for (const size_t own : visits->allOf(person)) met = std::max(met, rows.criteriaMet(own));
    prepared.unmet.push_back(met == rows.criteria().size() ? 0 : static_cast<std::uint32_t>(met + 1));
  }
  for (const Column& column : source.columns) {
    if (column.name == rows.idHeading()) prepared.idPlace = table.columns.size();
    if (&column == measured && averages) {
      table.columns.push_back(averagesOf(*visits, column.name, values, rule));
    } else {
      table.columns.push_back(&column == measured || &column == ends ? cellsOfRows(column, ofTrait)
                                                                     : cellsAt(*visits, column, chosen));
    }
  }
  prepared.table = std::make_shared<const Table>(std::move(table));
  return prepared;
}

Table peopleOfVisits(const Table& source, const std::string& idName) {
  const Column& ids = idColumn(source, idName);
  const Indices firsts = firstRowOfEach(source, ids);
  Table people({ids.name});
  for (size_t row = 0; row < firsts.size(); ++row) {
    if (firsts[row] == row) people.columns[0].append(ids[row]);
  }
  return people;
}

Strings visitRuleLabels() {
  return {say("One row per person"),
          say("First visit"),
          say("Last visit"),
          say("Mean"),
          say("Median"),
          say("Least"),
          say("Greatest"),
          say("Slope")};
}

Concern offerVisitRules(const Table& table, std::pair<size_t, size_t> rows, const RosterSpec& spec) {
  std::string time = spec.visitTime;
  int best = 0;
  for (const Column& column : table.columns) {
    const int likeness =
        column[rows.first] == column[rows.second] || !spec.visitTime.empty() ? 0 : likenessToTime(column);
    if (likeness > best) std::tie(time, best) = std::pair(column.name, likeness);
  }
  const Strings labels = visitRuleLabels();
  std::vector<Remedy> remedies;
  for (size_t rule = 1; rule < kVisitRuleNames.size(); ++rule)
    remedies.push_back({{{"visits", kVisitRuleNames[rule]}, {"visit-time", time}}, labels[rule]});
  return choiceAmong(std::move(remedies));
}

}  // namespace tailwise
