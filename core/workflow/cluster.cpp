#include "core/workflow/cluster.h"

#include "core/study/study_file.h"
#include "core/table/files.h"
#include "core/workflow/analyses.h"
#include "core/workflow/own_folder.h"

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
    resources: mem_mb=int(config.get("memory", MEMORY_MB)), runtime=int(config.get("minutes", MINUTES))
    shell:
        "{TAILWISE:q} {ANALYSIS} --study {input} --chunk {wildcards.chunk}/{CHUNKS}"
        " --threads {threads} --out {output} 2> {log}"
)";

constexpr const char* kProfile =
    R"(# For Snakemake 7. Add your site's --partition or --account to the sbatch line.
# Snakemake 8 and later read config.v8+.yaml instead.
cluster: "sbatch --parsable --job-name=tailwise --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime} --output=logs/slurm-%j.out"
cluster-status: "sh slurm/status.sh"
cluster-cancel: scancel
max-status-checks-per-second: 1
jobs: 100
latency-wait: 60
rerun-incomplete: true
keep-going: true
)";

constexpr const char* kLaterProfile =
    R"(# For Snakemake 8 and later, with snakemake-executor-plugin-slurm, which watches the jobs itself.
# Name your site's partition or account under default-resources, as slurm_partition and slurm_account.
executor: slurm
jobs: 100
latency-wait: 60
rerun-incomplete: true
keep-going: true
)";

constexpr const char* kStatus = R"sh(#!/bin/sh
# Tells Snakemake whether a Slurm job is running, has succeeded or has failed.
job=${1%%;*}
state=$(sacct --jobs "$job" --allocations --noheader --parsable2 --format State 2> /dev/null | head -n 1)
if [ -z "$state" ] && ! state=$(squeue --jobs "$job" --states all --noheader --format %T 2>&1); then
  case $state in
    *"Invalid job id"*) state= ;;
    *) state=PENDING ;; # Slurm does not answer: ask again later.
  esac
fi
case $state in
  # A job that Slurm has forgotten is over, and Snakemake then looks for its output.
  "" | *COMPLETED*) echo success ;;
  *FAIL* | *CANCELLED* | *TIMEOUT* | *OUT_OF_ME* | *DEADLINE* | *PREEMPTED* | *REVOKED*) echo failed ;;
  *) echo running ;;
esac
)sh";

constexpr const char* kFirstLine = "# On a cluster: snakemake --profile slurm\n";
constexpr std::array<std::pair<const char*, const char*>, 3> kProfileFiles{
    {{"slurm/config.yaml", kProfile},
     {"slurm/config.v8+.yaml", kLaterProfile},
     {"slurm/status.sh", kStatus}}};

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
      countField({"chunks", say("Number of jobs"), say("How many jobs the work is split into.")}, chunks,
                 {1, 10000}),
      countField({"minutes", say("Minutes for each job"), say("The time limit that is asked of Slurm.")},
                 minutes, {1, 1e6}),
      countField({"memory", say("Memory for each job (MB)"),
                  say("Default: what the analysis needs, and at least 1000.")},
                 megabytes, {1, 1e8})
          .orElse(say("as needed")),
  };
}

Strings clusterFiles(const std::string& folder) {
  Strings paths{folder + "/study.tailwise", folder + "/Snakefile", folder + "/results.tsv"};
  for (const auto& file : kProfileFiles) paths.push_back(folder + '/' + file.first);
  return paths;
}

Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder) {
  return exportForCluster(std::move(study), spec, folder, {});
}

Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder, const Work& work) {
  requireDistinct(clusterFiles(folder), study.inputFiles());
  OwnFolder own(folder, firstBytes(folder + "/Snakefile", std::string_view(kFirstLine).size()) == kFirstLine);
  Strings names{"study.tailwise", "Snakefile"};
  own.require(own.isKnown() ? names : Strings{names[0], names[1], "results.tsv", kProfileFiles[0].first});
  const Stages stages = prepare(study);
  const auto step = static_cast<Step>(static_cast<int>(Step::Scan) + static_cast<int>(spec.analysis));
  Notes notes = keepStructure(step, study, stages, work);
  for (const auto& file : kProfileFiles) {
    if (own.mayWrite(file.first)) {
      names.emplace_back(file.first);
    } else {
      notes.inform(say("%1 has been edited, and was kept.", own.pathOf(file.first)));
    }
  }
  own.claim(names);
  makeFolder(folder + "/slurm");
  makeFolder(folder + "/logs");
  study.forgetResults();
  saveStudy(study, folder + "/study.tailwise");
  writeFile(folder + "/Snakefile",
            std::string(kFirstLine) +
                "# On this computer: snakemake --cores all\n# A rerun does only the unfinished chunks. Name "
                "the program "
                "with --config tailwise=PATH,\n# and change a job's limits with --config minutes=N "
                "memory=MB.\nANALYSIS = \"" +
                std::string(kClusterAnalysisNames[static_cast<size_t>(spec.analysis)]) + "\"\nCHUNKS = " +
                std::to_string(spec.chunks) + "\nMINUTES = " + std::to_string(spec.minutes) +
                "\nMEMORY_MB = " + std::to_string(spec.megabytes.value_or(megabytesFor(study))) + kRules);
  for (const auto& [name, text] : kProfileFiles) {
    if (std::count(names.begin(), names.end(), name) > 0) writeFile(own.pathOf(name), text);
  }
  own.record(names);
  notes.inform(
      say("The workflow is in %1. Run it there with \"snakemake --profile slurm\"; the genotypes must stay "
          "at the same relative path.",
          folder));
  return notes;
}

}  // namespace tailwise
