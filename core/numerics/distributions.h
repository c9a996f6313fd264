#pragma once

#include "core/base/number.h"

namespace tailwise {

double normalDensity(double z);
double logNormalDensity(double z);
/// P(Z < z), with full relative accuracy in the lower tail.
double normalCdf(double z);
/// log P(Z < z), for any z.
double logNormalCdf(double z);
/// Infinite at 0 and 1.
double normalQuantile(double probability);

/// log(eᵃ + eᵇ)
double logAdd(double a, double b);
/// −log10 of a probability that is given as its natural logarithm; never negative.
double minusLog10(double logProbability);
double logFactorial(double count);

/// log P(χ² > statistic), accurate at any depth.
double logChiSquareTail(double statistic, double degrees);
/// The statistic whose upper tail is `tail`.
double chiSquareCritical(double tail, double degrees);
/// The same for a tail that is given as its natural logarithm, at any depth.
double chiSquareOfLogTail(double logTail, double degrees);
/// The power of a chi-square test at level `alpha`.
double chiSquarePower(double noncentrality, double degrees, double alpha);
/// The power of a two-sided z test whose statistic has this mean and SD.
double normalPower(double mean, double sd, double alpha);
double betaQuantile(double probability, double a, double b);
/// The chance of at least so many successes, from 1 to the number of trials.
double binomialTail(double successes, double trials, double probability);

struct Interval {
  double low = 0;
  double high = 0;
};
/// The 95% Clopper-Pearson interval of a proportion.
Interval binomialInterval(size_t successes, size_t trials);

}  // namespace tailwise
