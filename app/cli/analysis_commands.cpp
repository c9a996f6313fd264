#include "app/cli/command.h"
#include "core/table/files.h"
#include "core/workflow/analyses.h"
#include "core/workflow/cluster.h"

namespace tailwise::cli {
namespace {

void analyse(Step step, Invocation& invocation) {
  Study& study = invocation.study;
  if (invocation.given.contains("genotypes") && invocation.given.contains("expensive"))
    throw UsageError(say("Give either --genotypes or --expensive, not both."));
  if (invocation.given.contains("window") && !invocation.given.contains("sets")) study.sets.file.clear();
  const Stages stages =
      step == Step::Exact && !study.exact.countsFile.empty() ? Stages() : invocation.prepareStages();
  invocation.streamOut(
      [&](const LineSink& sink) { return runAnalysis(step, study, stages, sink, invocation.work); });
  if (invocation.saveStudyFile.empty() || invocation.out == "-" || isSpecialFile(invocation.out) ||
      step == Step::Estimate || study.genotypes.chunk)
    return;
  study.resultsFile = absolutePath(invocation.out);
  study.results = std::make_shared<const ResultSet>(ResultSet::load(invocation.out));
}

Command analysisCommand(Step step, std::string summary, std::string example) {
  return {nameOf(step), std::move(summary), std::move(example),
          [step](Invocation& invocation) {
            return fieldsOf(step, invocation.study) + Fields{invocation.study.genotypes.chunkField()};
          },
          [step](Invocation& invocation) { analyse(step, invocation); }};
}

Command clusterCommand() {
  const auto spec = std::make_shared<ClusterSpec>();
  return {"cluster", say("Write a Snakemake workflow that runs an analysis on Slurm"),
          "--study demo/example.tailwise --chunks 22 --out workflow",
          [spec](Invocation& invocation) { return spec->fields() + fieldsOf(Step::Scan, invocation.study); },
          [spec](Invocation& invocation) {
            invocation.tell(exportForCluster(invocation.study, *spec, invocation.out));
          }};
}

}  // namespace

std::vector<Command> analysisCommands() {
  return {
      analysisCommand(Step::Scan, say("Test each variant"),
                      "--study demo/example.tailwise --genotypes demo/genotypes.bed --out results.tsv"),
      analysisCommand(Step::Sets, say("Test genes or other sets of variants"),
                      "--study demo/example.tailwise --sets demo/genes.tsv --method skat --out genes.tsv"),
      analysisCommand(Step::Exact, say("Exact tests of rare variants between two groups"),
                      "--study demo/example.tailwise --min-carriers 5 --max-carriers 100 --out exact.tsv"),
      analysisCommand(Step::Estimate, say("Estimate effects without the bias of the selection"),
                      "--study demo/example.tailwise --variants v16,v56 --method sieve --out estimates.tsv"),
      clusterCommand(),
  };
}

}  // namespace tailwise::cli
