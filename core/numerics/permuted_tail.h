#pragma once

#include <optional>

#include "core/numerics/matrix.h"

namespace tailwise {

/// log P(|Σ weight · score| is at least what it is), if the weights fell on the people at random. The scores
/// add up to 0. It is within about 10%, by importance sampling with a fixed seed. Nothing unless a dozen or
/// fewer people hold nearly all of the squared weights, and their weights differ.
std::optional<double> logPermutedTail(Values scores, Values weights);

}  // namespace tailwise
