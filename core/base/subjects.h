#pragma once

#include <string>

/// What messages and labels call the members of a cohort.
namespace tailwise {

/// From now on they say "individuals" for "people", as suits animals and plants, or no longer do.
void speakOfIndividuals(bool does);
bool speaksOfIndividuals();

/// The phrases to replace, as "old=new" between bars. Each language has its own as the translation of this
/// text.
const char* phrasesForIndividuals();

/// Replaces whole phrases, the longest where several fit. A flag such as --people stays.
std::string withPhrasesReplaced(std::string_view text, std::string_view phrases);

}  // namespace tailwise
