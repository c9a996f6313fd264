#include "core/table/number_format.h"

#include <algorithm>

#include "core/base/text.h"

namespace tailwise {
namespace {

constexpr char kDigit = 1;
constexpr char kOptionalDigit = 2;
constexpr std::string_view kPlaces = "\1\2";

}  // namespace

// Only the first section counts: it is the one for positive numbers.
NumberFormat::NumberFormat(std::string_view code) {
  constexpr size_t kLongest = 255;
  bool isForWholes = code.size() <= kLongest;
  std::string letters;
  for (size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
    const char letter = code[at];
    if (letter == '"' || letter == '[') {
      const size_t end = std::min(code.find(letter == '"' ? '"' : ']', at + 1), code.size());
      if (letter == '"') pattern_ += code.substr(at + 1, end - at - 1);
      at = end;
    } else if (letter == '\\' || letter == '_' || letter == '*') {
      if (++at < code.size() && letter == '\\') pattern_ += code[at];
    } else if (letter == '0' || letter == '#' || letter == '?') {
      pattern_ += letter == '0' ? kDigit : kOptionalDigit;
    } else if (lowerCase(code.substr(at, 7)) == "general") {
      pattern_ += kDigit;
      at += 6;
    } else {
      isForWholes = isForWholes && std::string_view(".,%/@Ee").find(letter) == std::string::npos;
      letters += lowerCase({&letter, 1});
      pattern_ += letter;
    }
  }
  const bool hasPlaces = pattern_.find_first_of(kPlaces) != std::string::npos;
  isDate_ = (letters.find_first_of("dy") != std::string::npos &&
             (!hasPlaces || letters.find(':') != std::string::npos)) ||
            letters.find("mmm") != std::string::npos;
  if (!isForWholes || isDate_ || !hasPlaces) pattern_.clear();
  settle();
}

void NumberFormat::settle() {
  if (pattern_.empty()) return;
  const size_t first = pattern_.find_first_of(kPlaces);
  const size_t last = pattern_.find_last_of(kPlaces);
  const std::string before = lowerCase(pattern_.substr(0, first));
  const std::string_view places = std::string_view(pattern_).substr(first, last + 1 - first);
  const bool isPadded = std::count(places.begin(), places.end(), kDigit) > 1;
  const bool hasPrefix =
      before.find_first_of("abcdefghijklmnopqrstuvwxyz") != std::string::npos && !before.ends_with(' ');
  const bool isDivided = places.find_first_not_of("\1\2 ") != std::string::npos;
  marksIds_ =
      trim(pattern_.substr(last + 1)).empty() && (isDivided || (isPadded && (before.empty() || hasPrefix)));
}

NumberFormat NumberFormat::builtIn(size_t number) {
  NumberFormat format;
  // From 27 on they are the East Asian dates.
  format.isDate_ = (number >= 14 && number <= 17) || number == 22 || (number >= 27 && number <= 31) ||
                   number == 36 || (number >= 50 && number <= 58);
  return format;
}

std::string NumberFormat::show(std::string_view digits) const {
  if (pattern_.empty() || digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos)
    return std::string(digits);
  const size_t first = pattern_.find_first_of(kPlaces);
  std::string reversed;
  for (size_t at = pattern_.size(); at-- > 0;) {
    if (kPlaces.find(pattern_[at]) == std::string::npos) {
      reversed += pattern_[at];
    } else if (digits.empty()) {
      reversed.append(pattern_[at] == kDigit ? 1 : 0, '0');
    } else {
      const size_t count = at == first ? digits.size() : 1;
      reversed.append(digits.rbegin(), digits.rbegin() + static_cast<std::ptrdiff_t>(count));
      digits.remove_suffix(count);
    }
  }
  return std::string(trim(std::string(reversed.rbegin(), reversed.rend())));
}

}  // namespace tailwise
