#include "core/workflow/edit.h"

#include "core/cohort/column_syntax.h"
#include "core/cohort/recipe.h"
#include "core/formula/formula.h"
#include "core/workflow/effect_units.h"
#include "core/workflow/prepare.h"
#include "core/workflow/starting_values.h"
#include "core/workflow/steps.h"

namespace tailwise {
namespace {

/// What was given stands, even if it equals a value of the earlier trait.
void followModel(ModelSpec& model, const ModelSpec& earlier, const Fields& given) {
  const ModelSpec asked = model;
  followModelEdit(model, earlier);
  for (const auto member : {&ModelSpec::time, &ModelSpec::entry, &ModelSpec::caseValue}) {
    if (editAnyOf(given, model.*member)) model.*member = asked.*member;
  }
}

/// A file that is given again is read again.
void readDesignFiles(Study& study, const Study& before, const Fields& given) {
  Study earlier = before;
  for (const auto file : {&DesignSpec::planFile, &DesignSpec::excludeFile, &DesignSpec::genotypedFile,
                          &DesignSpec::kinshipFile}) {
    if (editAnyOf(given, study.design.*file) && !(study.design.*file).empty()) (earlier.design.*file).clear();
  }
  importDesignTables(study, earlier);
}

/// A list and a structure refer to rows of the roster, which are people if the table holds visits.
bool hasOtherRows(const Study& study, const Study& before) {
  const bool hasVisits = study.roster.visits != VisitRule::None;
  return hasVisits != (before.roster.visits != VisitRule::None) ||
         (hasVisits && study.roster.id != before.roster.id);
}

bool needsAnotherList(const Study& study, const Study& before, const EditRules& rules) {
  for (const auto slot :
       {&DesignTables::plan, &DesignTables::excluded, &DesignTables::genotyped, &DesignTables::kinship}) {
    const std::shared_ptr<const Table>& now = study.designTables.*slot;
    const std::shared_ptr<const Table>& old = before.designTables.*slot;
    if (now != old && (!now || !old || now->digest() != old->digest())) return true;
  }
  if (rules.isInteractive && (study.design.seed != before.design.seed || study.roster.id != before.roster.id))
    return true;
  return hasOtherRows(study, before) ||
         selectionKey(study, rules.selectsOnModel) != selectionKey(before, rules.selectsOnModel);
}

/// The settings that a remedy can change.
Fields fieldsForRemedies(Study& study) {
  return study.roster.fields() + study.model.fields() + study.test.fields() + study.design.fields() +
         study.estimate.fields() + study.genotypes.fields();
}

}  // namespace

Notes editStudy(Study& study, const Change& change, const EditRules& rules) {
  const Study before = study;
  const Fields given = change(study);
  followModel(study.model, before.model, given);
  const EffectSpec& effect = study.effect;
  Notes notes;
  if (rules.carriesEffect && !editAnyOf(given, effect.beta, effect.percentChange, effect.sds,
                                        effect.varianceExplained, effect.oddsRatio, effect.hazardRatio))
    notes = carryEffectOver(study, before, rules.earlierModel);
  const bool isYesNo = study.described.prevalence.has_value();
  if (rules.isInteractive && !study.table && isYesNo != before.described.prevalence.has_value())
    suitDesignTo(study.design, isYesNo ? TraitKind::YesNo : TraitKind::Measured, study.described.people);
  const bool isListCarried = rules.readCohort && rules.readCohort(before);
  readDesignFiles(study, before, given);
  if (hasOtherRows(study, before)) study.structure.reset();
  if ((study.table == before.table || isListCarried) && !needsAnotherList(study, before, rules)) return notes;
  if (rules.isInteractive && before.isLocked)
    throw InputError(
        say("The list is locked because it has gone to the lab. Unlock it on the Design page to change it."));
  study.selection.reset();
  study.isLocked = false;
  return notes;
}

Fields applyRemedy(const Remedy& remedy, Study& study) {
  const Fields fields = fieldsForRemedies(study);
  std::vector<FieldValue> values = remedy.values;
  for (FieldValue& value : values) {
    if (!remedy.addsToList) break;
    Strings items = pick(fields, {value.flag})[0].items();
    for (const std::string& item : splitList(value.value)) {
      if (std::ranges::count(items, item) == 0) items.push_back(item);
    }
    value.value = joinList(items);
  }
  return setFields(fields, values);
}

std::string titleOf(const Remedy& remedy) {
  if (!remedy.title.empty() || remedy.values.empty()) return remedy.title;
  Study study;
  const Field field = pick(fieldsForRemedies(study), {remedy.values[0].flag})[0];
  return say("%1: %2", field.name.label,
             field.choiceLabels[findChoice(remedy.values[0].value, field.choices, field.name)]);
}

Notes fitChoicesToTable(Study& study) {
  Table table(study.table->header());
  Strings dropped;
  Concern concern;
  // The formulas come first, since the other settings may name their columns.
  Fields fields = fieldsOf(Step::Select, study) + Fields{study.genotypes.sampleColumnField()};
  std::stable_partition(fields.begin(), fields.end(),
                        [](const Field& field) { return field.naming == Field::Naming::Formula; });
  for (const Field& field : fields) {
    if (field.naming == Field::Naming::None) continue;
    Strings kept;
    for (const std::string& item : field.items()) {
      Strings absent = columnsNamed(field, item, table);
      std::erase_if(absent, [&](const std::string& name) { return table.find(name) != nullptr; });
      absent.empty() ? kept.push_back(item) : dropped.push_back(say("%1: %2", field.name.label, item));
      if (absent.empty() && field.naming == Field::Naming::Formula)
        table.columns.emplace_back(Formula::parse(item).name);
      concern.columns.insert(concern.columns.end(), absent.begin(), absent.end());
    }
    if (kept.size() < field.items().size()) field.setItems(kept);
  }
  Notes notes;
  if (!dropped.empty())
    notes.warn(
        say("These settings were cleared, because the table has no such columns: %1.", join(dropped, "; ")),
        concern);
  return notes;
}

}  // namespace tailwise
