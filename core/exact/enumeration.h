#pragma once

#include <cmath>

#include "core/exact/exact_test.h"
#include "core/numerics/matrix.h"

/// What the tests and their error rates share: the tables that matter, and a statistic over them.
namespace tailwise::enumeration {

/// Tables this much less likely than the observed one, on the log scale, are skipped. All of them together
/// change the p-value by less than 1e-12 of itself.
inline constexpr double kSkippedDepth = 36;

/// The log-probabilities of consecutive counts.
struct Window {
  std::int64_t first = 0;
  Vector logs;

  std::int64_t last() const { return first + std::ssize(logs) - 1; }
  double at(std::int64_t count) const { return logs[static_cast<size_t>(count - first)]; }
};

double logBinomial(std::int64_t count, std::int64_t trials, double probability);
double logHypergeometric(const CarrierTable& table);
/// The counts whose log-probability is above `floor`.
Window binomialWindow(std::int64_t trials, double probability, double floor);
/// The same for the carriers among the cases, given the table's margins.
Window hypergeometricWindow(const CarrierTable& table, double floor);

/// The least statistic that counts as reaching the observed one, so that rounding loses no tie.
inline double tieThreshold(double observed) { return observed * (1 - 1e-9); }

/// Throws if more tables than the limit would have to be visited.
void requireFeasible(double tables, double limit);

/// A statistic for all tables with the same cases and controls in a range of carriers. Its logarithms are
/// taken once per row and column and not once per table.
class StatisticGrid {
 public:
  StatisticGrid(ExactStatistic statistic, const CarrierTable& least, const CarrierTable& most);
  /// The statistics for the whole range of control carriers.
  void row(std::int64_t caseCarriers, Vector& statistics) const;

 private:
  ExactStatistic statistic_;
  CarrierTable least_;
  CarrierTable most_;
  Vector ofControls_;
  Vector ofCases_;
  Vector ofTotals_;
};

}  // namespace tailwise::enumeration
