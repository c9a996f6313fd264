#pragma once

#include "core/numerics/matrix.h"

namespace tailwise {

/// The robust test's tail for a variant that is linked to those it is conditioned on. Its information then
/// lies in the few people in whom they differ, which no allele frequency describes. So the genotypes'
/// residuals are held fixed, and each score is drawn from those of the people with the same conditioning
/// genotypes.
class LinkedTail {
 public:
  /// Each person has a class, from 0 up.
  LinkedTail(const Indices& classes, Values scores);

  /// Whether these genotypes, less their mean, differ clearly between the classes.
  bool isLinked(Values centred) const;
  /// The logarithm of the two-sided p-value of the score `u`, whose variance would be `flatVariance` if the
  /// classes were alike.
  double logP(Values residuals, double u, double flatVariance) const;

  /// Values less their mean, gathered in narrow bins.
  struct Histogram {
    explicit Histogram(Values all);
    double centre = 0;
    double squares = 0;
    Vector values;
    Vector counts;
  };

 private:
  std::vector<Indices> members_;
  std::vector<Histogram> scores_;
};

}  // namespace tailwise
