#pragma once

#include "core/association/linked_tail.h"
#include "core/association/variant_test.h"
#include "core/base/message.h"
#include "core/genotype/block_sums.h"

namespace tailwise {

/// The covariates explain the scores of the analysed people.
class NothingToTest : public InputError {
 public:
  using InputError::InputError;
};

struct RobustModel {
  /// An orthonormal basis of the analysed people's covariates, the intercept first.
  Matrix q;
  /// What the covariates leave of each person's score.
  Vector scores;
  /// Turns the slope of the score on the genotype into an effect on the trait.
  double effectScale = 1;
  /// If false, the scores are taken to be normal with one variance, as in a linear model.
  bool isRobust = true;
  /// Whether a tail must also hold if the allele's log odds, and not its frequency, is linear in the
  /// covariates.
  bool allowsForCurvature = false;
  /// For each person, the class of the genotypes that the test is conditioned on; empty if there are none.
  Indices classes;
  /// The scores before the covariates were allowed for. Empty if they are not known.
  Vector wholeScores;
  /// Whether every tail is summed over the people one by one, which is slow. Otherwise it may be 1% off.
  bool sumsOverPeople = false;
  /// Whether the genotypes say who is affected under a dominant or a recessive model. Their mean then bends
  /// more with the covariates than a count of alleles does.
  bool testsAffected = false;
};

/// Adjusts the scores for the covariates. Throws NothingToTest if that leaves nothing.
RobustModel robustModel(Matrix q, Values scores);

/// Below this p-value, that of a rare variant is checked against the slower tails that bound it.
inline constexpr double kWorthBounding = 0.015;

struct AllelePlacement;
class BandedTail;

/// The test of U = Σ score · genotype that holds the scores fixed and takes the genotypes as random.
/// docs/methods.md derives it. A person without a call is left out for that variant.
class RobustTest {
 public:
  /// The scores must be on the scale where gᵀPg is the variance of U: divided by their own variance.
  explicit RobustTest(RobustModel model);

  /// The regression of one variant on the covariates, among the called.
  struct Fit {
    /// Whether the fit counts the reference allele.
    bool isFlipped = false;
    double u = 0;
    double mean = 0;
    /// The residual sum of squares; 0 if the variant cannot be tested.
    double rest = 0;
    /// The scores' variance among the called, over that among all.
    double calledShare = 1;
    /// How much more variable the scores are where the genotype is.
    double unevenness = 1;
    /// How far each person's fitted genotype is trusted, from 0 to 1.
    double trust = 0;
    /// On the basis: of the fitted genotype less its mean, and of the scores' own fit among the called.
    Vector slopes;
    Vector scoreSlopes;
    std::vector<std::uint32_t> missing;
    /// The people with a dosage, where they are fewer than those without and so quicker to sum over.
    std::vector<std::uint32_t> fewCalled;
  };

  /// For `fit`; give one to each thread.
  BlockSums kernel() const { return kernel_; }
  /// Stores the fit of each listed variant at its index.
  void fit(const GenotypeBlock& block, const Indices& variants, BlockSums& kernel,
           std::vector<Fit>& fits) const;
  /// `information` is gᵀPg.
  TestResult result(const GenotypeBlock& block, size_t variant, const Fit& fit, double information) const;

  /// The alternate allele's copies less their mean, with the fitted value for a missing call.
  Vector centredGenotypes(const GenotypeBlock& block, size_t variant, const Fit& fit) const;
  /// Each person's frequency of the allele that is rarer in all.
  Vector frequencies(const Fit& fit) const;
  const RobustModel& model() const { return model_; }

 private:
  void fitOne(const CallSummary& summary, Values sums, Fit& fit) const;
  double solveAmongCalled(Fit& fit, double& scoreSquares) const;
  double unevennessOf(const Fit& fit, double explained) const;
  double unevennessOnX(const GenotypeBlock& block, size_t variant, const Fit& fit) const;
  double withoutCurvature(const Fit& fit) const;
  double correctedChiSquare(const GenotypeBlock& block, size_t variant, const Fit& fit,
                            double flatVariance) const;
  /// In units of their root mean square, so that the tolerances of a tail suit any trait.
  double unitOfScores() const;
  Vector scoresAmongCalled(const Fit& fit) const;
  static Vector frequencyFactors(const Fit& fit);
  double logTailOverPeople(const GenotypeBlock& block, size_t variant, const Fit& fit,
                           AllelePlacement placement, double flatVariance, double deviation) const;
  /// Infinite unless the variant is linked to those that the test is conditioned on.
  double linkedChiSquare(const GenotypeBlock& block, size_t variant, const Fit& fit,
                         double flatVariance) const;

  RobustModel model_;
  /// The basis with one column for each person, and Qᵀ diag(score²) Q.
  Matrix rows_;
  Matrix weighted_;
  /// The same columns, each with the person's score and zeros after it.
  Matrix scoredRows_;
  double scoreSquares_;
  /// The people by descending score.
  Indices order_;
  BlockSums kernel_;
  std::optional<LinkedTail> linked_;
  /// Null if every tail is summed over the people.
  std::shared_ptr<const BandedTail> bands_;
};

/// For unrelated people.
BlockTest robustTest(RobustModel model);

}  // namespace tailwise
