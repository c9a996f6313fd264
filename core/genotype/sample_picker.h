#pragma once

#include <cstdint>

#include "core/numerics/matrix.h"

namespace tailwise {

/// Takes the analysed people's calls from a record in the layout of a .bed, whose codes are those of a block
/// with every bit inverted.
class SamplePicker {
 public:
  SamplePicker() = default;
  /// `samples` are among the file's `count`; kNoIndex gives missing calls.
  SamplePicker(Indices samples, size_t count);

  /// `record` must be readable up to a whole word, and `calls` needs one spare word.
  void pick(const char* record, std::uint64_t* calls) const;

 private:
  Indices samples_;
  size_t count_ = 0;
  /// Empty unless the samples are wanted in the file's order.
  std::vector<std::uint64_t> masks_;
};

}  // namespace tailwise
