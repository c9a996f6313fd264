#pragma once

#include "core/association/variant_test.h"

namespace tailwise {

/// The all-case score test: equations 12 and 13 of Bjørnland et al. (2018), with observed sums in place of
/// the expectations. People without a genotype count as their group's mean, or as the overall mean if nobody
/// in their group has one.
class AllCase {
 public:
  /// `q`, `residuals` and `groups` cover the whole cohort; `genotyped` lists the analysed people among them.
  AllCase(const Matrix& q, Values residuals, const Indices& groups, const Indices& genotyped);

  /// For genotypes without missing values.
  ScoreModel model() const;
  /// Treats a person without a call as not genotyped for that variant.
  BlockTest test() const;
  /// The group of each analysed person, renumbered from 0 over the groups that have genotypes.
  const Indices& groups() const { return groups_; }

 private:
  /// The columns of `rows_`, and the rows of the groups' totals.
  enum Slot : size_t { kCount, kSquare, kResidual, kFirstBasis };
  Score score(Values sums, const Matrix& missing, Vector& adjusted) const;

  double variance_;
  Indices groups_;
  /// For each analysed person: 1, z², z and the basis.
  Matrix rows_;
  /// The sums of those rows by group, over the genotyped and over everyone. The latter has one more column,
  /// for the groups without genotypes.
  Matrix ofGenotyped_;
  Matrix ofEveryone_;
};

}  // namespace tailwise
