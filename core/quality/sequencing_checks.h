#pragma once

#include "core/quality/quality.h"

namespace tailwise {

/// Warns if the singletons, the Ti/Tv ratio or the depth differ between the people with −1 and those with 1.
Notes compareSequencing(const std::vector<PersonCheck>& people, const std::vector<int>& tails);

}  // namespace tailwise
