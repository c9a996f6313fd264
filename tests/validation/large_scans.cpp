// The default test far in its tail, and among the relatives of a large sample.
#include <algorithm>
#include <atomic>
#include <cmath>
#include <tuple>

#include "core/association/analysis.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/workflow/analyses.h"
#include "tests/support/awkward.h"
#include "tests/support/rare_nulls.h"
#include "tests/support/scratch.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {
namespace {

/// Each allele is drawn by the bits of its frequency, 64 at a time, or for a rare one by the gaps between
/// them.
void drawCalls(double frequency, size_t people, RandomStream& random, std::span<std::uint64_t> calls) {
  constexpr std::uint64_t kLowBits = 0x5555'5555'5555'5555U;
  std::ranges::fill(calls, 0);
  if (frequency < 0.05) {
    for (size_t place = random.geometric(frequency); place < 2 * people;
         place += 1 + random.geometric(frequency))
      calls[place / 64] |= std::uint64_t{1} << (place % 64);
  } else {
    const size_t bits = nearestCount(32 * frequency);
    for (size_t bit = 0; bit < 5; ++bit) {
      for (std::uint64_t& word : calls)
        word = (bits >> bit & 1) != 0 ? word | random.bits() : word & random.bits();
    }
    calls.back() &= ~std::uint64_t{0} >> (64 * calls.size() - 2 * people);
  }
  for (std::uint64_t& word : calls)
    word = ((word | word >> 1) & kLowBits) | (word & word >> 1 & kLowBits) << 1;
}

/// The variants that vary, and those of them that reach 1e-5 and 1e-6.
std::array<double, 3> countDeepTails(const Analysis& analysis, size_t variants, bool areRare,
                                     std::uint64_t seed) {
  constexpr size_t kTogether = 2000;
  const std::array limits{-1.0, chiSquareCritical(1e-5, 1), chiSquareCritical(1e-6, 1)};
  std::array<std::atomic<size_t>, 3> counts{};
  parallelFor(variants / kTogether, {}, [&](size_t k) {
    RandomStream random(seed, k);
    thread_local GenotypeBlock block;
    block.people = analysis.analysed.size();
    block.variants.resize(kTogether);
    block.makeRoom();
    for (size_t v = 0; v < kTogether; ++v)
      drawCalls(areRare ? 0.001 * std::pow(50, random.uniform()) : 0.06 + 0.44 * random.uniform(),
                block.people, random, {block.callsOf(v), block.words()});
    block.summarize();
    Indices varying = allIndices(kTogether);
    std::erase_if(varying, [&](size_t v) { return !block.summaries[v].varies(); });
    std::vector<TestResult> results(kTogether);
    BlockTest(analysis.test)(block, varying, results);
    for (size_t level = 0; level < limits.size(); ++level)
      counts[level] += static_cast<size_t>(std::ranges::count_if(
          results, [&](const TestResult& result) { return result.chiSquare > limits[level]; }));
  });
  return {real(counts[0].load()), real(counts[1].load()), real(counts[2].load())};
}

/// The z of each variant by generalised least squares with the true covariance of sibships of four.
Vector zsOfTrueModel(Study& study, Vector trait, double share) {
  const auto whiten = [shrinkage = 1 - std::sqrt((1 - share) / (1 + 3 * share))](Vector values) {
    const double overall = mean(values);
    for (size_t first = 0; first < values.size(); first += 4) {
      const double own = mean(Values(values).subspan(first, 4)) - overall;
      for (double& value : std::span(values).subspan(first, 4)) value -= overall + shrinkage * own;
    }
    return values;
  };
  trait = whiten(std::move(trait));
  const GenotypeSource source(study.genotypes, *prepare(study).roster);
  Vector zs;
  GenotypeStream(source, {allIndices(trait.size())}, {}).forEachBlock({}, [&](const GenotypeBlock& block) {
    for (size_t v = 0; v < block.size(); ++v) {
      const Vector own = whiten(block.genotypes(v));
      zs.push_back(dot(own, trait) / std::sqrt(dot(own, own)));
    }
  });
  return zs;
}

}  // namespace

bool deepLevels() {
  constexpr size_t kVariants = 17'500'000;
  printHeader({"Cohort", "Variants", "Tested", "At 1e-5", "At 1e-6"});
  std::array<double, 3> all{};
  std::uint64_t seed = 0;
  bool holds = true;
  for (test::AwkwardCohort& cohort : test::awkwardCohorts()) {
    if (cohort.name != "Rare variants, normal trait" && cohort.name != "Rare variants, skewed, y-extreme" &&
        cohort.name != "Rare variants, tails of 100 and 900")
      continue;
    const Stages stages = prepare(cohort.study);
    const Analysis analysis =
        prepareAnalysis(*stages.cohort, *stages.selection, rowsOf(stages.selection->picks), {});
    for (const bool areRare : {false, true}) {
      const std::array<double, 3> counts = countDeepTails(analysis, kVariants, areRare, ++seed);
      printRow({cohort.name.substr(cohort.name.find(", ") + 2), areRare ? "0.1 to 5%" : "Common",
                fixed(counts[0], 0), fixed(1e5 * counts[1] / counts[0], 2),
                fixed(1e6 * counts[2] / counts[0], 2)});
      holds = holds && 1e6 * counts[2] / counts[0] < 2;
      std::ranges::transform(all, counts, all.begin(), std::plus());
    }
  }
  printRow({"All", "", fixed(all[0], 0), fixed(1e5 * all[1] / all[0], 2), fixed(1e6 * all[2] / all[0], 2)});
  return holds;
}

bool rareAllelesInFamilies() {
  using Kind = test::RareNulls::Kind;
  constexpr size_t kCohorts = 4;
  printHeader({"People", "Prevalence", "Variants", "Founders' alleles", "At 1e-2", "At 1e-3", "At 1e-4"});
  bool holds = true;
  for (const test::RareNulls& world : std::vector<test::RareNulls>{{2000, 0.05},
                                                                   {2000, 0.05, true, Kind::Calls, 10, 60},
                                                                   {2000, 0.3},
                                                                   {2000, 0},
                                                                   {2000, 0.05, true, Kind::Burdens, 2, 20},
                                                                   {2000, 0.05, false, Kind::Dosages, 2, 20},
                                                                   {2000, 0, false, Kind::Dosages, 2, 20}}) {
    Vector mean(3);
    for (size_t cohort = 0; cohort < kCohorts; ++cohort)
      addScaled(mean, 1.0 / kCohorts, world.excesses(100'000, cohort + 1));
    printRow({world.areSiblings ? "Siblings" : "Strangers",
              world.prevalence > 0 ? formatNumber(world.prevalence) : "Normal trait",
              std::array{"Calls", "Burdens", "Dosages"}[static_cast<size_t>(world.kind)],
              formatNumber(world.fewest) + " to " + formatNumber(world.most), fixed(mean[0], 2),
              fixed(mean[1], 2), fixed(mean[2], 2)});
    holds = holds && mean[1] < 1.4 && mean[2] < 2;
  }
  return holds;
}

bool sparseModel() {
  printHeader({"Siblings", "Selected", "Shared variance", "Model", "λ", "At 1e-3",
               "Correlation of z with all pairs'", "With the true model's"});
  bool holds = true;
  for (const auto& [people, selected, share] : {std::tuple<size_t, size_t, double>(5000, 5000, 0.1),
                                                {5000, 5000, 0.3},
                                                {20'000, 20'000, 0.3},
                                                {20'000, 4000, 0.3}}) {
    RandomStream random(people, selected);
    Vector trait = test::normals(people, random);
    const Vector shared = test::normals(people, random);
    for (size_t i = 0; i < people; ++i) trait[i] += std::sqrt(share / (1 - share)) * shared[i / 4];
    Study study = test::studyOf({{"y", trait}}, {"y"});
    study.design = {.kind = DesignKind::ZExtreme, .n = selected};
    Indices rows = rowsOf(prepare(study).selection->picks);
    std::ranges::sort(rows);
    const test::Scratch folder;
    test::writeGenome(folder.path("g"), rows, 20'000, test::siblings);
    study.genotypes.files = {folder.path("g.bed")};
    Vector dense;
    double denseToTruth = kNoValue;
    const Vector truth = people == selected ? zsOfTrueModel(study, trait, share) : Vector();
    for (const StructureKind kind :
         {people == 5000 ? StructureKind::Mixed : StructureKind::Components, StructureKind::Sparse}) {
      study.test.structure = kind;
      std::string lines;
      runAnalysis(Step::Scan, study, prepare(study), [&](std::string_view more) { lines += more; },
                  {{}, [&](std::shared_ptr<const Structure> found) { study.structure = std::move(found); }},
                  {});
      const Table table = fromLines(lines, {});
      test::NullScan scan;
      Vector zs;
      for (size_t row = 0; row < table.rowCount(); ++row) {
        scan.minusLog10Ps.push_back(test::numberAt(table, "LOG10P", row));
        zs.push_back(std::copysign(std::sqrt(test::numberAt(table, "CHISQ", row)),
                                   test::numberAt(table, "BETA", row)));
      }
      const auto correlationWith = [&](const Vector& other) {
        return other.empty() ? kNoValue : dot(other, zs) / std::sqrt(dot(other, other) * dot(zs, zs));
      };
      printRow({std::to_string(people), std::to_string(selected), formatNumber(share),
                kStructureNames[static_cast<size_t>(kind)], fixed(scan.lambda(), 2),
                fixed(scan.excessAt(1e-3), 2), formatNumber(correlationWith(dense), 4),
                formatNumber(correlationWith(truth), 4)});
      if (kind == StructureKind::Mixed) {
        dense = zs;
        denseToTruth = correlationWith(truth);
      }
      // No model can be near both the true one and a dense one that is far from it.
      const bool agrees =
          !(correlationWith(truth) <= 0.99) && (denseToTruth <= 0.99 || !(correlationWith(dense) <= 0.99));
      holds = holds && (kind != StructureKind::Sparse || (scan.lambda() < 1.08 && agrees));
    }
  }
  return holds;
}

}  // namespace tailwise::validation
