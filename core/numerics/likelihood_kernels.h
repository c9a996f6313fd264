#pragma once

#include <array>

#include "core/numerics/matrix.h"

/// Each person's terms of the likelihoods that a scan fits anew for each variant. As in vector_kernels.h, the
/// last bits may differ between processors.
namespace tailwise::kernels {

/// Every array here is used in whole vectors, and so needs room up to a multiple of this.
inline constexpr size_t kMostLanes = 8;
constexpr size_t inWholeVectors(size_t count) { return (count + kMostLanes - 1) / kMostLanes * kMostLanes; }

/// Scores and information, for a person's predictor and for a scale that all share, in units of that scale.
struct PersonTerms {
  explicit PersonTerms(size_t people)
      : scores(inWholeVectors(people)),
        weights(scores),
        cross(scores),
        scaleScores(scores),
        scaleWeights(scores) {}

  Vector scores;
  Vector weights;
  Vector cross;
  Vector scaleScores;
  Vector scaleWeights;
};

/// Leaves the terms of the scale as they are.
void logisticTerms(const double* status, const double* logOdds, PersonTerms& terms);

/// As in `TruncatedFit`. A threshold counts as infinite from this many standard deviations on.
inline constexpr double kFarthestThreshold = 30;
void truncatedTerms(const double* outcome, const double* lower, const double* upper, const double* means,
                    double sigma, PersonTerms& terms);

/// People whose outcome depends on a genotype with three values, which is known for some of them only.
struct Mixture {
  static constexpr size_t kPeople = 264;  // Not a power of two, whose arrays would share cache sets.
  using Array = std::array<double, kPeople>;

  std::array<double, 3> points{};
  std::array<double, 3> priors{};
  bool isLogistic = false;
  double sigma = 1;
  const double* outcome = nullptr;
  /// The index of each person's point; −1 if it is unknown.
  const double* known = nullptr;
  /// The predictor is base + slope · point. Weighing overwrites the bases.
  Array bases{};
  Array slopes{};

  /// By the base, the slope and log σ: the scores, and the observed information in the order 00 01 11 02
  /// 12 22.
  std::array<Array, 3> scores{};
  std::array<Array, 6> information{};
  /// For each point: its posterior, which is left 0 where the point is known, and that times each centred
  /// score.
  std::array<Array, 3> shares{};
  std::array<std::array<Array, 3>, 3> shifts{};
  /// Without the prior of a known point, and without log σ.
  Array logLikelihoods{};
};
void weighMixture(Mixture& mixture, size_t people);

}  // namespace tailwise::kernels
