#pragma once

#include <functional>
#include <initializer_list>
#include <memory>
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
  /// For a reader who has controls in place of flags. Gives the words for a flag and the word that follows
  /// it, which may be empty or its value. If this is set, a pattern's hints in brackets are left out.
  std::function<std::string(std::string_view flag, std::string_view word)> nameControl;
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

/// Rewords the flags and hints for the present reader, as `say` does. This is for a finished message that was
/// written for the command line, such as a note that a command has saved in a study.
std::string withControls(std::string_view pattern);

std::string composeMessage(const char* pattern, std::initializer_list<MessagePart> parts);

/// Translates a pattern and fills in %1 to %9. The pattern must be a literal, so that it can be extracted. It
/// may name a flag, or give a hint for the command line such as "(--phenotype)" or "(tailwise qc)".
template <class... Parts>
std::string say(const char* pattern, const Parts&... parts) {
  return composeMessage(pattern, {MessagePart(parts)...});
}

/// Marks English text that goes into a file as it is, and through `translated` where it is shown.
constexpr const char* sayLater(const char* text) { return text; }
inline std::string translated(const std::string& text) { return composeMessage(text.c_str(), {}); }

/// What a message is about, for code that treats some messages differently from others. Studies store
/// the numbers, so new kinds go last.
enum class NoteKind {
  Other,
  /// From a study whose format kept only the text, so it may name anyone.
  Unrecorded,
  /// It quotes entries of a file that match nobody, and the IDs that they nearly match.
  UnknownIds,
  MissingCode,
  CodedCategories,
  SkewedTrait,
  Inflation,
  /// How a design compares with a random sample. The last is for a test other than the design's default.
  MatchesRandom,
  LosesToRandom,
  OtherTestLosesToRandom,
  /// It repeats in words the figures that it comes with.
  Summary,
  /// A table cannot be kept whole. The concern's columns are those to choose among.
  TableTooLarge,
  /// The concern's columns had values beyond a detection limit.
  DetectionLimit,
  /// It says how a gene test judged which variants are rare, in words that suit the methods of a paper.
  Rarity,
};

/// A value for the field that has this flag.
struct FieldValue {
  std::string flag;
  std::string value;

  bool operator==(const FieldValue&) const = default;
};

/// An edit of the study that answers a message. The window offers it as a button.
struct Remedy {
  std::vector<FieldValue> values;
  /// The button's text. If it is empty, the labels of the fields and their choices are shown.
  std::string title;
  /// Whether each value joins the field's list, instead of replacing it.
  bool addsToList = false;

  bool operator==(const Remedy&) const = default;
};

/// The meaning of a message, as data. No code reads that from the message's text.
struct Concern {
  NoteKind kind = NoteKind::Other;
  /// The IDs that the text names.
  std::vector<std::string> people;
  std::vector<std::string> columns;
  /// It has no values if the user has to decide what to do.
  Remedy remedy;
  /// Further remedies, where the user has to choose one.
  std::vector<Remedy> alternatives;

  /// For a text that lists `examples(ids)`.
  static Concern naming(const std::vector<std::string>& ids);
  static Concern curedBy(std::string flag, std::string value);
};

/// Something the user should know about a result that is nevertheless delivered.
struct Note {
  bool isWarning = false;
  std::string text;
  Concern concern;

  bool hasRemedy() const { return !concern.remedy.values.empty(); }
};

/// Input that cannot be used. The text names the file, the place and the remedy.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  InputError(const std::string& text, Concern concern)
      : std::runtime_error(text), concern_(std::make_shared<const Concern>(std::move(concern))) {}

  /// The error as a warning, for a caller that goes on without the result.
  Note asWarning() const { return {true, what(), concern_ ? *concern_ : Concern()}; }

 private:
  std::shared_ptr<const Concern> concern_;
};

/// Options that are missing, unreadable or in conflict.
class UsageError : public InputError {
 public:
  using InputError::InputError;
};

class Notes {
 public:
  void inform(std::string text) { add({false, std::move(text)}); }
  void warn(std::string text) { add({true, std::move(text)}); }
  void inform(std::string text, Concern concern) { add({false, std::move(text), std::move(concern)}); }
  void warn(std::string text, Concern concern) { add({true, std::move(text), std::move(concern)}); }
  /// These two skip a note that is already here.
  void add(Note note);
  void append(const Notes& other);
  auto begin() const { return notes_.begin(); }
  auto end() const { return notes_.end(); }
  bool empty() const { return notes_.empty(); }
  bool contains(const Note& note) const;
  bool has(NoteKind kind) const;
  Notes where(const std::function<bool(const Note&)>& isKept) const;
  Notes warnings() const { return where(&Note::isWarning); }
  /// All notes, one per line.
  std::string text() const;

 private:
  std::vector<Note> notes_;
};

}  // namespace tailwise
