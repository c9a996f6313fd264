#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/table/files.h"
#include "core/workflow/analyses.h"
#include "core/workflow/cluster.h"
#include "core/workflow/line_collector.h"
#include "core/workflow/run.h"
#include "core/workflow/run_record.h"
#include "core/workflow/runs.h"

namespace tailwise::cli {
namespace {

/// A workbook's limit on rows would otherwise be met only once most of the work is done.
void checkRoom(Step step, const Invocation& invocation, const Stages& stages) {
  const Study& study = invocation.study;
  const bool hasRowForEach =
      step == Step::Scan || (step == Step::Exact && study.exact.countsFile.empty()) ||
      (step == Step::Estimate && study.estimate.variants.empty() && study.estimate.expensive.empty());
  if (!hasRowForEach || hasRoomFor(kNoIndex, invocation.out)) return;
  const GenotypeSpec& spec = study.genotypes;
  const size_t variants =
      Run(step, study, stages).source.countRecords(invocation.work) / (spec.chunk ? spec.chunk->count : 1);
  const bool skipsSome = step == Step::Exact || !spec.region.empty() || spec.isPassOnly ||
                         spec.minMaf + spec.minMac + spec.minCallRate + spec.minInfo > 0;
  if (!skipsSome) requireRoomFor(variants, invocation.out);
  if (!hasRoomFor(variants, invocation.out))
    printMessage(say("Warning: %1",
                     say("The genotypes have %1 variants, which is more than a workbook has rows. If the "
                         "filters leave too many, this run will fail. A .tsv or .csv file has no such limit.",
                         variants)));
}

void analyse(Step step, Invocation& invocation) {
  Study& study = invocation.study;
  const bool isKept = !invocation.saveStudyFile.empty() && !study.genotypes.chunk;
  if (!isKept && !invocation.runName.empty())
    throw UsageError(say("--name is for a whole run that is kept. Add --save-study, and leave out --chunk."));
  if (!isKept && !invocation.saveStudyFile.empty())
    printMessage(say("Warning: %1", say("A chunk is not kept in the study's history.")));
  const Stages stages =
      step == Step::Exact && !study.exact.countsFile.empty() ? Stages() : prepareFor(step, study);
  invocation.tell(stages.notes());
  checkRoom(step, invocation, stages);
  AnalysisEvents events = invocation.events();
  if (!isStandardOutput(invocation.out) && !isSpecialFile(invocation.out))
    events.unfinishedFolder = invocation.out + ".unfinished";
  Notes notes;
  LineCollector kept;
  invocation.streamOut([&](const LineSink& sink) {
    const LineSink toBoth = [&sink, keep = kept.sink()](std::string_view lines) {
      sink(lines);
      keep(lines);
    };
    return notes = runAnalysis(step, study, stages, isKept ? toBoth : sink, events, invocation.work);
  });
  if (!isKept) return;
  const auto results =
      std::make_shared<const ResultSet>(kept.take(), invocation.out, Work{invocation.work.threads});
  const std::string file =
      isRegularFile(invocation.out) && !isStandardOutput(invocation.out) ? absolutePath(invocation.out) : "";
  if (step == Step::Estimate) {
    KeptRun run = runOfEstimates(study, stages, results, file, notes);
    run.name = std::exchange(invocation.runName, {});
    return invocation.tell(addEstimates(study, std::move(run)));
  }
  study.show({.results = results, .file = file, .record = recordRun(step, study, stages, results, notes)});
}

Command analysisCommand(Step step, std::string summary, std::string example) {
  return {nameOf(step), std::move(summary), std::move(example),
          [step](Invocation& invocation) {
            return fieldsOf(step, invocation.study) +
                   Fields{invocation.study.genotypes.chunkField(),
                          textField({"name", say("Name"),
                                     say("What the run is called in the history of --save-study.")},
                                    invocation.runName)};
          },
          [step](Invocation& invocation) { analyse(step, invocation); }};
}

struct CheckRequest {
  std::string pairsFile;
  std::string variantsFile;
  bool leavesOutFlagged = false;

  Fields fields() {
    return {
        fileField({"pairs-out", say("Pairs"), say("Writes the duplicates and relatives.")}, pairsFile),
        fileField({"variants-out", say("Variants"), say("Writes the checks of each variant.")}, variantsFile),
        flagField({"leave-out-flagged", say("Leave out the flagged"),
                   say("The study of --save-study then leaves the flagged people out of every analysis.")},
                  leavesOutFlagged)};
  }
};

void check(const CheckRequest& request, Invocation& invocation) {
  if (request.leavesOutFlagged && invocation.saveStudyFile.empty())
    throw UsageError(say("The people to leave out are kept in a study. Add --save-study."));
  invocation.protectInputs({request.pairsFile, request.variantsFile});
  const Stages stages = invocation.prepareStages();
  const std::unique_ptr<TableWriter> variants =
      request.variantsFile.empty() ? nullptr : TableWriter::open(request.variantsFile);
  const QualityReport report = runChecks(invocation.study, stages, variants ? variants->sink() : LineSink(),
                                         invocation.events(), invocation.work);
  invocation.writeOut(report.peopleTable());
  if (variants) variants->commit();
  Notes notes = report.notes;
  if (!request.pairsFile.empty()) notes.append(writeTable(report.pairsTable(), request.pairsFile));
  const Strings flagged = report.flaggedIds();
  if (request.leavesOutFlagged) {
    Strings& leftOut = invocation.study.genotypes.leftOut;
    leftOut.insert(leftOut.end(), flagged.begin(), flagged.end());
    notes.inform(say("People whom the saved study leaves out: %1.", leftOut.size()));
  } else if (!flagged.empty()) {
    notes.inform(
        say("The flagged people stay in the analysis. To leave them out, add --leave-out-flagged and "
            "--save-study, or give their IDs to --leave-out."));
  }
  invocation.tell(notes);
}

Command checkCommand() {
  const auto request = std::make_shared<CheckRequest>();
  return {
      nameOf(Step::Qc), say("Check the genotypes for lab errors, relatives and ancestry"),
      "--study demo/example.tailwise --out people.tsv --pairs-out pairs.tsv",
      [request](Invocation& invocation) { return fieldsOf(Step::Qc, invocation.study) + request->fields(); },
      [request](Invocation& invocation) { check(*request, invocation); }};
}

Command clusterCommand() {
  const auto spec = std::make_shared<ClusterSpec>();
  Command command{
      "cluster", say("Write a Snakemake workflow that runs an analysis on Slurm"),
      "--study demo/example.tailwise --chunks 22 --out workflow",
      [spec](Invocation& invocation) { return spec->fields() + fieldsOf(Step::Scan, invocation.study); },
      [spec](Invocation& invocation) {
        invocation.protectInputs(clusterFiles(invocation.out));
        invocation.tell(exportForCluster(invocation.study, *spec, invocation.out, invocation.work));
      }};
  command.writesFolder = true;
  return command;
}

}  // namespace

std::vector<Command> analysisCommands() {
  return {
      checkCommand(),
      analysisCommand(Step::Scan, say("Test each variant"),
                      "--study demo/example.tailwise --genotypes demo/genotypes.bed --out results.tsv"),
      analysisCommand(Step::Sets, say("Test genes or other sets of variants"),
                      "--study demo/example.tailwise --sets demo/genes.tsv --method skat --out genes.tsv"),
      analysisCommand(Step::Exact, say("Exact tests of rare variants between two groups"),
                      "--study demo/example.tailwise --min-carriers 5 --max-carriers 100 --out exact.tsv"),
      analysisCommand(Step::Estimate, say("Estimate effects without the bias of the selection"),
                      "--study demo/example.tailwise --variants v16,v56 --out estimates.tsv"),
      clusterCommand(),
  };
}

}  // namespace tailwise::cli
