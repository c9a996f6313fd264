#pragma once

#include "core/numerics/covariance_factor.h"

namespace tailwise {

/// Under a small effect, a person's genotype follows their relatives' scores too: it is proportional to
/// KV⁻¹s, where V = hK + (1 − h)I is the covariance of the scores s in the cohort. Returns that, scaled so
/// that it is a person's own score on average. `scores` have the variance 1 in the cohort and are orthogonal
/// to the basis `q`. K is `relationship`, from this many markers.
/// Empty if everyone has many relatives: no part of K can then be told from the noise of the markers.
Vector slopesAmongRelatives(TiledMatrix relationship, size_t markers, const Matrix& q, Values scores,
                            const Work& work);

/// The same where K has only the related pairs.
Vector slopesAmongRelatives(const SparseCorrelations& relationship, Values scores);

/// The cohort's variance of a score about its prediction from relatives, from people who were selected on
/// their scores. Those have the variance 1 in the cohort. The predictions may be too bold by any factor.
double varianceGivenRelatives(Values scores, Values predictions);

/// Pairs of people with about the same relationship.
struct RelatedPairs {
  double pairs = 0;
  /// Sums over them: of the relationship, of the two scores' product, and of their squares.
  double relationships = 0;
  double products = 0;
  double squares = 0;

  void add(double relationship, double first, double second) {
    *this = {pairs + 1, relationships + relationship, products + first * second,
             squares + square(first) + square(second)};
  }
};

/// The scores' correlation in the cohort for each unit of relationship, by the pairs' bivariate normal
/// likelihood given that both were examined. `examined` are the scores of all who were, or empty if everyone
/// was.
double heritabilityOfPairs(const std::vector<RelatedPairs>& degrees, Values examined);

}  // namespace tailwise
