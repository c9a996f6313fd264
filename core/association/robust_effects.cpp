#include "core/association/robust_effects.h"

#include <cmath>

#include "core/association/robust_scores.h"
#include "core/base/lazy.h"
#include "core/design/selected_elsewhere.h"
#include "core/effects/genotype_law.h"
#include "core/effects/rare_alleles.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

class InvertedEffects : public EffectModel {
 public:
  InvertedEffects(const Preparation& preparation, std::vector<ScoredTest> tests, Vector weights)
      : cohort_(preparation.cohort),
        people_(preparation.people()),
        modifierColumn_(preparation.modifierColumn()),
        confounders_(preparation.confounders(false)),
        explanatory_(preparation.explanatoryTerms),
        drivers_(preparation.drivers),
        classes_(preparation.spec.conditioning
                     ? preparation.spec.conditioning->classes(preparation.analysis.analysed.rows)
                     : Indices()),
        weights_(std::move(weights)),
        tests_(std::move(tests)),
        modifiers_(people_.size(), 1, 1) {
    modifiers_.appendColumns(preparation.modifiers);
  }

  VariantFit fit(const GenotypeBlock& block, size_t variant, const TestResult& main,
                 bool isWhole) const override {
    if (std::isnan(main.beta)) return {};
    GenotypeLaw law = lawOf(block, variant);
    const Instruments instruments = instrumentsFor(block, variant);
    VariantFit found;
    if (tests_.size() == 1) {
      const Effect effect = invertTest(law, instruments, {main.beta, main.se});
      if (!std::isnan(effect.beta)) found.effects = {effect};
    } else if (const auto joint = invertJointly(law, instruments, {main.beta, main.se})) {
      found.effects = ofModifiers(*joint);
    }
    if (isWhole && !found.effects.empty() && !cohort_.outcome)
      found.others = termsBeside(law, found.effects[0]);
    return found;
  }

  std::optional<Effect> corrected(const TestResult& result, const CallSummary& summary) const override {
    constexpr double kNotable = 0.05;
    if (tests_.size() > 1 || summary.minorFrequency() >= kCommonFrequency) return std::nullopt;
    // A carrier has one copy, or two in an inbred line. Uncertain dosages have no carriers.
    const double dose =
        (summary.squares - square(summary.copies) / real(summary.called)) / summary.minorCopies();
    if (dose < 0.75) return std::nullopt;
    const double copiesEach = std::max(1.0, dose);

    const double factor = summary.frequency() > 0.5 ? -copiesEach : copiesEach;
    const Effect effect = curve().corrected(factor * result.beta, summary.minorCopies() / copiesEach);
    if (!(std::abs(effect.beta / factor / result.beta - 1) > kNotable && effect.se > 0)) return std::nullopt;
    return Effect::symmetric(effect.beta / factor, effect.se / copiesEach);
  }

  std::optional<Effect> ofFewCarriers(const TestResult& result, const CallSummary& summary) const override {
    constexpr double kNotable = 0.05;
    // A carrier's usual value, and how many such carriers would give as much information.
    const bool isFlipped = summary.frequency() > 0.5;
    const double squares =
        isFlipped ? 4 * (real(summary.called) - summary.copies) + summary.squares : summary.squares;
    const double rest = summary.squares - square(summary.copies) / real(summary.called);
    const double dose =
        summary.haploids == summary.called ? squares / summary.minorCopies() : rest / summary.minorCopies();
    const double factor = isFlipped ? -dose : dose;
    Effect effect = curve().inverted(factor * result.beta, rest / square(dose));
    for (double* value : {&effect.beta, &effect.low, &effect.high}) *value /= factor;
    if (isFlipped) std::swap(effect.low, effect.high);
    effect.se /= dose;
    const double width = 2 * kIntervalReach * result.se;
    const bool differs = std::abs(effect.beta - result.beta) > kNotable * width ||
                         std::abs((effect.high - effect.low) / width - 1) > 2 * kNotable;
    return differs && effect.se > 0 ? std::optional(effect) : std::nullopt;
  }

  TestResult mainTest(const GenotypeBlock& block, size_t variant) const override {
    return resultOf(tests_[0].test, block, variant);
  }

  double fullTest(const GenotypeBlock& block, size_t variant, const TestResult& main) const override {
    GenotypeLaw law = lawOf(block, variant);
    return fullChiSquare(law, instrumentsFor(block, variant), {main.beta, main.se});
  }

 private:
  const RareAlleleCurve& curve() const {
    return curve_.get([this] { return RareAlleleCurve(*sample().law, tests_[0].scores); });
  }

  GenotypeLaw lawOf(const GenotypeBlock& block, size_t variant) const {
    const Haploids& haploids = block.variants[variant].haploids;
    return {sample(), block.genotypes(variant), haploids ? std::span(*haploids) : std::span<const char>()};
  }

  const EffectSample& sample() const {
    return sample_.get([this] {
      // A table of tails has no density to shift. Its effects are too large by any law, and the user is
      // warned.
      const bool hasGap = findGap(cohort_).has_value();
      std::shared_ptr<const TraitLaw> law =
          hasGap ? latentLaw(cohort_, people_) : traitLawOf(cohort_, people_, modifierColumn_);
      Matrix explanatory = explanatory_;
      for (size_t j = 1; j < modifiers_.columns() && !law->allowsForModifier(); ++j)
        explanatory.appendColumn(modifiers_.column(j));
      const auto sampleOf = [&](const Matrix& covariates) {
        EffectSample made(law, covariates);
        made.drivers = drivers_;
        if (!weights_.empty()) made.weights = weights_;
        return made;
      };
      if (explanatory.columns() > 0 && !cohort_.outcome && weights_.empty())
        law = lawGiven(explanatory, sampleOf(cohort_.confoundersOf(people_)),
                       gather(robustScores(cohort_), people_));
      EffectSample made = sampleOf(confounders_);
      made.classes = classes_;
      for (size_t j = 1; j < modifiers_.columns(); ++j) {
        Vector own(people_.size(), -mean(modifiers_.column(j)) / standardDeviation(modifiers_.column(j)));
        addScaled(own, 1 / standardDeviation(modifiers_.column(j)), modifiers_.column(j));
        made.modifiers.appendColumn(own);
      }
      return made;
    });
  }

  Instruments instrumentsFor(const GenotypeBlock& block, size_t variant) const {
    Instruments instruments;
    for (const ScoredTest& each : tests_) {
      const Instruments own = each.mixed ? each.mixed->instrumentFor(block, variant)
                                         : Instruments::plain(Matrix::fromColumn(each.scores));
      instruments.scores.appendColumns(own.scores);
      instruments.varianceFactors.push_back(own.varianceFactors[0]);
      instruments.slopeFactors.push_back(own.slopeFactors[0]);
    }
    return instruments;
  }

  /// From the standardised modifiers to those of the table.
  std::vector<Effect> ofModifiers(const JointEffects& joint) const {
    std::vector<Effect> effects;
    for (size_t j = 0; j < modifiers_.columns(); ++j) {
      Vector factors(modifiers_.columns());
      factors[j] = j == 0 ? 1 : 1 / standardDeviation(modifiers_.column(j));
      for (size_t k = 1; j == 0 && k < factors.size(); ++k)
        factors[k] = -mean(modifiers_.column(k)) / standardDeviation(modifiers_.column(k));
      effects.push_back(Effect::symmetric(dot(factors, joint.values),
                                          std::sqrt(dot(factors, multiply(joint.covariance, factors)))));
    }
    return effects;
  }

  /// The cohort's coefficients hold the part of the variant's effect that its terms predict. That is taken
  /// off.
  std::vector<Effect> termsBeside(const GenotypeLaw& law, const Effect& own) const {
    const Trial& trial = law.trial();
    const double unit = law.unit();
    const double explained = square(unit * trial.typicalEffect()) * trial.variance;
    const Basis& basis = analysedBasis_.get([this] { return Basis(cohort_.design.selectRows(people_)); });
    Vector predicted(people_.size());
    for (size_t i = 0; i < predicted.size(); ++i) predicted[i] = unit * trial.effects[i] * trial.means[i];
    const Vector parts = basis.toCoefficients(crossProduct(basis.q, predicted));
    const Matrix inSample = basis.toCovariance(Matrix::identity(parts.size()));
    const Matrix inCohort = cohort_.model.basis.toCovariance(Matrix::identity(cohort_.design.columns()));
    const double sigma = cohort_.model.sigma;
    const double relativeError = own.se / (unit * trial.typicalEffect());
    const double unknown =
        (1 - real(people_.size()) / real(cohort_.size())) * trial.variance / law.restVariance();
    std::vector<Effect> terms(cohort_.design.columns());
    const double rest = std::max(square(sigma) - explained, 0.0);
    for (size_t k = 0; k < parts.size(); ++k) {
      const size_t j = basis.kept[k];
      const double variance =
          rest * inCohort(j, j) + explained * unknown * inSample(k, k) + square(parts[k] * relativeError);
      terms[j] = Effect::symmetric(cohort_.model.coefficients[j] - parts[k], std::sqrt(variance));
    }
    const double kurtosis = kurtosis_.get([this] { return excessKurtosis(cohort_.model.residuals); });
    const double ofVariance =
        (2 + kurtosis) * square(square(sigma)) / real(cohort_.size()) + square(2 * explained * relativeError);
    terms.push_back(Effect::symmetric(std::sqrt(rest), std::sqrt(ofVariance / (4 * rest))));
    return terms;
  }

  const Cohort& cohort_;
  Indices people_;
  std::string modifierColumn_;
  Matrix confounders_;
  Matrix explanatory_;
  Matrix drivers_;
  Indices classes_;
  Vector weights_;
  std::vector<ScoredTest> tests_;
  /// The constant, then those of the interaction.
  Matrix modifiers_;
  /// Most scans have few rows to refit, and some have none.
  Lazy<EffectSample> sample_;
  Lazy<RareAlleleCurve> curve_;
  Lazy<Basis> analysedBasis_;
  Lazy<double> kurtosis_;
};

}  // namespace

TestResult resultOf(const BlockTest& test, const GenotypeBlock& block, size_t variant) {
  std::vector<TestResult> results(block.size());
  BlockTest{test}(block, {variant}, results);  // A test keeps its buffers, so threads cannot share one.
  return results[variant];
}

std::shared_ptr<EffectModel> invertedEffects(const Preparation& preparation, std::vector<ScoredTest> tests,
                                             Vector weights) {
  return std::make_shared<InvertedEffects>(preparation, std::move(tests), std::move(weights));
}

}  // namespace tailwise
