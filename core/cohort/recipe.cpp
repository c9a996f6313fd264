#include "core/cohort/recipe.h"

#include <algorithm>
#include <unordered_map>

#include "core/cohort/column_syntax.h"
#include "core/cohort/detection_limits.h"
#include "core/cohort/suspect_values.h"
#include "core/cohort/visits.h"
#include "core/formula/evaluation.h"
#include "core/table/cells.h"
#include "core/table/id_column.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

size_t placeIn(const Table& table, const Column& column) {
  return static_cast<size_t>(&column - table.columns.data());
}

void addFormulas(Table& table, const RosterSpec& spec, Notes& notes) {
  if (spec.formulas.size() > kMostFormulas)
    throw InputError(say("There are %1 formulas (--derive), and at most %2 are allowed.",
                         spec.formulas.size(), kMostFormulas));
  CellReading reading{[&](const Column& column) { return missingCodesOf(column, table, spec); }};
  reading.numbers = [&](const Column& column) {
    return checkedNumbers(table, column, reading.missingCodes(column), notes);
  };
  for (const std::string& definition : spec.formulas) {
    Column column = evaluateFormula(Formula::parse(definition), table, reading, notes);
    table.columns.push_back(std::move(column));
  }
}

}  // namespace

std::shared_ptr<const Table> computeColumns(std::shared_ptr<const Table> source, const RosterSpec& spec,
                                            Notes& notes) {
  if (spec.formulas.empty() && spec.belowLimit == BelowLimit::None) return source;
  Table table = *source;
  if (spec.belowLimit != BelowLimit::None) substituteLimits(table, spec, notes);
  addFormulas(table, spec, notes);
  return std::make_shared<const Table>(std::move(table));
}

PreparedTable prepareTable(std::shared_ptr<const Table> source, RosterSpec spec) {
  PreparedTable prepared{nullptr, std::move(spec)};
  prepared.idPlace = placeIn(*source, idColumn(*source, prepared.spec.id));
  if (prepared.spec.id.empty()) prepared.notes = describeIdGuess(*source);
  prepared.table = computeColumns(std::move(source), prepared.spec, prepared.notes);
  if (prepared.spec.visits == VisitRule::None) return prepared;
  Notes notes = prepared.notes;
  const auto visits = std::make_shared<const Visits>(std::move(prepared), notes);
  return summarizeVisits(visits, {.visits = visits->rows().spec().visits}, notes);
}

Table headingsAfter(const Table& source, const RosterSpec& spec) {
  Table headings(source.header());
  for (const std::string& definition : spec.formulas) {
    try {
      const std::string name = Formula::parse(definition).name;
      if (headings.find(name) == nullptr) headings.columns.emplace_back(name);
    } catch (const FormulaError&) {
      continue;  // The roster reports it.
    }
  }
  return headings;
}

Strings missingCodesOf(const Column& column, const Table& table, const RosterSpec& spec) {
  Strings codes;
  for (const std::string& entry : spec.missing) {
    const auto [name, code] = MissingCode::parse(entry, table);
    if (name.empty() ? column.isComputed : table.find(name) != &column) continue;
    const Strings labelled = labelledCells(column, code);
    codes.insert(codes.end(), labelled.begin(), labelled.end());
    codes.push_back(code);
  }
  return codes;
}

Roster namedBy(const std::string& column, const Roster& roster) {
  const Column& names = roster.table().column(column);
  const Strings codes = missingCodesOf(names, roster.table(), roster.spec());
  PreparedTable prepared{roster.sharedTable(), {}, placeIn(roster.table(), names),
                         RowMeaning::Sample,   {}, roster.visits()};
  for (size_t row = 0; row < roster.size(); ++row)
    prepared.unmet.push_back(
        roster.isFurtherRow(row) || isMissing(names[row]) || std::ranges::count(codes, names[row]) > 0 ? 1
                                                                                                       : 0);
  return Roster(std::move(prepared));
}

std::string columnHolding(const Strings& names, size_t known, const Roster& roster) {
  const size_t possible = std::min(names.size(), roster.peopleCount());
  if (10 * known >= 9 * possible) return {};
  std::unordered_map<std::string_view, size_t> places;
  for (const std::string& name : names) places.emplace(name, places.size());
  std::string best;
  size_t most = std::max(known, possible / 2);
  for (const Column& column : roster.table().columns) {
    Indices hits(places.size());
    for (size_t row = 0; row < column.size(); ++row) {
      const auto found = places.find(column[row]);
      if (found != places.end() && !roster.isFurtherRow(row)) ++hits[found->second];
    }
    // A measurement may match names that are numbers, but not once each.
    const auto single = static_cast<size_t>(std::ranges::count(hits, 1));
    if (single > most && column.name != roster.idHeading())
      std::tie(best, most) = std::pair(column.name, single);
  }
  return best;
}

InputError repeatedIds(const Table& table, const Column& ids, std::pair<size_t, size_t> rows,
                       RowMeaning meaning, const RosterSpec& spec) {
  const std::string_view id = ids[rows.first];
  const size_t first = table.lineOf(rows.first);
  const size_t second = table.lineOf(rows.second);
  if (meaning == RowMeaning::Sample) {
    return InputError(
        say("%1: two people have the sample \"%2\", on lines %3 and %4 of the column \"%5\". Correct one of "
            "them, or choose another column (--sample-id).",
            table.source, id, first, second, ids.name));
  }
  if (spec.id.empty() && !mayRepeatIds(ids)) return noIdColumn(table);
  return {say("%1: the ID \"%2\" is repeated, on lines %3 and %4 of the column \"%5\". If the table has a "
              "row for each visit, say how to combine them (--visits). Otherwise keep one row per person, as "
              "with a filter (--filter), or choose another ID column (--id).",
              table.source, id, first, second, ids.name),
          offerVisitRules(table, rows, spec)};
}

}  // namespace tailwise
