#pragma once

#include "core/power/closed_form.h"

namespace tailwise {

/// Per allele. Even alleles that knock a gene out rarely do more.
inline constexpr double kImplausibleSds = 3;

/// The trait as it is analysed, such as "log ldl".
std::string analysedName(const ModelSpec& model);
/// What an effect per allele on it is counted in, such as "mmHg" or "units of log ldl".
std::string unitOfEffect(const ModelSpec& model, const EffectSpec& effect);
/// For an effect on a logarithm.
double percentChangeOf(double beta);

/// Such as "age, sex and site".
std::string listInWords(Strings items);
/// Such as "an allele frequency of 0.3", or those of all groups.
std::string describeFrequency(const EffectSpec& effect);

/// Such as "3 mmHg per allele (0.16 SD, 1.1% of the residual variance)", or "an odds ratio of 1.5 per
/// allele".
std::string describeSize(const EffectSize& size, const EffectSpec& effect, const Population& population);
/// Where the allele acts in this test's power, the failures, and the relatives, as far as they apply.
Strings describeAssumptions(const Population& population, TestKind test = TestKind::Robust);
/// Warns of an effect that hardly any variant of its frequency has.
Notes judgeEffect(const EffectSpec& effect, const PowerModel& model, TestKind test = TestKind::Robust);

/// What an effect is for: "per allele", "in carriers" or "in homozygotes".
std::string perUnitOf(GeneticModel model);

}  // namespace tailwise
