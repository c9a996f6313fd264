#pragma once

#include <array>

#include "core/base/field.h"
#include "core/genotype/block.h"

namespace tailwise {

/// Whether each copy of the minor allele has an effect, any copy has all of it, or it takes two.
enum class GeneticModel { Additive, Dominant, Recessive };
inline constexpr std::array kGeneticModelNames{sayLater("additive"), sayLater("dominant"),
                                               sayLater("recessive")};
Field geneticModelField(GeneticModel& model);
std::string nameOf(GeneticModel model);

/// What the model counts of so many copies: themselves, or 1 for someone whom it affects. Dosages lie
/// between.
double countedUnder(GeneticModel model, double copies);

/// Dominant and recessive change places.
GeneticModel modelOfOtherAllele(GeneticModel model);
/// From that of the minor allele.
GeneticModel modelOfAlternate(GeneticModel model, const CallSummary& summary);

/// For a model that is not additive: the block with 2 for those whom the ALT allele's model affects, and 0
/// for the others. Everyone counts as haploid, so that a test takes a person and not a chromosome as its
/// unit. An effect per copy is then half of the model's.
GenotypeBlock underModel(const GenotypeBlock& block, GeneticModel model);
inline constexpr double kCopiesOfAffected = 2;
Haploids everyoneHaploid(size_t people);

/// In Hardy-Weinberg equilibrium, for an allele of this frequency: the chance that the model counts 0, 1 and
/// 2, and their mean and variance.
std::array<double, 3> sharesUnder(GeneticModel model, double frequency);
double meanUnder(GeneticModel model, double frequency);
double varianceUnder(GeneticModel model, double frequency);

}  // namespace tailwise
