// Lumley et al.: the level of the weighted tests, and their Table 1 on marker-informed selection.

#include <cmath>
#include <iostream>

#include "core/estimation/estimator.h"
#include "core/numerics/summary.h"
#include "core/power/many_traits.h"
#include "tests/support/simulated.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {
namespace {

constexpr size_t kMarkerReplicates = 2000;

struct PublishedPower {
  double marker;
  double functional;
  /// By phenotype only, balanced, and marker first.
  std::array<double, 3> ses;
};

constexpr std::array<PublishedPower, 6> kTable{{{0.1, 0.05, {0.099, 0.093, 0.089}},
                                                {0.1, 0.09, {0.075, 0.070, 0.068}},
                                                {0.05, 0.025, {0.14, 0.12, 0.11}},
                                                {0.05, 0.045, {0.10, 0.09, 0.09}},
                                                {0.01, 0.005, {0.32, 0.25, 0.19}},
                                                {0.01, 0.009, {0.23, 0.18, 0.15}}}};

std::array<double, 3> estimatesByStrategy(const PublishedPower& row, size_t replicate) {
  RandomStream random(5, replicate);
  const Vector functional = test::genotypesOf(12000, row.functional, 0, random);
  Vector marker = functional;
  for (double& copies : marker) {
    for (size_t free = 2 - nearestCount(copies); free > 0; --free)
      copies += real(random.chance((row.marker - row.functional) / (1 - row.functional)));
  }
  Vector trait = test::normals(marker.size(), random);
  addScaled(trait, 0.25, functional);
  Study study = test::studyOf({{"y", trait}, {"marker", marker}}, {"y"});
  study.design.kind = DesignKind::CaseCohort;
  study.design.reference = 1000;
  study.design.seed = replicate;
  const Stages stages = fitModel(study);
  std::array<double, 3> estimates{};
  for (size_t k = 0; k < 3; ++k) {
    Table plan({"NAME", "PHENOTYPE", "COVARIATES", "TAIL", "N", "MARKER", "STRATEGY"});
    plan.addRow({"tail", "y", "none", "upper", "200", k == 0 ? "" : "marker",
                 std::array{"", "balanced", "marker-first"}[k]});
    const Selection selection =
        selectCaseCohort(stages.roster, study.design, {std::make_shared<const Table>(plan)});
    Notes ignored;
    const AnalysedPeople analysed =
        findAnalysed(*stages.cohort, selection, allIndices(trait.size()), ignored);
    estimates[k] = Estimator(*stages.cohort, selection, analysed, {EstimateMethod::Weighted}, "")
                       .fit({Matrix::fromColumn(gather(functional, analysed.rows)), {"g"}})
                       .term("g")
                       .beta;
  }
  return estimates;
}

}  // namespace

bool weightedLevels() {
  constexpr size_t kTests = 30000;
  bool holds = true;
  printHeader({"Reference sample", "Level", "Weighted", "Stabilised", "Unweighted"});
  // The second design shows where the variance estimate begins to fail, and is not held to the level.
  for (const auto& [spec, effect] :
       {std::pair{ManyTraitsSpec{3, 0.7, 1000, 100}, 1.0}, {{2, 0.5, 200, 400}, 0.5}}) {
    for (const double alpha : {0.05, 0.001}) {
      const RejectionRates rates =
          simulateManyTraits(TraitPanel::described(spec, 4000), 0.3, 0, effect, {kTests, 1, alpha}, {});
      printRow({std::to_string(spec.reference), formatNumber(alpha), fixed(rates[0].rate(), 4),
                fixed(rates[1].rate(), 4), fixed(rates[2].rate(), 4)});
      const double most = alpha + kMostErrors * std::sqrt(alpha / kTests);
      holds = holds && (spec.reference < 1000 || (rates[0].rate() < most && rates[1].rate() < most));
    }
  }
  return holds;
}

bool lumleyTable() {
  printHeader({"Marker MAF", "Functional MAF", "SE: phenotype only", "Balanced", "Marker first",
               "Ratio: balanced", "Marker first"});
  double worst = 0;
  bool isOrdered = true;
  for (const PublishedPower& row : kTable) {
    std::array<Vector, 3> estimates{Vector(kMarkerReplicates), Vector(kMarkerReplicates),
                                    Vector(kMarkerReplicates)};
    parallelFor(kMarkerReplicates, {}, [&](size_t replicate) {
      const std::array<double, 3> found = estimatesByStrategy(row, replicate);
      for (size_t k = 0; k < 3; ++k) estimates[k][replicate] = found[k];
    });
    const std::array ses{standardDeviation(estimates[0]), standardDeviation(estimates[1]),
                         standardDeviation(estimates[2])};
    Strings cells{formatNumber(row.marker), formatNumber(row.functional)};
    for (size_t k = 0; k < 3; ++k) cells.push_back(fixed(ses[k]) + " (" + formatNumber(row.ses[k]) + ')');
    for (size_t k = 1; k < 3; ++k) {
      cells.push_back(fixed(ses[k] / ses[0], 2) + " (" + fixed(row.ses[k] / row.ses[0], 2) + ')');
      worst = std::max(worst, std::abs(ses[k] / ses[0] - row.ses[k] / row.ses[0]));
    }
    isOrdered = isOrdered && ses[0] > ses[1] && ses[1] > ses[2];
    printRow(cells);
  }
  std::cout << "\nLargest difference in a ratio: " << fixed(worst, 2) << ".\n";
  return isOrdered && worst < 0.1;  // The paper's two digits leave a ratio uncertain by up to 0.1.
}

}  // namespace tailwise::validation
