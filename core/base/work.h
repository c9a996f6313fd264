#pragma once

#include <exception>
#include <functional>
#include <memory>
#include <stop_token>

#include "core/base/number.h"

namespace tailwise {

/// Ends long work that was asked to stop. It is not a failure.
class Cancelled : public std::exception {
 public:
  const char* what() const noexcept override { return "cancelled"; }
};

/// What long work needs from its caller.
struct Work {
  /// 0 means all cores. The count never changes a result.
  size_t threads = 0;
  std::stop_token stop;
  /// Receives the share done. Calls may come from any worker thread, but one at a time.
  std::function<void(double)> onProgress;

  size_t threadCount() const;
  /// Throws Cancelled once a stop is requested.
  void check() const;
  /// Checks for a stop, then passes on the share done.
  void report(double share) const;
  /// The same work, with its progress mapped into a part of the whole.
  Work part(double from, double to) const;
};

/// Runs `body` once on each of `threads` threads, the caller's among them, and rethrows the first exception.
void runOnThreads(size_t threads, const std::function<void()>& body);

/// Calls `body` for each index below `count`, in any order, with progress and cancellation.
void parallelFor(size_t count, const Work& work, const std::function<void(size_t)>& body);

/// One thread's share of a pipeline. Its stages keep their data in the object between calls.
class PipelineWorker {
 public:
  virtual ~PipelineWorker() = default;
  /// Takes the next piece of input; false at the end. One thread at a time.
  virtual bool fetch() = 0;
  /// Runs beside the other workers.
  virtual void compute() = 0;
  /// One thread at a time, in the order of fetching.
  virtual void deliver() = 0;
};

/// Overlaps reading, computing and writing, with one piece of input in memory per thread.
void runPipeline(const Work& work, const std::function<std::unique_ptr<PipelineWorker>()>& makeWorker);

}  // namespace tailwise
