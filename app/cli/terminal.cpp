#include "app/cli/terminal.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>

#include "core/base/message.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/time_left.h"

namespace tailwise::cli {
namespace {

using Clock = std::chrono::steady_clock;

std::string describeProgress(double share, double seconds) {
  const double percent = std::floor(100 * share);
  if (std::isnan(seconds)) return say("%1%", percent);
  if (seconds < 100) return say("%1%, about %2 s left", percent, std::ceil(seconds));
  return seconds < 6000 ? say("%1%, about %2 min left", percent, std::round(seconds / 60))
                        : say("%1%, about %2 h left", percent, std::round(seconds / 360) / 10);
}

/// A bar on a terminal, and a line now and then in a log.
class ProgressBar {
 public:
  void operator()(double share) {
    constexpr size_t kWidth = 30;
    const double now = std::chrono::duration<double>(Clock::now() - start_).count();
    left_.add(now, share);
    if (now - drawn_ < (isOnTerminal_ ? 0.1 : 60 + now / 10) || share <= 0) return;
    drawn_ = now;
    const std::string text = describeProgress(share, left_.seconds());
    if (!isOnTerminal_) return printMessage(text);
    const size_t filled = std::min(kWidth, nearestCount(share * kWidth));
    std::cerr << "\r[" << std::string(filled, '#') << std::string(kWidth - filled, '.') << "] " << text
              << "\x1B[K" << std::flush;
  }

 private:
  bool isOnTerminal_ = platform::isStandardErrorATerminal();
  Clock::time_point start_ = Clock::now();
  double drawn_ = 0;
  TimeLeft left_;
};

}  // namespace

void clearProgress() {
  if (platform::isStandardErrorATerminal()) std::cerr << "\r\x1B[K";
}

void printMessage(const std::string& text) {
  clearProgress();
  std::cerr << printable(text) << '\n';
}

// Ctrl-C needs no handler: an output has no name until it is whole, so ending at once loses nothing.
Work workOnTerminal(size_t threads) {
  Work work{threads};
  work.onProgress = [bar = std::make_shared<ProgressBar>()](double share) { (*bar)(share); };
  return work;
}

}  // namespace tailwise::cli
