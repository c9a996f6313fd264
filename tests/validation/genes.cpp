// The gene tests: their level under the default test, and SKAT-O's integral against simulation.
#include <algorithm>

#include "core/numerics/distributions.h"
#include "core/workflow/power_tables.h"
#include "tests/support/awkward.h"
#include "tests/support/gene_laws.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {

bool robustGeneLevels() {
  constexpr size_t kPeople = 10'000;
  constexpr size_t kGenes = 100'000;
  using enum SetMethod;
  const std::vector methods{Burden, Skat, Joint, SkatO, AcatV, AcatO};
  Strings header = setMethodLabels();
  header.insert(header.begin(), "Cohort");
  printHeader(header);
  const GeneSource genes({.variants = 20, .maxMaf = 0.01}, {});
  bool holds = true;
  std::vector<test::AwkwardCohort> cohorts = test::awkwardCohorts();
  std::ranges::move(test::awkwardOutcomes(), std::back_inserter(cohorts));
  for (const test::AwkwardCohort& cohort : cohorts) {
    const DesignSpec& design = cohort.study.design;
    if ((cohort.hasCommonVariants && cohort.name != "A skewed laboratory value") || !hasSize(design.kind))
      continue;
    const Population population = populationOf(cohort.study, fitModel(cohort.study));
    RandomStream ofStudy(1, kGenes);
    SimulatedStudy study(population, ofStudy);
    population.kind() == TraitKind::Measured ? study.addEffects(Vector(kPeople)) : study.keepOutcomes();
    const SimulatedStudy::Prepared prepared =
        study.prepare({withUsualTest(design.kind), *design.tailCounts()});
    std::vector<Vector> logPs(kGenes);
    parallelFor(kGenes, {}, [&](size_t k) {
      RandomStream random(1, k);
      logPs[k] = testGene(genes.draw(kPeople, random), prepared, kPeople, SetWeights::Beta, methods);
    });
    Strings row{cohort.hasCommonVariants ? "skewed, z-extreme"
                                         : cohort.name.substr(cohort.name.find(", ") + 2)};
    for (size_t method = 0; method < methods.size(); ++method) {
      test::NullScan scan;
      for (const Vector& all : logPs) scan.minusLog10Ps.push_back(minusLog10(all[method]));
      row.push_back(fixed(scan.excessAt(1e-3), 2) + " / " + fixed(scan.excessAt(1e-4), 1));
      holds = holds && scan.excessAt(1e-3) < 1.4 && scan.excessAt(1e-4) < 2.3;
    }
    printRow(row);
  }
  return holds;
}

bool skatOAgainstSimulation() {
  const Vector leasts{0.5, 0.05, 0.005, 0.0005};
  printHeader({"Gene", "Least P 0.5", "0.05", "0.005", "0.0005"});
  double worst = 0;
  for (const test::GeneLaw& gene : test::geneLaws()) {
    Vector ratios(leasts.size());
    parallelFor(leasts.size(), {}, [&](size_t k) {
      const Vector scores = gene.scoresWithLeastP(leasts[k], real(k % 2));
      const size_t draws = std::max<size_t>(200'000, nearestCount(4000 / leasts[k]));
      ratios[k] = std::exp(gene.logSkatO(scores)) / gene.simulateSkatO(scores, draws);
    });
    Strings row{gene.name};
    for (const double ratio : ratios) {
      row.push_back(fixed(ratio));
      worst = std::max(worst, std::abs(ratio - 1));
    }
    printRow(row);
  }
  return worst < 0.1;
}

}  // namespace tailwise::validation
