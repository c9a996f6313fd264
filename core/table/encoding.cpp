#include "core/table/encoding.h"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/table/errors.h"

namespace tailwise {
namespace {

using namespace std::string_view_literals;

bool isWide(char letter) { return (letter & 0x80) != 0; }

/// Returns false, with the text so far in `text`, at the first bytes that the encoding does not allow.
bool convert(std::string& bytes, const std::string& encoding, std::string& text) {
  iconv_t handle = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) {
    throw InputError(say("The encoding \"%1\" is not known. Try UTF-8, UTF-16 or Windows-1252.", encoding));
  }
  const std::unique_ptr<void, decltype(&iconv_close)> guard(handle, iconv_close);
  std::string piece(size_t{1} << 16, '\0');
  char* in = bytes.data();
  size_t inLeft = bytes.size();
  text.clear();
  text.reserve(bytes.size());
  while (inLeft > 0) {
    char* out = piece.data();
    size_t outLeft = piece.size();
    const bool hasStopped =
        iconv(handle, &in, &inLeft, &out, &outLeft) == static_cast<size_t>(-1) && errno != E2BIG;
    text.append(piece.data(), piece.size() - outLeft);
    if (hasStopped) return false;
  }
  return true;
}

std::string markedEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  if (bytes.starts_with("\xEF\xBB\xBF")) return "UTF-8";
  // Without a mark, UTF-16 shows as a zero in every other byte.
  const std::string_view start = bytes.substr(0, 2000);
  size_t evenZeros = 0;
  size_t oddZeros = 0;
  for (size_t at = 0; at < start.size(); ++at) (at % 2 == 0 ? evenZeros : oddZeros) += start[at] == 0 ? 1 : 0;
  if (oddZeros > start.size() / 4 && evenZeros < oddZeros / 8) return "UTF-16LE";
  if (evenZeros > start.size() / 4 && oddZeros < evenZeros / 8) return "UTF-16BE";
  return {};
}

/// Tables hold too little prose for a detector to tell the Latin code pages apart. It is asked only when
/// bytes above 127 come in runs, as they do in Cyrillic, Greek and East Asian text, and sees only those runs.
std::string guessLegacyEncoding(std::string_view bytes) {
  std::string words;
  size_t wide = 0;
  size_t inRuns = 0;
  for (size_t at = 0; at < bytes.size() && words.size() < 100'000; ++at) {
    const bool followsWide = at > 0 && isWide(bytes[at - 1]);
    if (isWide(bytes[at]) || followsWide) words += bytes[at];
    wide += isWide(bytes[at]) ? 1 : 0;
    inRuns += isWide(bytes[at]) && followsWide ? 1 : 0;
  }
  if (3 * inRuns < wide) return "Windows-1252";
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), words.data(), words.size());
  uchardet_data_end(detector.get());
  const std::string name = uchardet_get_charset(detector.get());
  return name.empty() || name == "UTF-8" || name == "ASCII" ? "Windows-1252" : name;
}

}  // namespace

DecodedText decodeText(std::string bytes, const std::string& source, const std::string& encoding) {
  DecodedText decoded{{}, encoding.empty() ? markedEncoding(bytes) : encoding};
  bool isDone = false;
  if (decoded.encoding.empty()) {
    decoded.encoding = "UTF-8";
    char seen = 0;
    for (const char letter : bytes) seen |= letter;
    isDone = !isWide(seen) || convert(bytes, "UTF-8", decoded.text);
    if (!isWide(seen)) decoded.text.swap(bytes);
    if (!isDone) decoded = {{}, guessLegacyEncoding(bytes), true};
  }
  isDone = isDone || convert(bytes, decoded.encoding, decoded.text);
  if (decoded.text.find('\0') != std::string::npos) {
    throw errors::notATable(source);
  }
  if (!isDone) {
    throw InputError(say(
        "%1, line %2: the text is not valid %3. Choose the encoding (--encoding), or save the file as UTF-8.",
        source, 1 + std::count(decoded.text.begin(), decoded.text.end(), '\n'), decoded.encoding));
  }
  while (decoded.text.starts_with("\uFEFF")) decoded.text.erase(0, 3);
  return decoded;
}

}  // namespace tailwise
