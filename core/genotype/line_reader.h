#pragma once

#include <memory>

#include "core/base/text.h"
#include "core/table/limits.h"

namespace tailwise {

/// The lines of a text file of any size, which may be packed with gzip or zstd.
class LineReader {
 public:
  explicit LineReader(const std::string& path, size_t longestLine = limits::kLineBytes);
  LineReader(const LineReader&) = delete;
  LineReader& operator=(const LineReader&) = delete;
  ~LineReader();

  /// The next line that is not blank, trimmed, and valid until the next call. Empty at the end.
  std::string_view next();
  /// The number of the line that was read last, counted from 1.
  size_t number() const { return number_; }

 private:
  class Bytes;
  bool refill();

  std::string path_;
  size_t longestLine_;
  std::unique_ptr<Bytes> bytes_;
  std::string buffer_;
  std::string_view rest_;
  size_t number_ = 0;
  char lineEnd_ = '\n';
};

}  // namespace tailwise
