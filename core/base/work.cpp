#include "core/base/work.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

namespace tailwise {

size_t Work::threadCount() const {
  return threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency());
}

void Work::check() const {
  if (stop.stop_requested()) throw Cancelled();
}

void Work::report(double share) const {
  check();
  if (onProgress) onProgress(share);
}

Work Work::part(double from, double to) const {
  Work piece = *this;
  if (onProgress)
    piece.onProgress = [whole = onProgress, from, to](double share) { whole(from + share * (to - from)); };
  return piece;
}

void runOnThreads(size_t threads, const std::function<void()>& body) {
  std::mutex mutex;
  std::exception_ptr failure;
  const auto guarded = [&] {
    try {
      body();
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
    }
  };
  {
    std::vector<std::jthread> helpers;
    for (size_t i = 1; i < threads; ++i) helpers.emplace_back(guarded);
    guarded();
  }
  if (failure) std::rethrow_exception(failure);
}

void parallelFor(size_t count, const Work& work, const std::function<void(size_t)>& body) {
  std::atomic<size_t> next = 0;
  std::mutex mutex;
  size_t done = 0;
  runOnThreads(std::min(work.threadCount(), count), [&] {
    try {
      for (size_t index = next++; index < count; index = next++) {
        work.check();
        body(index);
        const std::lock_guard lock(mutex);
        work.report(real(++done) / real(count));
      }
    } catch (...) {
      next = count;
      throw;
    }
  });
}

void runPipeline(const Work& work, const std::function<std::unique_ptr<PipelineWorker>()>& makeWorker) {
  std::mutex input;
  std::mutex output;
  std::condition_variable turnChanged;
  size_t fetched = 0;
  size_t delivered = 0;
  bool hasEnded = false;
  bool hasFailed = false;

  const auto takeTicket = [&](PipelineWorker& worker) {
    const std::lock_guard lock(input);
    if (hasEnded) return kNoIndex;
    hasEnded = true;  // Stays so if fetching throws: nobody may read on after an error.
    hasEnded = !worker.fetch();
    return hasEnded ? kNoIndex : fetched++;
  };
  runOnThreads(work.threadCount(), [&] {
    try {
      const std::unique_ptr<PipelineWorker> worker = makeWorker();
      for (size_t ticket = takeTicket(*worker); ticket != kNoIndex; ticket = takeTicket(*worker)) {
        work.check();
        worker->compute();
        std::unique_lock lock(output);
        turnChanged.wait(lock, [&] { return hasFailed || delivered == ticket; });
        if (hasFailed) return;
        worker->deliver();
        ++delivered;
        turnChanged.notify_all();
      }
    } catch (...) {
      const std::lock_guard lock(output);
      hasFailed = true;
      turnChanged.notify_all();
      throw;
    }
  });
}

}  // namespace tailwise
