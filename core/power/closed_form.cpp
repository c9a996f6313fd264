// A test's score is Σ g·r(z) over the selected people. An allele shifts the residual z by β, and integrating
// by parts gives the score's mean without assuming normality: β·V·[Σ r′ + N·(r(u)f(u) − r(l)f(l))].
#include "core/power/closed_form.h"

#include <algorithm>
#include <cmath>

#include "core/association/robust_scores.h"
#include "core/numerics/distributions.h"
#include "core/power/latent_effect.h"
#include "core/power/latent_sample.h"
#include "core/power/list_power.h"
#include "core/power/null_scores.h"
#include "core/power/related_designs.h"
#include "core/power/relatives.h"

namespace tailwise {
namespace {

/// For the score r = z − centre, or for the upper tail's indicator less the centre.
Information::Group informationOf(const SelectedTails& part, const ResidualLaw& law, NullScore score,
                                 bool isBinary) {
  const auto [lower, upper] = part.cell.thresholds;
  const double lowerDensity = law.density(lower) * part.cell.people;
  const double upperDensity = law.density(upper) * part.cell.people;
  const double people = part.both().mass;
  if (isBinary) {
    return {people, (1 - score.centre) * upperDensity + score.centre * lowerDensity,
            part.upper.mass * square(1 - score.centre) + part.lower.mass * square(score.centre),
            people * score.assumed};
  }
  double slope = people;
  if (std::isfinite(upper)) slope += (upper - score.centre) * upperDensity;
  if (std::isfinite(lower)) slope -= (lower - score.centre) * lowerDensity;
  return {people, slope, part.both().around(score.centre), people * score.assumed};
}

/// The information summed over the groups, each with its genotype variance.
Information::Group totalOf(const Information& information, const EffectSpec& effect) {
  const Vector& maf = effect.maf;
  if (maf.empty()) throw UsageError(say("Give the allele frequency (--maf)."));
  if (information.groups.empty()) return {0, kNoValue, kNoValue, kNoValue};
  Information::Group total;
  double unweighted = 0;
  double copies = 0;
  double squares = 0;
  for (size_t j = 0; j < information.groups.size(); ++j) {
    const Information::Group& group = information.groups[j];
    const double frequency = maf[std::min(j, maf.size() - 1)];
    const double variance = varianceUnder(effect.model, frequency);
    total = {total.people + group.people, total.slope + variance * group.slope,
             total.variance + variance * group.variance, total.assumed + variance * group.assumed};
    unweighted += group.assumed;
    copies += group.people * meanUnder(effect.model, frequency);
    squares += group.people * (variance + square(meanUnder(effect.model, frequency)));
  }
  if (information.poolsGroups)
    total.assumed = unweighted * (squares / total.people - square(copies / total.people));
  return total;
}

Information informationOf(const std::shared_ptr<const ListPower>& list, DesignTest pair, TailCounts counts) {
  return list ? Information{list->groups(), false, pair, counts, 1, list} : Information();
}

TestKind testOf(const Information& information) {
  return information.pair ? information.pair->test : TestKind::Robust;
}

}  // namespace

double Information::people() const {
  double total = 0;
  for (const Group& group : groups) total += group.people;
  return total;
}

Information Information::scaled(double factor) const {
  Information larger = *this;
  larger.cohortFactor *= factor;
  for (Group& group : larger.groups)
    group = {group.people * factor, group.slope * factor, group.variance * factor, group.assumed * factor};
  return larger;
}

void Information::add(size_t group, const Group& more) {
  groups.resize(std::max(groups.size(), group + 1));
  Group& own = groups[group];
  own = {own.people + more.people, own.slope + more.slope, own.variance + more.variance,
         own.assumed + more.assumed};
}

Information PowerModel::information(DesignTest pair, TailCounts counts) const {
  Information ideal = idealInformation(pair, counts);
  if (!related_ || ideal.groups.empty()) return withLosses(std::move(ideal), 1);
  if (!hasSize(pair.design)) counts = TailCounts::even(nearestCount(ideal.people()));
  return withLosses(std::move(ideal), related_->efficiency(pair.design, counts));
}

Information PowerModel::withLosses(Information information, double efficiency) const {
  if (information.groups.empty() || !(efficiency > 0)) return {};
  const double genotyped = real(population_.genotyped.size());
  information.efficiency = efficiency;
  information.kept =
      1 - population_.assumptions.failureRate * std::max(0.0, 1 - genotyped / information.people());
  for (Information::Group& group : information.groups) {
    group = {group.people, group.slope * information.kept * efficiency, group.variance * information.kept,
             group.assumed * information.kept};
  }
  return information;
}

Information PowerModel::idealInformation(DesignTest pair, TailCounts counts) const {
  if (outcomes_)
    return informationOf(pair.test == TestKind::Robust ? outcomes_->sampleOf(pair.design, counts) : nullptr,
                         pair, counts);
  if (laws_.empty()) return {};
  const std::optional<DesignKind> like = descriptorOf(pair.design).powerAs;
  if (descriptorOf(pair.design).choose != nullptr && !like) return {};
  if (pair.test == TestKind::Binary && isExtreme(pair.design) && (counts.lower == 0 || counts.upper == 0))
    return {};
  if (!population_.isOnRanks(pair.test)) {
    return like && like != pair.design
               ? informationOnValues({*like, pair.test}, TailCounts::even(counts.total()))
               : informationOnValues(pair, counts);
  }
  if (!like || (hasSize(pair.design) && counts.total() == 0)) return {};
  const auto sample = std::make_shared<const LatentSample>(latentCells_, pair, counts);
  Information result = sample->information(population_);
  result.poolsGroups = ignoresCovariates(pair);
  result.pair = pair;
  result.counts = counts;
  result.latent = sample;
  return result;
}

Information PowerModel::informationOnValues(DesignTest pair, TailCounts counts) const {
  Information result = pair.test == TestKind::Robust && !hasTwoValues_ ? rankInformation(pair, counts)
                                                                       : smoothInformation(pair, counts);
  result.poolsGroups = ignoresCovariates(pair);
  result.pair = pair;
  result.counts = counts;
  return result;
}

Information PowerModel::informationOfList(const Indices& people, const Matrix& ownTerms) const {
  const Cohort& cohort = *population_.cohort;
  Matrix design = cohort.confoundersOf(people);
  design.appendColumns(ownTerms);
  return informationOfScores(people, gather(robustScores(cohort), people), std::move(design));
}

Information PowerModel::informationOfScores(const Indices& people, Vector scores, Matrix design,
                                            Matrix varianceDesign) const {
  Information ideal = idealOfScores(people, std::move(scores), std::move(design), std::move(varianceDesign));
  const bool hasRelatives = population_.relatives && !ideal.groups.empty();
  return withLosses(std::move(ideal), hasRelatives ? population_.relatives->efficiency(people, people) : 1);
}

Information PowerModel::idealOfScores(const Indices& people, Vector scores, Matrix design,
                                      Matrix varianceDesign) const {
  const ListPower::Sample sample{
      people, Vector(people.size(), 1), std::move(scores), std::move(design), false,
      1,      std::move(varianceDesign)};
  return informationOf(std::make_shared<const ListPower>(population_, slopesOf(population_), sample),
                       withUsualTest(DesignKind::Optimal), TailCounts::even(people.size()));
}

PowerModel PowerModel::forLists(Population population) {
  PowerModel model;
  model.population_ = std::move(population);
  const Cohort& cohort = *model.population_.cohort;
  const Indices everyone = allIndices(cohort.size());
  model.everyone_ = model.everyoneLinear_ = model.everyoneRanked_ =
      model.idealOfScores(everyone, robustScores(cohort), cohort.confoundersOf(everyone));
  return model;
}

Information PowerModel::smoothInformation(DesignTest pair, TailCounts counts) const {
  std::vector<SelectedTails> parts;
  for (const Cell& cell : select(pair, counts, {})) {
    const SelectedTails part{cell, laws_[cell.law].below(cell.thresholds.lower) * cell.people,
                             laws_[cell.law].above(cell.thresholds.upper) * cell.people};
    if (part.both().mass > 1e-7 * cell.people) parts.push_back(part);
  }
  const std::vector<NullScore> scores = fitNullScores(pair, parts, population_);
  Information result;
  for (size_t k = 0; k < scores.size(); ++k) {
    const Cell& cell = parts[k].cell;
    result.add(population_.frequencyOfGroup[cell.group],
               informationOf(parts[k], laws_[cell.law], scores[k], pair.test == TestKind::Binary));
  }
  return result;
}

double PowerModel::genotypeVariance(const EffectSpec& effect) const {
  Information counted = everyone_;
  for (Information::Group& group : counted.groups) group.slope = group.people;
  return totalOf(counted, effect).slope / counted.people();
}

EffectSize PowerModel::sizeOf(const EffectSpec& effect, TestKind test) const {
  const std::optional<double> beta = effect.betaFor(population_.kind());
  if (!beta && !effect.hasSize()) {
    throw UsageError(population_.kind() != TraitKind::Measured
                         ? say("Give the effect (--odds-ratio, or with a time --hazard-ratio).")
                         : say("Give the effect (--beta or --variance-explained)."));
  }
  if (effect.percentChange && !(population_.cohort && isLogarithm(*population_.cohort))) {
    throw UsageError(say(
        "A percent change needs a trait whose logarithm is taken, and which is not standardised. Give the "
        "effect in another way (--beta, --effect-sd or --variance-explained)."));
  }
  const bool isOnRanks = population_.isOnRanks(test);
  const FrequencyGroups groups = population_.frequencyGroups(effect.maf, effect.model);
  const double variance = isOnRanks ? genotypeVarianceOf(groups) : genotypeVariance(effect);
  double sds = effect.sds.value_or(std::sqrt(effect.varianceExplained.value_or(0) / variance));
  if (beta)
    sds = isOnRanks ? LatentEffect::sdsFor(population_.latentScale(), groups, *beta)
                    : *beta / population_.sigma();
  const auto inUnits = [&] {
    if (!isOnRanks || sds == 0) return sds * population_.sigma();
    return LatentEffect(groups, sds).meanDifference(population_.latentScale());
  };
  return {beta ? *beta : inUnits(), sds, variance * square(sds)};
}

double PowerModel::markerEffect(const EffectSpec& effect) const {
  return sizeOf(effect).beta * effect.markerCorrelation();
}

Statistic PowerModel::statisticOf(const Information& information, const EffectSpec& effect,
                                  bool isTypical) const {
  const EffectSize size = sizeOf(effect, testOf(information));
  const double seen = effect.markerCorrelation() * information.efficiency;
  if (std::isnan(size.sds) || information.groups.empty()) return {};
  Statistic result;
  if (information.latent) {
    result = information.latent->statistic(
        {population_.frequencyGroups(effect.maf, effect.model), seen * size.sds}, population_);
  } else if (!information.list) {
    result =
        statisticOnValues(information, alternativeOf(effect.maf, seen * size.beta, isTypical, effect.model));
  } else if (population_.isOnRanks(testOf(information))) {
    result = information.list->statistic(
        LatentEffect(population_.frequencyGroups(effect.maf, effect.model), seen * size.sds));
  } else {
    result = information.list->statistic(effect.maf, seen * size.beta, effect.model);
  }
  const double kept = information.kept;
  return {result.people * kept,
          result.mean * std::sqrt(kept),
          result.sd,
          result.skewness / std::sqrt(kept),
          result.kurtosis / kept,
          result.lostDegrees};
}

Statistic PowerModel::statistic(const Information& information, const EffectSpec& effect) const {
  return statisticOf(information, effect, false);
}

Statistic PowerModel::typicalStatistic(const Information& information, const EffectSpec& effect) const {
  return statisticOf(information, effect, true);
}

double PowerModel::power(const Information& information, const EffectSpec& effect) const {
  if (information.pair) {
    return (information.cohortFactor == 1 ? statistic(information, effect)
                                          : typicalStatistic(information, effect))
        .power(effect.alpha, information.cohortFactor);
  }
  const Information::Group total = totalOf(information, effect);
  return normalPower(markerEffect(effect) * total.slope / std::sqrt(total.assumed),
                     std::sqrt(total.variance / total.assumed), effect.alpha);
}

double PowerModel::standardError(const Information& information, const EffectSpec& effect) const {
  const Information::Group total = totalOf(information, effect);
  return std::sqrt(total.variance) / std::abs(total.slope);
}

double PowerModel::equivalentRandom(const Information& information, const EffectSpec& effect) const {
  const Information::Group total = totalOf(information, effect);
  const bool isRobust = information.pair && information.pair->test == TestKind::Robust;
  const Information::Group full = totalOf(isRobust ? everyoneRanked_ : everyoneLinear_, effect);
  // As many of the random sample would fail.
  return full.people * (square(total.slope) / total.assumed) / (square(full.slope) / full.assumed) /
         (1 - population_.assumptions.failureRate);
}

Notes PowerModel::caveats(const Information& information, const EffectSpec& effect) const {
  constexpr double kLargeLogRatio = 1.4;
  // The latent form has each genotype's exact law, and so holds further.
  const bool isOnRanks = population_.isOnRanks(testOf(information));
  const double largeShare = isOnRanks ? 0.1 : 0.02;
  const double largeShift = isOnRanks ? 2 : 0.5;
  const double fewCopies = isOnRanks ? 15 : 50;
  Notes notes;
  const EffectSize size = sizeOf(effect, testOf(information));
  const double r = effect.markerCorrelation();
  if (population_.kind() != TraitKind::Measured
          ? std::abs(r * size.beta) > kLargeLogRatio
          : square(r) * size.share > largeShare || std::abs(r * size.sds) > largeShift) {
    notes.warn(
        say("The closed form assumes a small effect, and this one is large. Check it by simulation "
            "(--simulate)."));
  }
  if (!information.list && !isOnRanks && population_.cohort && population_.cohort->hasIndependentTerms()) {
    notes.inform(
        say("For a measurement, the closed form adjusts for all covariates. What trait extremes gain from "
            "declaring some independent shows by simulation (--simulate)."));
  }
  if (const size_t terms = population_.terms();
      real(terms) > 0.2 * information.people() && information.people() > 0) {
    notes.warn(
        say("The closed form assumes many people for each covariate, but the model has %1 terms. Check it by "
            "simulation (--simulate).",
            terms));
  }
  double rarest = 0.5;
  for (const double frequency : effect.maf) rarest = std::min({rarest, frequency, 1 - frequency});
  if (const double copies = meanUnder(effect.model, rarest) * information.people();
      copies < fewCopies && copies > 0) {
    notes.warn(
        say("The closed form assumes many carriers, but only about %1 are expected. Check it by simulation "
            "(--simulate).",
            std::round(copies)));
  }
  return notes;
}

}  // namespace tailwise
