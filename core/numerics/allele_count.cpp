// Counts the arrangements of a few alleles by branch and bound, with equal scores taken together.
#include <algorithm>
#include <cmath>

#include "core/numerics/allele_tail.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// Takes one more place, with these odds, into the weights of having 0, 1, 2… alleles.
void addPlace(std::span<double> weights, double odds) {
  for (size_t k = weights.size(); k-- > 1;) weights[k] += odds * weights[k - 1];
}

Indices descendingOrder(Values scores) {
  Indices order = std::is_sorted(scores.begin(), scores.end()) ? allIndices(scores.size()) : Indices();
  if (order.empty() && std::is_sorted(scores.rbegin(), scores.rend())) return allIndices(scores.size());
  if (order.empty()) order = sortOrder(scores);
  std::reverse(order.begin(), order.end());
  return order;
}

class Arrangements {
 public:
  Arrangements(const AllelePlacement& placement, size_t mostSteps)
      : count_(nearestCount(placement.count)), stepsLeft_(mostSteps) {
    const Indices order = descendingOrder(placement.scores);
    const size_t places = placement.places;
    tolerance_ =
        1e-9 * (std::abs(placement.scores[order.front()]) + std::abs(placement.scores[order.back()]));
    for (size_t k = 0; k < order.size(); ++k) {
      const double score = placement.scores[order[k]];
      if (scores_.empty() || scores_.back() - score > tolerance_ / 64) {
        scores_.push_back(score);
        firstPlaces_.push_back(places * k);
      }
      for (size_t place = 0; place < places; ++place) runningScores_.push_back(runningScores_.back() + score);
    }
    within_ = Matrix(count_ + 1, scores_.size());
    fromOn_ = Matrix(count_ + 1, scores_.size() + 1);
    fromOn_(0, scores_.size()) = 1;
    for (size_t j = scores_.size(), end = order.size(); j-- > 0; end = firstPlaces_[j] / places) {
      within_(0, j) = 1;
      std::ranges::copy(fromOn_.column(j + 1), fromOn_.column(j).begin());
      for (size_t place = firstPlaces_[j]; place < places * end; ++place) {
        const double frequency = placement.frequencies[order[place / places]];
        addPlace(within_.column(j), frequency / (1 - frequency));
        addPlace(fromOn_.column(j), frequency / (1 - frequency));
      }
    }
  }

  std::optional<double> logTail(double least) {
    const double weight = weightOf(0, count_, least - tolerance_);
    if (stepsLeft_ == 0) return std::nullopt;
    return std::min(0.0, std::log(weight / fromOn_(count_, 0)));
  }

 private:
  /// Of the ways for `alleles` to reach `needed` in the classes from `first` on.
  double weightOf(size_t first, size_t alleles, double needed) {
    if (alleles == 0) return needed <= 0 ? 1 : 0;
    if (real(alleles) * scores_.back() >= needed) return fromOn_(alleles, first);
    if (alleles == 1) {
      const auto end =
          std::partition_point(scores_.begin() + static_cast<std::ptrdiff_t>(first), scores_.end(),
                               [needed](double score) { return score >= needed; });
      return fromOn_(1, first) - fromOn_(1, static_cast<size_t>(end - scores_.begin()));
    }
    double total = 0;
    for (size_t j = first; j < scores_.size() && canReach(j, alleles, needed); ++j) {
      for (size_t own = 1; own <= alleles && within_(own, j) > 0 && stepsLeft_ > 0; ++own) {
        --stepsLeft_;
        total += within_(own, j) * weightOf(j + 1, alleles - own, needed - real(own) * scores_[j]);
      }
    }
    return total;
  }

  bool canReach(size_t first, size_t alleles, double needed) const {
    const size_t place = firstPlaces_[first];
    return stepsLeft_ > 0 && place + alleles < runningScores_.size() &&
           runningScores_[place + alleles] - runningScores_[place] >= needed;
  }

  size_t count_;
  size_t stepsLeft_;
  double tolerance_ = 0;
  /// The distinct scores, descending, and where each one's places start.
  Vector scores_;
  Indices firstPlaces_;
  Vector runningScores_{0};
  /// By the number of alleles: the total odds of their arrangements within a class, and from that class on.
  Matrix within_;
  Matrix fromOn_;
};

}  // namespace

std::optional<double> logCountedTail(const AllelePlacement& placement, double least, size_t mostSteps) {
  return Arrangements(placement, mostSteps).logTail(least);
}

}  // namespace tailwise
