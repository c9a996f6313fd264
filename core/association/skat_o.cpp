// With A for SKAT's statistic and η for the burden's z, each ρ below 1 rejects above a line A = q − κη², and
// ρ = 1 beyond a value of η². The chance of passing any is integrated over η, with the exact law of A given
// η.
#include "core/association/skat_o.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/distributions.h"
#include "core/numerics/solvers.h"
#include "core/numerics/squares_and_sum.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

struct Line {
  double boost = 0;
  double height = 0;
  double logP = 0;
};

/// From 0 to `end`: where the lowest line changes, and points between that keep a peak from being missed.
/// The lines must be in the order of their boosts.
Vector breaksOf(const std::vector<Line>& lines, double end) {
  constexpr double kWidest = 2;
  Vector breaks{0};
  const auto goTo = [&](double to) {
    const double from = breaks.back();
    const size_t pieces = to > from ? 1 + static_cast<size_t>((to - from) / kWidest) : 0;
    for (size_t k = 1; k <= pieces; ++k) breaks.push_back(std::lerp(from, to, real(k) / real(pieces)));
  };
  for (auto lowest = std::ranges::min_element(lines, {}, &Line::height); lowest != lines.end();) {
    double crossing = square(end);
    auto next = lines.end();
    for (auto steeper = lowest + 1; steeper != lines.end(); ++steeper) {
      const double at = (steeper->height - lowest->height) / (steeper->boost - lowest->boost);
      if (at < crossing) std::tie(crossing, next) = std::pair(at, steeper);
    }
    goTo(std::sqrt(std::max(0.0, crossing)));
    lowest = next;
  }
  return breaks;
}

}  // namespace

double logSkatOP(const Matrix& covariance, double skat, double burdenChiSquare, Values rhos) {
  const double logBurden = logChiSquareTail(burdenChiSquare, 1);
  const SquaresAndSum law(covariance);
  const double burdenVariance = sum(covariance.values());
  Vector grid = sorted(rhos);
  grid.erase(std::unique(grid.begin(), grid.end()), grid.end());
  const bool hasBurden = grid.back() == 1;
  double logLeast = hasBurden ? logBurden : 0;
  std::vector<Line> lines;
  for (const double rho : Values(grid).first(grid.size() - (hasBurden ? 1 : 0))) {
    const double boost = rho * burdenVariance / (1 - rho);
    const double statistic = skat + boost * burdenChiSquare;
    lines.push_back({boost, statistic, law.logTail(statistic, boost)});
    logLeast = std::min(logLeast, lines.back().logP);
  }
  if (grid.size() == 1 || law.isOneDimensional() || logLeast > -1e-6) return logLeast;

  // Beyond this η² every A is rejected, or too little probability is left to matter.
  double sure = chiSquareOfLogTail(hasBurden ? logLeast : logLeast - 12, 1);
  for (Line& line : lines) {
    if (line.logP > logLeast) line.height = law.quantile(logLeast, line.boost, line.height);
    sure = std::min(sure, line.height / (line.boost + law.leastRatio()));
  }
  const auto rejected = [&](double eta) {
    double height = kInfinity;
    for (const Line& line : lines) height = std::min(height, line.height - line.boost * square(eta));
    return 2 * std::exp(logNormalDensity(eta) + law.logTailGiven(height, eta) - logLeast);
  };
  const double multiple = std::exp(logChiSquareTail(sure, 1) - logLeast) +
                          integratePiecewise(rejected, breaksOf(lines, std::sqrt(sure)), 3e-4);
  return std::min(0.0, logLeast + std::log(std::clamp(multiple, 1.0, real(grid.size()))));
}

}  // namespace tailwise
