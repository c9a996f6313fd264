#include "app/cli/command.h"
#include "app/cli/figures.h"
#include "core/workflow/example.h"
#include "core/workflow/exports.h"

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
  return {"example",    say("Simulate a cohort with genotypes, to try things on"),
          "--out demo", [spec](Invocation& /*invocation*/) { return spec->fields(); },
          run,          false};
}

Command selectCommand() {
  struct Options {
    ExportFiles files;
    Strings failed;
  };
  const auto options = std::make_shared<Options>();
  const auto fields = [options](Invocation& invocation) {
    return fieldsOf(Step::Select, invocation.study) + options->files.fields() +
           invocation.study.effect.fields() +
           Fields{listField({"failed", say("Failed samples"),
                             say("IDs to replace from the reserve list. Save the study to record it.")},
                            options->failed)};
  };
  const auto run = [options](Invocation& invocation) {
    Study& study = invocation.study;
    invocation.protectInputs(options->files.paths());
    Stages stages = prepare(study);
    if (!options->failed.empty())
      study.selection = stages.selection = std::make_shared<const Selection>(
          replaceFailed(*stages.selection, *stages.roster, options->failed));
    invocation.tell(stages.notes());
    options->files.list = invocation.out;
    invocation.tell(exportSelection(
        study, stages, options->files,
        options->files.bundle.empty() ? std::vector<ArchivePart>() : reportParts(study, stages)));
    study.isLocked = true;
  };
  return {"select", say("Choose whom to genotype, and write the files for the lab"),
          "--cohort demo/cohort.csv --phenotype ldl --covariates sex,age --design z-extreme --n 1000 --out "
          "selected.tsv",
          fields, run};
}

}  // namespace

std::vector<Command> selectionCommands() { return {exampleCommand(), selectCommand()}; }

}  // namespace tailwise::cli
