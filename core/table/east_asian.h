#pragma once

#include <span>
#include <string_view>

namespace tailwise {

/// The East Asian code pages accept much the same bytes. But only the right one turns them into the
/// characters that people really write in tables: names, places, and words for sex, answers and measurements.
struct EastAsianEncoding {
  const char* name;
  std::string_view commonCharacters;
};

std::span<const EastAsianEncoding> eastAsianEncodings();

}  // namespace tailwise
