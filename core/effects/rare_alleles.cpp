#include "core/effects/rare_alleles.h"

#include <algorithm>
#include <cmath>

namespace tailwise {

RareAlleleCurve::RareAlleleCurve(const TraitLaw& law, Values scores) {
  constexpr int kSteps = 14;
  constexpr double kRare = 1e-5;
  const size_t people = scores.size();
  Trial trial{{0, 1}, {}, Matrix(people, 2, kRare), Vector(people, kRare), {1 - kRare, kRare}, kRare};
  std::ranges::fill(trial.priors.column(0), 1 - kRare);
  const std::unique_ptr<TraitLaw> own = law.copy();
  Matrix likelihoods;
  // For now, `oneStep` is the carriers' mean score.
  const auto nodeAt = [&](int step) {
    const double effect = law.usualEffect() * step * (0.05 + 0.02 * std::abs(step));
    trial.effects.assign(people, effect);
    own->weigh(trial, likelihoods);
    std::array<double, 4> sums{};
    for (size_t i = 0; i < people; ++i) {
      const double chance = likelihoods(i, 1) / (likelihoods(i, 0) + kRare * likelihoods(i, 1));
      sums = {sums[0] + chance, sums[1] + chance * scores[i], sums[2] + chance * square(scores[i]),
              sums[3] + chance * square(scores[i]) * scores[i]};
    }
    const double centre = sums[1] / sums[0];
    const double spread = std::sqrt(std::max(0.0, sums[2] / sums[0] - square(centre)));
    const double third = sums[3] / sums[0] - centre * (3 * square(spread) + square(centre));
    return Node{centre, effect * own->unit(trial), spread, spread > 0 ? third / std::pow(spread, 3) : 0};
  };
  const Node none = nodeAt(0);
  nodes_ = {none};
  for (const int direction : {-1, 1}) {
    std::ranges::reverse(nodes_);
    for (int step = 1; step <= kSteps; ++step) {
      const Node next = nodeAt(direction * step);
      // Under heavy tails, the carriers of a larger effect are no longer the most extreme.
      if (!(direction * (next.oneStep - nodes_.back().oneStep) > 0 &&
            direction * (next.effect - nodes_.back().effect) > 0))
        break;
      nodes_.push_back(next);
    }
  }
  const auto middle = std::ranges::find(nodes_, 0.0, &Node::effect);
  if (middle == nodes_.begin() || middle + 1 == nodes_.end()) {
    nodes_.clear();
    return;
  }
  const double slope = (middle[1].oneStep - middle[-1].oneStep) / (middle[1].effect - middle[-1].effect);
  for (Node& node : nodes_)
    node = {(node.oneStep - none.oneStep) / slope, node.effect, node.spread / slope, node.skewness};
}

Effect RareAlleleCurve::corrected(double oneStep, double copies) const {
  if (nodes_.empty()) return {};
  // One more copy without an effect keeps the estimate finite if all carriers are at one end.
  const double value =
      std::clamp(oneStep * copies / (copies + 1), nodes_.front().oneStep, nodes_.back().oneStep);
  const auto right =
      std::ranges::upper_bound(nodes_.begin() + 1, nodes_.end() - 1, value, {}, &Node::oneStep);
  const Node& left = right[-1];
  const double share = (value - left.oneStep) / (right->oneStep - left.oneStep);
  const double stretch = (right->effect - left.effect) / (right->oneStep - left.oneStep);
  return Effect::symmetric(std::lerp(left.effect, right->effect, share),
                           stretch * std::lerp(left.spread, right->spread, share) / std::sqrt(copies));
}

Effect RareAlleleCurve::inverted(double oneStep, double copies) const {
  Effect effect = corrected(oneStep, copies);
  if (nodes_.empty()) return effect;
  for (const int side : {-1, 1}) {
    // How far the estimate lies within the far quantile of its law under a node's effect, by Cornish and
    // Fisher.
    const auto slack = [&](const Node& node) {
      const double skew =
          std::clamp(node.skewness / std::sqrt(copies), -2.0, 2.0) * (square(kIntervalReach) - 1) / 6;
      return side * (oneStep - node.oneStep) +
             node.spread / std::sqrt(copies) * (kIntervalReach - side * skew);
    };
    double& limit = (side < 0 ? effect.low : effect.high) = side * kInfinity;
    for (size_t k = 1; k < nodes_.size() && std::isinf(limit); ++k) {
      const Node& inner = nodes_[side > 0 ? k - 1 : nodes_.size() - k];
      const Node& outer = nodes_[side > 0 ? k : nodes_.size() - k - 1];
      if (side * (outer.effect - effect.beta) > 0 && slack(outer) < 0 && slack(inner) >= 0)
        limit = std::lerp(inner.effect, outer.effect, slack(inner) / (slack(inner) - slack(outer)));
    }
  }
  effect.low = std::min(effect.low, effect.beta);
  effect.high = std::max(effect.high, effect.beta);
  return effect;
}

}  // namespace tailwise
