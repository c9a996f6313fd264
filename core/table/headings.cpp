#include "core/table/headings.h"

#include <algorithm>

namespace tailwise {

size_t findHeading(const Strings& header, std::string_view spellings) {
  Strings plain;
  for (const std::string& heading : header) {
    std::erase_if(plain.emplace_back(lowerCase(heading)), [](char each) {
      return static_cast<unsigned char>(each) < 0x80 && (each < 'a' || each > 'z') &&
             (each < '0' || each > '9');
    });
  }
  std::vector<std::string_view> words;
  splitWords(spellings, words);
  for (const std::string_view word : words) {
    const auto found = std::find(plain.begin(), plain.end(), word);
    if (found != plain.end()) return static_cast<size_t>(found - plain.begin());
  }
  return kNoIndex;
}

}  // namespace tailwise
