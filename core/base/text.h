#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/number.h"

namespace tailwise {

using Strings = std::vector<std::string>;

/// Without surrounding white space, no-break and zero-width spaces included.
std::string_view trim(std::string_view text);
/// ASCII letters in lower case, or in upper.
std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);
constexpr bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }
bool hasExtension(std::string_view path, std::string_view extension);

/// The text itself if it is valid UTF-8; otherwise its bytes read as Latin-1.
std::string asUtf8(std::string_view text);
bool isUtf8(std::string_view text);
/// With U+FFFD for each control character but tab and line feed, so that a terminal obeys nothing in it.
std::string printable(std::string_view text);
/// Whether `word` is one of the words of `list`, which are parted by single spaces.
bool isAmong(std::string_view word, std::string_view list);

/// Splits at every separator; the views point into `text`.
void splitAt(std::string_view text, char separator, std::vector<std::string_view>& pieces);
/// Splits at runs of spaces and tabs.
void splitWords(std::string_view text, std::vector<std::string_view>& words);
std::string join(const Strings& items, std::string_view separator);
void replaceAll(std::string& text, std::string_view from, std::string_view to);

/// A comma-separated list, in which an item that holds a comma stands in double quotes.
Strings splitList(std::string_view text);
std::string joinList(const Strings& items);
/// The first few items, for a message.
std::string examples(const Strings& items);
inline constexpr size_t kShownExamples = 4;

/// A finite number with a decimal point, whatever the locale.
std::optional<double> parseNumber(std::string_view text);

inline constexpr int kTableDigits = 8;
/// Writes NA for no value, and a decimal point whatever the locale.
void appendNumber(std::string& text, double value, int digits = kTableDigits);
void appendInteger(std::string& text, std::int64_t value);
/// Each number after a tab.
void appendCells(std::string& text, std::initializer_list<double> values);
std::string formatNumber(double value, int digits = kTableDigits);
/// The shortest text that reads back as the same number.
std::string formatExactly(double value);
/// Writes 10^-minusLog10, also where a double would underflow.
void appendProbability(std::string& text, double minusLog10);
std::string formatProbability(double minusLog10);

/// Orders runs of digits by their value: chr2 comes before chr10.
bool naturalLess(std::string_view left, std::string_view right);
/// Up to three candidates, the nearest in spelling first.
Strings nearestNames(std::string_view name, const Strings& candidates);
/// In lower case, without spaces and punctuation. Letters outside ASCII stay.
std::string lettersAndDigits(std::string_view text);

/// "Did you mean …?" with the nearest of at least one candidate.
std::string didYouMean(std::string_view name, const Strings& candidates);

/// A hash that is the same on every platform (FNV-1a).
std::uint64_t stableHash(std::string_view text);

}  // namespace tailwise
