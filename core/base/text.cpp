#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>
#include <numeric>

#include "core/base/message.h"

namespace tailwise {
namespace {

bool isBlank(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }

/// No number needs more, and writing one may touch this many bytes.
constexpr size_t kRoomForNumber = 32;

/// Writes eight significant digits as std::to_chars does, but faster, since a scan writes six for each
/// variant. Returns the end, or null for a number that needs an exponent, or that is too near a tie for one
/// multiplication to round it.
char* writeUsualNumber(char* place, double value) {
  static_assert(kTableDigits == 8);
  static constexpr std::array kPowers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
  const double size = std::abs(value);
  if (!(size >= 1e-4 && size < 1e7)) return nullptr;
  // The binary exponent times log10(2) gives the decimal one, or one less.
  const auto exponent = static_cast<std::int64_t>(std::bit_cast<std::uint64_t>(size) >> 52) - 1023;
  auto decimals = static_cast<size_t>(6 - (exponent * 1233 >> 12));
  decimals += size * kPowers[decimals] < 1e7 ? 1 : 0;
  const double scaled = size * kPowers[decimals] + 0.5;
  const auto whole = static_cast<std::uint32_t>(scaled);
  if (whole < 10'000'000 || whole > 99'999'999 || std::abs(scaled - whole - 0.5) > 0.499999) return nullptr;

  // All eight digits at once, the first in the lowest byte.
  std::uint64_t digits = whole / 10'000 | std::uint64_t{whole % 10'000} << 32;
  const std::uint64_t hundreds = (digits * 10'486 >> 20) & 0x7F'0000'007FU;
  digits = hundreds | (digits - 100 * hundreds) << 16;
  const std::uint64_t tens = (digits * 103 >> 10) & 0x000F'000F'000F'000FU;
  digits = tens | (digits - 10 * tens) << 8;
  const size_t used = 8 - static_cast<size_t>(std::countl_zero(digits)) / 8;
  const auto put = [](char* start, std::uint64_t values) {
    static_assert(std::endian::native == std::endian::little);
    values |= 0x3030'3030'3030'3030U;
    std::memcpy(start, &values, sizeof values);
  };
  *place = '-';
  place += value < 0 ? 1 : 0;
  if (decimals >= 8) {
    put(place, 0);
    place[1] = '.';
    put(place + decimals - 6, digits);
    return place + decimals - 6 + used;
  }
  const size_t before = 8 - decimals;
  put(place, digits);
  place[before] = '.';
  put(place + before + 1, before < 8 ? digits >> (8 * before) : 0);
  return place + (used > before ? used + 1 : before);
}

char* writeNumber(char* place, double value, int digits) {
  if (char* end = digits == kTableDigits ? writeUsualNumber(place, value) : nullptr) return end;
  if (std::isnan(value)) return std::copy_n("NA", 2, place);
  if (value == 0) return std::fill_n(place, 1, '0');
  return std::to_chars(place, place + kRoomForNumber, value, std::chars_format::general, digits).ptr;
}

size_t editDistance(std::string_view left, std::string_view right) {
  std::vector<size_t> row(right.size() + 1);
  std::iota(row.begin(), row.end(), size_t{0});
  for (const char letter : left) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j < row.size(); ++j) {
      const size_t replaced = diagonal + (letter == right[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

/// The bytes of the UTF-8 character that starts the text; 0 if none does.
size_t characterSize(std::string_view text) {
  const auto byte = [&](size_t at) { return at < text.size() ? static_cast<unsigned char>(text[at]) : 0U; };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const size_t size = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  for (size_t at = 1; at < size; ++at) {
    if ((byte(at) & 0xC0) != 0x80) return 0;
  }
  const bool isOverlong = (lead == 0xE0 && byte(1) < 0xA0) || (lead == 0xF0 && byte(1) < 0x90);
  const bool isNoCharacter = (lead == 0xED && byte(1) >= 0xA0) || (lead == 0xF4 && byte(1) >= 0x90);
  return isOverlong || isNoCharacter ? 0 : size;
}

std::string_view takeDigits(std::string_view& text) {
  while (text.size() > 1 && text[0] == '0' && isDigit(text[1])) text.remove_prefix(1);
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

}  // namespace

std::string_view trim(std::string_view text) {
  static constexpr std::array<std::string_view, 4> kWideSpaces{"\u00A0", "\u200B", "\u3000", "\uFEFF"};
  for (size_t before = kNoIndex; text.size() != before;) {
    while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
    if (text.empty() || ((text.front() | text.back()) & 0x80) == 0) break;
    before = text.size();
    for (const std::string_view space : kWideSpaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string upperCase(std::string_view text) {
  std::string upper(text);
  for (char& letter : upper)
    letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  return upper;
}

bool hasExtension(std::string_view path, std::string_view extension) {
  return lowerCase(path).ends_with(extension);
}

bool isUtf8(std::string_view text) {
  while (!text.empty()) {
    if (std::uint64_t eight = 0; text.size() >= sizeof eight) {
      std::memcpy(&eight, text.data(), sizeof eight);
      if ((eight & 0x8080808080808080U) == 0) {
        text.remove_prefix(sizeof eight);
        continue;
      }
    }
    const size_t size = characterSize(text);
    if (size == 0) return false;
    text.remove_prefix(size);
  }
  return true;
}

std::string asUtf8(std::string_view text) {
  if (isUtf8(text)) return std::string(text);
  std::string converted;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte >= 0x80) converted += static_cast<char>(0xC0 | byte >> 6);
    converted += static_cast<char>(byte >= 0x80 ? byte & 0xBF : byte);
  }
  return converted;
}

std::string printable(std::string_view text) {
  const auto isPlain = [](char letter) {
    return (letter >= ' ' && letter <= '~') || letter == '\t' || letter == '\n';
  };
  std::string shown;
  while (!text.empty()) {
    const auto plain =
        static_cast<size_t>(std::find_if_not(text.begin(), text.end(), isPlain) - text.begin());
    shown += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) break;
    const size_t size = characterSize(text);
    const bool isControl = size < 2 || (text[0] == '\xC2' && static_cast<unsigned char>(text[1]) < 0xA0);
    shown += isControl ? std::string_view("\uFFFD") : text.substr(0, size);
    text.remove_prefix(std::max<size_t>(size, 1));
  }
  return shown;
}

bool isAmong(std::string_view word, std::string_view list) {
  for (size_t start = 0, end = 0; start < list.size(); start = end + 1) {
    end = std::min(list.find(' ', start), list.size());
    if (list.substr(start, end - start) == word) return true;
  }
  return false;
}

// The separators of 64 bytes are marked at once, since a table's cells are too short for a search each.
void splitAt(std::string_view text, char separator, std::vector<std::string_view>& pieces) {
  constexpr std::uint64_t kEachByte = 0x0101'0101'0101'0101U;
  constexpr std::uint64_t kLowSeven = 0x7F * kEachByte;
  pieces.clear();
  size_t start = 0;
  for (size_t first = 0; first < text.size(); first += 64) {
    const size_t size = std::min<size_t>(64, text.size() - first);
    std::uint64_t marks = 0;
    size_t at = 0;
    for (; at + 8 <= size; at += 8) {
      std::uint64_t word = 0;
      std::memcpy(&word, text.data() + first + at, sizeof word);
      word ^= static_cast<unsigned char>(separator) * kEachByte;
      const std::uint64_t zeros = ~(((word & kLowSeven) + kLowSeven) | word | kLowSeven) >> 7;
      marks |= zeros * 0x0102'0408'1020'4080U >> 56 << at;
    }
    for (; at < size; ++at) marks |= std::uint64_t{text[first + at] == separator} << at;
    for (; marks != 0; marks &= marks - 1) {
      const size_t end = first + static_cast<size_t>(std::countr_zero(marks));
      pieces.emplace_back(text.data() + start, end - start);
      start = end + 1;
    }
  }
  pieces.emplace_back(text.data() + start, text.size() - start);
}

void splitWords(std::string_view text, std::vector<std::string_view>& words) {
  words.clear();
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t start = at;
    while (at < text.size() && !isBlank(text[at])) ++at;
    if (at > start) words.emplace_back(text.data() + start, at - start);
  }
}

std::string join(const Strings& items, std::string_view separator) {
  std::string text;
  for (size_t i = 0; i < items.size(); ++i) text.append(i == 0 ? "" : separator).append(items[i]);
  return text;
}

Strings splitList(std::string_view text) {
  Strings items;
  std::string item;
  bool isQuoted = false;
  for (size_t at = 0; at <= text.size(); ++at) {
    if (at == text.size() || (text[at] == ',' && !isQuoted)) {
      if (!trim(item).empty()) items.emplace_back(trim(item));
      item.clear();
    } else if (text[at] != '"') {
      item += text[at];
    } else if (isQuoted && text.substr(at + 1).starts_with('"')) {
      item += text[at++];
    } else {
      isQuoted = !isQuoted;
    }
  }
  return items;
}

std::string joinList(const Strings& items) {
  Strings written = items;
  for (std::string& item : written) {
    if (item.find_first_of(",\"") == std::string::npos) continue;
    std::string quoted = "\"";
    for (const char letter : item) quoted.append(letter == '"' ? 2 : 1, letter);
    item = quoted + '"';
  }
  return join(written, ",");
}

std::string lettersAndDigits(std::string_view text) {
  std::string kept = lowerCase(text);
  std::erase_if(kept, [](unsigned char each) {
    return each < 0x80 && (each < 'a' || each > 'z') && (each < '0' || each > '9');
  });
  return kept;
}

std::string examples(const Strings& items) {
  if (items.size() <= kShownExamples) return join(items, ", ");
  return join(Strings(items.begin(), items.begin() + kShownExamples), ", ") + ", …";
}

std::optional<double> parseNumber(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
  return value;
}

void appendNumber(std::string& text, double value, int digits) {
  std::array<char, kRoomForNumber> buffer;
  text.append(buffer.data(), static_cast<size_t>(writeNumber(buffer.data(), value, digits) - buffer.data()));
}

void appendCells(std::string& text, std::initializer_list<double> values) {
  constexpr size_t kTogether = 8;
  std::array<char, kTogether*(kRoomForNumber + 1)> buffer;
  for (size_t first = 0; first < values.size(); first += kTogether) {
    char* end = buffer.data();
    for (size_t k = first; k < std::min(values.size(), first + kTogether); ++k) {
      *end = '\t';
      end = writeNumber(end + 1, values.begin()[k], kTableDigits);
    }
    text.append(buffer.data(), static_cast<size_t>(end - buffer.data()));
  }
}

void appendInteger(std::string& text, std::int64_t value) {
  std::array<char, 24> buffer;
  const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value);
  text.append(buffer.data(), static_cast<size_t>(result.ptr - buffer.data()));
}

std::string formatNumber(double value, int digits) {
  std::string text;
  appendNumber(text, value, digits);
  return text;
}

std::string formatExactly(double value) {
  if (std::isnan(value)) return "NA";
  std::array<char, 32> buffer;
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr};
}

void appendProbability(std::string& text, double minusLog10) {
  if (!(minusLog10 > 300) || minusLog10 > 1e15) {
    appendNumber(text, std::pow(10.0, -minusLog10));
    return;
  }
  const double exponent = std::ceil(minusLog10);
  appendNumber(text, std::pow(10.0, exponent - minusLog10), 6);
  text += "e-";
  appendInteger(text, static_cast<std::int64_t>(exponent));
}

std::string formatProbability(double minusLog10) {
  std::string text;
  appendProbability(text, minusLog10);
  return text;
}

bool naturalLess(std::string_view left, std::string_view right) {
  const bool tieBreak = left < right;
  while (!left.empty() && !right.empty()) {
    if (isDigit(left[0]) && isDigit(right[0])) {
      const std::string_view first = takeDigits(left);
      const std::string_view second = takeDigits(right);
      if (first.size() != second.size()) return first.size() < second.size();
      if (first != second) return first < second;
    } else if (left[0] != right[0]) {
      return left.substr(0, 1) < right.substr(0, 1);
    } else {
      left.remove_prefix(1);
      right.remove_prefix(1);
    }
  }
  return left.empty() && right.empty() ? tieBreak : left.empty();
}

Strings nearestNames(std::string_view name, const Strings& candidates) {
  constexpr size_t kCompared = 100;
  const std::string wanted = lowerCase(name.substr(0, kCompared));
  std::vector<std::pair<size_t, std::string>> ranked;
  ranked.reserve(candidates.size());
  for (const std::string& candidate : candidates) {
    const std::string lower = lowerCase(candidate.substr(0, kCompared));
    ranked.emplace_back(lower.starts_with(wanted) ? 1 : editDistance(wanted, lower), candidate);
  }
  std::sort(ranked.begin(), ranked.end());
  Strings nearest;
  for (size_t i = 0; i < std::min<size_t>(3, ranked.size()); ++i) nearest.push_back(ranked[i].second);
  return nearest;
}

std::string didYouMean(std::string_view name, const Strings& candidates) {
  return say("Did you mean %1?", nearestNames(name, candidates).front());
}

std::uint64_t stableHash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325U;
  for (const char letter : text) hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3U;
  return hash;
}

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
}

}  // namespace tailwise
