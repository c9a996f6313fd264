#include "core/numerics/cluster_sums.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/numerics/distributions.h"
#include "core/numerics/solvers.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

constexpr size_t kBinsOfLaw = 96;

/// Each term is rounded to a grid, the observed ones too, so that a tie with them counts.
double logConvolvedTail(const std::vector<ClusterDraw>& draws) {
  double step = 0;
  for (const ClusterDraw& draw : draws)
    step = std::max(step, draw.weight * (draw.law->values.back() - draw.law->values.front()) / kBinsOfLaw);
  if (!(step > 0)) return 0;
  Vector chances{1};
  size_t observed = 0;
  for (const ClusterDraw& draw : draws) {
    const Vector& values = draw.law->values;
    const auto placeOf = [&](double value) { return nearestCount(draw.weight * (value - values[0]) / step); };
    observed +=
        placeOf(std::ranges::min(values, {}, [&](double value) { return std::abs(value - draw.observed); }));
    Vector next(chances.size() + placeOf(values.back()));
    for (size_t k = 0; k < values.size(); ++k)
      addScaled(std::span(next).subspan(placeOf(values[k]), chances.size()), draw.law->shares[k], chances);
    chances = std::move(next);
  }
  double centre = 0;
  for (size_t k = 0; k < chances.size(); ++k) centre += real(k) * chances[k];
  double tail = 0;
  for (size_t k = 0; k < chances.size(); ++k)
    tail += std::abs(real(k) - centre) >= std::abs(real(observed) - centre) - 1e-9 ? chances[k] : 0;
  return std::log(tail);
}

/// The centred sum, with its terms grouped by their law and their rounded weight.
class GroupedSum {
 public:
  explicit GroupedSum(const std::vector<ClusterDraw>& draws) {
    constexpr double kStepsInDoubling = 8;
    std::map<std::pair<const BinnedLaw*, double>, size_t> places;
    for (const ClusterDraw& draw : draws) {
      const double weight =
          std::exp2(std::round(kStepsInDoubling * std::log2(draw.weight)) / kStepsInDoubling);
      const auto [place, isNew] = places.try_emplace({draw.law, weight}, groups_.size());
      if (isNew) groups_.push_back({draw.law, weight});
      ++groups_[place->second].count;
      observed += weight * (draw.observed - draw.law->mean);
      variance += square(weight) * draw.law->variance;
    }
  }

  /// The tail beyond a point on either side of 0, by Barndorff-Nielsen's formula.
  double logTail(double point) const {
    double reach = point / variance;
    for (int step = 0; std::abs(at(reach).slope) < std::abs(point); ++step, reach *= 2) {
      if (step == 8) return -kInfinity;  // The sum cannot get there.
    }
    const double tilt = findRoot([&](double each) { return at(each).slope - point; }, std::min(0.0, reach),
                                 std::max(0.0, reach));
    const Cumulants own = at(tilt);
    const double w = std::sqrt(std::max(0.0, 2 * (tilt * point - own.value)));
    const double v = std::abs(tilt) * std::sqrt(own.curvature);
    // Chernoff's bound takes over at the edge, where the curvature vanishes.
    return w < 0.1 ? std::log(0.5) : std::min(-square(w) / 2, logNormalCdf(-w - std::log(v / w) / w));
  }

  double observed = 0;
  double variance = 0;

 private:
  struct Group {
    const BinnedLaw* law = nullptr;
    double weight = 0;
    double count = 0;
  };
  struct Cumulants {
    double value = 0;
    double slope = 0;
    double curvature = 0;
  };

  Cumulants at(double tilt) const {
    Cumulants all;
    for (const Group& group : groups_) {
      const BinnedLaw& law = *group.law;
      const double edge = tilt > 0 ? law.values.back() : law.values.front();
      double total = 0;
      double first = 0;
      double second = 0;
      for (size_t k = 0; k < law.values.size(); ++k) {
        const double gap = group.weight * (law.values[k] - edge);
        const double chance = law.shares[k] * std::exp(tilt * gap);
        total += chance;
        first += chance * gap;
        second += chance * square(gap);
      }
      const double shift = group.weight * (edge - law.mean);
      all.value += group.count * (tilt * shift + std::log(total));
      all.slope += group.count * (shift + first / total);
      all.curvature += group.count * std::max(0.0, second / total - square(first / total));
    }
    return all;
  }

  std::vector<Group> groups_;
};

}  // namespace

BinnedLaw BinnedLaw::of(Values sample) {
  const auto [least, most] = std::ranges::minmax(sample);
  Vector counts(kBinsOfLaw + 1);
  Vector sums(counts.size());
  for (const double value : sample) {
    const size_t bin = most > least ? nearestCount((value - least) / (most - least) * kBinsOfLaw) : 0;
    ++counts[bin];
    sums[bin] += value;
  }
  BinnedLaw law{{}, {}, sum(sums) / real(sample.size())};
  for (size_t bin = 0; bin < counts.size(); ++bin) {
    if (counts[bin] == 0) continue;
    law.values.push_back(sums[bin] / counts[bin]);
    law.shares.push_back(counts[bin] / real(sample.size()));
    law.variance += law.shares.back() * square(law.values.back() - law.mean);
  }
  return law;
}

double logTailOfClusters(const std::vector<ClusterDraw>& draws, double mostVariance) {
  constexpr size_t kMostConvolved = 12;
  if (draws.size() <= kMostConvolved) return std::min(0.0, logConvolvedTail(draws));
  const GroupedSum total(draws);
  const double point = total.observed * std::sqrt(std::max(1.0, total.variance / mostVariance));
  if (!(std::abs(point) > 0 && total.variance > 0)) return 0;
  return std::min(0.0, logAdd(total.logTail(point), total.logTail(-point)));
}

}  // namespace tailwise
