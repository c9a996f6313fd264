#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// Alleles that fall on people at random. Each person has two places, each taken with that person's
/// frequency, and `count` are taken in all. The statistic is the sum of the scores of the places taken.
struct AllelePlacement {
  Values scores;
  /// Above 0 and below 1, and adding up to about half the count.
  Values frequencies;
  double count = 0;
  /// The variance of a genotype over the binomial one. Alleles then come in parcels of this size: 2 in inbred
  /// lines, and less than 1 in dosages.
  double dispersion = 1;
  /// Whether the alleles are whole, so that their arrangements can be counted.
  bool isCountable = false;
  /// 1 where each entry stands for a single chromosome, as on X.
  size_t places = 2;
};

/// The arrangements of up to this many alleles may be counted, which is fastest with the scores in order.
inline constexpr double kMostCountedAlleles = 30;

/// log P(the sum is at least `least`), by Skovgaard's double saddlepoint. For a value above the mean; beyond
/// the largest possible sum it is −∞.
double logSaddlepointTail(const AllelePlacement& placement, double least);

/// The same, exactly, for a whole count without dispersion. Nothing if that takes more than `mostSteps`.
std::optional<double> logCountedTail(const AllelePlacement& placement, double least, size_t mostSteps);

/// log P(the sum is at least `deviation` from its mean, on either side). The sign of `deviation` tells the
/// side that was observed, so the result is finite. Counts where the arrangements are few.
double logTwoSidedTail(const AllelePlacement& placement, double deviation);

}  // namespace tailwise
