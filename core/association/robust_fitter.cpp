// Sets up the robust test of main effects and of interactions.
#include <algorithm>
#include <cmath>

#include "core/association/mixed_test.h"
#include "core/association/preparation.h"
#include "core/association/robust_effects.h"
#include "core/association/robust_scores.h"
#include "core/association/stabilized_scores.h"
#include "core/cohort/terms.h"
#include "core/design/selected_elsewhere.h"
#include "core/effects/scaled_residuals.h"
#include "core/numerics/cauchy.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// For each analysed person.
struct Scores {
  Vector scores;
  Vector slopes;
  /// Further covariates that the genotype may follow under a main effect alone.
  Matrix terms;
};

double degreesOf(const Matrix& q) { return real(q.rows() - q.columns()); }
double varianceOf(const RobustModel& model) { return dot(model.scores, model.scores) / degreesOf(model.q); }

/// E U = β · Var(g) · Σ score · ψ. In one tail of a heavy-tailed trait a shift may leave the ranks as they
/// are, or even reverse them; the scale is then that of a normal trait with the same spread.
double effectScaleOf(const RobustModel& model, Values slopes, double spread) {
  const double ofNormal = dot(model.scores, model.scores) / spread;
  const double slope = dot(model.scores, slopes);
  return degreesOf(model.q) / (slope > 0.02 * ofNormal ? slope : ofNormal);
}

bool isMeasured(const Cohort& cohort) { return !cohort.outcome && !hasTwoValues(cohort.trait); }

double spreadOf(const Cohort& cohort) {
  if (isMeasured(cohort)) return cohort.model.sigma;
  const Vector slopes = effectSlopes(cohort);
  return std::sqrt(real(slopes.size()) / dot(slopes, slopes));
}

ScoredTest testOf(Preparation& preparation, RobustModel model, const Work& work) {
  Analysis& analysis = preparation.analysis;
  if (analysis.conditioning) model.classes = analysis.conditioning->classes(analysis.analysed.rows);
  ScoredTest scored{{}, model.scores};
  if (!isMixedModel(analysis.adjustment)) {
    scored.test = robustTest(std::move(model));
    return scored;
  }
  const MixedTest& mixed =
      scored.mixed.emplace(*analysis.structure, kinshipFormOf(analysis.adjustment), std::move(model), work);
  if (preparation.spec.interaction.empty()) {
    analysis.notes.append(mixed.notes());
    analysis.jointScorer = mixed.jointScorer();
  }
  scored.test = mixed.test();
  return scored;
}

/// Set where the table holds only the tails, so that its residuals are not the population's.
std::optional<TruncatedModel> truncatedModelOf(Preparation& preparation) {
  if (!holdsOnlyTails(preparation.cohort, preparation.selection)) return std::nullopt;
  std::optional<TruncatedModel> model = TruncatedModel::of(preparation);
  if (model) {
    preparation.analysis.notes.inform(
        say("The table holds nobody between the cutoffs, so effects come from the truncated-normal model. It "
            "needs a normal trait; with the whole cohort in the table, any shape would do."));
  } else {
    preparation.analysis.notes.warn(
        say("The table holds nobody between the cutoffs, and the truncated-normal model does not fit it. The "
            "p-values hold, but the effects are too large. Load the whole cohort."));
  }
  return model;
}

RobustModel mainModelOf(const Preparation& preparation, const std::optional<TruncatedModel>& truncated) {
  const Cohort& cohort = preparation.cohort;
  const Indices& people = preparation.people();
  const Vector scores = gather(robustScores(cohort), people);
  RobustModel model = robustModel(Basis(preparation.confounders()).q, scores);
  model.effectScale = effectScaleOf(
      model, truncated ? truncated->slopes() : gather(effectSlopes(cohort), people), spreadOf(cohort));
  model.allowsForCurvature = cohort.outcome.has_value();
  model.testsAffected = preparation.spec.geneticModel != GeneticModel::Additive;
  if (preparation.ownTerms.columns() > 0 && isMeasured(cohort) && !truncated) {
    // Given the own terms, the residual is narrower than the cohort's, and ψ steeper. Selection magnifies the
    // share that they explain by the scores' variance.
    Matrix shared = cohort.confoundersOf(people);
    shared.appendColumns(preparation.drivers);
    const double before = varianceOf(robustModel(Basis(shared).q, scores));
    model.effectScale *= 1 - std::clamp((1 - varianceOf(model) / before) / std::max(1.0, before), 0.0, 0.95);
  }
  return model;
}

/// Allowing for an effect on the selecting trait rests on its tails alone, so a strong one may leave a trace.
BlockTest notingSelectingTrait(BlockTest test, const Preparation& preparation) {
  if (preparation.selectingScores.empty()) return test;
  BlockTest other =
      robustTest(robustModel(Basis(preparation.confounders(false)).q, preparation.selectingScores));
  return [test = std::move(test), other = std::move(other), strong = chiSquareCritical(kRefitLevel, 1),
          effects = preparation.analysis.effects, ofOther = std::vector<TestResult>()](
             const GenotypeBlock& block, const Indices& variants, std::vector<TestResult>& results) mutable {
    test(block, variants, results);
    ofOther.resize(block.size());
    other(block, variants, ofOther);
    for (const size_t v : variants) {
      if (!(ofOther[v].chiSquare > strong) || std::isnan(results[v].chiSquare)) continue;
      results[v].note = sayLater("strongly associated with the trait of the selection");
      if (effects && effects->modifierNames.empty()) retestFully(*effects, block, v, results[v]);
    }
  };
}

/// `tests` begin with that of the main effect.
void keepEffects(Preparation& preparation, std::vector<ScoredTest> tests,
                 const std::optional<TruncatedModel>& truncated, Vector weights = {}) {
  if (!preparation.spec.refitsEffects) return;
  const std::shared_ptr<EffectModel> effects =
      truncated ? truncated->effects(std::move(tests[0]))
                : invertedEffects(preparation, std::move(tests), std::move(weights));
  effects->modifierNames = preparation.modifierNames;
  preparation.analysis.effects = effects;
}

void fitMainEffect(Preparation& preparation) {
  const std::optional<TruncatedModel> truncated = truncatedModelOf(preparation);
  RobustModel model = mainModelOf(preparation, truncated);
  if (selectsByExposure(preparation.selection.kind) && preparation.drivers.columns() == 0 &&
      varianceOf(model) <
          0.5 * square(standardDeviation(gather(robustScores(preparation.cohort), preparation.people()))))
    preparation.analysis.notes.warn(
        say("Do not adjust for the exposure: it separates the cases from the controls."));
  preparation.analysis.model = linearModel(model.q, model.scores);
  const ScoredTest scored = testOf(preparation, std::move(model), preparation.work);
  keepEffects(preparation, {scored}, truncated);
  preparation.analysis.test = notingSelectingTrait(scored.test, preparation);
}

/// The modifier may change the trait's centre and spread. Both are taken out in the whole cohort, or a
/// variant with one effect for all would seem to have a larger one where the spread is small.
Scores scoresGivenModifier(const Preparation& preparation, const std::optional<TruncatedModel>& truncated) {
  const Cohort& cohort = preparation.cohort;
  const Indices& people = preparation.people();
  const std::string column = preparation.modifierColumn();
  if (truncated) return {truncated->slopes(), truncated->slopes()};
  if (!isMeasured(cohort) && column.empty())
    return {gather(robustScores(cohort), people), gather(effectSlopes(cohort), people)};
  const ScaledResiduals residuals =
      column.empty() ? ScaledResiduals::of(cohort) : ScaledResiduals::given(cohort, column);
  const Indices places = residuals.placesOf(people);
  if (!isMeasured(cohort)) {
    return {gather(residuals.basis.residuals(gather(robustScores(cohort), residuals.people)), places),
            gather(residuals.basis.residuals(gather(effectSlopes(cohort), residuals.people)), places)};
  }
  const Vector trait = gather(cohort.trait, residuals.people);
  Scores own{gather(robustScores(trait, residuals.values), places),
             gather(effectSlopes(trait, residuals.values), places), Matrix(people.size(), 2)};
  for (size_t k = 0; k < places.size(); ++k) {
    const double spread = residuals.spreads[places[k]];
    own.terms(k, 0) = square(own.scores[k] /= spread);
    own.terms(k, 1) = 1 / square(spread);
    own.slopes[k] /= spread;
  }
  return own;
}

TestResult combined(const std::vector<std::vector<TestResult>>& contrasts, size_t variant) {
  Vector logPs;
  for (const std::vector<TestResult>& results : contrasts)
    logPs.push_back(logChiSquareTail(results[variant].chiSquare, 1));
  const double logP = logCauchyP(logPs, Vector(logPs.size(), 1));
  if (std::isnan(logP)) return contrasts[0][variant];
  const double degrees = real(contrasts.size() - 1);
  return {kNoValue, kNoValue, chiSquareOfLogTail(logP, degrees), degrees};
}

/// Without an interaction the genotype depends on the residual alike at every value of the modifier. So the
/// test is the robust one, with modifier × score as the score and the score among the covariates.
class InteractionTest {
 public:
  InteractionTest(std::vector<BlockTest> contrasts, RobustModel ofSlopes,
                  std::shared_ptr<const EffectModel> effects)
      : contrasts_(std::move(contrasts)),
        effects_(std::move(effects)),
        main_(std::make_shared<const RobustTest>(std::move(ofSlopes))),
        kernel_(main_->kernel()),
        results_(contrasts_.size()) {}

  void operator()(const GenotypeBlock& block, const Indices& variants, std::vector<TestResult>& results) {
    constexpr double kClearChiSquare = 9;
    constexpr double kStrongChiSquare = 15;
    testContrasts(block, variants, results);
    main_->fit(block, variants, kernel_, fits_);
    const Vector& slopes = main_->model().scores;
    const double variance = dot(slopes, slopes) / real(block.people);
    for (const size_t v : variants) {
      const RobustTest::Fit& fit = fits_[v];
      const double ofMain = fit.rest > 0 ? square(fit.u) / (variance * fit.rest) : 0;
      if (ofMain >= kClearChiSquare && fit.trust > 0) {
        GenotypeBlock even{block.people, true};
        even.add(block.variants[v], withEvenMainEffect(block, v));
        even.summarize();
        std::vector<TestResult> own(1);
        testContrasts(even, {0}, own);
        results[v] = own[0];
      }
      if (ofMain >= kStrongChiSquare && effects_) retestFully(*effects_, block, v, results[v]);
    }
  }

 private:
  void testContrasts(const GenotypeBlock& block, const Indices& variants, std::vector<TestResult>& results) {
    for (size_t j = 0; j < contrasts_.size(); ++j) {
      results_[j].resize(block.size());
      contrasts_[j](block, variants, results_[j]);
    }
    for (const size_t v : variants)
      results[v] = contrasts_.size() == 1 ? results_[0][v] : combined(results_, v);
  }

  /// A main effect moves the genotype in proportion to its variance, which differs with the allele's
  /// frequency. That difference is taken out, or it would pass for an interaction.
  Vector withEvenMainEffect(const GenotypeBlock& block, size_t variant) const {
    const RobustTest::Fit& fit = fits_[variant];
    const Vector& slopes = main_->model().scores;
    Vector genotypes = block.genotypes(variant);
    Vector weights = main_->frequencies(fit);
    const Haploids& haploids = block.variants[variant].haploids;
    double information = 0;
    for (size_t i = 0; i < weights.size(); ++i) {
      weights[i] *= (1 - weights[i]) * (haploids ? 1 + (*haploids)[i] : 1);
      information += std::isnan(genotypes[i]) ? 0 : weights[i] * square(slopes[i]);
    }
    const double effect = (fit.isFlipped ? -fit.u : fit.u) / information;
    const double typical = mean(weights);
    for (size_t i = 0; i < weights.size(); ++i) genotypes[i] -= effect * (weights[i] - typical) * slopes[i];
    return genotypes;
  }

  std::vector<BlockTest> contrasts_;
  /// May be null.
  std::shared_ptr<const EffectModel> effects_;
  std::shared_ptr<const RobustTest> main_;
  BlockSums kernel_;
  std::vector<RobustTest::Fit> fits_;
  std::vector<std::vector<TestResult>> results_;
};

void fitInteraction(Preparation& preparation) {
  Matrix contrasts = preparation.modifiers;
  if (contrasts.columns() > 1) {
    // Each level against the others, the first included, so that the choice of reference does not matter.
    Vector first(contrasts.rows(), 1);
    for (size_t j = 0; j < contrasts.columns(); ++j) addScaled(first, -1, contrasts.column(j));
    contrasts.appendColumn(first);
  }
  if (contrasts.columns() == 0) {
    throw NothingToTest(
        say("\"%1\" does not vary among the analysed people. Choose another column (--interaction).",
            preparation.spec.interaction));
  }
  const std::optional<TruncatedModel> truncated = truncatedModelOf(preparation);
  const Scores own = scoresGivenModifier(preparation, truncated);
  Matrix design = preparation.confounders();
  RobustModel ofSlopes = robustModel(Basis(design).q, own.slopes);
  design.appendColumn(own.scores);
  design.appendColumn(own.slopes);
  design.appendColumns(own.terms);
  const Basis basis(design);
  const double count = real(contrasts.columns() + 1);
  std::vector<ScoredTest> scored(1);
  if (preparation.spec.refitsEffects)
    scored[0] = testOf(preparation, mainModelOf(preparation, truncated), preparation.work.part(0, 1 / count));
  std::vector<BlockTest> tests;
  for (size_t j = 0; j < contrasts.columns(); ++j) {
    addScaled(contrasts.column(j), -mean(contrasts.column(j)), design.column(0));
    const Matrix contrast = contrasts.selectColumns({j});
    RobustModel model = robustModel(basis.q, contrast.scaledRows(own.scores).column(0));
    model.effectScale =
        effectScaleOf(model, contrast.scaledRows(own.slopes).column(0), spreadOf(preparation.cohort));
    scored.push_back(testOf(preparation, std::move(model),
                            preparation.work.part(real(j + 1) / count, real(j + 2) / count)));
    tests.push_back(scored.back().test);
  }
  scored.resize(preparation.modifiers.columns() + 1);
  keepEffects(preparation, std::move(scored), truncated);
  preparation.analysis.test = notingSelectingTrait(
      InteractionTest(std::move(tests), std::move(ofSlopes), preparation.analysis.effects), preparation);
}

void tellOfBeta(Preparation& preparation) {
  const Cohort& cohort = preparation.cohort;
  if (cohort.kind() == TraitKind::TimeToEvent) {
    preparation.analysis.notes.inform(say("BETA is the log hazard ratio of \"%1\".", cohort.spec.phenotype));
  } else if (cohort.hasOpenOutcome()) {
    preparation.analysis.notes.inform(
        say("BETA is the log odds ratio of %1 = %2.", cohort.spec.phenotype, cohort.outcome->caseName));
  } else if (hasTwoValues(cohort.trait)) {
    preparation.analysis.notes.inform(say(
        "\"%1\" has two values, so BETA is the log odds ratio of the higher one.", cohort.spec.phenotype));
  }
}

}  // namespace

void fitters::robust(Preparation& preparation) {
  tellOfBeta(preparation);
  if (preparation.spec.interaction.empty()) {
    fitMainEffect(preparation);
  } else {
    fitInteraction(preparation);
  }
}

void fitters::robustWeighted(Preparation& preparation) {
  if (!preparation.spec.interaction.empty())
    throw InputError(say("The robust weighted test has no form for an interaction. Use --test weighted."));
  tellOfBeta(preparation);
  const Cohort& cohort = preparation.cohort;
  const Indices& people = preparation.people();
  const TwoPhaseSample sample = TwoPhaseSample::of(cohort, preparation.selection, people);
  const Vector scores = robustScores(cohort);
  const Factor strata = preparation.selection.samplingStrata.select(cohort.rows);
  RobustModel model = stabilizedModel(scores, strata, people, sample, preparation.confounders());
  model.effectScale = effectScaleOf(model, gather(effectSlopes(cohort), people), spreadOf(cohort));
  preparation.analysis.model = linearModel(Basis(preparation.confounders()).q, model.scores);
  ScoredTest scored = testOf(preparation, std::move(model), preparation.work);
  preparation.analysis.test = scored.test;
  if (preparation.spec.refitsEffects)
    keepEffects(preparation, {std::move(scored)}, std::nullopt,
                stabilizedWeights(scores, strata, people, sample));
}

}  // namespace tailwise
