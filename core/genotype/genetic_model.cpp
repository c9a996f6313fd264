#include "core/genotype/genetic_model.h"

#include <algorithm>
#include <cmath>

namespace tailwise {

Field geneticModelField(GeneticModel& model) {
  return choiceField({"model", say("Genetic model"),
                      say("Of the minor allele. Under a dominant or a recessive model, the effect is that of "
                          "having at least one copy, or two.")},
                     model, kGeneticModelNames, {say("Additive"), say("Dominant"), say("Recessive")});
}

std::string nameOf(GeneticModel model) { return kGeneticModelNames[static_cast<size_t>(model)]; }

double countedUnder(GeneticModel model, double copies) {
  if (model == GeneticModel::Additive || std::isnan(copies)) return copies;
  return std::clamp(model == GeneticModel::Dominant ? copies : copies - 1, 0.0, 1.0);
}

GeneticModel modelOfOtherAllele(GeneticModel model) {
  if (model == GeneticModel::Additive) return model;
  return model == GeneticModel::Dominant ? GeneticModel::Recessive : GeneticModel::Dominant;
}

GeneticModel modelOfAlternate(GeneticModel model, const CallSummary& summary) {
  return summary.frequency() > 0.5 ? modelOfOtherAllele(model) : model;
}

Haploids everyoneHaploid(size_t people) { return std::make_shared<const std::vector<char>>(people, 1); }

GenotypeBlock underModel(const GenotypeBlock& block, GeneticModel model) {
  constexpr std::uint64_t kLowBits = 0x5555'5555'5555'5555U;
  GenotypeBlock coded{block.people, block.hasDosages, block.variants, block.calls, block.dosages};
  for (size_t v = 0; v < block.size(); ++v) {
    const GeneticModel own = modelOfAlternate(model, block.summaries[v]);
    coded.variants[v].haploids = nullptr;
    for (float& dosage : block.hasDosages ? coded.dosagesOf(v) : std::span<float>())
      dosage = static_cast<float>(kCopiesOfAffected * countedUnder(own, dosage));
    for (std::uint64_t& word :
         block.hasDosages ? std::span<std::uint64_t>() : std::span(coded.callsOf(v), coded.words())) {
      const std::uint64_t ones = word & ~(word >> 1) & kLowBits;
      word = own == GeneticModel::Dominant ? word | ones << 1 : word & ~ones;
    }
  }
  coded.summarize();
  const Haploids everyone = everyoneHaploid(block.people);
  for (size_t v = 0; v < block.size(); ++v) {
    coded.variants[v].haploids = everyone;
    coded.summaries[v].haploids = coded.summaries[v].called;
    coded.summaries[v].haploidCopies = coded.summaries[v].copies;
  }
  return coded;
}

std::array<double, 3> sharesUnder(GeneticModel model, double frequency) {
  if (model == GeneticModel::Additive)
    return {square(1 - frequency), 2 * frequency * (1 - frequency), square(frequency)};
  return {1 - meanUnder(model, frequency), meanUnder(model, frequency), 0};
}

double meanUnder(GeneticModel model, double frequency) {
  if (model == GeneticModel::Additive) return 2 * frequency;
  return frequency * (model == GeneticModel::Dominant ? 2 - frequency : frequency);
}

double varianceUnder(GeneticModel model, double frequency) {
  const double mean = meanUnder(model, frequency);
  return mean * (1 - (model == GeneticModel::Additive ? frequency : mean));
}

}  // namespace tailwise
