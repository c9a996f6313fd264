#include "core/numerics/banded_tail.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <tuple>

#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

size_t roomForStrips(size_t people) { return (people / kernels::kFloatStrip + 2) * kernels::kFloatStrip; }

/// The odds of the pairs of places whose scores reach `least`. The scores fall from the start of both ranges.
template <class Scores, class Odds>
double oddsOfPairs(Scores scores, Odds odds, std::ptrdiff_t people, double sign, double least) {
  std::ptrdiff_t end =
      std::partition_point(scores, scores + people, [&](double score) { return 2 * sign * score >= least; }) -
      scores;
  double partners = 0;
  double total = 0;
  for (std::ptrdiff_t i = end; i-- > 0;) {
    for (const double needed = least - sign * scores[i]; end < people && sign * scores[end] >= needed; ++end)
      partners += odds[end];
    total += odds[i] * (4 * partners + odds[i]);
    partners += odds[i];
  }
  return total;
}

/// Each band becomes two groups of people, whose scores match its first three moments. Their size and
/// frequency match the sums of the frequencies and of their squares.
struct BandGroups {
  Vector scores;
  Vector frequencies;
  Vector sizes;
  /// For each group: its band's variance of the scores, and what it lacks of Σp³, over its own.
  Vector variances;
  Vector lacks;

  void add(const kernels::BandSums& sums, double centre, double factor) {
    if (!(sums[0] > 0)) return;
    const double mean = sums[1] / sums[0];
    const double variance = std::max(0.0, sums[2] / sums[0] - square(mean));
    const double third = sums[3] / sums[0] - mean * (3 * variance + square(mean));
    const double half = variance > 1e-10 ? third / variance / 2 : 0;
    const double reach = std::sqrt(variance + square(half));
    for (const double side : {-1, 1}) {
      scores.push_back(centre + mean + half + side * reach);
      frequencies.push_back(factor * sums[4] / sums[0]);
      sizes.push_back(square(sums[0]) / sums[4] * (reach > 0 ? 1 - side * half / reach : 1) / 2);
      variances.push_back(variance);
      lacks.push_back(std::max(0.0, sums[5] * sums[0] / square(sums[4]) - 1));
    }
  }

  /// About how far the grouping moves the logarithm of a tail, from the first terms that it does not match.
  double errorAt(const AlleleSaddlepoint::Tail& tail, double dispersion) const {
    double cubic = 0;
    double rest = 0;
    for (size_t k = 0; k < variances.size(); ++k) {
      const double p = frequencies[k];
      const double taken = p * std::exp(std::min(200.0, tail.s + tail.t * scores[k]));
      const double change = (taken - p) / (1 - p + taken);
      const double term = sizes[k] * lacks[k] * change * square(change) / 3;
      cubic += term;
      rest += 2 * std::abs(term * change) +
              0.1 * sizes[k] * taken / (1 - p + taken) * square(square(tail.t) * variances[k]);
    }
    return 2 * (std::abs(cubic) + rest) / dispersion;
  }
};

}  // namespace

/// One variant's frequencies and scores, in the order of the bands.
class BandedTail::Variant {
 public:
  Variant(const BandedTail& all, const Alleles& alleles)
      : all_(all),
        alleles_(alleles),
        people_(all.order_.size()),
        isFlat_(alleles.factors.empty() && alleles.missing.empty()),
        scores_(all.scores_),
        roundedScores_(all.roundedScores_.data()) {
    if (!isFlat_) fitFrequencies();
    const double squares = alleles.missing.empty() ? real(people_) : takeOwnScores();
    double total = 0;
    double ofSquares = 0;
    sums_.reserve(all.bands_.size());
    for (const Band& band : all.bands_) {
      const kernels::BandSums& sums =
          sums_.emplace_back(isFlat_ ? band.flat
                                     : kernels::sumBand(frequencies_ + band.first,
                                                        roundedScores_ + band.first, band.size, band.centre));
      total += sums[0];
      ofSquares += sums[4];
      mean_ += sums[1] + band.centre * sums[0];
    }
    factor_ = alleles.count / (2 * total);
    // The scores are orthogonal to any linear fit.
    mean_ *= meetsLimit_ ? 2 * factor_ : 0;
    const double variances = alleles.count - 2 * square(factor_) * ofSquares;
    dispersion_ = alleles.flatVariance * real(people_ - alleles.missing.size()) / (squares * variances);
  }

  std::optional<double> logTail(double deviation) {
    constexpr double kMostFrequency = 0.9;
    for (const kernels::BandSums& sums : sums_) {
      if (factor_ * sums[5] > kMostFrequency * sums[4]) return std::nullopt;
    }
    const bool isCountable = alleles_.isWhole && std::abs(dispersion_ - 1) < 0.25;
    return isCountable && alleles_.count <= 2 ? countedTail(deviation) : groupedTail(deviation, isCountable);
  }

 private:
  struct Buffers {
    std::vector<float> frequencies;
    std::vector<float> factors;
    std::vector<float> roundedScores;
    Vector scores;
  };
  static Buffers& buffers() {
    thread_local Buffers own;
    return own;
  }

  // In units of the overall frequency, whose cube could be too small for a float.
  void fitFrequencies() {
    Buffers& own = buffers();
    own.frequencies.resize(roomForStrips(people_));
    own.factors.clear();
    const auto relative = [&](double value) { return static_cast<float>(value / alleles_.overall); };
    for (const double factor : alleles_.factors) own.factors.push_back(relative(factor));
    meetsLimit_ = kernels::fitWithin({all_.basis_.data(), own.factors.data(), own.factors.size(), 1,
                                      relative(alleles_.least), relative(alleles_.most)},
                                     people_, own.frequencies.data());
    for (const size_t i : alleles_.missing) own.frequencies[all_.ranks_[i]] = 0;
    frequencies_ = own.frequencies.data();
  }

  /// Returns their sum of squares. Those without a call get the score 0.
  double takeOwnScores() {
    Buffers& own = buffers();
    own.scores.resize(people_);
    own.roundedScores.resize(roomForStrips(people_));
    for (size_t k = 0; k < people_; ++k) own.scores[k] = alleles_.scores[all_.order_[k]];
    for (const size_t i : alleles_.missing) own.scores[all_.ranks_[i]] = 0;
    for (size_t k = 0; k < people_; ++k) own.roundedScores[k] = static_cast<float>(own.scores[k]);
    scores_ = own.scores;
    roundedScores_ = own.roundedScores.data();
    return dot(scores_, scores_);
  }

  std::pair<double, double> rangeOfScores() const {
    if (alleles_.missing.empty()) return {scores_.back(), scores_.front()};
    const auto [least, most] = std::ranges::minmax(scores_);
    return {least, most};
  }

  void sortOwnScores() {
    Buffers& own = buffers();
    std::vector<std::pair<double, float>> pairs(people_);
    for (size_t k = 0; k < people_; ++k) pairs[k] = {own.scores[k], own.frequencies[k]};
    std::ranges::sort(pairs, std::greater(), &std::pair<double, float>::first);
    for (size_t k = 0; k < people_; ++k) std::tie(own.scores[k], own.frequencies[k]) = pairs[k];
  }

  double countedTail(double deviation) {
    const auto [least, most] = rangeOfScores();
    const double tolerance = 1e-9 * (most - least);
    // Frequencies that were kept from 0 move the mean, and may so put the observed sum just past the edge.
    const double distance = std::min(
        std::abs(deviation), deviation < 0 ? mean_ - alleles_.count * least : alleles_.count * most - mean_);
    const double above = mean_ + distance - tolerance;
    const double below = mean_ - distance + tolerance;
    if (!isFlat_) kernels::turnIntoOdds(frequencies_, people_, static_cast<float>(factor_));
    const float* odds = isFlat_ ? all_.ones_.data() : frequencies_;
    const auto sumsOf = [&](size_t first, size_t end) {
      return isFlat_ ? kernels::BandSums{real(end - first), 0, 0, 0, real(end - first)}
                     : kernels::sumBand(odds + first, roundedScores_, end - first, 0);
    };
    const kernels::BandSums whole = sumsOf(0, people_);
    double share = 0;
    if (alleles_.count == 2) {
      if (!alleles_.missing.empty()) sortOwnScores();
      share = (oddsOfPairs(scores_.begin(), odds, std::ssize(scores_), 1, above) +
               oddsOfPairs(scores_.rbegin(), std::reverse_iterator(odds + people_), std::ssize(scores_), -1,
                           -below)) /
              (2 * square(whole[0]) - whole[4]);
    } else if (alleles_.missing.empty()) {
      const auto countAbove = [&](double limit) {
        return static_cast<size_t>(std::ranges::lower_bound(scores_, limit, std::greater()) -
                                   scores_.begin());
      };
      share = (sumsOf(0, countAbove(above))[0] + sumsOf(countAbove(below), people_)[0]) / whole[0];
    } else {
      for (size_t k = 0; k < people_; ++k) share += scores_[k] >= above || scores_[k] <= below ? odds[k] : 0;
      share /= whole[0];
    }
    return std::min(0.0, std::log(share));
  }

  std::optional<double> groupedTail(double deviation, bool isCountable) const {
    constexpr double kMostError = 0.003;
    constexpr double kSlightSide = 7;
    // Further out, the estimate of the error is itself too rough. Few variants get there.
    constexpr double kLeastP = 1e-4;
    BandGroups groups;
    const size_t room = 2 * sums_.size() + kernels::kGroupStrip;
    for (Vector* values :
         {&groups.scores, &groups.frequencies, &groups.sizes, &groups.variances, &groups.lacks})
      values->reserve(room);
    for (size_t k = 0; k < sums_.size(); ++k) groups.add(sums_[k], all_.bands_[k].centre, factor_);
    for (Vector* values : {&groups.scores, &groups.frequencies, &groups.sizes})
      values->resize((groups.lacks.size() + kernels::kGroupStrip - 1) / kernels::kGroupStrip *
                     kernels::kGroupStrip);
    const AllelePlacement placement{groups.scores, groups.frequencies, alleles_.count, dispersion_};
    const AlleleSaddlepoint saddlepoint(placement, groups.sizes);
    const auto isSmooth = [&](const AlleleSaddlepoint::Tail& tail) {
      return tail.isInterior && !(isCountable && alleles_.count <= kMostCountedAlleles &&
                                  areArrangementsFew(all_.distinct_, alleles_.count, tail.logP));
    };
    const AlleleSaddlepoint::Tail same = saddlepoint.tail(saddlepoint.mean() + deviation, -kInfinity);
    if (same.logP < std::log(kLeastP) || !isSmooth(same) || !(groups.errorAt(same, dispersion_) < kMostError))
      return std::nullopt;
    const double other = saddlepoint.mean() - deviation;
    const auto [least, most] = rangeOfScores();
    if (other < alleles_.count * least - 1e-3 || other > alleles_.count * most + 1e-3) return same.logP;
    const AlleleSaddlepoint::Tail across = saddlepoint.tail(other, same.logP - kNegligibleSide);
    const double error = groups.errorAt(across, dispersion_);
    const double gap = std::min(kNegligibleSide, same.logP - across.logP);
    if (gap - error > kSlightSide) return same.logP;
    if (!isSmooth(across) || !(error * std::exp(-std::max(0.0, gap - error)) < kMostError))
      return std::nullopt;
    return std::min(0.0, logAdd(same.logP, across.logP));
  }

  const BandedTail& all_;
  const Alleles& alleles_;
  size_t people_;
  bool isFlat_;
  Values scores_;
  const float* roundedScores_;
  /// Null if all are 1. Times `factor_`, they give the count.
  float* frequencies_ = nullptr;
  bool meetsLimit_ = false;
  std::vector<kernels::BandSums> sums_;
  double factor_ = 0;
  double mean_ = 0;
  double dispersion_ = 1;
};

BandedTail::BandedTail(const Matrix& q, Values scores, Indices order)
    : order_(std::move(order)),
      ranks_(order_.size()),
      terms_(q.columns()),
      roundedScores_(roomForStrips(order_.size())),
      ones_(roundedScores_.size(), 1),
      basis_(roundedScores_.size() * terms_) {
  constexpr size_t kStrip = kernels::kFloatStrip;
  const size_t people = order_.size();
  for (size_t k = 0; k < people; ++k) {
    ranks_[order_[k]] = static_cast<std::uint32_t>(k);
    roundedScores_[k] = static_cast<float>(scores_.emplace_back(scores[order_[k]]));
    distinct_ += k > 0 && scores_[k - 1] - scores_[k] > 1e-10 ? 1 : 0;
    for (size_t j = 0; j < terms_; ++j)
      basis_[(k / kStrip * terms_ + j) * kStrip + k % kStrip] = static_cast<float>(q(order_[k], j));
  }
  const double widest = (scores_.front() - scores_.back()) / 32;
  const size_t largest = people / 12 + 1;
  for (size_t first = 0, end = 0; first < people; first = end) {
    while (end < std::min(people, first + largest) && scores_[first] - scores_[end] <= widest) ++end;
    const auto centre = static_cast<float>(mean(Values(scores_).subspan(first, end - first)));
    bands_.push_back({first, end - first, centre,
                      kernels::sumBand(ones_.data(), roundedScores_.data() + first, end - first, centre)});
  }
}

std::optional<double> BandedTail::logTwoSidedTail(const Alleles& alleles, double deviation) const {
  const std::optional<double> logP = Variant(*this, alleles).logTail(deviation);
  return logP && std::isfinite(*logP) ? logP : std::nullopt;
}

}  // namespace tailwise
