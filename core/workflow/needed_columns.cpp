#include "core/workflow/needed_columns.h"

#include <algorithm>
#include <set>

#include "core/cohort/column_syntax.h"
#include "core/cohort/recipe.h"
#include "core/design/plan.h"
#include "core/formula/formula.h"

namespace tailwise {
namespace {

Strings columnsOfPlan(const Study& study) {
  if (!study.designTables.plan && study.design.planFile.empty()) return {};
  Strings names;
  const Table none;
  for (const PlanRow& row : readPlan(study.designTables.plan ? *study.designTables.plan
                                                             : readTable(study.design.planFile).table)) {
    names.insert(names.end(), {row.phenotype, row.marker});
    for (const std::string& term : row.covariates) {
      names.push_back(term);
      for (const TermFactor& factor : parseTerm(term, [](std::string_view /*name*/) { return false; }))
        names.push_back(factor.column);
    }
    for (const std::string& condition : splitConditions({row.stratum, row.eligible}, none))
      names.push_back(Condition::parse(condition, none).column);
  }
  return names;
}

Strings columnsOf(const Fields& fields, const Study& study) {
  Strings names = columnsOfPlan(study);
  const Table known = study.table ? headingsAfter(*study.table, study.roster) : Table();
  for (const Field& field : fields) {
    for (const std::string& item : field.naming == Field::Naming::None ? Strings() : field.items()) {
      names.push_back(item);
      std::ranges::copy(columnsNamed(field, item, known), std::back_inserter(names));
    }
  }
  std::erase(names, "");
  return names;
}

}  // namespace

Strings neededColumns(const Study& study) {
  Study copy = study;
  Strings names = columnsOf(copy.fields(), study);
  // The checks of X look for these two unasked.
  if (!names.empty()) names.insert(names.end(), {"sex", "gender"});
  return names;
}

bool mayLackColumns(const Study& study) {
  if (!study.table || study.import.columns.empty()) return false;
  Study copy = study;
  const Table known = headingsAfter(*study.table, study.roster);
  const auto isAbsent = [&](const std::string& name) { return known.find(name) == nullptr; };
  return std::ranges::any_of(copy.fields(), [&](const Field& field) {
    return field.naming != Field::Naming::None && !field.takesOtherText &&
           std::ranges::any_of(field.items(), [&](const std::string& item) {
             return std::ranges::any_of(columnsNamed(field, item, known), isAbsent);
           });
  });
}

Strings formulasBehind(const Fields& fields, const Study& study) {
  if (study.roster.formulas.empty()) return {};
  Fields others = fields;
  std::erase_if(others, [](const Field& field) { return field.naming == Field::Naming::Formula; });
  std::set<std::string> needed;
  try {
    for (const std::string& name : columnsOf(others, study)) needed.insert(foldCase(name));
  } catch (const InputError&) {
    return study.roster.formulas;  // The design reports what is wrong with its plan.
  }
  addInputs(study.roster.formulas, needed);
  Strings used = study.roster.formulas;
  std::erase_if(used, [&](const std::string& definition) {
    return !needed.contains(foldCase(Formula::parse(definition).name));
  });
  return used;
}

Strings withFormulas(Strings formulas, const Strings& added) {
  const auto nameOfFormula = [](const std::string& definition) {
    return foldCase(Formula::parse(definition).name);
  };
  const auto known = std::ssize(formulas);
  for (const std::string& definition : added) {
    const auto same = std::ranges::find(formulas.begin(), formulas.begin() + known, nameOfFormula(definition),
                                        nameOfFormula);
    if (same == formulas.begin() + known) {
      formulas.push_back(definition);
    } else {
      *same = definition;
    }
  }
  return formulas;
}

bool extends(const Table& table, const Table& earlier) {
  return table.rowCount() >= earlier.rowCount() &&
         std::ranges::all_of(earlier.columns, [&](const Column& old) {
           const Column* now = table.find(old.name);
           for (size_t row = 0; now != nullptr && row < old.size(); ++row) {
             if ((*now)[row] != old[row]) return false;
           }
           return now != nullptr && now->decimal == old.decimal;
         });
}

}  // namespace tailwise
