#include "core/power/planning.h"

#include <algorithm>
#include <cmath>

#include "core/base/rounding.h"
#include "core/numerics/solvers.h"

namespace tailwise {
namespace {

/// Tails thinner than this rest on too few people, and on outliers.
double leastShare(const PowerModel& model) {
  return std::clamp(40 / real(model.population().selectable()), 0.005, 1.0);
}

Information informationAt(const PowerModel& model, DesignTest pair, double share, double lowerShare) {
  return model.information(
      pair, splitTails(nearestCount(share * real(model.population().selectable())), lowerShare));
}

StudyPlan planInCohort(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                       const BudgetQuestion& question, size_t count) {
  return {model.population().selectable(), count, real(count) * question.prices.genotyping,
          model.power(model.information(pair, splitTails(count, question.lowerShare)), effect)};
}

StudyPlan bestInCohort(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                       const BudgetQuestion& question) {
  // More people need not give more power, and relatives may leave too few to take.
  constexpr double kClearGain = 0.005;
  const auto planOf = [&](double count) {
    return planInCohort(model, pair, effect, question, nearestCount(count));
  };
  double most = real(model.population().selectable());
  if (question.budget) {
    most = std::min(most, std::floor(*question.budget / question.prices.genotyping));
  } else if (const auto enough = sampleSizeFor(model, pair, effect, question.target, question.lowerShare)) {
    return planOf(real(*enough));
  }
  const StudyPlan largest = planOf(most);
  const StudyPlan peak = planOf(findMaximum([&](double count) { return planOf(count).power; }, 2, most));
  return largest.power > peak.power - kClearGain ? largest : peak;
}

StudyPlan bestWithMorePeople(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                             const BudgetQuestion& question) {
  constexpr double kClearGain = 0.005;
  const auto worthOf = [&](const StudyPlan& plan) {
    if (question.budget) return plan.power;
    return plan.power > question.target - 1e-6 ? -std::log(plan.cost) : kNoValue;
  };
  const auto planOf = [&](double logShare) {
    return planAt(model, pair, effect, question, std::exp(logShare));
  };
  const StudyPlan within = bestInCohort(model, pair, effect, question);
  const StudyPlan larger = planOf(findMaximum([&](double logShare) { return worthOf(planOf(logShare)); },
                                              std::log(leastShare(model)), 0));
  if (larger.people <= within.people || std::isnan(worthOf(larger))) return within;
  return worthOf(within) > worthOf(larger) - kClearGain ? within : larger;
}

}  // namespace

std::optional<size_t> sampleSizeFor(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                                    double target, double lowerShare) {
  const size_t available = model.population().selectable();
  const auto powerAt = [&](size_t n) {
    if (!takesEveryone(pair.design))
      return model.power(model.information(pair, splitTails(n, lowerShare)), effect);
    return model.power(model.information(pair, {}).scaled(real(n) / real(available)), effect);
  };
  // The binary tests lose power again as the tails meet, so the search ends at the peak.
  size_t enough =
      powerAt(available) >= target
          ? available
          : nearestCount(findMaximum([&](double n) { return powerAt(nearestCount(n)); }, 2, real(available)));
  if (!(powerAt(enough) >= target)) return std::nullopt;
  for (size_t tooFew = 1; enough - tooFew > 1;) {
    const size_t middle = (tooFew + enough) / 2;
    (powerAt(middle) >= target ? enough : tooFew) = middle;
  }
  return enough;
}

double detectableEffect(const PowerModel& model, const Information& information, const EffectSpec& effect,
                        double target) {
  const auto shortfall = [&](double beta) {
    return model.power(information, effect.withBeta(beta)) - target;
  };
  // Power need not rise for ever, so the search starts small. A small sample may never reach the target.
  const double unit = model.standardError(information, effect) / effect.markerCorrelation();
  for (int doublings = 0; doublings <= 10 && std::isfinite(unit); ++doublings) {
    const double enough = std::ldexp(unit, doublings);
    if (shortfall(enough) >= 0) return findRoot(shortfall, doublings == 0 ? 0 : enough / 2, enough);
  }
  return kNoValue;
}

TailCounts bestSplit(const PowerModel& model, DesignTest pair, const EffectSpec& effect, size_t n) {
  const auto worth = [&](double share) {
    return model.equivalentRandom(model.information(pair, splitTails(n, share)), effect);
  };
  const double best = findMaximum(worth, 0, 1);
  // A gain of less than 2% is within the noise of the density estimate.
  return splitTails(n, worth(best) < 1.02 * worth(0.5) ? 0.5 : best);
}

Notes compareWithRandom(const PowerModel& model, DesignTest pair, const Information& information,
                        const EffectSpec& effect) {
  Notes notes;
  const double equivalent = model.equivalentRandom(information, effect);
  if (!variesShare(pair.design) && !hasThresholds(pair.design)) return notes;
  if (!(equivalent > 0)) return notes;
  const double rounded = roughly(equivalent);
  const double people = std::round(information.people());
  if (ranksByResidual(pair.design))
    notes.inform(say("%1 residual extremes match %2 random people.", people, rounded),
                 {NoteKind::MatchesRandom});
  if (ranksByTrait(pair.design))
    notes.inform(say("%1 trait extremes match %2 random people.", people, rounded),
                 {NoteKind::MatchesRandom});
  if (maximizesInformation(pair.design))
    notes.inform(say("%1 people of the optimal design match %2 random people.", people, rounded),
                 {NoteKind::MatchesRandom});
  if (equivalent < 0.98 * information.people() && rounded < people) {
    notes.warn(
        say("%1 loses to random sampling: %2 people buy the power of %3 random ones.", pair.label(), people,
            rounded),
        {pair == withUsualTest(pair.design) ? NoteKind::LosesToRandom : NoteKind::OtherTestLosesToRandom});
  }
  return notes;
}

StudyPlan planAt(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                 const BudgetQuestion& question, double share) {
  const double own = real(model.population().selectable());
  if (question.screening == Screening::ThisCohort)
    return planInCohort(model, pair, effect, question, nearestCount(share * own));
  const double measured = question.screening == Screening::MorePeople ? own : 0;
  const Statistic statistic =
      model.typicalStatistic(informationAt(model, pair, share, question.lowerShare), effect);
  const auto powerWith = [&](double people) { return statistic.power(effect.alpha, people / own); };
  const Prices& prices = question.prices;
  double people = 0;
  double genotyped = 0;
  if (question.budget) {
    people = std::floor((*question.budget + measured * prices.phenotyping) /
                        (prices.phenotyping + share * prices.genotyping));
    genotyped = std::floor(share * people);
  } else {
    people = std::ceil(std::exp(
        findRoot([&](double logPeople) { return powerWith(std::exp(logPeople)) - question.target; }, 0, 28)));
    if (people < measured) people = measured;
    genotyped = std::ceil(share * people);
  }
  if (!(genotyped >= 1) || people < measured) return {};
  return {nearestCount(people), nearestCount(genotyped),
          (people - measured) * prices.phenotyping + genotyped * prices.genotyping, powerWith(people)};
}

StudyPlan bestPlan(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                   const BudgetQuestion& question) {
  if (question.screening == Screening::ThisCohort) return bestInCohort(model, pair, effect, question);
  if (question.screening == Screening::MorePeople) return bestWithMorePeople(model, pair, effect, question);
  // Both questions have the same best share: the one with the most information for the money.
  const auto worth = [&](double logShare) {
    const double share = std::exp(logShare);
    return model.equivalentRandom(informationAt(model, pair, share, question.lowerShare), effect) /
           (question.prices.phenotyping + share * question.prices.genotyping);
  };
  return planAt(model, pair, effect, question,
                variesShare(pair.design) ? std::exp(findMaximum(worth, std::log(leastShare(model)), 0)) : 1);
}

}  // namespace tailwise
