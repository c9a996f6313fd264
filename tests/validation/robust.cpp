// What the robust test finds, and what the closed form promises of it.

#include <algorithm>
#include <iostream>

#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/power/planning.h"
#include "core/power/simulation.h"
#include "core/workflow/power_tables.h"
#include "tests/support/awkward.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {
namespace {

using Residual = double (*)(RandomStream&);

double normalResidual(RandomStream& random) { return random.normal(); }
double logNormalResidual(RandomStream& random) { return std::exp(random.normal()) / 2.161; }
double heavyResidual(RandomStream& random) {
  const Vector four = test::normals(4, random);
  return random.normal() / std::sqrt(dot(four, four) / 2);
}

/// All have an SD of 1.
constexpr std::array<std::pair<const char*, Residual>, 3> kShapes{
    {{"Normal", normalResidual}, {"Log-normal", logNormalResidual}, {"t₄", heavyResidual}}};

Study studyWith(Residual residual, Vector trait, RandomStream& random) {
  const Vector covariate = test::normals(trait.size(), random);
  for (size_t i = 0; i < trait.size(); ++i) trait[i] += 0.5 * covariate[i] + residual(random);
  return test::studyOf({{"y", trait}, {"x", covariate}}, {"y", {"x"}});
}

TestResult testIn(const Stages& stages, TestKind kind, const Vector& genotypes) {
  const Analysis analysis =
      prepareAnalysis(*stages.cohort, *stages.selection, allIndices(genotypes.size()), {kind});
  return testCalls(analysis.test, gather(genotypes, analysis.analysed.rows));
}

struct Averages {
  std::array<double, 2> minusLog10P{};
  std::array<double, 2> beta{};
};

/// Of the robust test, then of the complete-case one.
Averages averagesOf(Residual residual, DesignKind design, double beta) {
  constexpr size_t kStudies = 400;
  Averages averages;
  for (size_t k = 0; k < kStudies; ++k) {
    RandomStream random(1, k);
    const Vector genotypes = test::genotypesOf(10'000, 0.3, 0, random);
    Vector effects(genotypes.size());
    addScaled(effects, beta, genotypes);
    Study study = studyWith(residual, effects, random);
    study.design.kind = design;
    study.design.n = 1000;
    const Stages stages = prepare(study);
    for (const size_t t : {0, 1}) {
      const TestResult result = testIn(stages, t == 0 ? TestKind::Robust : TestKind::CompleteCase, genotypes);
      averages.minusLog10P[t] += minusLog10(logChiSquareTail(result.chiSquare, 1)) / kStudies;
      averages.beta[t] += result.beta / kStudies;
    }
  }
  return averages;
}

/// The closed form less the simulation, in points, where the closed form promises 70%.
double optimismOf(const PowerModel& model, DesignTest pair, TailCounts counts, const EffectSpec& effect) {
  constexpr double kPromised = 0.7;
  const double beta = detectableEffect(model, model.information(pair, counts), effect, kPromised);
  const RejectionRates rates =
      simulateVariant(model.population(), effect, beta, {{pair, counts}}, {4000, 1, effect.alpha}, {});
  return 100 * (kPromised - rates[0].rate());
}

}  // namespace

bool robustEffects() {
  printHeader(
      {"Residuals", "Design", "True effect", "Mean BETA", "Complete-case", "Mean −log10 P", "Complete-case"});
  bool holds = true;
  for (const auto& [name, residual] : kShapes) {
    for (const DesignKind design : {DesignKind::ZExtreme, DesignKind::YExtreme}) {
      const double beta = residual == logNormalResidual ? 0.03 : 0.1;
      const Averages found = averagesOf(residual, design, beta);
      printRow({name, nameOf(design), fixed(beta, 2), fixed(found.beta[0]), fixed(found.beta[1]),
                fixed(found.minusLog10P[0], 2), fixed(found.minusLog10P[1], 2)});
      if (residual != normalResidual) continue;
      holds = holds && found.minusLog10P[0] >= 0.95 * found.minusLog10P[1] &&
              std::abs(found.beta[0] / beta - 1) < 0.1;
    }
  }
  return holds;
}

bool promisedPower() {
  constexpr size_t kPeople = 5000;
  const std::vector<DesignTest> pairs{withUsualTest(DesignKind::Random), withUsualTest(DesignKind::YExtreme),
                                      withUsualTest(DesignKind::ZExtreme),
                                      withClassicTest(DesignKind::YExtreme),
                                      withClassicTest(DesignKind::ZExtreme)};
  Strings header{"Cohort", "Tails", "MAF", "α"};
  for (const DesignTest pair : pairs) header.push_back(pair.designName() + ' ' + nameOf(pair.test));
  printHeader(header);
  double worst = 0;
  const auto printCase = [&](const std::string& name, const PowerModel& model, TailCounts counts, double maf,
                             double alpha) {
    Strings row{name, std::to_string(counts.lower) + '/' + std::to_string(counts.upper), formatNumber(maf),
                formatNumber(alpha)};
    for (const DesignTest pair : pairs) {
      const double optimism = optimismOf(model, pair, counts, {{maf}, std::nullopt, std::nullopt, 1, alpha});
      row.push_back(fixed(optimism, 1));
      if (pair.test == TestKind::Robust) worst = std::max(worst, std::abs(optimism));
    }
    printRow(row);
  };
  const PowerModel described(Population::of(DescribedCohort{kPeople, 1, {"normal:1:0.5"}}, 1));
  printCase("Described", described, {250, 250}, 0.3, 5e-8);
  printCase("Described", described, {250, 250}, 0.3, 0.01);
  printCase("Described", described, {250, 250}, 0.05, 5e-8);
  printCase("Described", described, {100, 400}, 0.1, 5e-8);
  for (const auto& [name, residual] : kShapes) {
    RandomStream random(2, 0);
    const Study study = studyWith(residual, Vector(kPeople), random);
    const PowerModel model(populationOf(study, fitModel(study)));
    printCase(name, model, {250, 250}, 0.3, 5e-8);
    printCase(name, model, {150, 350}, 0.1, 1e-4);
  }
  std::cout << "\nLargest difference for the robust test: " << fixed(worst, 1) << " points.\n";
  return worst < 3;
}

}  // namespace tailwise::validation
