#pragma once

#include "core/association/set_tests.h"
#include "core/power/replicates.h"
#include "core/power/simulated_study.h"

namespace tailwise {

/// The rejection rate of each scenario for one variant with this mean effect per allele. With r² below 1, the
/// tested marker copies each causal allele with probability r and is otherwise drawn anew. A yes/no trait or
/// an event stays as it is in the cohort, and each genotype is drawn given it.
RejectionRates simulateVariant(const Population& population, const EffectSpec& effect, double causalBeta,
                               const std::vector<Scenario>& scenarios, const SimulationRun& run,
                               const Work& work);

/// A gene of rare variants, after Bjørnland et al. (2018), section 5.2.
struct GeneSpec {
  size_t variants = 30;
  double maxMaf = 0.03;
  double causalShare = 0.5;
  double negativeShare = 0;
  /// A causal variant's effect is this times |log10 MAF|, in units of the trait.
  double effectScale = 0.2;
  SetWeights weights = SetWeights::Beta;
  /// Genotypes to resample genes from, in place of a simulated frequency spectrum.
  std::string haplotypeFile;
  std::vector<SetMethod> methods{SetMethod::Burden, SetMethod::Skat};
  /// In place of the level for single variants.
  std::optional<double> alpha;
  /// In place of `effectScale`: the same in SDs of the residual.
  std::optional<double> effectScaleInSds;
  /// It is that of the study's effect, and so is not among the fields.
  GeneticModel model = GeneticModel::Additive;

  Fields fields();
};

/// Where simulated genes come from.
class GeneSource {
 public:
  GeneSource(GeneSpec spec, const Work& work);
  const GeneSpec& spec() const { return spec_; }

  struct Gene {
    std::vector<SparseGenotype> variants;
    Vector frequencies;
  };
  /// From a file: consecutive rare variants, with each person a copy of a random sample. Otherwise
  /// independent variants whose frequencies have the neutral density 1/f, down to a single copy.
  Gene draw(size_t people, RandomStream& random) const;

 private:
  GeneSpec spec_;
  size_t samples_ = 0;
  Gene panel_;
};

/// The log p-values of the burden test and of SKAT for a gene in a prepared study of `people` people.
std::array<double, 2> testGene(const GeneSource::Gene& gene, const SimulatedStudy::Prepared& study,
                               size_t people, SetWeights weights);
/// The same for any methods.
Vector testGene(const GeneSource::Gene& gene, const SimulatedStudy::Prepared& study, size_t people,
                SetWeights weights, const std::vector<SetMethod>& methods,
                GeneticModel model = GeneticModel::Additive);

/// For each scenario, a rate for each of the spec's methods.
RejectionRates simulateGenes(const Population& population, const GeneSource& genes,
                             const std::vector<Scenario>& scenarios, const SimulationRun& run,
                             const Work& work);

}  // namespace tailwise
