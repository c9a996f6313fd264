#include "core/association/set_reader.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

/// Selection may multiply a strong allele's count several times, so only a count this unlikely shows it to be
/// common.
constexpr double kBeyondChance = 1e-10;

bool isBeyondChance(const CallSummary& summary, double limit) {
  const double chromosomes = real(2 * summary.called - summary.haploids);
  const double count = std::round(summary.minorAlleles());
  return count > limit * chromosomes && count >= 1 && binomialTail(count, chromosomes, limit) < kBeyondChance;
}

/// Where ALT is the major allele, the minor one is REF. A site's other ALT alleles are not that.
void removeOtherAlleles(const GenotypeBlock& block, size_t variant, SparseGenotype& carriers) {
  const Variant& own = block.variants[variant];
  const auto isAtSite = [&](size_t v) {
    return v < block.size() && own.position > 0 && block.variants[v].position == own.position &&
           block.variants[v].chromosome == own.chromosome;
  };
  size_t first = variant;
  while (isAtSite(first - 1)) --first;
  for (size_t v = first; isAtSite(v); ++v) {
    if (block.variants[v].reference != own.reference || block.variants[v].alternate == own.alternate)
      continue;
    for (size_t k = 0; k < carriers.people.size(); ++k) {
      if (const double other = block.genotypeOf(v, carriers.people[k]); other > 0)
        carriers.values[k] -= std::min(carriers.values[k], other);
    }
  }
  SparseGenotype left;
  for (size_t k = 0; k < carriers.people.size(); ++k) {
    if (carriers.values[k] == 0) continue;
    left.people.push_back(carriers.people[k]);
    left.values.push_back(carriers.values[k]);
  }
  carriers = std::move(left);
}

/// Of the carriers' allele.
CallSummary summaryOfCarriers(const SparseGenotype& carriers, const CallSummary& whole,
                              const Haploids& haploids) {
  CallSummary summary{whole.called, 0, 0, whole.haploids};
  for (size_t k = 0; k < carriers.people.size(); ++k) {
    const double value = std::fmax(0, carriers.values[k]);
    summary.copies += value;
    summary.squares += square(value);
    summary.haploidCopies += haploids && (*haploids)[carriers.people[k]] != 0 ? value : 0;
  }
  return summary;
}

}  // namespace

size_t placeIn(const VariantSet& set, const SetMember& member) {
  return static_cast<size_t>(std::ranges::lower_bound(set.members, member.variant.key) - set.members.begin());
}

SetReader::SetReader(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec)
    : analysis_(analysis), source_(source), spec_(spec) {
  if (!analysis.model)
    throw InputError(
        say("Sets need a score test without an interaction: robust, linear, residual, complete-case, "
            "all-case, binary or weighted."));
  if (analysis.geneticModel == GeneticModel::Recessive && !spec.pathways().empty())
    throw UsageError(
        say("Two alleles in different genes of a pathway are not recessive. Test the genes themselves, or "
            "choose another genetic model (--model)."));
  for (const size_t group : analysis.fillGroups) {
    groupSizes_.resize(std::max(groupSizes_.size(), group + 1));
    ++groupSizes_[group];
  }
}

void SetReader::read(const std::vector<VariantSet>& sets, const Visitor& visit, const Work& work) {
  // The robust test is conditional on the count, so a rule that looks at nothing else leaves it valid.
  if (analysis_.isEnriched && descriptorOf(analysis_.kind).isRobust) rarity_ = Rarity::WithinChance;
  std::vector<std::uint64_t> keys;
  Indices order;
  for (size_t s = 0; s < sets.size(); ++s) {
    keys.insert(keys.end(), sets[s].members.begin(), sets[s].members.end());
    if (!sets[s].members.empty()) order.push_back(s);
    if (!sets[s].frequencies.empty()) rarity_ = Rarity::InPopulation;
  }
  std::sort(keys.begin(), keys.end());
  std::sort(order.begin(), order.end(),
            [&](size_t a, size_t b) { return sets[a].members.back() < sets[b].members.back(); });
  const auto isWanted = [&keys](const Variant& variant) {
    const auto next = std::ranges::lower_bound(keys, variant.key >> kKeyBitsOfAllele << kKeyBitsOfAllele);
    return next != keys.end() && *next >> kKeyBitsOfAllele == variant.key >> kKeyBitsOfAllele;
  };
  const Work quiet{work.threads, work.stop};
  std::unordered_map<std::uint64_t, SetMember> open;
  size_t done = 0;
  GenotypeStream(source_, {analysis_.analysed.rows, isWanted, 2048, false}, work)
      .forEachBlock(work, [&](const GenotypeBlock& block) {
        if (block.size() == 0) return;
        for (size_t v = 0; v < block.size(); ++v) {
          const auto [first, end] = std::equal_range(keys.begin(), keys.end(), block.variants[v].key);
          if (first != end) open[*first] = memberOf(block, v, static_cast<size_t>(end - first));
        }
        size_t ready = done;
        while (ready < order.size() && sets[order[ready]].members.back() <= block.variants.back().key)
          ++ready;
        parallelFor(ready - done, quiet, [&](size_t k) {
          SetMembers used;
          for (const std::uint64_t key : sets[order[done + k]].members) {
            if (open.at(key).minorFrequency > 0) used.push_back(&open.at(key));
          }
          dropRepeats(used);
          visit(order[done + k], used);
        });
        for (; done < ready; ++done) {
          for (const std::uint64_t key : sets[order[done]].members) {
            if (--open.at(key).openSets == 0) open.erase(key);
          }
        }
      });
}

// Of the records of one variant, as where two files overlap, the one with the most calls stays.
void SetReader::dropRepeats(SetMembers& used) {
  std::map<std::pair<BaseChange, std::string>, size_t> places;
  for (size_t k = 0; k < used.size(); ++k) {
    const Variant& variant = used[k]->variant;
    if (variant.position <= 0) continue;
    BaseChange change = BaseChange::of(variant.position, variant.reference, variant.alternate);
    if (change.removed.size() == change.added.size() && change.added < change.removed)
      std::swap(change.removed, change.added);
    const auto [found, isNew] =
        places.try_emplace({std::move(change), canonicalChromosome(variant.chromosome)}, k);
    const SetMember*& first = used[found->second];
    // Alleles such as <DEL> or I and D do not say what the variant is.
    const bool isSpelled =
        (found->first.first.removed + found->first.first.added).find_first_not_of("ACGT") ==
        std::string::npos;
    if (isNew ||
        (!isSpelled && first->variant.id != variant.id && first->carriers.people != used[k]->carriers.people))
      continue;
    if (used[k]->uncalled.size() < first->uncalled.size()) std::swap(first, used[k]);
    const std::lock_guard lock(mutex_);
    repeated_.try_emplace(used[k]->variant.key, used[k]->variant.id);
    used[k] = nullptr;
  }
  std::erase(used, nullptr);
}

SetStatistics::Input SetReader::inputOf(const VariantSet& set, const SetMembers& used) const {
  SetStatistics::Input input{
      .set = {{}, analysis_.analysed.size(), used[0]->variant.chromosome, source_.spec().readsDosages},
      .scheme = spec_.weights,
      .rhos = spec_.rhos,
      .areWeightsOwn = !set.weights.empty()};
  for (const SetMember* member : used) {
    input.set.variants.push_back(&member->carriers);
    input.set.haploids.push_back(member->variant.haploids);
    input.frequencies.push_back(member->minorFrequency);
    input.weights.push_back(set.weights.empty() ? variantWeight(spec_.weights, member->minorFrequency)
                                                : set.weights[placeIn(set, *member)]);
  }
  return input;
}

bool SetReader::isRare(const Variant& variant, const CallSummary& summary) {
  if (summary.minorFrequency() <= spec_.maxMaf) return true;
  const bool isFarBeyond = isBeyondChance(summary, spec_.maxMaf);
  if (rarity_ == Rarity::InPopulation ? isFarBeyond
                                      : rarity_ == Rarity::InSample && analysis_.isEnriched && !isFarBeyond)
    doubtful_.push_back(variant.id);
  return rarity_ == Rarity::InPopulation || (rarity_ == Rarity::WithinChance && !isFarBeyond);
}

SetMember SetReader::memberOf(const GenotypeBlock& block, size_t variant, size_t sets) {
  CallSummary summary = block.summaries[variant];
  const bool countsReference = summary.frequency() > 0.5;
  SparseGenotype carriers;
  if (countsReference) {
    carriers = minorAlleleCarriers(block, variant);
    removeOtherAlleles(block, variant, carriers);
    summary = summaryOfCarriers(carriers, summary, block.variants[variant].haploids);
  }
  const bool isUsable = summary.varies() && source_.spec().passes(summary, block.people);
  if (!isUsable || !isRare(block.variants[variant], summary)) {
    ++(isUsable ? common_ : unused_);
    return {{}, {}, 0, sets};
  }
  if (!countsReference) carriers = minorAlleleCarriers(block, variant);
  SetMember member{block.variants[variant], std::move(carriers), summary.minorFrequency(), sets};
  member.countsReference = countsReference;
  if (summary.called < block.people) fillMissing(member);
  return member;
}

void SetReader::fillMissing(SetMember& member) const {
  SparseGenotype& carriers = member.carriers;
  Vector copies(groupSizes_.size());
  Vector called = groupSizes_;
  for (size_t k = 0; !called.empty() && k < carriers.people.size(); ++k) {
    const size_t group = analysis_.fillGroups[carriers.people[k]];
    if (std::isnan(carriers.values[k])) {
      --called[group];
    } else {
      copies[group] += carriers.values[k];
    }
  }
  for (size_t k = 0; k < carriers.people.size(); ++k) {
    if (!std::isnan(carriers.values[k])) continue;
    const size_t group = called.empty() ? 0 : analysis_.fillGroups[carriers.people[k]];
    carriers.values[k] =
        called.empty() || called[group] == 0 ? 2 * member.minorFrequency : copies[group] / called[group];
    member.uncalled.push_back(carriers.people[k]);
  }
}

Notes SetReader::notes() const {
  Notes notes;
  if (spec_.maxMaf < 0.5 && rarity_ != Rarity::InPopulation) {
    notes.inform(rarity_ == Rarity::InSample
                     ? say("Only variants with a minor allele frequency up to %1 took part.", spec_.maxMaf)
                     : say("Since selection enriches the alleles that have an effect, a variant was left out "
                           "as common only if its count among the analysed was beyond chance (P < %1) for a "
                           "minor allele frequency of %2.",
                           kBeyondChance, spec_.maxMaf),
                 {NoteKind::Rarity});
  }
  if (common_ > 0) notes.inform(say("Variants left out as too common among the analysed: %1.", common_));
  if (unused_ > 0) notes.inform(say("Variants that do not vary or fail the filters: %1.", unused_));
  if (!doubtful_.empty() && rarity_ == Rarity::InPopulation) {
    notes.warn(
        say("Variants that are far commoner among the analysed than the annotation says took part: %1 (%2). "
            "That may be a strong effect, another ancestry or an error of calling.",
            doubtful_.size(), examples(doubtful_)));
  } else if (!doubtful_.empty()) {
    notes.warn(say("Variants left out as common that the selection may have enriched: %1 (%2). The robust "
                   "test keeps them (--test robust), and so does a population's frequency (--af-field).",
                   doubtful_.size(), examples(doubtful_)),
               Concern::curedBy("test", nameOf(TestKind::Robust)));
  }
  Strings ids;
  for (const auto& entry : repeated_) ids.push_back(entry.second);
  if (!ids.empty())
    notes.warn(
        say("Variants that the genotypes have more than once count once, by the record with the most calls: "
            "%1 (%2).",
            ids.size(), examples(ids)));
  return notes;
}

}  // namespace tailwise
