#include "core/exact/exact_test.h"

#include <algorithm>

#include "core/exact/enumeration.h"
#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

using enumeration::kSkippedDepth;
using enumeration::Window;

double logPermutationP(ExactStatistic statistic, const CarrierTable& table, double threshold) {
  const Window window =
      enumeration::hypergeometricWindow(table, enumeration::logHypergeometric(table) - kSkippedDepth);
  const double fisherLimit = window.at(table.caseCarriers) + 1e-9;
  double logP = -kInfinity;
  for (std::int64_t count = window.first; count <= window.last(); ++count) {
    const bool isAsExtreme = statistic == ExactStatistic::Fisher
                                 ? window.at(count) <= fisherLimit
                                 : exactStatistic(statistic, {table.controls, table.cases,
                                                              table.carriers() - count, count}) >= threshold;
    if (isAsExtreme) logP = logAdd(logP, window.at(count));
  }
  return logP;
}

/// log Σ exp(logs[k]) over the statistics that reach the threshold, where the plain sum would underflow.
double deepRowSum(const Vector& logs, const Vector& statistics, double threshold) {
  double total = -kInfinity;
  for (size_t k = 0; k < logs.size(); ++k) {
    if (statistics[k] >= threshold && logs[k] > total - kSkippedDepth) total = logAdd(total, logs[k]);
  }
  return total;
}

double logUnconditionalP(ExactStatistic statistic, const CarrierTable& table, double threshold) {
  constexpr double kMostTables = 5e8;
  const double share = real(table.carriers()) / real(table.people());
  const double floor = enumeration::logBinomial(table.controlCarriers, table.controls, share) +
                       enumeration::logBinomial(table.caseCarriers, table.cases, share) - kSkippedDepth;
  const Window controls = enumeration::binomialWindow(table.controls, share, floor);
  const Window cases = enumeration::binomialWindow(table.cases, share, floor);
  enumeration::requireFeasible(real(controls.logs.size()) * real(cases.logs.size()), kMostTables);
  const enumeration::StatisticGrid grid(statistic, {table.controls, table.cases, controls.first, cases.first},
                                        {table.controls, table.cases, controls.last(), cases.last()});
  Vector probabilities = controls.logs;
  for (double& value : probabilities) value = std::exp(value);
  Vector statistics;
  double logP = -kInfinity;
  for (std::int64_t count = cases.first; count <= cases.last(); ++count) {
    grid.row(count, statistics);
    double total = 0;
    for (size_t k = 0; k < statistics.size(); ++k) total += statistics[k] >= threshold ? probabilities[k] : 0;
    logP = logAdd(logP, cases.at(count) + (total > 1e-280 || floor > -600
                                               ? std::log(total)
                                               : deepRowSum(controls.logs, statistics, threshold)));
  }
  return logP;
}

}  // namespace

Fields ExactTest::fields() {
  return {
      choiceField({"statistic", say("Statistic"),
                   say("The likelihood ratio and Firth's version hold their level best.")},
                  statistic, kExactStatisticNames,
                  {say("Score"), say("Wald"), say("Regularised Wald"), say("Likelihood ratio"), say("Firth"),
                   say("Fisher")}),
      choiceField({"method", say("Method"),
                   say("Permutation never exceeds its level but is conservative; AU comes closest to it.")},
                  method, kExactMethodNames,
                  {say("Standard (asymptotic)"), say("Permutation"), say("Approximate unconditional")}),
  };
}

double logExactP(const ExactTest& test, const CarrierTable& table) {
  if (table.hasEmptyMargin()) return 0;
  if (test.statistic == ExactStatistic::Fisher)
    return std::min(0.0, logPermutationP(test.statistic, table, 0));
  const double observed = exactStatistic(test.statistic, table);
  if (observed <= 0) return 0;
  if (test.method == ExactMethod::Standard) return logChiSquareTail(observed, 1);
  const double threshold = enumeration::tieThreshold(observed);
  return std::min(0.0, test.method == ExactMethod::Permutation
                           ? logPermutationP(test.statistic, table, threshold)
                           : logUnconditionalP(test.statistic, table, threshold));
}

}  // namespace tailwise
