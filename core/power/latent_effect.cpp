#include "core/power/latent_effect.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/numerics/solvers.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

using GenotypeLaw = LatentEffect::Law;

GenotypeLaw between(const GenotypeLaw& from, const GenotypeLaw& to, double along) {
  return {std::lerp(from[0], to[0], along), std::lerp(from[1], to[1], along),
          std::lerp(from[2], to[2], along)};
}

/// Tabulates the mixture along its own axis, and reads that table at the ranks of the steps.
std::vector<GenotypeLaw> cumulativeLaws(const FrequencyGroup& group, double shift) {
  constexpr size_t kPoints = 320;
  constexpr double kMargin = 6;
  const double centre = meanUnder(group.model, group.frequency);
  const GenotypeLaw whole = sharesUnder(group.model, group.frequency);
  // Genotypes that are this far apart no longer overlap.
  shift = std::clamp(shift, -2 * kMargin, 2 * kMargin);
  const auto meanOf = [&](size_t g, const ResidualClass& own) {
    return shift * std::lerp(centre, real(g), own.weight);
  };
  double least = kInfinity;
  double most = -kInfinity;
  for (const ResidualClass& own : group.classes) {
    least = std::min(least, std::min(meanOf(0, own), meanOf(2, own)) - kMargin * std::sqrt(own.variance));
    most = std::max(most, std::max(meanOf(0, own), meanOf(2, own)) + kMargin * std::sqrt(own.variance));
  }
  const auto shareBelow = [&](size_t g, double value) {
    double below = 0;
    for (const ResidualClass& own : group.classes)
      below += own.share * normalCdf((value - meanOf(g, own)) / std::sqrt(own.variance));
    return below;
  };
  std::vector<GenotypeLaw> laws;
  laws.reserve(LatentScale::kSteps + 1);
  GenotypeLaw before{};
  GenotypeLaw after{};
  size_t point = 0;
  for (const double rank : LatentScale::ranksOfSteps()) {
    for (; point <= kPoints && !(sum(after) > rank); ++point) {
      before = std::exchange(after, whole);
      for (size_t g = 0; point < kPoints && g < after.size(); ++g)
        after[g] *= shareBelow(g, std::lerp(least, most, real(point) / kPoints));
    }
    const double width = sum(after) - sum(before);
    laws.push_back(width > 0 ? between(before, after, std::min(1.0, (rank - sum(before)) / width)) : after);
  }
  return laws;
}

}  // namespace

double genotypeVarianceOf(const FrequencyGroups& groups) {
  double variance = 0;
  for (const FrequencyGroup& group : groups)
    variance += group.share * varianceUnder(group.model, group.frequency);
  return variance;
}

double LatentEffect::shiftOf(const FrequencyGroups& groups, double sds) {
  const double variance = genotypeVarianceOf(groups);
  const double share = std::min(kMostShare, variance * square(sds));
  return std::copysign(std::sqrt(share / (1 - share) / variance), sds);
}

LatentEffect::LatentEffect(const FrequencyGroups& groups, double sds)
    : groups_(groups), shift_(shiftOf(groups, sds)) {
  for (const FrequencyGroup& group : groups) below_.push_back(cumulativeLaws(group, shift_));
}

double LatentEffect::sdsFor(const LatentScale& scale, const FrequencyGroups& groups, double beta) {
  if (beta == 0 || std::isnan(beta)) return beta;
  const double sign = std::copysign(1, beta);
  const auto excess = [&](double size) {
    const double relative = LatentEffect(groups, sign * size).meanDifference(scale) / beta - 1;
    return std::abs(relative) < 1e-9 ? 0 : relative;
  };
  const double most = std::sqrt(kMostShare / genotypeVarianceOf(groups));
  const double guess = std::min(most, 1.2 * std::abs(beta) / scale.unit());
  const double found =
      guess > 0 && excess(guess) >= 0 ? findRoot(excess, 0, guess) : findRoot(excess, 0, most);
  return sign * (std::isnan(found) ? most : found);
}

LatentEffect::Law LatentEffect::below(size_t group, double residual) const {
  const FrequencyGroup& own = groups_[group];
  const double value = residual * std::sqrt(1 + square(shift_) * varianceUnder(own.model, own.frequency)) +
                       meanUnder(own.model, own.frequency) * shift_;
  Law law = sharesUnder(own.model, own.frequency);
  for (size_t g = 0; g < law.size(); ++g) law[g] *= normalCdf(value - real(g) * shift_);
  return law;
}

LatentEffect::Law LatentEffect::given(size_t group, Interval residual) const {
  constexpr double kNarrowest = 0.01;
  constexpr double kFarthest = LatentScale::kReach - kNarrowest;
  const Vector& ranks = LatentScale::ranksOfSteps();
  const auto belowScore = [&](double value) {
    const double rank = normalCdf(value);
    const auto step =
        static_cast<size_t>(std::upper_bound(ranks.begin() + 1, ranks.end() - 1, rank) - ranks.begin());
    return between(below_[group][step - 1], below_[group][step],
                   (rank - ranks[step - 1]) / (ranks[step] - ranks[step - 1]));
  };
  const double low = std::min(residual.low, kFarthest);
  const Law from = belowScore(low);
  Law law = belowScore(std::max({residual.high, low + kNarrowest, -kFarthest}));
  const double mass = sum(law) - sum(from);
  for (size_t g = 0; g < law.size(); ++g) law[g] = (law[g] - from[g]) / mass;
  return law;
}

// The slope of the trait on the genotype. That of the latent residual is known, so a ratio estimator takes
// out the chance of how many people lie far out.
double LatentEffect::meanDifference(const LatentScale& scale) const {
  const Vector& ranks = LatentScale::ranksOfSteps();
  double ofTrait = 0;
  double ofLatent = 0;
  double expected = 0;
  for (size_t j = 0; j < groups_.size(); ++j) {
    for (size_t step = 0; step < LatentScale::kSteps; ++step) {
      const Law& from = below_[j][step];
      const Law& to = below_[j][step + 1];
      const double mass = ranks[step + 1] - ranks[step];
      const double excess = groups_[j].share * ((to[1] - from[1] + 2 * (to[2] - from[2])) / mass -
                                                meanUnder(groups_[j].model, groups_[j].frequency));
      ofTrait += excess * scale.residualSums()[step];
      ofLatent += excess * scale.latentSums()[step];
      expected += excess * mass * LatentScale::middleOf(step, step + 1);
    }
  }
  return shift_ == 0 ? 0 : ofTrait / ofLatent * expected / genotypeVarianceOf(groups_);
}

}  // namespace tailwise
