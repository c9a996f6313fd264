#include "core/genotype/genome_inference.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/genotype/ploidy.h"
#include "core/genotype/sexes.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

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

  static CallsSeen on(size_t number, const GenotypeSource& source, const Work& work) {
    const std::string name = std::to_string(number);
    const auto isTelling = [&](const Variant& variant) {
      return canonicalChromosome(variant.chromosome) == name &&
             !(number == kHumanX && mayBePseudoAutosomal(variant.position));
    };
    return {source, {.isWanted = isTelling, .regions = {{name}}}, 2000, work};
  }

  /// Of the heterozygous calls that these people are expected to have; 1 if those are none.
  double shareOf(const Indices& people) const {
    return expectedOf(people) > 0 ? sum(gather(calls.observed, people)) / expectedOf(people) : 1;
  }
  double expectedOf(const Indices& people) const { return sum(gather(calls.expected, people)); }
  bool lackHeterozygotes(const Indices& people) const {
    return expectedOf(people) >= 5 && shareOf(people) < 0.25;
  }
  bool areDiploid(const Indices& people) const { return expectedOf(people) >= 10 && shareOf(people) > 0.5; }
  /// Those who would be taken for male by themselves.
  size_t countHomozygous() const {
    size_t count = 0;
    for (size_t i = 0; i < calls.expected.size(); ++i)
      count += calls.expected[i] >= kLeastExpectedOnX &&
                       calls.observed[i] < (1 - kLeastMaleInbreeding) * calls.expected[i]
                   ? 1
                   : 0;
    return count;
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
  contigs.reserve(ends.size());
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
  // On 23, hens are less likely than sexes that were coded the other way.
  if (linkage > Linkage::Autosomal ||
      (fitsHuman && ends.contains(kHumanX) && ends[kHumanX] > kPastAnyAutosome)) {
    notes_.inform(say("The genotypes show that chromosome %1 is X.", kHumanX));
    return {};
  }
  const bool hasLetter = std::ranges::any_of(
      names, [](const std::string& name) { return isAmong(canonicalChromosome(name), "x z"); });
  for (size_t number = std::max(last - 3, triesLowNumbers_ ? kLowestX : kHumanX);
       number <= last && !hasLetter; ++number) {
    if (number == kHumanX || !ends.contains(number) || !ends.contains(number - 1)) continue;
    const Linkage own = linkageOf(number, source, work);
    if (own <= Linkage::Autosomal) continue;
    notes_.inform(
        say("The genotypes show that chromosome %1 is %3, so the species has %2 autosomes. If that is wrong, "
            "choose it (--species).",
            number, number - 1, own == Linkage::OneInMales ? "X" : "Z"));
    return {number - 1, true, own == Linkage::OneInFemales};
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
  notes_.warn(
      say("The genotypes do not show whether the chromosomes from 23 on are X, Y and MT or autosomes, so "
          "everyone is taken to have two copies of them. Choose the species (--species)."),
      std::move(concern));
  return {.isProven = false};
}

// Inbred lines lack heterozygotes everywhere, and the offspring of a cross on many a whole chromosome. So
// other chromosomes serve as controls.
GenomeInference::Linkage GenomeInference::linkageOf(size_t number, const GenotypeSource& source,
                                                    const Work& work) const {
  const CallsSeen own = CallsSeen::on(number, source, work);
  if (own.hasSomeHaploids) return Linkage::OneInMales;
  const Indices everyone = allIndices(source.rows().size());
  if (CallsSeen::on(number + 1, source, work).areDiploid(everyone))
    return Linkage::Autosomal;  // That one is no Y.
  const CallsSeen control(
      source,
      {.isWanted =
           [](const Variant& variant) { return numberOfChromosome(variant.chromosome) - 1 < kLowestX - 1; }},
      300, work);
  std::map<size_t, Indices> groups;
  for (const size_t i : everyone) {
    if (sexGroups_[source.rows()[i]] != kNoIndex) groups[sexGroups_[source.rows()[i]]].push_back(i);
  }
  std::vector<Sex> lacking;
  std::vector<Sex> diploid;
  for (const auto& group : groups) {
    const Sex sex = sexes_[source.rows()[group.second[0]]];
    if (own.lackHeterozygotes(group.second) && control.shareOf(group.second) > 0.4) lacking.push_back(sex);
    if (own.areDiploid(group.second)) diploid.push_back(sex);
  }
  // Nobody is heterozygous on MT or on Y.
  if (lacking.size() > 1 || (lacking == std::vector{Sex::Female} && diploid.empty())) return Linkage::Unknown;
  if (!lacking.empty()) return lacking[0] == Sex::Female ? Linkage::OneInFemales : Linkage::OneInMales;
  const bool hasDiploidMales = std::ranges::count(diploid, Sex::Male) > 0 || diploid.size() > 1;
  if (const size_t haploid = own.countHomozygous();
      haploid >= 3 && 10 * haploid >= everyone.size() && control.shareOf(everyone) > 0.4) {
    size_t elsewhere = 0;
    bool isControlled = false;
    for (const size_t other : {number - 1, number - 2, number - 3}) {
      const CallsSeen seen = CallsSeen::on(other, source, work);
      elsewhere += seen.countHomozygous();
      isControlled = isControlled || seen.areDiploid(everyone);
    }
    if (10 * elsewhere <= haploid && (isControlled || !hasDiploidMales)) return Linkage::OneInMales;
  }
  return hasDiploidMales ? Linkage::Autosomal : Linkage::Unknown;
}

}  // namespace tailwise
