#include "core/association/set_scan.h"

#include <algorithm>
#include <cmath>

#include "core/association/set_reader.h"
#include "core/numerics/cauchy.h"
#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

struct SetResult {
  size_t variants = 0;
  double logP = kNoValue;
  std::string note;
  TestResult burden;
  /// For each group of the analysed.
  Indices carriers;
};

/// Those who have an allele, or under the recessive model two.
Indices carriersByGroup(const Analysis& analysis, const SetMembers& used) {
  Indices counts(analysis.groups.levels.size());
  std::vector<float> alleles(analysis.groups.codes.size());
  const float least = analysis.geneticModel == GeneticModel::Recessive ? 1.5F : 0.5F;
  for (const SetMember* member : counts.empty() ? SetMembers() : used) {
    member->forEachCarrier([&](size_t person, double copies) {
      const bool wasCounted = alleles[person] > least;
      alleles[person] += static_cast<float>(copies);
      counts[analysis.groups.codes[person]] += !wasCounted && alleles[person] > least ? 1 : 0;
    });
  }
  return counts;
}

SetResult testSet(const Analysis& analysis, const SetReader& reader, const SetSpec& spec,
                  const VariantSet& set, const SetMembers& used) {
  if (used.empty()) return {0, kNoValue, sayLater("no variant varies and passes the filters")};
  SetResult result;
  result.variants = used.size();
  result.carriers = carriersByGroup(analysis, used);
  const auto onX =
      std::ranges::find_if(used, [](const SetMember* member) { return member->variant.haploids != nullptr; });
  if (onX != used.end() && !analysis.suitsModel((*onX)->variant.haploids)) {
    result.note = kNeedsSex;
    return result;
  }
  SetTester tester(SetTester::Test::of(analysis), reader.inputOf(set, used));
  result.burden = tester.burdenEffect();
  if (!tester.isFeasible(spec.method)) {
    result.note = sayLater("too many variants: split the set");
    return result;
  }
  result.logP = tester.logP(spec.method);
  if (std::isnan(result.logP))
    result.note = result.burden.note.empty() ? sayLater("explained by the covariates") : result.burden.note;
  return result;
}

/// A chunk has all masks of its genes.
void keepChunk(std::vector<VariantSet>& sets, const Chunk& chunk, size_t masks) {
  const size_t genes = sets.size() / masks;
  sets.resize(masks * chunk.end(genes));
  sets.erase(sets.begin(), sets.begin() + static_cast<std::ptrdiff_t>(masks * chunk.first(genes)));
}

std::string headerOfSets(const Analysis& analysis, bool hasMasks) {
  std::string header = std::string("SET\tCHROM\tPOS\tVARIANTS\tP\tLOG10P\tNOTE") +
                       (hasMasks ? "\tMASK" : "") + "\tBETA\tSE\tLOW\tHIGH\tBURDEN_P\tSCORE_SE\tN";
  for (const std::string& group : analysis.groups.levels)
    header.append("\t").append(kCarriersPrefix).append(group);
  return header + (hasMasks ? "\tGENE_P" : "") + "\tSET_METHOD\tMODEL\n";
}

Strings cellsOfSet(const Analysis& analysis, const VariantSet& set, const SetResult& result) {
  const bool isPlaced = !set.chromosome.empty();
  const double depth = minusLog10(result.logP);
  const TestResult& burden = result.burden;
  std::string note = result.note.empty() ? "NA" : result.note;
  if (set.members.empty())
    note = set.maskName.empty() ? (set.wasFiltered ? sayLater("no variant varies and passes the filters")
                                                   : sayLater("no variants in the genotypes"))
                                : sayLater("no variants in this mask");
  Strings cells{set.name,
                isPlaced ? set.chromosome : "NA",
                isPlaced ? std::to_string(set.position) : "NA",
                std::to_string(result.variants),
                formatProbability(depth),
                formatNumber(depth),
                note};
  if (!set.maskName.empty()) cells.push_back(set.maskName);
  for (const double value : {burden.beta, burden.se, burden.low, burden.high})
    cells.push_back(formatNumber(value));
  cells.insert(cells.end(), {formatProbability(minusLog10(logChiSquareTail(burden.chiSquare, 1))),
                             formatNumber(burden.scoreSe), std::to_string(analysis.analysed.size())});
  for (size_t group = 0; group < analysis.groups.levels.size(); ++group)
    cells.push_back(std::to_string(result.carriers.empty() ? 0 : result.carriers[group]));
  return cells;
}

}  // namespace

double logGeneP(const Strings& masks, Values logPs) {
  Vector counted;
  for (size_t k = 0; k < masks.size(); ++k) {
    if (!isControlMask(masks[k]) && !std::isnan(logPs[k])) counted.push_back(logPs[k]);
  }
  return counted.size() == 1 ? counted[0] : logCauchyP(counted, Vector(counted.size(), 1));
}

Notes scanSets(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
               const LineSink& sink, const Work& work) {
  Notes notes;
  SetReader reader(analysis, source, spec);
  std::vector<VariantSet> sets = findSets(spec, source, notes, work.part(0, 0.15));
  const Strings masks = spec.maskNames();
  const size_t rowsOfGene = std::max<size_t>(1, masks.size());
  if (source.spec().chunk) keepChunk(sets, *source.spec().chunk, rowsOfGene);
  std::vector<SetResult> results(sets.size());
  reader.read(
      sets,
      [&](size_t set, const SetMembers& used) {
        results[set] = testSet(analysis, reader, spec, sets[set], used);
      },
      work.part(0.15, 1));

  sink(headerOfSets(analysis, !masks.empty()));
  const bool isRecessive = analysis.geneticModel == GeneticModel::Recessive;
  const std::string ending =
      join({kSetMethodNames[static_cast<size_t>(isRecessive ? SetMethod::Burden : spec.method)],
            nameOf(analysis.geneticModel)},
           "\t");
  Vector logPs;
  for (const SetResult& result : results) logPs.push_back(result.logP);
  Strings untested;
  for (size_t s = 0; s < sets.size(); ++s) {
    Strings cells = cellsOfSet(analysis, sets[s], results[s]);
    if (!masks.empty())
      cells.push_back(formatProbability(
          minusLog10(logGeneP(masks, Values(logPs).subspan(s - s % rowsOfGene, rowsOfGene)))));
    cells.push_back(ending);
    sink(join(cells, "\t") + '\n');
    const bool isExpected =
        (!masks.empty() && results[s].variants == 0) || results[s].note == kSameUnderModel;
    if (std::isnan(logPs[s]) && !isExpected) untested.push_back(sets[s].name);
  }
  notes.inform(
      say("Sets tested: %1.", std::ranges::count_if(logPs, [](double logP) { return !std::isnan(logP); })));
  if (!masks.empty())
    notes.inform(say("Masks of a gene in which no variant varies and passes the filters: %1.",
                     std::ranges::count(results, size_t{0}, &SetResult::variants)));
  if (isRecessive)
    notes.inform(
        say("Two qualifying alleles of a set are taken to lie on different copies of the gene. Sets in which "
            "nobody has two: %1.",
            std::ranges::count(results, kSameUnderModel, &SetResult::note)));
  notes.append(reader.notes());
  if (!untested.empty())
    notes.warn(say("Sets without a result, for the reason in their NOTE: %1 (%2).", untested.size(),
                   examples(untested)));
  return notes;
}

}  // namespace tailwise
