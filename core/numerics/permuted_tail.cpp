#include "core/numerics/permuted_tail.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/numerics/column_kernels.h"
#include "core/numerics/distributions.h"
#include "core/numerics/random.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// One side's tail. The heavy weights are put on distinct people, with chances that are tilted towards the
/// tail. The sum of the others is taken as normal.
class PermutedSide {
 public:
  /// The scores and the weights are both descending.
  PermutedSide(Vector scores, Values heavy, double least)
      : scores_(std::move(scores)), heavy_(heavy), least_(least), below_(scores_.size() + 1, heavy.size()) {
    double low = 0;
    double high = 400 / (heavy[0] * (scores_.front() - scores_.back()));
    for (int step = 0; step < 14; ++step) (isTooFar((low + high) / 2) ? high : low) = (low + high) / 2;
    for (size_t k = 0; k < heavy_.size(); ++k) {
      const Vector own = chancesAt(low * heavy_[k]);
      std::partial_sum(own.begin(), own.end(), below_.column(k).begin() + 1);
    }
  }

  double chance(double sdOfRest) const {
    constexpr size_t kDraws = 6000;
    RandomStream random(0, 0);
    Indices taken;
    double total = 0;
    for (size_t draw = 0; draw < kDraws; ++draw) {
      taken.clear();
      double ratio = 1;
      double excess = -least_;
      for (size_t k = 0; k < heavy_.size(); ++k) {
        const Values below = below_.column(k);
        double open = below.back();
        for (const size_t person : taken) open -= below[person + 1] - below[person];
        size_t person = drawFrom(below, random);
        while (std::ranges::count(taken, person) > 0) person = drawFrom(below, random);
        ratio *= open / (below[person + 1] - below[person]) / real(scores_.size() - k);
        excess += heavy_[k] * scores_[person];
        taken.push_back(person);
      }
      total += ratio * (sdOfRest > 0 ? std::exp(logNormalCdf(excess / sdOfRest)) : real(excess >= 0));
    }
    return total / kDraws;
  }

 private:
  static size_t drawFrom(Values below, RandomStream& random) {
    return static_cast<size_t>(std::ranges::lower_bound(below, below.back() * random.uniform()) -
                               below.begin()) -
           1;
  }

  /// Of each person, against that of the first.
  Vector chancesAt(double tilt) const {
    Vector chances(scores_.size(), -tilt * scores_[0]);
    addScaled(chances, tilt, scores_);
    kernels::exponentiate(chances);
    return chances;
  }

  /// Whether a tilt overshoots the tail, or leaves too few people to draw from.
  bool isTooFar(double tilt) const {
    double expected = 0;
    for (size_t k = 0; k < heavy_.size(); ++k) {
      const Vector own = chancesAt(tilt * heavy_[k]);
      const double total = std::reduce(own.begin(), own.end());
      if (k == 0 && sum(Values(own).first(heavy_.size())) > 0.9 * total) return true;
      expected += heavy_[k] * dot(own, scores_) / total;
    }
    return expected > least_;
  }

  Vector scores_;
  Values heavy_;
  double least_;
  /// For each heavy weight, the running sum of the people's chances, from 0.
  Matrix below_;
};

}  // namespace

std::optional<double> logPermutedTail(Values scores, Values weights) {
  constexpr size_t kMostHeavy = 12;
  constexpr double kMostOfRest = 0.1;
  Vector heavy = sorted(weights);
  std::ranges::reverse(heavy);
  heavy.resize(std::min(kMostHeavy, heavy.size() / 3));
  while (!heavy.empty() && !(heavy.back() > 0.05 * heavy[0])) heavy.pop_back();
  const double squares = dot(weights, weights);
  const double rest = squares - dot(heavy, heavy);
  if (heavy.empty() || heavy.back() > 0.9 * heavy[0] || rest > kMostOfRest * squares) return std::nullopt;
  const double variance = dot(scores, scores) / real(scores.size());
  const double least = std::abs(dot(scores, weights)) - 1e-9 * std::sqrt(squares * variance);
  const double sdOfRest = rest > 1e-9 * squares ? std::sqrt(rest * variance) : 0;
  Vector descending = sorted(scores);
  Vector mirrored = descending;
  std::ranges::reverse(descending);
  for (double& score : mirrored) score = -score;
  return std::min(0.0, std::log(PermutedSide(descending, heavy, least).chance(sdOfRest) +
                                PermutedSide(mirrored, heavy, least).chance(sdOfRest)));
}

}  // namespace tailwise
