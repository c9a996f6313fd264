#pragma once

#include "core/base/work.h"
#include "core/numerics/matrix.h"
#include "core/numerics/random.h"

namespace tailwise {

/// How often one test rejected.
struct RejectionRate {
  size_t trials = 0;
  size_t rejections = 0;
  /// Trials in which the test could not be done. They count as not rejecting.
  size_t failures = 0;

  double rate() const { return real(rejections) / real(trials); }
  double standardError() const;
};
using RejectionRates = std::vector<RejectionRate>;

struct SimulationRun {
  size_t replicates = 1000;
  size_t seed = 1;
  double alpha = 0.05;
  /// Receives the rates so far, now and then, on the calling thread.
  std::function<void(const RejectionRates&)> onUpdate;
};

/// Each replicate has a random stream of its own and returns the log p-value of each test, NaN if it failed.
RejectionRates runReplicates(const SimulationRun& run, const Work& work,
                             const std::function<Vector(RandomStream&)>& replicate);

}  // namespace tailwise
