#include "core/workflow/starting_points.h"

#include <algorithm>
#include <cmath>

#include "core/base/rounding.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/workflow/list_worth.h"

namespace tailwise {
namespace {

/// A number to type over has few digits.
double inThreeDigits(double value) { return std::isfinite(value) ? inDigits(value, 3) : 0; }

/// The controls or the lower tail, and the cases or the upper one.
TailCounts groupsOfSample(const Study& study, const Population& population) {
  const bool isMeasured = population.kind() == TraitKind::Measured;
  if (!isMeasured && study.selection && study.table) {
    TailCounts counts;
    for (const size_t i : peopleOf(*population.cohort, *study.selection))
      ++(population.cohort->outcome->isCase(i) ? counts.upper : counts.lower);
    if (counts.lower > 0 && counts.upper > 0) return counts;
  }
  const size_t everyone = population.selectable();
  const bool takesAll = takesEveryone(study.design.kind);
  const TailCounts own = takesAll
                             ? TailCounts::even(isMeasured ? everyone / 5 : everyone)
                             : countsOfDesign(study, population).value_or(TailCounts::even(everyone / 5));
  const size_t total = std::clamp<size_t>(own.total(), 2, std::max<size_t>(2, everyone));
  if (isMeasured)
    return own.lower > 0 && own.upper > 0 && own.total() == total ? own : TailCounts::even(total);
  const size_t cases = std::min(total / 2, population.cohort->outcome->cases());
  return {total - cases, cases};
}

/// Zhang et al. take cases with little exposure and controls with much.
void takeExposure(DiscordantSpec& spec, const Study& study, const Cohort& cohort) {
  Notes ignored;
  const Vector byRow = cohort.roster->outcome(study.design.exposure, ignored);
  std::array<Vector, 2> exposures;
  for (size_t i = 0; i < cohort.size(); ++i) {
    if (!std::isnan(byRow[cohort.rows[i]]))
      exposures[cohort.outcome->isCase(i) ? 1 : 0].push_back(byRow[cohort.rows[i]]);
  }
  if (exposures[0].empty() || exposures[1].empty()) return;
  Vector all = exposures[0];
  all.insert(all.end(), exposures[1].begin(), exposures[1].end());
  spec.exposureUse = study.design.exposureUse;
  if (hasTwoValues(all)) {
    const double high = std::ranges::max(all);
    const double exposed = real(std::ranges::count(all, high));
    const double exposedCases = real(std::ranges::count(exposures[1], high));
    const double ratio =
        exposedCases / exposed / ((real(exposures[1].size()) - exposedCases) / (real(all.size()) - exposed));
    spec.design = DiscordantDesign::ExposureBinary;
    spec.exposed = inThreeDigits(exposed / real(all.size()));
    if (ratio > 0 && std::isfinite(ratio)) spec.relativeRisk = inThreeDigits(ratio);
    return;
  }
  // The biserial correlation is the exposure's with the liability.
  const double share = real(exposures[1].size()) / real(all.size());
  const double correlation = (mean(exposures[1]) - mean(exposures[0])) / standardDeviation(all) * share *
                             (1 - share) / normalDensity(normalQuantile(share));
  if (!std::isfinite(correlation)) return;
  spec.design = DiscordantDesign::ExposureContinuous;
  spec.exposureVariance = inThreeDigits(std::min(square(correlation), 0.9 - spec.geneticVariance));
  spec.lowerArea = inThreeDigits(std::min(1.0, real(*spec.cases) / real(exposures[1].size())));
  spec.upperArea = inThreeDigits(std::min(1.0, real(*spec.controls) / real(exposures[0].size())));
}

}  // namespace

DiscordantQuestion discordantQuestionOf(const Study& study, const PowerModel& model) {
  constexpr double kMostGeneticVariance = 0.5;
  const Population& population = model.population();
  const EffectSpec effect = effectOrUsual(study.effect, population.kind());
  const TailCounts counts = groupsOfSample(study, population);
  DiscordantQuestion question{.prices = study.prices};
  if (study.table) question.prices.phenotyping = 0;  // The cohort is measured already.
  DiscordantSpec& spec = question.spec;
  const double beta = model.sizeOf(effect).beta;
  spec.frequency = beta < 0 ? 1 - effect.maf[0] : effect.maf[0];
  spec.alpha = effect.alpha;
  spec.r2 = effect.r2;
  spec.cases = counts.upper;
  spec.controls = counts.lower;
  const auto shareOf = [&](double effectInSds) {
    const double own = model.genotypeVariance(effect) * square(effectInSds);
    return inThreeDigits(std::min(own / (1 + own), kMostGeneticVariance));
  };
  if (population.kind() == TraitKind::Measured) {
    const auto areaOf = [&](size_t people) {
      return inThreeDigits(real(people) / real(population.selectable()));
    };
    spec.geneticVariance = shareOf(model.sizeOf(effect).sds);
    spec.upperArea = areaOf(counts.upper);
    spec.lowerArea = std::min(areaOf(counts.lower), 1 - *spec.upperArea);
    return question;
  }
  const double prevalence = real(population.cohort->outcome->cases()) / real(population.cohort->size());
  spec.design = DiscordantDesign::OneTail;
  spec.prevalence = inThreeDigits(prevalence);
  // A small log odds ratio moves the liability by this much.
  spec.geneticVariance =
      shareOf(beta * prevalence * (1 - prevalence) / normalDensity(normalQuantile(prevalence)));
  if (selectsByExposure(study.design.kind) && !study.design.exposure.empty())
    takeExposure(spec, study, *population.cohort);
  return question;
}

ExactPowerSpec exactQuestionOf(const Study& study, const PowerModel& model) {
  const TailCounts counts = groupsOfSample(study, model.population());
  ExactPowerSpec spec{.controls = counts.lower, .cases = counts.upper, .alpha = study.effect.alpha};
  std::erase_if(spec.expectedCarriers,
                [&](double carriers) { return carriers > 1 && 2 * carriers > real(counts.total()); });
  spec.test = study.exact.test;
  return spec;
}

}  // namespace tailwise
