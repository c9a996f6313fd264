#include "app/cli/command.h"

#include <algorithm>

#include "app/cli/idle_options.h"
#include "app/cli/terminal.h"
#include "core/base/subjects.h"
#include "core/cohort/people_list.h"
#include "core/table/files.h"
#include "core/workflow/edit.h"
#include "core/workflow/needed_columns.h"
#include "core/workflow/runs.h"

namespace tailwise::cli {
namespace {

/// Reads the cohort if a flag names it, says how to read it, or needs a column that was skipped. For an
/// analysis, the same content keeps the list, and so do further columns. Returns whether it was kept so.
bool readCohort(Invocation& invocation, Study before, bool selects) {
  Study& study = invocation.study;
  const bool isGiven = invocation.gives(study.import.file);
  if (!isGiven && fingerprint(study.import.fields()) == fingerprint(before.import.fields()) &&
      !mayLackColumns(study))
    return false;
  if (!isGiven) requireUnchanged(before, {before.import.file});
  if (!invocation.gives(study.import.joined)) requireUnchanged(before, before.import.joined);
  invocation.tell(importCohort(study, invocation.work).notes);
  if ((selects && isGiven) || !before.selection || !extends(*study.table, *before.table)) return false;
  Selection list = *before.selection;
  Indices& strata = list.samplingStrata.codes;
  if (!strata.empty()) strata.resize(Roster(study.table, before.roster).size(), kNoIndex);
  if (study.table->digest() == before.table->digest()) study.table = before.table;
  study.selection =
      study.table == before.table ? before.selection : std::make_shared<const Selection>(std::move(list));
  study.isLocked = before.isLocked;
  return true;
}

/// The people to leave out may be given as files. Those who have withdrawn are out already.
void readLeftOut(Invocation& invocation) {
  Study& study = invocation.study;
  Strings& leftOut = study.genotypes.leftOut;
  const std::string& sampleColumn = study.genotypes.sampleColumn;
  const bool needsReading = std::ranges::any_of(leftOut, fileExists) || !sampleColumn.empty();
  if (!invocation.gives(leftOut) || !study.table || (!needsReading && study.withdrawn.empty())) return;
  const Roster roster(study.table, study.roster);
  Notes notes;
  if (const size_t gone = std::erase_if(leftOut, [&](const std::string& id) {
        return roster.rowOf(id) == kNoIndex && roster.hasWithdrawn(id);
      }))
    notes.inform(say("People to leave out who have withdrawn already: %1.", gone));
  if (needsReading) {
    invocation.otherInputs = leftOut;
    invocation.protectInputs();
    leftOut = expandLists(leftOut, roster, sampleColumn, notes);
  }
  invocation.tell(notes);
}

}  // namespace

Strings splitFileLists(const Strings& words) {
  Strings files;
  for (const std::string& word : words) {
    const bool isList =
        word.find(',') != std::string::npos && !fileExists(word) && !fileExists(filesBehind(word).front());
    const Strings items = isList ? splitList(word) : Strings{word};
    files.insert(files.end(), items.begin(), items.end());
  }
  return files;
}

void Invocation::tell(const Notes& notes) const {
  for (const Note& note : notes) printMessage(note.isWarning ? say("Warning: %1", note.text) : note.text);
}

void Invocation::protectInputs(Strings outputs) const {
  Strings inputs = study.inputFiles();
  inputs.insert(inputs.end(), positionals.begin(), positionals.end());
  inputs.insert(inputs.end(), otherInputs.begin(), otherInputs.end());
  outputs.push_back(out);
  requireDistinct(outputs, {studyFile});
  outputs.push_back(saveStudyFile);
  requireDistinct(outputs, inputs);
  for (const KeptRun& run : study.history.runs) {
    const std::string& file = run.table.file;
    const auto isIt = [&](const std::string& output) {
      return !output.empty() && realPath(output) == realPath(file);
    };
    // A run that `rescueRuns` has left there is no longer in that file.
    const bool isLost = !fileExists(file) || (!run.table.isOwn && !saveStudyFile.empty() && isIt(out));
    if (run.table.isLinked() && !isLost && std::ranges::any_of(outputs, isIt))
      throw InputError(
          say("%1 holds the results of the run \"%2\", and would be overwritten. Choose another name.", file,
              run.name));
  }
  // The study may go into the folder that the command makes.
  for (const std::string& output : writesFolder ? Strings() : outputs) requireWritable(output);
}

Stages Invocation::prepareStages() {
  Stages stages = prepare(study);
  tell(stages.notes());
  return stages;
}

AnalysisEvents Invocation::events() {
  return {[this](const Notes& notes) { tell(notes); },
          [this](std::shared_ptr<const Structure> found) { study.structure = std::move(found); }};
}

void Invocation::openResults(const std::string& path) {
  otherInputs.push_back(path);
  protectInputs();
  const auto results = std::make_shared<const ResultSet>(ResultSet::load(path, work));
  tell(results->notes());
  // The study's own results keep their record.
  if (study.results && study.results->text() == results->text()) return;
  study.show({results, absolutePath(path)});
}

void Invocation::writeOut(const Table& table) const { tell(writeTable(table, out)); }

void Invocation::save() {
  tell(keepResults(study, runName));
  const SaveOutcome outcome = saveSafely(study, saveStudyFile, opened, work);
  tell(outcome.notes);
  if (outcome.isDiverted)
    throw InputError(
        say("The changes of this command are in %1, and not in %2. Do not send out a list that it wrote "
            "before you have chosen between the two.",
            fileName(outcome.state.path), saveStudyFile));
}

void Invocation::streamOut(const std::function<Notes(const LineSink&)>& produce) const {
  const std::unique_ptr<TableWriter> writer = TableWriter::open(out);
  const Notes notes = produce(writer->sink());
  work.check();
  writer->commit();
  tell(notes);
  tell(writer->notes());
}

Command stepCommand(Step step, std::string summary, std::string example,
                    std::function<void(Invocation&)> run) {
  Command command{nameOf(step), std::move(summary), std::move(example),
                  [step](Invocation& invocation) { return fieldsOf(step, invocation.study); },
                  std::move(run)};
  command.step = step;
  return command;
}

void applyFlags(const Command& command, Invocation& invocation, const std::vector<FieldValue>& values) {
  Study& study = invocation.study;
  const bool saves = !invocation.saveStudyFile.empty();
  invocation.writesFolder = command.writesFolder;
  if (!invocation.studyFile.empty()) {
    Notes notes;
    study = openForEditing(invocation.studyFile, invocation.opened, notes, invocation.work);
    invocation.tell(notes);
    if (saves && !invocation.out.empty()) rescueRuns(study, invocation.out, invocation.work);
  }
  for (const FieldValue& value : values) invocation.given.insert(value.flag);
  const auto change = [&](Study& /*study*/) {
    const Strings formulas = study.roster.formulas;
    invocation.givenFields = setFields(command.fields(invocation), values);
    speakOfIndividuals(!study.genotypes.mayBeHuman());
    // Formulas join those of the study, unless the option is empty.
    for (const Field& field : invocation.givenFields) {
      if (field.naming == Field::Naming::Formula && !field.get().empty())
        field.setItems(withFormulas(formulas, field.items()));
    }
    refuseConflicts(invocation);
    invocation.protectInputs();
    return invocation.givenFields;
  };
  if (command.editsStudy) return static_cast<void>(change(study));

  const bool hadList = study.selection != nullptr;
  const bool plans = command.step && isPlanning(*command.step);
  // An analysis may look at another trait in the same people. Only a new design, or a new model to select on,
  // makes a new list.
  const bool selects = command.step == Step::Select;
  EditRules rules{.selectsOnModel = selects, .carriesEffect = plans || selects || saves};
  rules.readCohort = [&](const Study& before) { return readCohort(invocation, before, selects); };
  invocation.tell(editStudy(study, change, rules));
  if (saves && realPath(invocation.saveStudyFile) != realPath(invocation.studyFile))
    invocation.tell(inheritWithdrawals(study, invocation.saveStudyFile, invocation.work));
  readLeftOut(invocation);
  invocation.tell(judgeOptions(command, invocation));
  if (hadList && !study.selection && !plans)
    printMessage(say("Warning: %1",
                     say("These options differ from the study's, so its list of selected people is not used. "
                         "To keep the list through corrections and withdrawals, use \"tailwise update\".")));
}

}  // namespace tailwise::cli
