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

}  // namespace

std::optional<size_t> sampleSizeFor(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                                    double target, double lowerShare) {
  const size_t available = model.population().selectable();
  const auto powerAt = [&](size_t n) {
    if (pair.design != DesignKind::Genotyped)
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
  const double unit = model.standardError(information, effect) / std::sqrt(effect.r2);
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
  if (pair.design == DesignKind::ZExtreme)
    notes.inform(say("%1 residual extremes match %2 random people.", people, rounded));
  if (pair.design == DesignKind::YExtreme)
    notes.inform(say("%1 trait extremes match %2 random people.", people, rounded));
  if (pair.design == DesignKind::Optimal)
    notes.inform(say("%1 people of the optimal design match %2 random people.", people, rounded));
  if (equivalent < 0.98 * information.people()) {
    notes.warn(say("%1 loses to random sampling: %2 people buy the power of %3 random ones.", pair.label(),
                   people, rounded));
  }
  return notes;
}

StudyPlan planAt(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                 const BudgetQuestion& question, double share) {
  const Statistic statistic =
      model.typicalStatistic(informationAt(model, pair, share, question.lowerShare), effect);
  const auto powerWith = [&](double people) {
    return statistic.power(effect.alpha, people / real(model.population().selectable()));
  };
  const Prices& prices = question.prices;
  double people = 0;
  double genotyped = 0;
  if (question.budget) {
    people = std::floor(*question.budget / (prices.phenotyping + share * prices.genotyping));
    genotyped = std::floor(share * people);
  } else {
    people = std::ceil(std::exp(
        findRoot([&](double logPeople) { return powerWith(std::exp(logPeople)) - question.target; }, 0, 28)));
    genotyped = std::ceil(share * people);
  }
  if (!(genotyped >= 1)) return {};
  return {nearestCount(people), nearestCount(genotyped),
          people * prices.phenotyping + genotyped * prices.genotyping, powerWith(people)};
}

StudyPlan bestPlan(const PowerModel& model, DesignTest pair, const EffectSpec& effect,
                   const BudgetQuestion& question) {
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
