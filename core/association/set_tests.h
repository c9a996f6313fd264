#pragma once

#include <array>

#include "core/association/score_model.h"
#include "core/base/field.h"

namespace tailwise {

enum class SetMethod { Burden, Skat, Joint, SkatO, AcatV, AcatO };
inline constexpr std::array kSetMethodNames{"burden", "skat", "joint", "skat-o", "acat-v", "acat-o"};
/// For the reader, in the same order.
Strings setMethodLabels();
enum class SetWeights { Beta, Flat };
inline constexpr std::array kSetWeightNames{"beta", "flat"};
Field setWeightsField(SetWeights& weights);

/// The Beta(1, 25) density of the minor allele frequency, or 1.
double variantWeight(SetWeights weights, double minorFrequency);

/// The natural logarithm of a set's p-value; NaN if the covariates explain all its variants. The ACAT
/// methods need the genotypes, and so `SetStatistics`.
double logSetP(SetMethod method, const JointScore& score, Values weights);

/// The same for SKAT-O, given the burden test's result. An empty grid is the usual one.
double logOptimalP(const JointScore& score, Values weights, double logBurdenP, Values rhos);

}  // namespace tailwise
