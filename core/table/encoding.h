#pragma once

#include <string>

namespace tailwise {

struct DecodedText {
  std::string text;  ///< UTF-8, without a byte-order mark.
  std::string encoding;
  bool isGuessed = false;
};

/// An empty `encoding` is detected.
DecodedText decodeText(std::string bytes, const std::string& source, const std::string& encoding);

}  // namespace tailwise
