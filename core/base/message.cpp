#include "core/base/message.h"

#include <algorithm>
#include <cmath>

#include "core/base/text.h"

namespace tailwise {
namespace {

MessageStyle& messageStyle() {
  static MessageStyle style;
  return style;
}

}  // namespace

void setMessageStyle(MessageStyle style) { messageStyle() = std::move(style); }

std::string MessagePart::show(double number) {
  if (messageStyle().formatNumber) return messageStyle().formatNumber(number);
  return formatNumber(number, number == std::floor(number) ? 15 : 4);
}

std::string composeMessage(const char* pattern, std::initializer_list<MessagePart> parts) {
  const std::string text = messageStyle().translate ? messageStyle().translate(pattern) : pattern;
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

void Notes::add(Note note) {
  const auto isSame = [&](const Note& other) { return other.text == note.text; };
  if (std::none_of(notes_.begin(), notes_.end(), isSame)) notes_.push_back(std::move(note));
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
