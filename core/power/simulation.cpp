#include "core/power/simulation.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/association/robust_effects.h"
#include "core/association/set_tester.h"
#include "core/genotype/reader.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/power/latent_effect.h"
#include "core/power/relatives.h"

namespace tailwise {
namespace {

SparseGenotype drawRareVariant(size_t people, double frequency, RandomStream& random) {
  SparseGenotype carriers;
  for (size_t allele = random.geometric(frequency); allele < 2 * people;
       allele += 1 + random.geometric(frequency)) {
    if (!carriers.people.empty() && carriers.people.back() == allele / 2) {
      ++carriers.values.back();
    } else {
      carriers.people.push_back(static_cast<std::uint32_t>(allele / 2));
      carriers.values.push_back(1);
    }
  }
  return carriers;
}

/// `counted` is what the model counts of each person's genotype.
double chiSquareOf(const SimulatedStudy::Prepared& study, Values counted, GeneticModel model) {
  if (!study.model) return kNoValue;
  if (!study.test) return TestResult::from(scoreOf(*study.model, counted)).chiSquare;
  if (model == GeneticModel::Additive) return testCalls(study.test, counted).chiSquare;
  GenotypeBlock block{counted.size()};
  block.add({}, counted);
  block.summarize();
  block = underModel(block, GeneticModel::Dominant);
  return block.summaries[0].varies() ? resultOf(study.test, block, 0).chiSquare : kNoValue;
}

/// For each person, the chances of no copy and of two. Empty for a measured trait.
std::vector<std::array<double, 2>> lawsGivenOutcomes(const Population& population, const EffectSpec& effect,
                                                     double beta) {
  std::vector<std::array<double, 2>> laws;
  if (!population.cohort) return laws;
  const std::optional<OutcomeModel>& outcome = population.cohort->outcome;
  for (size_t i = 0; outcome && i < population.cohort->size(); ++i) {
    const double p = effect.maf[population.frequencyOfGroup[population.groups[i]]];
    const GenotypeGivenOutcome law(
        outcome->kind(), outcome->linkOf(i), outcome->isCase(i),
        Vector{square(1 - p), 2 * p * (1 - p), p * p},
        Vector{0, beta * countedUnder(effect.model, 1), beta * countedUnder(effect.model, 2)});
    laws.push_back({law.probabilities[0], law.probabilities[2]});
  }
  return laws;
}

using Founders = std::vector<std::array<size_t, 2>>;

/// Empty without relatives.
Founders foundersOf(const Population& population, RandomStream& random) {
  return population.relatives ? population.relatives->drawFounders(random) : Founders();
}

/// Gives each person the alleles of their founders. A founder's single allele lies on either copy.
void inherit(GeneSource::Gene& gene, const Founders& founders, RandomStream& random) {
  if (founders.empty()) return;
  std::vector<std::array<std::vector<std::uint32_t>, 2>> heirs(founders.size());
  for (std::uint32_t person = 0; person < founders.size(); ++person) {
    for (const size_t copy : {0, 1}) heirs[founders[person][copy]][copy].push_back(person);
  }
  for (SparseGenotype& variant : gene.variants) {
    std::map<std::uint32_t, double> copies;
    for (size_t entry = 0; entry < variant.people.size(); ++entry) {
      for (size_t copy = random.below(2), left = nearestCount(variant.values[entry]); left > 0;
           --left, copy ^= 1) {
        for (const std::uint32_t heir : heirs[variant.people[entry]][copy]) ++copies[heir];
      }
    }
    variant = {};
    for (const auto& [person, count] : copies) {
      variant.people.push_back(person);
      variant.values.push_back(count);
    }
  }
}

/// One replicate's study on each of the two scales, made when a scenario first needs it.
class StudiesByScale {
 public:
  /// `onValues` gives the first study its effects. `latentEffects` are in SDs of what they leave.
  StudiesByScale(const Population& population, RandomStream& random, SimulatedStudy& first,
                 std::function<void()> onValues, Vector latentEffects)
      : population_(population),
        random_(random),
        first_(first),
        onValues_(std::move(onValues)),
        latentEffects_(std::move(latentEffects)) {}

  SimulatedStudy::Prepared prepare(const Scenario& scenario) {
    if (!population_.isOnRanks(scenario.pair.test)) {
      if (onValues_) std::exchange(onValues_, nullptr)();
      return first_.prepare(scenario);
    }
    if (!onRanks_) onRanks_.emplace(population_, random_).addLatentEffects(latentEffects_);
    return onRanks_->prepare(scenario);
  }

 private:
  const Population& population_;
  RandomStream& random_;
  SimulatedStudy& first_;
  std::function<void()> onValues_;
  Vector latentEffects_;
  std::optional<SimulatedStudy> onRanks_;
};

bool hasScenarioOnRanks(const Population& population, const std::vector<Scenario>& scenarios) {
  return std::ranges::any_of(scenarios,
                             [&](const Scenario& one) { return population.isOnRanks(one.pair.test); });
}

Vector timesFactor(Values values, double factor) {
  Vector products(values.size());
  addScaled(products, factor, values);
  return products;
}

}  // namespace

RejectionRates simulateVariant(const Population& population, const EffectSpec& effect, double causalBeta,
                               const std::vector<Scenario>& scenarios, const SimulationRun& run,
                               const Work& work) {
  const double r = std::sqrt(effect.r2);
  const std::vector<std::array<double, 2>> laws = lawsGivenOutcomes(population, effect, causalBeta);
  double shift = 0;
  if (hasScenarioOnRanks(population, scenarios)) {
    const FrequencyGroups groups = population.frequencyGroups(effect.maf, effect.model);
    shift = LatentEffect::shiftOf(groups, LatentEffect::sdsFor(population.latentScale(), groups, causalBeta));
  }
  return runReplicates(run, work, [&](RandomStream& random) {
    SimulatedStudy study(population, random);
    const Founders founders = foundersOf(population, random);
    // For each of a person's two copies: the causal allele and the marker's.
    std::vector<std::array<std::array<bool, 2>, 2>> alleles(study.size());
    Vector draws(study.size());
    Vector copies(study.size());
    Vector marker(study.size());
    for (size_t i = 0; i < study.size(); ++i) {
      const double frequency = effect.maf[study.frequencyOf(i)];
      const auto founderOf = [&](size_t copy) { return founders.empty() ? i : founders[i][copy]; };
      if (!laws.empty()) draws[i] = founderOf(0) == i ? random.uniform() : draws[founderOf(0)];
      for (const size_t copy : {0, 1}) {
        auto& [causal, seen] = alleles[i][copy] = alleles[founderOf(copy)][copy];
        if (founderOf(copy) == i || !laws.empty()) {
          causal =
              laws.empty() ? random.chance(frequency) : draws[i] > (copy == 0 ? laws[i][0] : 1 - laws[i][1]);
          seen = r == 1 || random.chance(r) ? causal : random.chance(frequency);
        }
        copies[i] += real(causal);
        marker[i] += real(seen);
      }
      copies[i] = countedUnder(effect.model, copies[i]);
      marker[i] = countedUnder(effect.model, marker[i]);
    }
    const auto onValues = [&] {
      laws.empty() ? study.addEffects(timesFactor(copies, causalBeta)) : study.keepOutcomes();
    };
    StudiesByScale studies(population, random, study, onValues, timesFactor(copies, shift));
    Vector logPs;
    for (const Scenario& scenario : scenarios) {
      const SimulatedStudy::Prepared prepared = studies.prepare(scenario);
      logPs.push_back(
          logChiSquareTail(chiSquareOf(prepared, gather(marker, prepared.people), effect.model), 1));
    }
    return logPs;
  });
}

Fields GeneSpec::fields() {
  Field inUnits = numberField({"effect-scale", say("Size of the effects (c)"),
                               say("A causal variant's effect is c × |log10 MAF|, in units of the trait.")},
                              effectScale);
  inUnits.set = [this, set = inUnits.set](const std::string& text) {
    set(text);
    effectScaleInSds.reset();
  };
  inUnits.applies = [this] { return !effectScaleInSds; };
  return {
      choicesField({"method", say("Methods"), say("The gene tests to compare.")}, methods, kSetMethodNames,
                   setMethodLabels()),
      countField(
          {"gene-variants", say("Variants in the gene"), say("How many rare variants a simulated gene has.")},
          variants, {1, 2000}),
      numberField({"causal-share", say("Share of variants with an effect"),
                   say("The share of the variants that affect the trait.")},
                  causalShare, Range::closedUnit())
          .asPercent(),
      numberField({"negative-share", say("Share that lower the trait"),
                   say("The share of the causal variants that lower the trait.")},
                  negativeShare, Range::closedUnit())
          .asPercent(),
      inUnits,
      numberField(
          {"effect-scale-sd", say("Size of the effects (c), in SDs"),
           say("A causal variant's effect is c × |log10 MAF|, in SDs of the residual. With 0.2, an allele of "
               "frequency 0.001 has 0.6 SD.")},
          effectScaleInSds),
      geneAlphaField(alpha),
      numberField({"max-maf", say("Maximum minor allele frequency"),
                   say("More common variants are left out of the sets.")},
                  maxMaf, {0, 0.5, true})
          .advanced(),
      setWeightsField(weights).advanced(),
      fileField({"haplotypes", say("Genes from a genotype file"),
                 say("Resamples genes from these genotypes, in place of a simulated frequency spectrum.")},
                haplotypeFile)
          .advanced(),
  };
}

GeneSource::GeneSource(GeneSpec spec, const Work& work) : spec_(std::move(spec)) {
  constexpr size_t kEnough = 20'000;
  if (spec_.haplotypeFile.empty()) return;
  const std::unique_ptr<GenotypeReader> reader = GenotypeReader::open(spec_.haplotypeFile, false);
  GenotypeBlock block{samples_ = reader->sampleIds.size()};
  reader->start({allIndices(samples_)});
  while (panel_.variants.size() < kEnough && reader->read(block, 512)) {
    work.check();
    reader->decode(block);
    block.summarize();
    for (size_t v = 0; v < block.size(); ++v) {
      if (!block.summaries[v].varies() || block.summaries[v].minorFrequency() > spec_.maxMaf) continue;
      panel_.variants.push_back(minorAlleleCarriers(block, v));
      panel_.frequencies.push_back(block.summaries[v].minorFrequency());
    }
  }
  if (panel_.variants.size() < spec_.variants) {
    throw InputError(
        say("%1 has only %2 variants with a frequency up to %3. Use smaller genes, or raise --max-maf.",
            spec_.haplotypeFile, panel_.variants.size(), spec_.maxMaf));
  }
}

GeneSource::Gene GeneSource::draw(size_t people, RandomStream& random) const {
  Gene gene;
  if (samples_ == 0) {
    const double least = std::min(spec_.maxMaf, 0.5 / real(people));
    for (size_t k = 0; k < spec_.variants; ++k) {
      gene.frequencies.push_back(least * std::pow(spec_.maxMaf / least, random.uniform()));
      gene.variants.push_back(drawRareVariant(people, gene.frequencies.back(), random));
    }
    return gene;
  }
  std::vector<std::vector<std::uint32_t>> copiesOfSample(samples_);
  for (std::uint32_t person = 0; person < people; ++person)
    copiesOfSample[random.below(samples_)].push_back(person);
  const size_t first = random.below(panel_.variants.size() - spec_.variants + 1);
  for (size_t k = first; k < first + spec_.variants; ++k) {
    SparseGenotype& carriers = gene.variants.emplace_back();
    gene.frequencies.push_back(panel_.frequencies[k]);
    for (size_t entry = 0; entry < panel_.variants[k].people.size(); ++entry) {
      const double copies = panel_.variants[k].values[entry];
      if (std::isnan(copies)) continue;
      const std::vector<std::uint32_t>& heirs = copiesOfSample[panel_.variants[k].people[entry]];
      carriers.people.insert(carriers.people.end(), heirs.begin(), heirs.end());
      carriers.values.resize(carriers.people.size(), copies);
    }
  }
  return gene;
}

std::array<double, 2> testGene(const GeneSource::Gene& gene, const SimulatedStudy::Prepared& study,
                               size_t people, SetWeights weights) {
  const Vector logPs = testGene(gene, study, people, weights, {SetMethod::Burden, SetMethod::Skat});
  return {logPs[0], logPs[1]};
}

Vector testGene(const GeneSource::Gene& gene, const SimulatedStudy::Prepared& study, size_t people,
                SetWeights weights, const std::vector<SetMethod>& methods, GeneticModel model) {
  constexpr std::uint32_t kAbsent = UINT32_MAX;
  std::vector<std::uint32_t> placeOf(people, kAbsent);
  for (std::uint32_t k = 0; k < study.people.size(); ++k) placeOf[study.people[k]] = k;
  std::vector<SparseGenotype> seen(gene.variants.size());
  std::vector<const SparseGenotype*> varying;
  Vector frequencies;
  for (size_t k = 0; k < seen.size(); ++k) {
    for (size_t entry = 0; entry < gene.variants[k].people.size(); ++entry) {
      if (placeOf[gene.variants[k].people[entry]] == kAbsent) continue;
      seen[k].people.push_back(placeOf[gene.variants[k].people[entry]]);
      seen[k].values.push_back(gene.variants[k].values[entry]);
    }
    if (seen[k].people.empty()) continue;
    varying.push_back(&seen[k]);
    frequencies.push_back(sum(seen[k].values) / real(2 * study.people.size()));
  }
  Vector logPs(methods.size(), kNoValue);
  if (!study.model || varying.empty()) return logPs;
  SetTester tester(
      {.model = &*study.model, .test = &study.test, .isRobust = study.test != nullptr, .geneticModel = model},
      {{varying, study.people.size()}, frequencies, weights});
  for (size_t k = 0; k < methods.size(); ++k) logPs[k] = tester.logP(methods[k]);
  return logPs;
}

RejectionRates simulateGenes(const Population& population, const GeneSource& genes,
                             const std::vector<Scenario>& scenarios, const SimulationRun& run,
                             const Work& work) {
  const GeneSpec& spec = genes.spec();
  if (spec.methods.empty()) throw UsageError(say("Choose at least one method (--method)."));
  const double scaleOnValues =
      spec.effectScaleInSds ? *spec.effectScaleInSds * population.sigma() : spec.effectScale;
  const double scaleOnRanks =
      hasScenarioOnRanks(population, scenarios)
          ? spec.effectScaleInSds.value_or(spec.effectScale / population.latentScale().unit())
          : 0;
  return runReplicates(run, work, [&](RandomStream& random) {
    SimulatedStudy study(population, random);
    GeneSource::Gene gene = genes.draw(study.size(), random);
    inherit(gene, foundersOf(population, random), random);
    Indices causal = allIndices(spec.variants);
    random.shuffle(causal);
    causal.resize(nearestCount(spec.causalShare * real(spec.variants)));
    Vector effects(study.size());
    Vector alleles(study.size());
    for (const size_t k : causal) {
      const double beta =
          (random.chance(spec.negativeShare) ? -1 : 1) * std::abs(std::log10(gene.frequencies[k]));
      for (size_t entry = 0; entry < gene.variants[k].people.size(); ++entry) {
        effects[gene.variants[k].people[entry]] += beta * gene.variants[k].values[entry];
        alleles[gene.variants[k].people[entry]] += gene.variants[k].values[entry];
      }
    }
    // Someone whom another model affects has the mean effect of their causal alleles.
    for (size_t i = 0; spec.model != GeneticModel::Additive && i < effects.size(); ++i)
      effects[i] *= countedUnder(spec.model, alleles[i]) / std::max(1.0, alleles[i]);
    StudiesByScale studies(
        population, random, study, [&] { study.addEffects(timesFactor(effects, scaleOnValues)); },
        timesFactor(effects, scaleOnRanks));
    Vector logPs;
    for (const Scenario& scenario : scenarios) {
      for (const double logP :
           testGene(gene, studies.prepare(scenario), study.size(), spec.weights, spec.methods, spec.model))
        logPs.push_back(logP);
    }
    return logPs;
  });
}

}  // namespace tailwise
