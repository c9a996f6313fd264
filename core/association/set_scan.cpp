#include "core/association/set_scan.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

#include "core/association/set_statistics.h"
#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

/// An eigendecomposition of this size takes some seconds.
constexpr size_t kMostVariants = 4000;

struct Member {
  Variant variant;
  SparseGenotype carriers;
  /// 0 if the variant is not used.
  double minorFrequency = 0;
  size_t openSets = 0;
  /// Those among the carriers whose value is a mean that fills a missing call.
  std::vector<std::uint32_t> uncalled;
  bool countsReference = false;
};

/// Reads the variants of sets, and hands each set over once its last variant has arrived.
class SetReader {
 public:
  using Visitor = std::function<void(size_t set, const std::vector<const Member*>& used)>;

  SetReader(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec)
      : analysis_(analysis), source_(source), spec_(spec) {
    if (!analysis.model)
      throw InputError(
          say("Sets need a score test without an interaction: robust, linear, residual, complete-case, "
              "all-case, binary or weighted."));
    for (const size_t group : analysis.fillGroups) {
      groupSizes_.resize(std::max(groupSizes_.size(), group + 1));
      ++groupSizes_[group];
    }
  }

  /// `visit` runs on several threads.
  void read(const std::vector<VariantSet>& sets, const Visitor& visit, const Work& work) {
    std::vector<std::uint64_t> keys;
    Indices order;
    for (size_t s = 0; s < sets.size(); ++s) {
      keys.insert(keys.end(), sets[s].members.begin(), sets[s].members.end());
      if (!sets[s].members.empty()) order.push_back(s);
    }
    std::sort(keys.begin(), keys.end());
    std::sort(order.begin(), order.end(),
              [&](size_t a, size_t b) { return sets[a].members.back() < sets[b].members.back(); });
    const auto isWanted = [&keys](const Variant& variant) {
      return std::binary_search(keys.begin(), keys.end(), variant.key);
    };
    const Work quiet{work.threads, work.stop};
    std::unordered_map<std::uint64_t, Member> open;
    size_t done = 0;
    GenotypeStream(source_, {analysis_.analysed.rows, isWanted, 2048, false}, work)
        .forEachBlock(work, [&](const GenotypeBlock& block) {
          if (block.size() == 0) return;
          for (size_t v = 0; v < block.size(); ++v) {
            const auto [first, end] = std::equal_range(keys.begin(), keys.end(), block.variants[v].key);
            open[*first] = memberOf(block, v, static_cast<size_t>(end - first));
          }
          size_t ready = done;
          while (ready < order.size() && sets[order[ready]].members.back() <= block.variants.back().key)
            ++ready;
          parallelFor(ready - done, quiet, [&](size_t k) {
            std::vector<const Member*> used;
            for (const std::uint64_t key : sets[order[done + k]].members) {
              if (open.at(key).minorFrequency > 0) used.push_back(&open.at(key));
            }
            visit(order[done + k], used);
          });
          for (; done < ready; ++done) {
            for (const std::uint64_t key : sets[order[done]].members) {
              if (--open.at(key).openSets == 0) open.erase(key);
            }
          }
        });
  }

  double logP(const std::vector<const Member*>& used) const {
    const SetGenotypes set = genotypesOf(used);
    const auto score = [&] {
      return analysis_.jointScorer ? analysis_.jointScorer(set.variants, set.chromosome)
                                   : jointScoreOf(*analysis_.model, set.variants);
    };
    SetStatistics::Input input{set,
                               {},
                               spec_.weights,
                               score,
                               descriptorOf(analysis_.kind).isRobust ? &analysis_.test : nullptr,
                               spec_.rhos};
    for (const Member* member : used) input.frequencies.push_back(member->minorFrequency);
    return SetStatistics(std::move(input)).logP(spec_.method);
  }

  TestResult testAlone(const Member& member) const {
    if (descriptorOf(analysis_.kind).isRobust || analysis_.jointScorer)
      return testEach(genotypesOf({&member}), analysis_.test)[0];
    Vector genotypes(analysis_.analysed.size());
    for (size_t k = 0; k < member.carriers.people.size(); ++k)
      genotypes[member.carriers.people[k]] = member.carriers.values[k];
    return TestResult::from(scoreOf(*analysis_.model, genotypes));
  }

  size_t unused = 0;

 private:
  SetGenotypes genotypesOf(const std::vector<const Member*>& used) const {
    SetGenotypes set{{}, analysis_.analysed.size(), used[0]->variant.chromosome, source_.spec().readsDosages};
    for (const Member* member : used) {
      set.variants.push_back(&member->carriers);
      set.haploids.push_back(member->variant.haploids);
    }
    return set;
  }

  Member memberOf(const GenotypeBlock& block, size_t v, size_t sets) {
    const CallSummary& summary = block.summaries[v];
    if (!summary.varies() || summary.minorFrequency() > spec_.maxMaf ||
        !source_.spec().passes(summary, block.people)) {
      ++unused;
      return {{}, {}, 0, sets};
    }
    Member member{block.variants[v], minorAlleleCarriers(block, v), summary.minorFrequency(), sets};
    member.countsReference = summary.frequency() > 0.5;
    if (summary.called < block.people) fillMissing(member);
    return member;
  }

  void fillMissing(Member& member) const {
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

  const Analysis& analysis_;
  const GenotypeSource& source_;
  const SetSpec& spec_;
  Vector groupSizes_;
};

struct SetResult {
  size_t variants = 0;
  double logP = kNoValue;
  std::string note = sayLater("no variants in the genotypes");
};

SetResult testSet(const SetReader& reader, const std::vector<const Member*>& used) {
  if (used.empty()) return {0, kNoValue, sayLater("no variant varies and passes the filters")};
  if (used.size() > kMostVariants)
    return {used.size(), kNoValue, sayLater("too many variants: split the set")};
  const double logP = reader.logP(used);
  return {used.size(), logP, std::isnan(logP) ? sayLater("explained by the covariates") : "NA"};
}

VariantSet findSet(const SetSpec& spec, const GenotypeSource& source, const std::string& name,
                   std::optional<Mask> mask, const Work& work) {
  Notes ignored;
  SetSpec own = spec;
  if (mask) own.masks = {*mask};
  std::vector<VariantSet> sets = findSets(own, source, ignored, work);
  Strings names;
  for (const VariantSet& set : sets) names.push_back(set.name);
  std::erase_if(sets, [&](const VariantSet& set) { return set.name != name; });
  if (sets.empty()) {
    const Strings near = nearestNames(name, names);
    throw InputError(near.empty()
                         ? say("There is no set \"%1\". Check its name.", name)
                         : say("There is no set \"%1\". The nearest names are %2.", name, join(near, ", ")));
  }
  return std::ranges::max(sets, {}, [](const VariantSet& set) {
    return std::pair(set.mask != Mask::Synonymous, set.members.size());
  });
}

std::vector<SetDetail::Carrier> carriersOf(const Member& member) {
  const SparseGenotype& carriers = member.carriers;
  const Variant& variant = member.variant;
  std::vector<SetDetail::Carrier> found;
  for (size_t k = 0; k < carriers.people.size(); ++k) {
    if (carriers.values[k] > 0.5 && !std::ranges::binary_search(member.uncalled, carriers.people[k]))
      found.push_back({carriers.people[k], variant,
                       member.countsReference ? variant.reference : variant.alternate, carriers.values[k]});
  }
  return found;
}

}  // namespace

Notes scanSets(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
               const LineSink& sink, const Work& work) {
  Notes notes;
  SetReader reader(analysis, source, spec);
  std::vector<VariantSet> sets = findSets(spec, source, notes, work.part(0, 0.15));
  if (const std::optional<Chunk>& chunk = source.spec().chunk) {
    const size_t total = sets.size();
    sets.resize(chunk->end(total));
    sets.erase(sets.begin(), sets.begin() + static_cast<std::ptrdiff_t>(chunk->first(total)));
  }
  std::vector<SetResult> results(sets.size());
  reader.read(
      sets, [&](size_t set, const std::vector<const Member*>& used) { results[set] = testSet(reader, used); },
      work.part(0.15, 1));

  sink(std::string("SET\tCHROM\tPOS\tVARIANTS\tP\tLOG10P\tNOTE") + (spec.masks.empty() ? "\n" : "\tMASK\n"));
  size_t tested = 0;
  Strings untested;
  for (size_t s = 0; s < sets.size(); ++s) {
    const bool isPlaced = !sets[s].chromosome.empty();
    const double depth = minusLog10(results[s].logP);
    const std::optional<Mask> mask = sets[s].mask;
    const bool isEmptyMask = mask && sets[s].members.empty();
    Strings cells{sets[s].name,
                  isPlaced ? sets[s].chromosome : "NA",
                  isPlaced ? std::to_string(sets[s].position) : "NA",
                  std::to_string(results[s].variants),
                  formatProbability(depth),
                  formatNumber(depth),
                  isEmptyMask ? sayLater("no variants in this mask") : results[s].note};
    if (mask) cells.emplace_back(kMaskNames[static_cast<size_t>(*mask)]);
    sink(join(cells, "\t") + '\n');
    tested += std::isnan(depth) ? 0 : 1;
    if (std::isnan(depth) && !isEmptyMask) untested.push_back(sets[s].name);
  }
  notes.inform(say("Sets tested: %1.", tested));
  if (reader.unused > 0)
    notes.inform(say("Variants that do not vary or fail the filters: %1.", reader.unused));
  if (!untested.empty())
    notes.warn(say("Sets without a result, for the reason in their NOTE: %1 (%2).", untested.size(),
                   examples(untested)));
  return notes;
}

Table describeSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                  const std::string& name, const Work& work) {
  return detailSet(analysis, source, spec, name, std::nullopt, work).variants;
}

SetDetail detailSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                    const std::string& name, std::optional<Mask> mask, const Work& work) {
  const VariantSet set = findSet(spec, source, name, mask, work.part(0, 0.5));
  std::map<std::string, size_t> noCarriers;
  for (const Pick& pick : analysis.analysed.picks) noCarriers[pick.group] = 0;
  Strings header{"ID", "CHROM", "POS", "MAF", "WEIGHT", "BETA_MINOR", "P"};
  for (const auto& group : noCarriers) header.push_back("CARRIERS_" + group.first);
  if (set.mask) header.emplace_back("CONSEQUENCE");
  SetDetail detail{Table(header)};
  SetReader reader(analysis, source, spec);
  const auto describe = [&](size_t /*set*/, const std::vector<const Member*>& used) {
    for (const Member* member : used) {
      std::map<std::string, size_t> counts = noCarriers;
      for (SetDetail::Carrier& carrier : carriersOf(*member)) {
        ++counts[analysis.analysed.picks[carrier.person].group];
        detail.carriers.push_back(std::move(carrier));
      }
      const TestResult result = reader.testAlone(*member);
      Strings cells{member->variant.id,
                    member->variant.chromosome,
                    std::to_string(member->variant.position),
                    formatNumber(member->minorFrequency),
                    formatNumber(variantWeight(spec.weights, member->minorFrequency)),
                    formatNumber(result.beta),
                    formatProbability(minusLog10(logChiSquareTail(result.chiSquare, 1)))};
      for (const auto& group : counts) cells.push_back(std::to_string(group.second));
      const auto place = std::ranges::lower_bound(set.members, member->variant.key) - set.members.begin();
      if (set.mask) cells.emplace_back(kConsequenceNames[static_cast<size_t>(set.consequences[place])]);
      detail.variants.addRow(cells);
    }
  };
  reader.read({set}, describe, work.part(0.5, 1));
  return detail;
}

}  // namespace tailwise
