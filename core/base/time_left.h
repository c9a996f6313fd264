#pragma once

#include <deque>

#include "core/base/number.h"

namespace tailwise {

/// Judges the time that work still needs by its recent pace, since its stages go at different paces.
class TimeLeft {
 public:
  /// A share below the last one starts the reckoning anew.
  void add(double seconds, double share) {
    if (!marks_.empty() && share < latest_.share) marks_.clear();
    latest_ = {seconds, share};
    if (marks_.empty() || seconds - marks_.back().seconds > 0.25) marks_.push_back(latest_);
    while (marks_.size() > 2 && seconds - marks_[1].seconds > 3 + seconds / 8) marks_.pop_front();
  }

  /// No value until there is enough progress to judge by.
  double seconds() const {
    if (marks_.empty() || latest_.seconds - marks_[0].seconds < 0.5 || latest_.share <= marks_[0].share)
      return kNoValue;
    return (1 - latest_.share) * (latest_.seconds - marks_[0].seconds) / (latest_.share - marks_[0].share);
  }

 private:
  struct Mark {
    double seconds = 0;
    double share = 0;
  };
  std::deque<Mark> marks_;
  Mark latest_;
};

}  // namespace tailwise
