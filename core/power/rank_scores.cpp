#include "core/power/rank_scores.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/distributions.h"

namespace tailwise {

RankScores::RankScores(const ResidualLaw& cohort, const std::vector<ShiftedShare>& mixture) {
  // Edges at each copy's own quantiles follow a sharp end of the law wherever it is moved.
  constexpr int kHalf = 50;
  for (int step = -kHalf; step <= kHalf; ++step) {
    const double quantile = cohort.quantile(normalCdf(4.5 * step / kHalf));
    for (const ShiftedShare& part : mixture) edges_.push_back(quantile + part.shift);
  }
  edges_.push_back(kInfinity);
  std::ranges::sort(edges_);
  double before = 0;
  for (const double edge : edges_) {
    double below = 0;
    for (const ShiftedShare& part : mixture) below += part.share * cohort.below(edge - part.shift).mass;
    ranks_.push_back((before + below) / 2);
    before = below;
  }
  scores_ = lowered(0).scores_;
}

RankScores RankScores::lowered(double share) const {
  const double least = std::max(1e-12, std::abs(share));
  RankScores other = *this;
  other.scores_.clear();
  for (const double rank : ranks_)
    other.scores_.push_back(normalQuantile(std::clamp(rank - share, least, 1 - least)));
  return other;
}

double RankScores::at(double residual) const {
  return scores_[static_cast<size_t>(std::ranges::lower_bound(edges_, residual) - edges_.begin())];
}

RankScores::Integrals::Integrals(const RankScores& ranks, const ResidualLaw& law, double shift)
    : running_(ranks.edges_.size() + 1) {
  for (size_t k = 0; k < ranks.edges_.size(); ++k) {
    double term = std::max(0.0, law.below(ranks.edges_[k] - shift).mass - running_[k][0]);
    for (size_t power = 0; power < running_[k].size(); ++power) {
      running_[k + 1][power] = running_[k][power] + term;
      term *= ranks.scores_[k];
    }
  }
}

RankScores::Powers RankScores::Integrals::ofLowest(double mass) const {
  const auto after = std::ranges::upper_bound(running_, mass, {}, [](const Powers& sums) { return sums[0]; });
  if (after == running_.end()) return whole();
  if (after == running_.begin()) return {};
  Powers sums = *(after - 1);
  const double along = (mass - sums[0]) / ((*after)[0] - sums[0]);
  for (size_t power = 0; power < sums.size(); ++power) sums[power] += along * ((*after)[power] - sums[power]);
  return sums;
}

}  // namespace tailwise
