#include "core/base/subjects.h"

#include <atomic>

#include "core/base/message.h"
#include "core/base/text.h"

namespace tailwise {
namespace {

std::atomic<bool>& areIndividuals() {
  static std::atomic<bool> flag;
  return flag;
}

bool isInWord(char letter) { return letter == '-' || ((letter | 32) >= 'a' && (letter | 32) <= 'z'); }

}  // namespace

void speakOfIndividuals(bool does) { areIndividuals() = does; }
bool speaksOfIndividuals() { return areIndividuals(); }

const char* phrasesForIndividuals() {
  return sayLater(
      "people=individuals|People=Individuals|people's=individuals'|person=individual|a person=an "
      "individual|A person=An individual");
}

std::string withPhrasesReplaced(std::string_view text, std::string_view phrases) {
  std::vector<std::string_view> entries;
  splitAt(phrases, '|', entries);
  std::string result;
  for (size_t at = 0; at < text.size();) {
    std::string_view old = text.substr(at, 1);
    std::string_view replacement = old;
    for (const std::string_view entry : entries) {
      const std::string_view own = entry.substr(0, entry.find('='));
      const size_t end = at + own.size();
      if (own.size() <= old.size() || own.size() == entry.size() || !text.substr(at).starts_with(own) ||
          (at > 0 && isInWord(text[at - 1]) && isInWord(own.front())) ||
          (end < text.size() && isInWord(text[end]) && isInWord(own.back())))
        continue;
      old = own;
      replacement = entry.substr(own.size() + 1);
    }
    result += replacement;
    at += old.size();
  }
  return result;
}

}  // namespace tailwise
