#include "core/table/encoding.h"

#include <iconv.h>
#include <uchardet.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <set>

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/table/east_asian.h"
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
  // Some code pages hold a letter back, in case an accent follows.
  char* out = piece.data();
  size_t outLeft = piece.size();
  iconv(handle, nullptr, nullptr, &out, &outLeft);
  text.append(piece.data(), piece.size() - outLeft);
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

/// The first lines that have bytes above 127.
std::string wideLines(std::string_view bytes) {
  constexpr size_t kEnough = 200'000;
  std::string lines;
  while (!bytes.empty() && lines.size() < kEnough) {
    const auto end = std::find_if(bytes.begin(), bytes.end(),
                                  [](char letter) { return letter == '\n' || letter == '\r'; });
    if (std::any_of(bytes.begin(), end, isWide)) lines.append(bytes.begin(), end) += '\n';
    bytes.remove_prefix(std::min(static_cast<size_t>(end - bytes.begin()) + 1, bytes.size()));
  }
  return lines;
}

/// The share of the different characters beyond ASCII that are common ones.
double commonShare(std::string bytes, const EastAsianEncoding& encoding, bool hasRuns) {
  std::string text;
  if (!convert(bytes, encoding.name, text)) return 0;
  std::set<std::string_view> characters;
  for (size_t at = 0, end = 0; at < text.size(); at = end) {
    for (end = at + 1; end < text.size() && (text[end] & 0xC0) == 0x80;) ++end;
    if (isWide(text[at])) characters.insert(std::string_view(text).substr(at, end - at));
  }
  const auto common = std::count_if(characters.begin(), characters.end(), [&](std::string_view character) {
    return encoding.commonCharacters.find(character) != std::string::npos;
  });
  // One accented letter and the next can make a common character by chance.
  return common < (hasRuns ? 1 : 2) ? 0 : real(common) / real(characters.size());
}

std::string guessEastAsian(std::string_view bytes, bool hasRuns) {
  const std::string sample = wideLines(bytes);
  std::string best;
  double bestShare = hasRuns ? 0.35 : 0.6;
  for (const EastAsianEncoding& encoding : eastAsianEncodings()) {
    if (const double share = commonShare(sample, encoding, hasRuns); share > bestShare) {
      bestShare = share;
      best = encoding.name;
    }
  }
  return best;
}

}  // namespace

std::string usableEncoding(const std::string& name) {
  std::string key = lowerCase(name);
  std::erase_if(key, [](char letter) { return letter == '-' || letter == '_' || letter == ' '; });
  if (isAmong(key, "shiftjis sjis windows31j windows932 ms932")) return "CP932";
  if (isAmong(key, "euckr uhc windows949 ksc56011987")) return "CP949";
  if (isAmong(key, "gb2312 euccn windows936")) return "GB18030";
  if (isAmong(key, "utf8sig utf8bom")) return "UTF-8";
  if (key == "latin1") return "ISO-8859-1";
  std::string nothing;
  std::string converted;
  convert(nothing, name, converted);
  return name;
}

// Tables hold too little prose for a detector to tell the Latin code pages apart. It is asked only when
// bytes above 127 come in runs, as they do in Cyrillic, Greek and East Asian text, and sees only those runs.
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
  const bool hasRuns = 3 * inRuns >= wide;
  if (std::string name = guessEastAsian(bytes, hasRuns); !name.empty()) return name;
  if (!hasRuns) return "Windows-1252";
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), words.data(), words.size());
  uchardet_data_end(detector.get());
  const std::string name = uchardet_get_charset(detector.get());
  return name.empty() || name == "UTF-8" || name == "ASCII" ? "Windows-1252" : usableEncoding(name);
}

std::string describeGuess(const std::string& source, const std::string& encoding) {
  return say("%1 is not UTF-8 and was read as %2. If letters look wrong, choose the encoding (--encoding).",
             source, encoding);
}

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
  isDone = isDone || convert(bytes, usableEncoding(decoded.encoding), decoded.text);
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
