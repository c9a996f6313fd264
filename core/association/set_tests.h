#pragma once

#include <array>

#include "core/association/score_model.h"
#include "core/base/field.h"

namespace tailwise {

enum class SetMethod { Burden, Skat, Joint };
inline constexpr std::array kSetMethodNames{"burden", "skat", "joint"};
enum class SetWeights { Beta, Flat };
inline constexpr std::array kSetWeightNames{"beta", "flat"};
Field setWeightsField(SetWeights& weights);

/// The Beta(1, 25) density of the minor allele frequency, or 1.
double variantWeight(SetWeights weights, double minorFrequency);

/// The natural logarithm of a set's p-value; NaN if the covariates explain all its variants.
double logSetP(SetMethod method, const JointScore& score, Values weights);

}  // namespace tailwise
