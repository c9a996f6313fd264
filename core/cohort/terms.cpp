#include "core/cohort/terms.h"

#include <algorithm>
#include <cmath>

#include "core/cohort/column_syntax.h"

namespace tailwise {

ModelTerms::ModelTerms(const Roster& roster, const Strings& terms, Notes& notes) {
  for (const std::string& term : terms) {
    std::vector<Part>& parts = terms_.emplace_back();
    for (const TermFactor& factor :
         parseTerm(term, [&](std::string_view name) { return roster.table().find(name) != nullptr; }))
      parts.push_back(readPart(roster, factor.column, factor.power, notes));
  }
}

ModelTerms::Part ModelTerms::readPart(const Roster& roster, const std::string& column, int power,
                                      Notes& notes) {
  const std::string& name = roster.table().column(column).name;
  const auto known = std::find_if(variables_.begin(), variables_.end(),
                                  [&](const Variable& variable) { return variable.name == name; });
  const Part part{static_cast<size_t>(known - variables_.begin()), power};
  if (known == variables_.end()) {
    variables_.push_back(roster.isCategorical(name) ? Variable{name, {}, roster.factor(name, notes)}
                                                    : Variable{name, roster.numbers(name, notes)});
  }
  const Variable& variable = variables_[part.variable];
  if (power > 1 && variable.numbers.empty())
    throw InputError(say("\"%1\" is categorical and has no powers. Remove the term \"%2\".", name,
                         column + '^' + std::to_string(power)));
  constexpr size_t kMostLevels = 500;
  const size_t levels = variable.factor.levels.size();
  if (levels > kMostLevels || (levels > 20 && 2 * levels > roster.size())) {
    throw InputError(
        say("%1: the column \"%2\" has %3 categories (%4), too many for a covariate. Merge categories or "
            "leave it out.",
            roster.table().source, name, levels, examples(variable.factor.levels)));
  }
  return part;
}

const std::string* ModelTerms::missingColumn(size_t row) const {
  for (const Variable& variable : variables_) {
    if (variable.numbers.empty() ? variable.factor.codes[row] == kNoIndex : std::isnan(variable.numbers[row]))
      return &variable.name;
  }
  return nullptr;
}

ModelTerms::Design ModelTerms::columnsOf(const Part& part, const Indices& rows) const {
  const Variable& variable = variables_[part.variable];
  if (!variable.numbers.empty()) {
    Vector values = gather(variable.numbers, rows);
    if (part.power == 1) return {Matrix::fromColumn(values), {variable.name}};
    for (double& value : values) value *= part.power == 2 ? value : value * value;
    return {Matrix::fromColumn(values), {variable.name + '^' + std::to_string(part.power)}};
  }
  const Factor factor = variable.factor.select(rows);
  // A single level keeps its constant column, so that the fit drops it by name.
  const size_t first = factor.levels.size() > 1 ? 1 : 0;
  Design design{Matrix(rows.size(), factor.levels.size() - first)};
  for (size_t level = first; level < factor.levels.size(); ++level)
    design.names.push_back(variable.name + '=' + factor.levels[level]);
  for (size_t i = 0; i < rows.size(); ++i) {
    if (factor.codes[i] >= first) design.columns(i, factor.codes[i] - first) = 1;
  }
  return design;
}

ModelTerms::Design ModelTerms::design(const Indices& rows) const {
  Design whole{Matrix(rows.size(), 0)};
  whole.columns.reserveColumns(terms_.size());
  for (const std::vector<Part>& parts : terms_) {
    Design term = columnsOf(parts.front(), rows);
    for (size_t k = 1; k < parts.size(); ++k) term = products(term, columnsOf(parts[k], rows));
    if (term.columns.columns() > whole.columns.columns())
      whole.columns.reserveColumns(whole.columns.columns() + term.columns.columns() + terms_.size());
    whole.columns.appendColumns(term.columns);
    whole.names.insert(whole.names.end(), term.names.begin(), term.names.end());
    Strings sources;
    for (const Part& part : parts) sources.push_back(variables_[part.variable].name);
    whole.sources.resize(whole.names.size(), sources);
  }
  return whole;
}

std::vector<Factor> ModelTerms::factors(const Indices& rows) const {
  std::vector<Factor> found;
  for (const Variable& variable : variables_) {
    if (variable.numbers.empty()) found.push_back(variable.factor.select(rows));
  }
  return found;
}

ModelTerms::Design products(const ModelTerms::Design& left, const ModelTerms::Design& right) {
  ModelTerms::Design design{Matrix(left.columns.rows(), 0)};
  for (size_t j = 0; j < left.names.size(); ++j) {
    design.columns.appendColumns(right.columns.scaledRows(left.columns.column(j)));
    for (const std::string& name : right.names) design.names.push_back(left.names[j] + ':' + name);
  }
  return design;
}

bool usesColumn(const std::string& term, const std::string& column) {
  const auto isIt = [folded = foldCase(column)](std::string_view name) { return foldCase(name) == folded; };
  return std::ranges::any_of(parseTerm(term, isIt), isIt, &TermFactor::column);
}

}  // namespace tailwise
