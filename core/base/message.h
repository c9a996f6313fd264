#pragma once

#include <functional>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace tailwise {

/// How messages reach a reader. The window installs its language and locale here, before any worker starts.
struct MessageStyle {
  std::function<std::string(const char*)> translate;
  std::function<std::string(double)> formatNumber;
};
void setMessageStyle(MessageStyle style);

/// A value to put into a message.
class MessagePart {
 public:
  MessagePart(std::string text) : text_(std::move(text)) {}
  MessagePart(std::string_view text) : text_(text) {}
  MessagePart(const char* text) : text_(text) {}
  template <class Number, class = std::enable_if_t<std::is_arithmetic_v<Number>>>
  MessagePart(Number number) : text_(show(static_cast<double>(number))) {}
  const std::string& text() const { return text_; }

 private:
  static std::string show(double number);
  std::string text_;
};

std::string composeMessage(const char* pattern, std::initializer_list<MessagePart> parts);

/// Translates a pattern and fills in %1 to %9. The pattern must be a literal, so that it can be extracted.
template <class... Parts>
std::string say(const char* pattern, const Parts&... parts) {
  return composeMessage(pattern, {MessagePart(parts)...});
}

/// Marks English text that goes into a file as it is, and through `translated` where it is shown.
constexpr const char* sayLater(const char* text) { return text; }
inline std::string translated(const std::string& text) { return composeMessage(text.c_str(), {}); }

/// Input that cannot be used. The text names the file, the place and the remedy.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Options that are missing, unreadable or in conflict.
class UsageError : public InputError {
 public:
  using InputError::InputError;
};

/// Something the user should know about a result that is nevertheless delivered.
struct Note {
  bool isWarning = false;
  std::string text;
};

class Notes {
 public:
  void inform(std::string text) { add({false, std::move(text)}); }
  void warn(std::string text) { add({true, std::move(text)}); }
  /// Skips notes that are already here.
  void append(const Notes& other);
  auto begin() const { return notes_.begin(); }
  auto end() const { return notes_.end(); }
  bool empty() const { return notes_.empty(); }
  /// All notes, one per line.
  std::string text() const;

 private:
  void add(Note note);
  std::vector<Note> notes_;
};

}  // namespace tailwise
