#pragma once

#include <string>
#include <string_view>

namespace tailwise {

struct DecodedText {
  std::string text;  ///< UTF-8, without a byte-order mark.
  std::string encoding;
  bool isGuessed = false;
};

/// The likeliest encoding of text that is not UTF-8.
std::string guessLegacyEncoding(std::string_view bytes);
/// The name under which to decode: Windows' wider code page for Shift-JIS, EUC-KR or GB2312, as files so
/// described often use it. An unknown name is an error.
std::string usableEncoding(const std::string& name);

/// The note that goes with a guess.
std::string describeGuess(const std::string& source, const std::string& encoding);

/// An empty `encoding` is detected.
DecodedText decodeText(std::string bytes, const std::string& source, const std::string& encoding);

}  // namespace tailwise
