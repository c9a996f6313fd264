// Bjørnland et al. (2018), section 5: power and level of the single-variant tests, and the level of the gene
// tests.

#include <cmath>
#include <iostream>

#include "core/power/closed_form.h"
#include "core/power/simulation.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {
namespace {

constexpr size_t kReplicates = 4000;
constexpr double kPaperReplicates = 10000;

/// One column of Table 1 and of Table 3, in thousandths and in the order of kDesignTests.
struct Published {
  size_t people;
  double beta;
  Vector frequencies;
  std::array<int, 9> power;
  std::array<int, 9> level;
};

std::vector<Published> published() {
  // The paper prints β = 0.15 for the last column, but its figures are those of 0.16 and contradict its
  // Table 2.
  return {
      {2000,
       0.45,
       {0.4, 0.1},
       {827, 527, 416, 576, 113, 799, 797, 658, 722},
       {50, 50, 53, 52, 63, 49, 49, 30, 27}},
      {2000,
       0.45,
       {0.25},
       {869, 586, 475, 640, 119, 850, 850, 792, 850},
       {51, 50, 49, 48, 56, 51, 50, 50, 50}},
      {10000,
       0.21,
       {0.4, 0.1},
       {856, 567, 451, 610, 111, 833, 833, 690, 760},
       {49, 51, 51, 52, 54, 49, 49, 31, 27}},
      {10000,
       0.21,
       {0.25},
       {894, 626, 500, 662, 114, 868, 868, 821, 868},
       {52, 51, 52, 51, 50, 51, 51, 50, 51}},
      {20000,
       0.15,
       {0.4, 0.1},
       {856, 575, 462, 615, 118, 830, 830, 695, 766},
       {48, 46, 48, 48, 50, 48, 48, 30, 28}},
      {20000,
       0.16,
       {0.25},
       {934, 690, 560, 732, 131, 914, 914, 873, 914},
       {52, 52, 50, 51, 52, 52, 52, 51, 52}},
  };
}

Population describedPopulation(size_t people, size_t frequencies) {
  return Population::of(DescribedCohort{people, 4, {"normal:1:10", "binary:0.5:5"}}, frequencies);
}

bool printRates(bool isNull) {
  Strings header{isNull ? "Type-1 error: ours (paper)" : "Power: closed form, simulated (paper)"};
  std::vector<Strings> rows;
  rows.reserve(kDesignTests.size());
  for (const DesignTest pair : kDesignTests) rows.push_back({pair.designName() + ' ' + nameOf(pair.test)});
  double worst = 0;
  for (const Published& column : published()) {
    header.push_back("N " + std::to_string(column.people) +
                     (column.frequencies.size() > 1 ? ", p 0.4/0.1" : ", p 0.25"));
    const PowerModel model(describedPopulation(column.people, column.frequencies.size()));
    const EffectSpec effect{column.frequencies, isNull ? 0 : column.beta, std::nullopt, 1, 0.05};
    std::vector<Scenario> scenarios;
    scenarios.reserve(kDesignTests.size());
    for (const DesignTest pair : kDesignTests)
      scenarios.push_back({pair, TailCounts::even(column.people / 2)});
    const RejectionRates rates = simulateVariant(model.population(), effect, *effect.beta, scenarios,
                                                 {kReplicates, header.size(), 0.05}, {});
    for (size_t k = 0; k < rates.size(); ++k) {
      const double paper = (isNull ? column.level : column.power)[k] / 1000.0;
      const double formula = model.power(model.information(kDesignTests[k], scenarios[k].counts), effect);
      rows[k].push_back((isNull ? "" : fixed(formula) + ", ") + fixed(rates[k].rate()) + " (" + fixed(paper) +
                        ')');
      worst =
          std::max(worst, std::abs(rates[k].rate() - paper) /
                              std::sqrt(paper * (1 - paper) * (1.0 / kReplicates + 1 / kPaperReplicates)));
    }
  }
  printHeader(header);
  for (const Strings& row : rows) printRow(row);
  std::cout << "\nLargest difference: " << fixed(worst, 1) << " Monte Carlo SEs.\n";
  return worst < kMostErrors;
}

}  // namespace

bool bjornlandTables() {
  const bool hasPower = printRates(false);
  return printRates(true) && hasPower;
}

bool geneLevels() {
  constexpr size_t kCohorts = 100;
  constexpr size_t kGenes = 2000;
  constexpr std::array kLevels{1e-3, 1e-4};
  const Population population = describedPopulation(5000, 1);
  const GeneSource genes({}, {});
  bool holds = true;
  printHeader({"Design and test", "Burden at 1e-3", "Burden at 1e-4", "SKAT at 1e-3", "SKAT at 1e-4"});
  for (const DesignTest pair : kDesignTests) {
    if (!isExtreme(pair.design) || (pair.test != TestKind::CompleteCase && pair.test != TestKind::AllCase))
      continue;
    std::vector<std::array<double, 4>> rejections(kCohorts);
    parallelFor(kCohorts, {}, [&](size_t cohort) {
      RandomStream random(1, cohort);
      SimulatedStudy study(population, random);
      study.addEffects(Vector(study.size()));
      const SimulatedStudy::Prepared prepared = study.prepare({pair, TailCounts::even(2500)});
      for (size_t gene = 0; gene < kGenes; ++gene) {
        const std::array<double, 2> logPs =
            testGene(genes.draw(study.size(), random), prepared, study.size(), SetWeights::Beta);
        for (size_t k = 0; k < 4; ++k)
          rejections[cohort][k] += real(logPs[k / 2] <= std::log(kLevels[k % 2]));
      }
    });
    Strings row{pair.designName() + ' ' + nameOf(pair.test)};
    for (size_t k = 0; k < 4; ++k) {
      double total = 0;
      for (const std::array<double, 4>& counts : rejections) total += counts[k];
      const double expected = kLevels[k % 2] * kCohorts * kGenes;
      row.push_back(fixed(total / kCohorts / kGenes, 6));
      holds = holds && total < expected + kMostErrors * std::sqrt(expected);
    }
    printRow(row);
  }
  return holds;
}

}  // namespace tailwise::validation
