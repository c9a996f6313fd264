#include "app/cli/command.h"
#include "app/cli/figures.h"
#include "core/cohort/people_list.h"
#include "core/table/files.h"
#include "core/workflow/example.h"
#include "core/workflow/exports.h"
#include "core/workflow/list_worth.h"
#include "core/workflow/update.h"

namespace tailwise::cli {
namespace {

Command exampleCommand() {
  const auto spec = std::make_shared<ExampleSpec>();
  const auto run = [spec](Invocation& invocation) {
    writeExample(*spec, invocation.out, invocation.work);
    Notes notes;
    notes.inform(say("The example study is %1/example.tailwise.", invocation.out));
    invocation.tell(notes);
  };
  Command command{"example",    say("Simulate a cohort with genotypes, to try things on"),
                  "--out demo", [spec](Invocation& /*invocation*/) { return spec->fields(); },
                  run,          false};
  command.writesFolder = true;
  return command;
}

Command selectCommand() {
  struct Options {
    ExportFiles files;
    Strings failed;
    std::optional<size_t> added;
  };
  const auto options = std::make_shared<Options>();
  const auto fields = [options](Invocation& invocation) {
    return fieldsOf(Step::Select, invocation.study) + options->files.fields() +
           Fields{invocation.study.genotypes.sampleColumnField(), invocation.study.genotypes.speciesField()} +
           invocation.study.effect.fields() + invocation.study.assumptions.fields() +
           invocation.study.grant.fields() + Fields{targetOfGrant(invocation.study.power.fields())} +
           pick(invocation.study.prices.fields(), {"genotype-cost", "currency"}) +
           Fields{listField({"failed", say("Failed samples"),
                             say("IDs to replace from the reserve list, or a file that lists them. Save the "
                                 "study to record it.")},
                            options->failed),
                  countField(
                      {"add", say("People to add"),
                       say("Extends the list of --study by the best people given those on it, on new plates. "
                           "Save the study to record it.")},
                      options->added, Range::atLeast(1))};
  };
  const auto run = [options](Invocation& invocation) {
    Study& study = invocation.study;
    invocation.otherInputs = options->failed;
    invocation.protectInputs(options->files.paths());
    if (options->added && !study.selection) {
      throw UsageError(say(
          "--add extends the list of a saved study (--study), and takes no other cohort, model or design."));
    }
    Stages stages = prepare(study);
    Notes notes;
    if (!options->failed.empty())
      study.selection = stages.selection = std::make_shared<const Selection>(
          replaceFailed(*stages.selection, *stages.roster,
                        expandLists(options->failed, *stages.roster, study.genotypes.sampleColumn, notes)));
    if (options->added) {
      const Extension extension = extendList(study, stages, *options->added);
      study.selection = stages.selection = extension.selection;
      notes.append(extension.after.notes);
      notes.append(extension.notes);
      if (invocation.saveStudyFile.empty())
        notes.warn(say("The new batch is not recorded for the analysis. Add --save-study."));
    } else {
      notes.append(judgeList(study, stages));
    }
    invocation.tell(stages.notes());
    invocation.tell(notes);
    options->files.list = invocation.out;
    invocation.tell(exportSelection(
        study, stages, options->files,
        options->files.bundle.empty() ? std::vector<ArchivePart>() : reportParts(study, stages)));
    study.isLocked = true;
  };
  Command command{
      "select", say("Choose whom to genotype, and write the files for the lab"),
      "--cohort demo/cohort.csv --phenotype ldl --covariates sex,age --design z-extreme --n 1000 --out "
      "selected.tsv",
      fields, run};
  command.step = Step::Select;
  return command;
}

void update(const UpdateSpec& given, Invocation& invocation) {
  UpdateSpec spec = given;
  const bool namesTable = invocation.gives(given.import.file);
  const Study& study = invocation.study;
  if (!namesTable) {
    for (const Field& field : spec.import.fields()) {
      if (invocation.gives(field))
        throw UsageError(
            say("--%1 describes a corrected table. Name that table too (--cohort).", field.name.flag));
    }
    spec.import = {};
  } else if (!invocation.gives(given.import.joined)) {
    requireUnchanged(study, study.import.joined);
  }
  // The study's sheet or separator says nothing about a file of another kind.
  if (toPath(spec.import.file).extension() != toPath(study.import.file).extension()) {
    TableFormat usual;
    for (const Field& field : spec.import.format.fields()) {
      if (!invocation.gives(field)) field.set(pick(usual.fields(), {field.name.flag})[0].get());
    }
  }
  invocation.otherInputs = spec.import.joined;
  invocation.otherInputs.insert(invocation.otherInputs.end(), {spec.import.file, spec.withdrawFile});
  invocation.protectInputs();
  StudyUpdate updated = updateStudy(study, spec, invocation.work);
  invocation.tell(updated.notes);
  if (!invocation.out.empty()) invocation.writeOut(updated.changes);
  if (updated.withdrawals > 0 && realPath(invocation.studyFile) != realPath(invocation.saveStudyFile)) {
    Notes notes;
    notes.inform(
        say("%1 still holds the data of those who withdrew, as may earlier exports.", invocation.studyFile));
    invocation.tell(notes);
  }
  invocation.study = std::move(updated.study);
}

Command updateCommand() {
  const auto spec = std::make_shared<UpdateSpec>();
  const auto fields = [spec](Invocation& invocation) {
    spec->import = invocation.study.import;
    return Fields{spec->withdrawField()} + spec->import.fields() +
           spec->roster.emplace(invocation.study.roster).fields();
  };
  Command command{"update",
                  say("Take a corrected table or withdrawals into a study, and keep its list and wells"),
                  "--study demo/example.tailwise --cohort demo/cohort.csv --save-study updated.tailwise "
                  "--out changes.tsv",
                  fields, [spec](Invocation& invocation) { update(*spec, invocation); }};
  command.editsStudy = true;
  return command;
}

}  // namespace

std::vector<Command> selectionCommands() { return {exampleCommand(), selectCommand(), updateCommand()}; }

}  // namespace tailwise::cli
