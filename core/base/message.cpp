#include "core/base/message.h"

#include <algorithm>
#include <cmath>

#include "core/base/subjects.h"
#include "core/base/text.h"

namespace tailwise {
namespace {

MessageStyle& messageStyle() {
  static MessageStyle style;
  return style;
}

/// The length of the hint in brackets that starts the pattern, or 0. Chinese has brackets of full width.
size_t lengthOfHint(std::string_view pattern) {
  const auto lengthOf = [&](size_t at, std::string_view narrow, std::string_view wide) -> size_t {
    return pattern.substr(at).starts_with(narrow) ? 1
                                                  : (pattern.substr(at).starts_with(wide) ? wide.size() : 0);
  };
  const size_t opening = lengthOf(0, "(", "（");
  if (opening == 0 ||
      (!pattern.substr(opening).starts_with("--") && !pattern.substr(opening).starts_with("tailwise ")))
    return 0;
  for (size_t at = opening, depth = 1; at < pattern.size(); ++at) {
    depth += lengthOf(at, "(", "（") > 0 ? 1 : 0;
    if (const size_t closing = lengthOf(at, ")", "）"); closing > 0 && --depth == 0) return at + closing;
  }
  return 0;
}

/// The flag's name or the choice that starts the pattern.
std::string_view leadingName(std::string_view pattern) {
  if (pattern.empty() || pattern[0] < 'a' || pattern[0] > 'z') return {};
  return pattern.substr(0, pattern.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-"));
}

}  // namespace

void setMessageStyle(MessageStyle style) { messageStyle() = std::move(style); }

std::string MessagePart::show(double number) {
  if (messageStyle().formatNumber) return messageStyle().formatNumber(number);
  return formatNumber(number, number == std::floor(number) ? 15 : 4);
}

std::string withControls(std::string_view pattern) {
  if (!messageStyle().nameControl) return std::string(pattern);
  std::string words;
  while (!pattern.empty()) {
    if (const size_t length = lengthOfHint(pattern); length > 0) {
      if (words.ends_with(' ')) words.pop_back();
      pattern.remove_prefix(length);
    } else if (const auto flag = pattern.starts_with("--") ? leadingName(pattern.substr(2)) : "";
               !flag.empty()) {
      pattern.remove_prefix(2 + flag.size());
      const std::string_view word = pattern.starts_with(' ') ? leadingName(pattern.substr(1)) : "";
      pattern.remove_prefix(word.empty() ? 0 : 1 + word.size());
      words += messageStyle().nameControl(flag, word);
    } else {
      words += pattern[0];
      pattern.remove_prefix(1);
    }
  }
  return words;
}

// Flags are reworded before the values are filled in, so the user's own text is never taken for one.
std::string composeMessage(const char* pattern, std::initializer_list<MessagePart> parts) {
  const auto inLanguage = [](const char* source) {
    return messageStyle().translate ? messageStyle().translate(source) : source;
  };
  const std::string text = withControls(
      speaksOfIndividuals() ? withPhrasesReplaced(inLanguage(pattern), inLanguage(phrasesForIndividuals()))
                            : inLanguage(pattern));
  std::string result;
  for (size_t at = 0; at < text.size(); ++at) {
    const bool isPlaceholder = text[at] == '%' && text[at + 1] >= '1' && text[at + 1] <= '9' &&
                               static_cast<size_t>(text[at + 1] - '1') < parts.size();
    if (isPlaceholder) {
      result += parts.begin()[text[++at] - '1'].text();
    } else {
      result += text[at];
    }
  }
  return result;
}

Concern Concern::naming(const Strings& ids) {
  return {.people = {ids.begin(), ids.begin() + std::min<std::ptrdiff_t>(std::ssize(ids), kShownExamples)}};
}

Concern Concern::curedBy(std::string flag, std::string value) {
  Concern concern;
  concern.remedy.values.push_back({std::move(flag), std::move(value)});
  return concern;
}

void Notes::add(Note note) {
  if (!contains(note)) notes_.push_back(std::move(note));
}

bool Notes::contains(const Note& note) const {
  return std::ranges::count(notes_, note.text, &Note::text) > 0;
}

bool Notes::has(NoteKind kind) const {
  return std::ranges::any_of(notes_, [kind](const Note& note) { return note.concern.kind == kind; });
}

Notes Notes::where(const std::function<bool(const Note&)>& isKept) const {
  Notes kept;
  std::ranges::copy_if(notes_, std::back_inserter(kept.notes_), isKept);
  return kept;
}

void Notes::append(const Notes& other) {
  for (const Note& note : other) add(note);
}

std::string Notes::text() const {
  std::string text;
  for (const Note& note : notes_) text += note.text + '\n';
  return text;
}

}  // namespace tailwise
