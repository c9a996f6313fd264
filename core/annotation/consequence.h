#pragma once

#include <array>

#include "core/base/message.h"
#include "core/base/text.h"

namespace tailwise {

/// What a variant does to a protein, from the mildest to the worst.
enum class Consequence { Other, Synonymous, Altering, LossOfFunction };
inline constexpr std::array kConsequenceNames{sayLater("other"), sayLater("synonymous"),
                                              sayLater("protein-altering"), sayLater("loss of function")};

/// The worst of some terms, as in "stop_gained&splice_region_variant". docs/genes.md lists those that count.
Consequence consequenceOf(std::string_view terms);
/// Whether one of the terms is this one, such as "missense" or "splice_region_variant".
bool holdsTerm(std::string_view terms, std::string_view wanted);

enum class Mask { LossOfFunction, Coding, Synonymous };
inline constexpr std::array kMaskNames{"lof", "coding", "synonymous"};
/// For the reader, in the same order.
Strings maskLabels();
/// Nothing for any other name, such as that of a user's own mask.
std::optional<Mask> maskNamed(std::string_view name);
bool isInMask(Consequence consequence, Mask mask);

}  // namespace tailwise
