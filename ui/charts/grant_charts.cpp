#include "ui/charts/grant_charts.h"

#include <QObject>
#include <cmath>

#include "core/workflow/effect_words.h"
#include "ui/charts/power_axes.h"
#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

constexpr size_t kPoints = 40;

/// At 1, 2 and 5 times the powers of ten, on an axis of their logarithms.
Ticks logarithmicTicks(double low, double high, double pixels) {
  const bool hasRoom = pixels / (high - low) > 130;
  Ticks ticks;
  for (auto power = static_cast<int>(std::floor(low)); power <= high; ++power) {
    for (const double digit : hasRoom ? Vector{1, 2, 5} : Vector{1}) {
      const double at = power + std::log10(digit);
      if (at >= low && at <= high) ticks.push_back({at, showNumber(digit * std::pow(10, power))});
    }
  }
  return ticks;
}

}  // namespace

Chart detectableChart(const GrantPlan& plan, const Work& work) {
  const EffectAxis effects(plan.model().population(), plan.effect());
  const double own = plan.effect().maf[0];
  const double least = std::log10(std::min(own, std::ranges::min(plan.frequencies())));
  const double most = std::log10(std::max({own, 0.5, std::ranges::max(plan.frequencies())}));
  Chart chart{
      {}, {QObject::tr("Allele frequency"), least - 0.03, most + 0.03, logarithmicTicks}, {effects.title()}};
  Series line{Series::Kind::Line, QObject::tr("Detected with a power of %1").arg(showPercent(plan.target())),
              kBlue};
  line.marks.resize(kPoints);
  parallelFor(kPoints, work, [&](size_t k) {
    const double at = std::lerp(least, most, real(k) / (kPoints - 1));
    const EffectSize size = plan.detectableAt(std::pow(10, at));
    line.marks[k] = {at, effects.shown(size.beta), kNoValue, kNoValue,
                     QStringLiteral("%1: %2\n%3")
                         .arg(chart.x.title, showNumber(std::pow(10, at), 2), effects.describe(size))};
  });
  const EffectSize planned = plan.model().sizeOf(plan.effect(), plan.test());
  chart.series = {
      line,
      {Series::Kind::Points,
       QObject::tr("The effect to detect"),
       kVermilion,
       {{std::log10(own), effects.shown(planned.beta), kNoValue, kNoValue, effects.describe(planned)}}}};
  (planned.beta < 0 ? chart.y.high : chart.y.low) = effects.shown(0);
  chart.caption = qt(plan.assumptions());
  return chart;
}

Chart effectFamilyChart(const GrantPlan& plan, const Work& work) {
  const PowerModel& model = plan.model();
  const EffectAxis effects(model.population(), plan.effect());
  const std::vector<EffectSpec> family = plan.effectFamily();
  const double most =
      plan.variesSize() ? real(std::min(model.population().selectable(), 3 * plan.people())) : 0.5;
  Chart chart{{},
              {plan.variesSize() ? QObject::tr("People genotyped") : QObject::tr("Allele frequency"), 0},
              powerAxis()};
  for (const EffectSpec& effect : family) {
    chart.series.push_back({Series::Kind::Line, effects.name(model.sizeOf(effect, plan.test())),
                            nthColour(chart.series.size()), std::vector<Mark>(kPoints)});
  }
  parallelFor(kPoints, work, [&](size_t k) {
    const double along = most * real(k + 1) / kPoints;
    const double x = plan.variesSize() ? std::ceil(along) : along;
    const Information information = plan.informationAt(nearestCount(x));
    for (size_t j = 0; j < family.size(); ++j) {
      EffectSpec effect = family[j];
      if (!plan.variesSize()) effect.maf.assign(effect.maf.size(), x);
      const double power = powerOfCurve(model, information, effect);
      chart.series[j].marks[k] = {
          x, power, kNoValue, kNoValue,
          QStringLiteral("%1\n%2: %3\n%4: %5")
              .arg(chart.series[j].name, chart.x.title, showNumber(x), chart.y.title, showPower(power))};
    }
  });
  chart.rules = {{Qt::Vertical, plan.variesSize() ? real(plan.people()) : plan.effect().maf[0], {}, kGrey},
                 {Qt::Horizontal, plan.target(), {}, kGrey}};
  const QString per = qt(perUnitOf(plan.effect().model));
  chart.caption = (plan.variesSize() ? QObject::tr("Each curve is for one effect %1, at %2.")
                                           .arg(per, qt(describeFrequency(plan.effect())))
                                     : QObject::tr("Each curve is for one effect %1.").arg(per)) +
                  ' ' + qt(plan.assumptions());
  return chart;
}

}  // namespace tailwise::ui
