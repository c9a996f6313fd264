#include "core/genotype/genome_inference.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/genotype/ploidy.h"
#include "core/genotype/sexes.h"

namespace tailwise {
namespace {

/// Pigs and cats have their X at this number.
constexpr size_t kLowestX = 19;
constexpr size_t kHumanX = 23;

/// Everyone's heterozygous calls at the first variants that a filter takes.
struct CallsSeen {
  CallsSeen(const GenotypeSource& source, GenotypeStream::Options options, size_t enough, const Work& work)
      : calls(source.rows().size()) {
    options.rows = source.rows();
    options.mostRecords = 256;
    options.followsChunk = options.followsRegion = options.settlesPloidy = false;
    GenotypeStream stream(source, std::move(options), work);
    size_t used = 0;
    for (GenotypeBlock block; used < enough && stream.read(block); work.check()) {
      stream.decode(block);
      for (size_t v = 0; v < block.size() && used < enough; ++v) {
        const CallSummary& summary = block.summaries[v];
        hasSomeHaploids = hasSomeHaploids || (summary.haploids > 0 && summary.haploids < summary.called);
        used += calls.add(block, v, 0) ? 1 : 0;
      }
    }
  }

  /// Observed and expected, for these people together.
  std::pair<double, double> of(const Indices& people) const {
    std::pair<double, double> sums;
    for (const size_t i : people) sums = {sums.first + calls.observed[i], sums.second + calls.expected[i]};
    return sums;
  }

  Heterozygosity calls;
  bool hasSomeHaploids = false;
};

Remedy remedyOfSpecies(Species species) {
  return {{{"species", kSpeciesNames[static_cast<size_t>(species)]}}};
}

}  // namespace

GenomeInference::GenomeInference(const GenotypeSpec& spec, Indices sexGroups, std::vector<Sex> sexes)
    : given_(Genome::of(spec.species, spec.autosomes)),
      sexGroups_(std::move(sexGroups)),
      sexes_(std::move(sexes)),
      triesLowNumbers_(std::ranges::count(sexGroups_, kNoIndex) < std::ssize(sexGroups_) &&
                       std::ranges::none_of(spec.files, [](const std::string& file) {
                         return isVcf(file) || hasExtension(file, ".bgen");
                       })) {}

Genome GenomeInference::genomeFor(std::string_view chromosome, const GenotypeSource& source,
                                  const Work& work) {
  Genome genome = given_.value_or(Genome());
  const size_t number = numberOfChromosome(chromosome);
  const bool isOpen = !given_ && number >= (triesLowNumbers_ ? kLowestX : kHumanX);
  if (!isOpen && (number > 0 || canonicalChromosome(chromosome) != "x")) return genome;
  const std::lock_guard lock(mutex_);
  if (!isOpen && !startsInRoman(source, work)) return genome;
  if (!inferred_) inferred_ = infer(source, work);
  genome.isRoman = inferred_->isRoman;
  return given_ ? genome : *inferred_;
}

Notes GenomeInference::notes() const {
  const std::lock_guard lock(mutex_);
  return notes_;
}

bool GenomeInference::startsInRoman(const GenotypeSource& source, const Work& work) {
  for (size_t file = 0; !startsInRoman_ && file < source.spec().files.size(); ++file) {
    GenotypeStream stream(
        source, {.mostRecords = 1, .followsChunk = false, .followsRegion = false, .file = file}, work);
    GenotypeBlock block;
    if (stream.read(block)) stream.decode(block);
    if (block.size() > 0 && isRomanNumeral(block.variants[0].chromosome)) startsInRoman_ = true;
  }
  return *(startsInRoman_ = startsInRoman_.value_or(false));
}

std::vector<Contig> GenomeInference::reachedContigs(const GenotypeSource& source, const Work& work) {
  std::map<std::string, std::int64_t> ends;
  for (size_t file = 0; file < source.spec().files.size(); ++file) {
    if (const std::optional<Strings>& indexed = source.indexedChromosomes(file)) {
      for (const std::string& name : *indexed) ends.try_emplace(name);
      continue;
    }
    GenotypeStream stream(source, {.followsChunk = false, .followsRegion = false, .file = file}, work);
    auto last = ends.end();
    for (GenotypeBlock block; stream.read(block); work.check()) {
      stream.decode(block);
      for (const Variant& variant : block.variants) {
        if (last == ends.end() || last->first != variant.chromosome)
          last = ends.try_emplace(variant.chromosome).first;
        last->second = std::max(last->second, variant.position);
      }
    }
  }
  for (const Contig& contig : declaredContigs(source.spec())) {
    if (const auto found = ends.find(contig.name); found != ends.end() && found->second == 0)
      found->second = contig.length;
  }
  std::vector<Contig> contigs;
  for (const auto& [name, end] : ends) contigs.push_back({name, end});
  return contigs;
}

Genome GenomeInference::infer(const GenotypeSource& source, const Work& work) {
  // No species is known to have an autosome 23 of this length.
  constexpr std::int64_t kPastAnyAutosome = 100'000'000;
  const std::vector<Contig> contigs = reachedContigs(source, work);
  Strings names;
  std::map<size_t, std::int64_t> ends;
  for (const Contig& contig : contigs)
    ends[numberOfChromosome(names.emplace_back(contig.name))] = contig.length;
  if (countsInRomanPastNine(names)) {
    notes_.inform(say("The chromosomes have Roman numerals, so X is the tenth autosome."));
    return {kNoIndex, true, false, true};
  }
  const size_t last = ends.empty() ? 0 : ends.rbegin()->first;
  if (given_ || last < kLowestX || (last == kHumanX - 1 && ends[last] > 20'000)) return {};
  const bool fitsHuman = numberingOfReached(contigs) == Numbering::Human && last < kHumanX + 4;
  const Linkage linkage =
      fitsHuman && ends.contains(kHumanX) ? linkageOf(kHumanX, source, work) : Linkage::Unknown;
  if (linkage == Linkage::SexLinked ||
      (fitsHuman && ends.contains(kHumanX) && ends[kHumanX] > kPastAnyAutosome)) {
    notes_.inform(say("The genotypes show that chromosome %1 is X.", kHumanX));
    return {};
  }
  const bool hasLetter = std::ranges::any_of(
      names, [](const std::string& name) { return isAmong(canonicalChromosome(name), "x z"); });
  for (size_t number = std::max(last - 3, triesLowNumbers_ ? kLowestX : kHumanX);
       number <= last && !hasLetter; ++number) {
    if (number == kHumanX || !ends.contains(number) || !ends.contains(number - 1) ||
        linkageOf(number, source, work) != Linkage::SexLinked)
      continue;
    notes_.inform(
        say("The genotypes show that chromosome %1 is X, so the species has %2 autosomes. If that is wrong, "
            "choose it (--species).",
            number, number - 1));
    return {number - 1};
  }
  if (last < kHumanX) return {};
  if (!fitsHuman || linkage == Linkage::Autosomal) {
    notes_.inform(say(
        "The genotypes show a species with more than 22 autosomes, so all numbered chromosomes are taken as "
        "autosomes. If one is X, choose the species (--species) or their count (--autosomes)."));
    return {kNoIndex};
  }
  Concern concern{.remedy = remedyOfSpecies(Species::Human),
                  .alternatives = {remedyOfSpecies(Species::OtherAnimal)}};
  notes_.warn(say("The genotypes do not show whether the chromosomes from 23 on are X, Y and MT or "
                  "autosomes, so everyone is "
                  "taken to have two copies of them. Choose the species (--species)."),
              std::move(concern));
  return {.isProven = false};
}

// Inbred lines lack heterozygotes everywhere, so the other chromosomes serve as a control.
GenomeInference::Linkage GenomeInference::linkageOf(size_t number, const GenotypeSource& source,
                                                    const Work& work) const {
  constexpr double kLeastExpected = 5;
  const std::string name = std::to_string(number);
  const auto isOnIt = [&](const Variant& variant) { return canonicalChromosome(variant.chromosome) == name; };
  const CallsSeen own(source,
                      {.isWanted =
                           [&](const Variant& variant) {
                             return isOnIt(variant) &&
                                    !(number == kHumanX && mayBePseudoAutosomal(variant.position));
                           },
                       .regions = {{name}}},
                      2000, work);
  if (own.hasSomeHaploids) return Linkage::SexLinked;
  const CallsSeen control(
      source,
      {.isWanted =
           [](const Variant& variant) { return numberOfChromosome(variant.chromosome) - 1 < kLowestX - 1; }},
      300, work);
  const auto lacksHeterozygotes = [&](const Indices& people, double least, double share) {
    const auto [observed, expected] = own.of(people);
    const auto [elsewhere, expectedElsewhere] = control.of(people);
    return expected >= least && observed < share * expected && !(elsewhere < 0.4 * expectedElsewhere);
  };
  const Indices& rows = source.rows();
  std::map<size_t, Indices> groups;
  size_t haploid = 0;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (sexGroups_[rows[i]] != kNoIndex) groups[sexGroups_[rows[i]]].push_back(i);
    haploid += lacksHeterozygotes({i}, kLeastExpectedOnX, 1 - kLeastMaleInbreeding) ? 1 : 0;
  }
  size_t lacking = 0;
  size_t diploid = 0;
  bool hasDiploidMales = false;
  bool hasLackingFemales = false;
  for (const auto& group : groups) {
    const auto [observed, expected] = own.of(group.second);
    const Sex sex = sexes_[rows[group.second[0]]];
    const bool lacks = lacksHeterozygotes(group.second, kLeastExpected, 0.25);
    const bool isDiploid = expected >= 2 * kLeastExpected && observed > 0.5 * expected;
    lacking += lacks ? 1 : 0;
    diploid += isDiploid ? 1 : 0;
    hasDiploidMales = hasDiploidMales || (isDiploid && sex == Sex::Male);
    hasLackingFemales = hasLackingFemales || (lacks && sex == Sex::Female);
  }
  // Nobody is heterozygous on MT or on Y.
  if (lacking > 1 || (hasLackingFemales && diploid == 0)) return Linkage::Unknown;
  if (lacking == 1 || (haploid >= 3 && 20 * haploid >= rows.size())) return Linkage::SexLinked;
  return hasDiploidMales || diploid > 1 ? Linkage::Autosomal : Linkage::Unknown;
}

}  // namespace tailwise
