#pragma once

#include "core/workflow/steps.h"

namespace tailwise {

/// The analyses that can be split into chunks, in the order of Step from Scan on.
enum class ClusterAnalysis { Scan, Sets, Exact, Estimate };
inline constexpr std::array kClusterAnalysisNames{"scan", "sets", "exact", "estimate"};

struct ClusterSpec {
  ClusterAnalysis analysis = ClusterAnalysis::Scan;
  size_t chunks = 22;
  /// What each job asks of the scheduler.
  size_t minutes = 120;
  std::optional<size_t> megabytes;

  Fields fields();
};

/// Every file that the export, or a run of the workflow, puts directly into the folder or its profile.
Strings clusterFiles(const std::string& folder);

/// Writes a Snakemake workflow for the study into a folder: the study, a Snakefile and a Slurm profile.
/// Refuses to replace files that it did not write. A profile that has been edited is kept.
Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder);
/// The study carries the relatives and ancestry, so that the chunks need not each compute them.
Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder, const Work& work);

}  // namespace tailwise
