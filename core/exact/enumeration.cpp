#include "core/exact/enumeration.h"

#include <algorithm>

#include "core/numerics/distributions.h"

namespace tailwise {
namespace enumeration {
namespace {

double logChoose(std::int64_t total, std::int64_t count) {
  return logFactorial(real(total)) - logFactorial(real(count)) - logFactorial(real(total - count));
}

/// Walks outwards from the mode. `ratio(k)` is P(k + 1) / P(k).
template <class Ratio>
Window windowAround(std::int64_t mode, double logAtMode, std::int64_t least, std::int64_t most, double floor,
                    Ratio ratio) {
  constexpr double kMostCounts = 2e7;
  Window window{mode, {logAtMode}};
  for (; window.first > least && window.logs.back() > floor; --window.first) {
    window.logs.push_back(window.logs.back() - std::log(ratio(real(window.first - 1))));
    requireFeasible(real(window.logs.size()), kMostCounts);
  }
  std::reverse(window.logs.begin(), window.logs.end());
  while (window.last() < most && window.logs.back() > floor) {
    window.logs.push_back(window.logs.back() + std::log(ratio(real(window.last()))));
    requireFeasible(real(window.logs.size()), kMostCounts);
  }
  return window;
}

/// count·log(count/total) + (total − count)·log(1 − count/total)
double binomialLogLikelihood(double count, double total) {
  const double fewer = std::min(count, total - count);
  return fewer <= 0 ? 0 : fewer * std::log(fewer / total) + (total - fewer) * std::log1p(-fewer / total);
}

/// The counts of a 2 × 2 table, each with the same amount added.
struct Cells {
  Cells(const CarrierTable& table, double added)
      : a(real(table.caseCarriers) + added),
        b(real(table.cases - table.caseCarriers) + added),
        c(real(table.controlCarriers) + added),
        d(real(table.controls - table.controlCarriers) + added) {}

  bool hasZero() const { return a * b * c * d == 0; }
  double wald() const {
    return hasZero() ? 0 : square(std::log1p((a * d - b * c) / (b * c))) / (1 / a + 1 / b + 1 / c + 1 / d);
  }
  double score() const {
    return (a + b + c + d) * square(a * d - b * c) / ((a + b) * (c + d) * (a + c) * (b + d));
  }

  /// Each cell adds e·((1 + x)·log(1 + x) − x) for its relative excess x. No term is negative, so a table
  /// near independence keeps its digits.
  double likelihoodRatio() const {
    const double total = a + b + c + d;
    const double excess = a * d - b * c;
    const auto term = [total](double margins, double difference) {
      const double x = difference / margins;
      if (std::abs(x) < 1e-3)
        return margins / total * x * x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 12 - x / 20)));
      return margins / total * (x <= -1 ? 1 : (1 + x) * std::log1p(x) - x);
    };
    return 2 * (term((a + b) * (a + c), excess) + term((c + d) * (b + d), excess) +
                term((a + b) * (b + d), -excess) + term((c + d) * (a + c), -excess));
  }

  double a;
  double b;
  double c;
  double d;
};

}  // namespace

double logBinomial(std::int64_t count, std::int64_t trials, double probability) {
  return logChoose(trials, count) + real(count) * std::log(probability) +
         real(trials - count) * std::log1p(-probability);
}

double logHypergeometric(const CarrierTable& table) {
  return logChoose(table.cases, table.caseCarriers) + logChoose(table.controls, table.controlCarriers) -
         logChoose(table.people(), table.carriers());
}

Window binomialWindow(std::int64_t trials, double probability, double floor) {
  const std::int64_t mode = std::min(trials, static_cast<std::int64_t>(real(trials + 1) * probability));
  const double odds = probability / (1 - probability);
  return windowAround(mode, logBinomial(mode, trials, probability), 0, trials, floor,
                      [&](double k) { return odds * (real(trials) - k) / (k + 1); });
}

Window hypergeometricWindow(const CarrierTable& table, double floor) {
  const std::int64_t total = table.carriers();
  const std::int64_t least = std::max<std::int64_t>(0, total - table.controls);
  const std::int64_t most = std::min(total, table.cases);
  const auto mode = std::clamp(
      static_cast<std::int64_t>(real(total + 1) * real(table.cases + 1) / real(table.people() + 2)), least,
      most);
  return windowAround(mode, logHypergeometric({table.controls, table.cases, total - mode, mode}), least, most,
                      floor, [&](double k) {
                        return (real(table.cases) - k) * (real(total) - k) /
                               ((k + 1) * (real(table.controls - total) + k + 1));
                      });
}

void requireFeasible(double tables, double limit) {
  if (tables <= limit) return;
  throw InputError(
      say("the enumeration needs about %1 tables, more than the limit of %2. Use fewer strata, or --method "
          "permutation or standard; with this many carriers they agree closely.",
          formatNumber(tables, 2), formatNumber(limit, 2)));
}

StatisticGrid::StatisticGrid(ExactStatistic statistic, const CarrierTable& least, const CarrierTable& most)
    : statistic_(statistic), least_(least), most_(most) {
  if (statistic != ExactStatistic::LikelihoodRatio && statistic != ExactStatistic::Firth) return;
  const double added = statistic == ExactStatistic::Firth ? 0.5 : 0;
  const auto tabulate = [](std::int64_t from, std::int64_t to, std::int64_t total, double extra) {
    Vector terms;
    for (std::int64_t count = from; count <= to; ++count)
      terms.push_back(2 * binomialLogLikelihood(real(count) + extra, real(total) + 2 * extra));
    return terms;
  };
  ofControls_ = tabulate(least.controlCarriers, most.controlCarriers, least.controls, added);
  ofCases_ = tabulate(least.caseCarriers, most.caseCarriers, least.cases, added);
  ofTotals_ = tabulate(least.carriers(), most.carriers(), least.people(), 2 * added);
}

void StatisticGrid::row(std::int64_t caseCarriers, Vector& statistics) const {
  statistics.resize(static_cast<size_t>(most_.controlCarriers - least_.controlCarriers + 1));
  const auto offset = static_cast<size_t>(caseCarriers - least_.caseCarriers);
  for (size_t k = 0; k < ofControls_.size(); ++k)
    statistics[k] = ofControls_[k] + ofCases_[offset] - ofTotals_[offset + k];
  for (size_t k = 0; k < statistics.size(); ++k) {
    const CarrierTable table{least_.controls, least_.cases,
                             least_.controlCarriers + static_cast<std::int64_t>(k), caseCarriers};
    // A small difference of large terms has too few digits to tell ties, and is computed again with care.
    if (ofControls_.empty() || statistics[k] < -1e-5 * ofTotals_[offset + k] || table.hasEmptyMargin())
      statistics[k] = exactStatistic(statistic_, table);
  }
}

}  // namespace enumeration

double exactStatistic(ExactStatistic statistic, const CarrierTable& table) {
  using enumeration::Cells;
  if (table.hasEmptyMargin()) return 0;
  const Cells cells(table, 0);
  switch (statistic) {
    case ExactStatistic::Score:
      return cells.score();
    case ExactStatistic::Wald:
      return cells.wald();
    case ExactStatistic::WaldRegularized:
      return Cells(table, cells.hasZero() ? 0.5 : 0).wald();
    case ExactStatistic::LikelihoodRatio:
      return cells.likelihoodRatio();
    case ExactStatistic::Firth:  // The penalised likelihood ratio of a 2 × 2 table has this closed form.
      return Cells(table, 0.5).likelihoodRatio();
    case ExactStatistic::Fisher:
      break;
  }
  return -enumeration::logHypergeometric(table);
}

}  // namespace tailwise
