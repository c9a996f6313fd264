#pragma once

#include <functional>

#include "core/association/score_model.h"

namespace tailwise {

struct TestResult {
  double beta = kNoValue;
  double se = kNoValue;
  double chiSquare = kNoValue;
  double degrees = 1;
  /// Why there is no result, or what to know of it. It goes into files, and so is not translated.
  std::string note;
  /// Where the effect was refitted: its 95% interval, and the standard error of the one-step estimate.
  double low = kNoValue;
  double high = kNoValue;
  double scoreSe = kNoValue;

  static TestResult from(const Score& score);
  static TestResult untestable(std::string why) { return {kNoValue, kNoValue, kNoValue, 1, std::move(why)}; }
  /// Also sets the standard error that agrees with it and with the effect.
  void setChiSquare(double value);
  /// Gives the effect, its errors and its interval for this many copies.
  void scaleEffect(double copies) {
    for (double* value : {&beta, &se, &low, &high, &scoreSe}) *value *= copies;
  }
};

/// Tests the listed variants of a block, all of which vary, and stores each result at its variant's index.
/// Each thread has a copy of its own.
using BlockTest = std::function<void(const GenotypeBlock&, const Indices&, std::vector<TestResult>&)>;

/// The fast path for any score model. A missing call counts as the mean of the called.
BlockTest scoreTest(const ScoreModel& model);
/// For tests that fit a model for each variant. Missing calls are NaN.
BlockTest eachVariant(std::function<TestResult(const Vector&)> test);

/// One variant of hard calls, with NaN for a missing one.
TestResult testCalls(const BlockTest& test, Values genotypes);

Vector withMeanForMissing(Vector genotypes);

/// Fits a test's null model on an orthonormal basis of covariates.
using ModelFitter = std::function<ScoreModel(const Matrix& q)>;
/// Tests the products of the variant with the columns of `modifiers`, with the variant in the null model.
BlockTest interactionTest(Matrix design, Matrix modifiers, ModelFitter fit);

struct InteractionScore {
  JointScore joint;
  /// As in Score, for the first product.
  double slope = kNoValue;
};
/// Scores the products without fitting the model anew, and may overwrite them. The genotypes are centred.
/// Nothing leaves the variant to the full fit, as when the covariates leave less than kClearlyUnexplained of
/// it.
using QuickScorer = std::function<std::optional<InteractionScore>(Values genotypes, Matrix& products)>;
inline constexpr double kClearlyUnexplained = 1e-6;
/// The same test, by `quick` wherever that has an answer.
BlockTest interactionTest(Matrix design, Matrix modifiers, ModelFitter fit, QuickScorer quick);

/// UᵀV⁺U, with the rank of V as its degrees of freedom.
TestResult jointTest(const JointScore& score);

}  // namespace tailwise
