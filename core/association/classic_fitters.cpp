// The fitters of the classic tests.
#include <cmath>

#include "core/association/all_case.h"
#include "core/association/count_tests.h"
#include "core/association/interaction_scores.h"
#include "core/association/mixed_test.h"
#include "core/association/preparation.h"
#include "core/association/weighted.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

void useScoreModel(Preparation& preparation, bool withCovariates, const ModelFitter& fit,
                   const std::function<QuickScorer(const Matrix& q)>& makeQuick) {
  Analysis& analysis = preparation.analysis;
  Matrix design = preparation.design(withCovariates);
  const Matrix q = Basis(design).q;
  ScoreModel model = fit(q);
  analysis.isSlow = !preparation.spec.interaction.empty();
  if (!analysis.isSlow) {
    analysis.test = scoreTest(model);
    analysis.model = std::move(model);
    return;
  }
  // Centring leaves the test as it is, and keeps a column such as a year from swamping it.
  Matrix modifiers = preparation.modifiers;
  for (size_t j = 0; j < modifiers.columns(); ++j)
    addScaled(modifiers.column(j), -mean(modifiers.column(j)), design.column(0));
  QuickScorer quick = modifiers.columns() > 0 ? makeQuick(q) : QuickScorer();
  analysis.test = interactionTest(std::move(design), std::move(modifiers), fit, std::move(quick));
}

void useLeastSquares(Preparation& preparation, const Vector& outcomes, bool withCovariates) {
  const Cohort& cohort = preparation.cohort;
  const Indices& people = preparation.people();
  Analysis& analysis = preparation.analysis;
  if (takesEveryone(preparation.selection.kind) &&
      standardDeviation(gather(cohort.model.residuals, people)) >
          (1.05 + 3 / std::sqrt(real(people.size()))) * cohort.model.sigma) {
    analysis.notes.warn(
        say("The genotyped people are more extreme than the cohort, so the %1 test, which assumes a "
            "random sample, is not valid. Give the design that was used, or use the robust test.",
            nameOf(analysis.kind)));
  }
  const Vector outcome = gather(outcomes, people);
  useScoreModel(
      preparation, withCovariates, [outcome](const Matrix& q) { return linearModel(q, outcome); },
      [&](const Matrix& q) { return linearInteraction(q, outcome); });
  if (!isMixedModel(analysis.adjustment)) return;
  const MixedTest mixed(*analysis.structure, kinshipFormOf(analysis.adjustment),
                        {Basis(preparation.design(withCovariates)).q, outcome, 1, false}, preparation.work);
  analysis.notes.append(mixed.notes());
  analysis.test = mixed.test();
  analysis.jointScorer = mixed.jointScorer();
}

/// A sandwich variance is too small for a variant that few cases happen to carry. This tests the same
/// weighted score with the genotype as the random part.
BlockTest weightedEventTest(const Matrix& design, const Vector& residuals, Vector roots) {
  for (double& root : roots) root = std::sqrt(root);
  const auto scaled = [&](Values values) { return Matrix::fromColumn(values).scaledRows(roots); };
  const Vector rest = Basis(design.scaledRows(roots)).residuals(scaled(residuals).column(0));
  RobustModel model = robustModel(Basis(design).q, scaled(rest).column(0));
  model.effectScale = real(model.q.rows() - model.q.columns()) / dot(rest, rest);
  return robustTest(std::move(model));
}

void useWeights(Preparation& preparation, bool isStabilized) {
  const Cohort& cohort = preparation.cohort;
  const Indices& people = preparation.people();
  Analysis& analysis = preparation.analysis;
  const bool hasTime = cohort.kind() == TraitKind::TimeToEvent;
  const TwoPhaseSample sample = TwoPhaseSample::of(cohort, preparation.selection, people);
  Vector traits = gather(cohort.trait, people);
  // The slope of the martingale residual over its variance is, to first order, the log hazard ratio.
  for (size_t k = 0; hasTime && k < people.size(); ++k)
    traits[k] = cohort.residuals()[people[k]] / square(cohort.model.sigma);
  useScoreModel(
      preparation, true,
      [traits, sample, isStabilized](const Matrix& q) {
        return weightedModel(q, traits, sample, isStabilized);
      },
      [&](const Matrix& q) { return weightedInteraction(q, traits, sample, isStabilized); });
  if (hasTime && !analysis.isSlow && !isStabilized && !preparation.selection.isMarkerInformed) {
    analysis.test =
        weightedEventTest(preparation.design(true), gather(cohort.residuals(), people), sample.weights);
  } else if (cohort.outcome) {
    analysis.notes.warn(
        say("The weighted test overstates the evidence for a variant that few of the cases carry. "
            "Confirm such a hit with --test robust."));
  }
}

/// The covariates that differ within the groups, and that the selection may have tied to the residual.
Strings possibleConfounders(const Preparation& preparation, const Factor& groups) {
  const Cohort& cohort = preparation.cohort;
  const Indices& people = preparation.people();
  const DesignKind design = preparation.selection.kind;
  if (people.size() == cohort.size()) return {};
  const auto withinGroups = [&](Values values) {
    Vector totals(groups.levels.size());
    Vector counts(groups.levels.size());
    for (const size_t i : people) {
      totals[groups.codes[i]] += values[i];
      ++counts[groups.codes[i]];
    }
    Vector rest;
    for (const size_t i : people)
      rest.push_back(values[i] - totals[groups.codes[i]] / counts[groups.codes[i]]);
    return rest;
  };
  const Vector residuals = withinGroups(cohort.model.residuals);
  Strings names;
  for (size_t j = 1; j < cohort.design.columns(); ++j) {
    const Values column = cohort.design.column(j);
    const Vector rest = withinGroups(column);
    if (!(dot(rest, rest) > 1e-20 * dot(column, column))) continue;
    const double chiSquare =
        real(people.size()) * square(dot(rest, residuals)) / (dot(rest, rest) * dot(residuals, residuals));
    if ((!ranksByResidual(design) && !drawsAtRandom(design)) || chiSquare > 9)
      names.push_back(cohort.termNames[j]);
  }
  return names;
}

}  // namespace

void fitters::completeCase(Preparation& preparation) {
  const Cohort& cohort = preparation.cohort;
  Analysis& analysis = preparation.analysis;
  const TruncatedSample sample =
      truncatedSample(cohort, preparation.selection, analysis.analysed, analysis.notes);
  const Vector start = gather(cohort.model.fitted, preparation.people());
  const double sigma = cohort.model.sigma;
  useScoreModel(
      preparation, true,
      [sample, start, sigma](const Matrix& q) { return completeCaseModel(q, sample, start, sigma); },
      [&](const Matrix& q) { return completeCaseInteraction(q, sample, start, sigma); });
}

void fitters::allCase(Preparation& preparation) {
  const Cohort& cohort = preparation.cohort;
  Analysis& analysis = preparation.analysis;
  const Factor groups = alleleFrequencyGroups(cohort, preparation.spec.groups, analysis.notes);
  Indices counts(groups.levels.size());
  for (const size_t person : preparation.people()) ++counts[groups.codes[person]];
  Strings small;
  for (size_t j = 0; j < counts.size(); ++j) {
    if (counts[j] < 10) small.push_back(groups.levels[j]);
  }
  if (!small.empty()) {
    analysis.notes.warn(
        say("Groups with fewer than 10 genotyped people give poor allele frequencies: %1. Use fewer groups "
            "(--groups).",
            examples(small)));
  }
  if (const Strings names = possibleConfounders(preparation, groups); !names.empty()) {
    analysis.notes.warn(
        say("The all-case test lets allele frequencies differ only between its groups. A continuous "
            "covariate that is related to the genotype, as ancestry is, confounds it and gives false "
            "discoveries. Here that could be: %1. The robust test allows for it (--test robust).",
            examples(names)),
        Concern::curedBy("test", nameOf(TestKind::Robust)));
  }
  const AllCase test(cohort.model.basis.q, cohort.model.residuals, groups.codes, preparation.people());
  analysis.test = test.test();
  analysis.model = test.model();
  analysis.fillGroups = test.groups();
}

void fitters::linear(Preparation& preparation) {
  useLeastSquares(preparation, preparation.cohort.trait, true);
}

void fitters::residual(Preparation& preparation) {
  useLeastSquares(preparation, preparation.cohort.model.residuals, false);
}

void fitters::binary(Preparation& preparation) {
  // The tails of residuals are already adjusted.
  const bool isAdjusted = ranksByResidual(preparation.selection.kind) &&
                          isSelectedOnTrait(preparation.cohort, preparation.selection);
  useScoreModel(
      preparation, !isAdjusted,
      [status = preparation.status](const Matrix& q) { return logisticModel(q, status); },
      [&](const Matrix& q) { return logisticInteraction(q, preparation.status); });
}

void fitters::weighted(Preparation& preparation) { useWeights(preparation, false); }
void fitters::stabilized(Preparation& preparation) { useWeights(preparation, true); }

void fitters::allelic(Preparation& preparation) {
  preparation.analysis.test = countTest(CountTest::Allelic, preparation.status);
}

void fitters::genotypic(Preparation& preparation) {
  preparation.analysis.test = countTest(CountTest::Genotypic, preparation.status);
}

void fitters::trend(Preparation& preparation) {
  preparation.analysis.test = countTest(CountTest::Trend, preparation.status);
}

}  // namespace tailwise
