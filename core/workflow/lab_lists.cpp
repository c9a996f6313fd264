#include "core/workflow/lab_lists.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "core/cohort/visits.h"
#include "core/design/lists.h"
#include "core/formula/formula.h"
#include "core/numerics/summary.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

std::string headingForLab(const Column& column) {
  const bool isTaken = isAmong(
      column.name, "IID GROUP PHENOTYPE RESIDUAL FID STRATUM PROBABILITY REPLACES BATCH RANK PLATE WELL");
  return isTaken ? "SOURCE_" + column.name : column.name;
}

Table withCarried(Table table, const std::vector<const Column*>& columns, const Indices& rows) {
  for (const Column* column : columns) {
    Column& cells = table.columns.emplace_back(headingForLab(*column));
    for (const size_t row : rows)
      cells.append(row == kNoIndex || (*column)[row].empty() ? "NA" : (*column)[row]);
  }
  return table;
}

/// From the largest place in a biobank to the smallest. kNoIndex for a heading that names none.
size_t rankOfPlace(const Column* column) {
  constexpr std::array kPlaces{"room",   "freezer", "tank",  "shelf",    "tower", "rack",
                               "drawer", "box",     "plate", "tray",     "row",   "column",
                               "col",    "well",    "slot",  "position", "pos",   "location"};
  constexpr std::array kOtherWords{"barcode", "biobank", "storage", "source", "sample", "number",
                                   "stock",   "tube",    "name",    "cryo",   "code",   "src",
                                   "dna",     "num",     "id",      "no",     "nr",     "in"};
  // The heading must consist of such words, and "rack position" is a position.
  size_t rank = 0;
  bool namesPlace = false;
  const std::string key = lettersAndDigits(column->name);
  for (std::string_view rest = key; !rest.empty();) {
    const auto starts = [&](const char* word) { return rest.starts_with(word); };
    const auto* const place = std::ranges::find_if(kPlaces, starts);
    const auto* const other = std::ranges::find_if(kOtherWords, starts);
    if (place == kPlaces.end() && other == kOtherWords.end()) return kNoIndex;
    if (place != kPlaces.end())
      std::tie(rank, namesPlace) =
          std::pair(std::max(rank, static_cast<size_t>(place - kPlaces.begin())), true);
    rest.remove_prefix(std::string_view(place != kPlaces.end() ? *place : *other).size());
  }
  return namesPlace ? rank : kNoIndex;
}

/// The traits that people were selected on, what their formulas read, and what is computed from any of those.
std::set<std::string> columnsOfTraits(const Study& study, const Selection& selection) {
  std::set<std::string> names;
  for (const ModelSpec* model : {&study.model, &selection.model})
    names.insert({foldCase(model->phenotype), foldCase(model->time)});
  for (const std::string& trait : selection.drivingTraits) names.insert(foldCase(trait));
  addInputs(study.roster.formulas, names);
  const auto isNamed = [&](const std::string& name) { return names.contains(foldCase(name)); };
  for (const std::string& definition : study.roster.formulas) {
    const Formula formula = Formula::parse(definition);
    if (std::ranges::any_of(formula.inputs(), isNamed)) names.insert(foldCase(formula.name));
  }
  return names;
}

/// Whether the column explains much of who is in the group, and more than chance would. Its values are cut
/// into up to eight classes.
bool tellsGroup(const Column& column, const std::vector<Pick>& picks, const std::string& group) {
  constexpr size_t kClasses = 8;
  Vector numbers;
  for (const Pick& pick : picks)
    numbers.push_back(readNumber(column[pick.row], column.decimal).value_or(kInfinity));
  const Vector ordered = sorted(numbers);
  std::map<std::string, std::array<double, 2>> classes;
  for (size_t k = 0; k < picks.size(); ++k) {
    const auto below = static_cast<size_t>(std::ranges::lower_bound(ordered, numbers[k]) - ordered.begin());
    std::array<double, 2>& counts =
        classes[std::isfinite(numbers[k]) ? std::to_string(below * kClasses / picks.size())
                                          : '=' + std::string(column[picks[k].row])];
    counts = {counts[0] + 1, counts[1] + real(picks[k].group == group)};
  }
  const double people = real(picks.size());
  const double share = real(std::ranges::count(picks, group, &Pick::group)) / people;
  double chiSquare = 0;
  for (const auto& [name, counts] : classes)
    chiSquare += square(counts[1] - share * counts[0]) / (counts[0] * share * (1 - share));
  const double degrees = real(classes.size() - 1);
  // A rare remark may give away the few who have it.
  const bool hasPureClass = std::ranges::any_of(classes, [&](const auto& entry) {
    return entry.second[0] == entry.second[1] &&
           std::pow(share, entry.second[0]) * std::min(degrees, 8.0) < 0.005;
  });
  return (hasPureClass && degrees < people / 4) ||
         chiSquare - degrees > std::max(0.3 * people, 4 * std::sqrt(2 * degrees));
}

}  // namespace

LabLists::LabLists(const Study& study, const Stages& stages)
    : study_(study), stages_(stages), roster_(*stages.roster) {
  for (const std::string& name : study.plates.carried) {
    const Column* column = &roster_.table().column(name);
    if (std::ranges::count(carried_, column) == 0) carried_.push_back(column);
  }
}

Strings LabLists::headings() const {
  Strings names;
  for (const Column* column : carried_) names.push_back(headingForLab(*column));
  return names;
}

Table LabLists::selected() const {
  return withCarried(selectionTable(*stages_.selection, roster_, stages_.cohort.get()), carried_,
                     rowsOf(stages_.selection->newPicks()));
}

Table LabLists::reserves() const {
  return withCarried(reserveTable(*stages_.selection, roster_, stages_.cohort.get()), carried_,
                     rowsOf(stages_.selection->reserves));
}

Table LabLists::manifest(const PlateLayout& layout, bool isBlinded, Notes& notes) const {
  return withCarried(plateTable(layout, roster_, isBlinded), isBlinded ? blindedColumns(notes) : carried_,
                     rowsOf(layout.wells));
}

LabLists::Columns LabLists::blindedColumns(Notes& notes) const {
  const std::set<std::string> ofTraits = columnsOfTraits(study_, *stages_.selection);
  const std::vector<Pick> picks = stages_.selection->newPicks();
  std::set<std::string> groups;
  for (const Pick& pick : picks) groups.insert(pick.group);
  Columns kept;
  Strings withheld;
  for (const Column* column : carried_) {
    // The lab cannot work without a tube's name and place, even if cases were stored together.
    const bool findsTube = rankOfPlace(column) != kNoIndex ||
                           lettersAndDigits(column->name).find("barcode") != std::string::npos ||
                           foldCase(column->name) == foldCase(study_.genotypes.sampleColumn);
    const bool tells = groups.size() > 1 && std::ranges::any_of(groups, [&](const std::string& group) {
                         return tellsGroup(*column, picks, group);
                       });
    if (findsTube && tells)
      notes.warn(say("The column \"%1\" differs between the groups, so whoever sees it is not fully blinded.",
                     column->name));
    ofTraits.contains(foldCase(column->name)) || (tells && !findsTube) ? withheld.push_back(column->name)
                                                                       : kept.push_back(column);
  }
  if (!withheld.empty())
    notes.warn(
        say("These columns would tell who is in which group, and are left out of the blinded manifest and "
            "the pick list: %1.",
            join(withheld, ", ")));
  return kept;
}

LabLists::Columns LabLists::freezerColumns() const {
  Columns columns;
  for (const std::string& name : study_.plates.freezerOrder) columns.push_back(&roster_.table().column(name));
  if (!columns.empty()) return columns;
  std::ranges::copy_if(carried_, std::back_inserter(columns),
                       [](const Column* column) { return rankOfPlace(column) != kNoIndex; });
  std::ranges::stable_sort(columns, {}, rankOfPlace);
  return columns;
}

Table LabLists::pickList(const PlateLayout& layout, Notes& notes) const {
  const Columns places = freezerColumns();
  PlateLayout ordered = layout;
  std::erase_if(ordered.wells, [](const Well& well) { return well.row == kNoIndex; });
  std::ranges::stable_sort(ordered.wells, [&](const Well& left, const Well& right) {
    for (const Column* place : places) {
      const std::string_view first = (*place)[left.row];
      const std::string_view second = (*place)[right.row];
      if (isMissing(first) != isMissing(second)) return isMissing(second);
      if (naturalLess(first, second) != naturalLess(second, first)) return naturalLess(first, second);
    }
    return false;
  });
  Strings names;
  for (const Column* place : places) names.push_back(place->name);
  places.empty() ? notes.warn(say("No column tells where the tubes are stored, so the pick list is in the "
                                  "order of the plates. Name such columns (--carry, --freezer-order)."))
                 : notes.inform(say("The pick list is ordered by %1.", join(names, ", ")));
  return manifest(ordered, true, notes);
}

Notes LabLists::check() const {
  Notes notes;
  const std::vector<Pick> picks = stages_.selection->newPicks();
  for (const Column* column : carried_) {
    if (headingForLab(*column) != column->name)
      notes.inform(say("The lists have a column %1 of their own, so the table's is called %2 there.",
                       column->name, headingForLab(*column)));
    if (const std::shared_ptr<const Visits>& visits = roster_.visits();
        visits && !visits->isConstant(visits->rows().table().column(column->name)))
      notes.inform(
          say("\"%1\" differs between visits, and is carried from the visit that gives the covariates.",
              column->name));
    Strings lacking;
    for (const Pick& pick : picks) {
      if (isMissing((*column)[pick.row])) lacking.emplace_back(roster_.id(pick.row));
    }
    if (!lacking.empty())
      notes.warn(say("Selected people with no value for \"%1\": %2 (%3). If they have no tube, keep them "
                     "from being selected (--eligible).",
                     column->name, lacking.size(), examples(lacking)),
                 Concern::naming(lacking));
  }
  return notes;
}

}  // namespace tailwise
