#include "app/cli/terminal.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>

#include "core/base/message.h"
#include "core/base/platform.h"
#include "core/base/text.h"

namespace tailwise::cli {
namespace {

using Clock = std::chrono::steady_clock;

class ProgressBar {
 public:
  void operator()(double share) {
    constexpr size_t kWidth = 30;
    const Clock::time_point now = Clock::now();
    if (share < lastShare_) start_ = now;
    lastShare_ = share;
    if (now - drawn_ < std::chrono::milliseconds(100) || share <= 0) return;
    drawn_ = now;
    const size_t filled = std::min(kWidth, nearestCount(share * kWidth));
    const double left = std::chrono::duration<double>(now - start_).count() * (1 - share) / share;
    std::cerr << "\r[" << std::string(filled, '#') << std::string(kWidth - filled, '.') << "] "
              << say("%1%, about %2 s left", std::floor(100 * share), std::ceil(left)) << "\x1B[K"
              << std::flush;
  }

 private:
  Clock::time_point start_ = Clock::now();
  Clock::time_point drawn_ = start_;
  double lastShare_ = 0;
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
  if (platform::isStandardErrorATerminal())
    work.onProgress = [bar = std::make_shared<ProgressBar>()](double share) { (*bar)(share); };
  return work;
}

}  // namespace tailwise::cli
