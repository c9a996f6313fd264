#pragma once

#include <array>

#include "core/power/residual_law.h"

namespace tailwise {

/// A share of the cohort whose residuals a genotype has moved by one amount.
struct ShiftedShare {
  double share = 0;
  double shift = 0;
};

/// The normal scores of the ranks in a cohort that is a mixture of shifted copies of one law.
class RankScores {
 public:
  RankScores(const ResidualLaw& cohort, const std::vector<ShiftedShare>& mixture);

  /// With every rank lower by this share of the cohort.
  RankScores lowered(double share) const;
  double at(double residual) const;

  /// The integrals of the score's powers 0 to 4.
  using Powers = std::array<double, 5>;

  /// Over the lowest part of a shifted law.
  class Integrals {
   public:
    Integrals(const RankScores& ranks, const ResidualLaw& law, double shift);
    Powers ofLowest(double mass) const;
    Powers whole() const { return running_.back(); }

   private:
    std::vector<Powers> running_;
  };

 private:
  /// Each score is that of the residuals between the edge of the same index and the one before.
  Vector edges_;
  Vector ranks_;
  Vector scores_;
};

}  // namespace tailwise
