#pragma once

#include "core/workflow/steps.h"

namespace tailwise {

/// The analyses that can be split into chunks, in the order of Step from Scan on.
enum class ClusterAnalysis { Scan, Sets, Exact, Estimate };
inline constexpr std::array kClusterAnalysisNames{"scan", "sets", "exact", "estimate"};

struct ClusterSpec {
  ClusterAnalysis analysis = ClusterAnalysis::Scan;
  size_t chunks = 22;

  Fields fields();
};

/// Writes a Snakemake workflow for the study into a folder: the study, a Snakefile and a Slurm profile.
Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder);
/// The study carries the relatives and ancestry, so that the chunks need not each compute them.
Notes exportForCluster(Study study, const ClusterSpec& spec, const std::string& folder, const Work& work);

}  // namespace tailwise
