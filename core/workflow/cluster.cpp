#include "core/workflow/cluster.h"

#include "core/study/study_file.h"
#include "core/table/files.h"
#include "core/workflow/analyses.h"

namespace tailwise {
namespace {

constexpr const char* kRules = R"(
TAILWISE = config.get("tailwise", "tailwise")

localrules: merge

rule merge:
    input: expand("chunks/{chunk}.tsv", chunk=range(1, CHUNKS + 1))
    output: "results.tsv"
    shell: "{TAILWISE:q} merge {input} --out {output}"

rule chunk:
    input: "study.tailwise"
    output: "chunks/{chunk}.tsv"
    log: "logs/{chunk}.log"
    threads: 1
    resources: mem_mb=MEMORY_MB, runtime=120
    shell:
        "{TAILWISE:q} {ANALYSIS} --study {input} --chunk {wildcards.chunk}/{CHUNKS}"
        " --threads {threads} --out {output} 2> {log}"
)";

constexpr const char* kProfile =
    R"(# For Snakemake 7. Add your site's --partition or --account to the sbatch line.
# From Snakemake 8 on, replace the two cluster lines with "executor: slurm".
cluster: "sbatch --parsable --job-name=tailwise --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime} --output=logs/slurm-%j.out"
cluster-cancel: scancel
jobs: 100
latency-wait: 60
rerun-incomplete: true
keep-going: true
)";

/// A mixed model holds up to five triangles of kinship at once, in single precision.
size_t megabytesFor(const Study& study) {
  const Structure* found = study.structure.get();
  const bool isMixed = found != nullptr && found->people <= kMostForMixedModel &&
                       (found->callsForMixedModel() || study.test.structure == StructureKind::Mixed);
  return 1000 + (isMixed ? found->people * found->people / 100'000 : 0);
}

}  // namespace

Fields ClusterSpec::fields() {
  return {
      choiceField({"analysis", say("Analysis"), say("What the cluster runs, with the study's settings.")},
                  analysis, kClusterAnalysisNames,
                  {say("Variants"), say("Genes"), say("Exact tests"), say("Estimates")}),
      countField({"chunks", say("Chunks"), say("How many jobs the work is split into.")}, chunks, {1, 10000}),
  };
}

Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder) {
  return exportForCluster(std::move(study), spec, folder, {});
}

Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder, const Work& work) {
  const Stages stages = prepare(study);
  const auto step = static_cast<Step>(static_cast<int>(Step::Scan) + static_cast<int>(spec.analysis));
  Notes notes = keepStructure(step, study, stages, work);
  makeFolder(folder + "/slurm");
  makeFolder(folder + "/logs");
  study.results.reset();
  saveStudy(study, folder + "/study.tailwise");
  writeFile(folder + "/Snakefile",
            "# On a cluster: snakemake --profile slurm\n# On this computer: snakemake --cores all\n# A rerun "
            "does only the unfinished chunks. Name the program with --config tailwise=PATH.\nANALYSIS = \"" +
                std::string(kClusterAnalysisNames[static_cast<size_t>(spec.analysis)]) +
                "\"\nCHUNKS = " + std::to_string(spec.chunks) +
                "\nMEMORY_MB = " + std::to_string(megabytesFor(study)) + kRules);
  writeFile(folder + "/slurm/config.yaml", kProfile);
  notes.inform(
      say("The workflow is in %1. Run it there with \"snakemake --profile slurm\"; the genotypes must stay "
          "at the same relative path.",
          folder));
  return notes;
}

}  // namespace tailwise
