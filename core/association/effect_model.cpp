#include "core/association/effect_model.h"

#include <cmath>

#include "core/numerics/distributions.h"

namespace tailwise {

namespace {

void adoptEffect(const Effect& effect, TestResult& result) {
  result.scoreSe = result.se;
  result.beta = effect.beta;
  result.se = effect.se;
  result.low = effect.low;
  result.high = effect.high;
  if (isPoorlyDetermined(effect) && result.note.empty()) result.note = kPoorlyDetermined;
}

void refitOne(const EffectModel& model, const GenotypeBlock& block, size_t variant, const TestResult& main,
              TestResult& result) {
  const VariantFit fit = model.fit(block, variant, main, false);
  if (fit.effects.empty()) {
    result.note = sayLater("the effect could not be refitted and is rough");
  } else {
    adoptEffect(
        model.isTruncated() ? fit.effects.back() : agreeingWithTest(fit.effects.back(), result.chiSquare),
        result);
  }
}

}  // namespace

Effect agreeingWithTest(Effect effect, double chiSquare) {
  static const double kCritical = chiSquareCritical(0.05, 1);
  if ((effect.low <= 0 && effect.high >= 0) != (chiSquare <= kCritical))
    (effect.beta > 0 ? effect.low : effect.high) =
        effect.beta * (1 - std::sqrt(kCritical / std::max(chiSquare, 1.0)));
  return effect;
}

bool isPoorlyDetermined(const Effect& effect) {
  constexpr double kMostRatio = 2.5;
  const double inner = effect.beta > 0 ? effect.low : -effect.high;
  const double outer = effect.beta > 0 ? effect.high : -effect.low;
  const double size = std::abs(effect.beta);
  return inner > 0 && outer > kMostRatio * inner && outer - size > kMostRatio * (size - inner);
}

void refitEffects(const EffectModel& model, const GenotypeBlock& block, const Indices& variants,
                  std::vector<TestResult>& results) {
  // A row whose P is written as the level is refitted too.
  static const double kCritical = chiSquareCritical(1.0001 * kRefitLevel, 1);
  constexpr double kLeastChiSquare = 4;
  for (const size_t v : variants) {
    TestResult& result = results[v];
    if (!(result.chiSquare >= kLeastChiSquare) || std::isnan(result.beta) || !std::isnan(result.scoreSe))
      continue;
    if (result.chiSquare >= kCritical) {
      refitOne(model, block, v, model.modifierNames.empty() ? result : model.mainTest(block, v), result);
    } else if (const std::optional<Effect> effect = model.corrected(result, block.summaries[v])) {
      adoptEffect(agreeingWithTest(*effect, result.chiSquare), result);
    }
  }
}

void retestFully(const EffectModel& model, const GenotypeBlock& block, size_t variant, TestResult& result) {
  // With fewer, the saddlepoint of the scan's test matters more.
  constexpr double kFewestAlleles = 50;
  if (std::isnan(result.chiSquare) || block.summaries[variant].minorAlleles() < kFewestAlleles) return;
  const TestResult main = model.mainTest(block, variant);
  const double chiSquare = std::isnan(main.beta) ? kNoValue : model.fullTest(block, variant, main);
  if (std::isnan(chiSquare)) return;
  result.chiSquare = std::max(chiSquare, 1e-6);
  if (!std::isnan(result.beta)) refitOne(model, block, variant, main, result);
}

void refitBurden(const EffectModel& model, const GenotypeBlock& burden, TestResult& result) {
  static const double kCritical = chiSquareCritical(1.0001 * kRefitLevel, 1);
  constexpr double kLeastChiSquare = 4;
  if (!std::isnan(result.scoreSe)) return;
  const std::optional<Effect> quick = model.ofFewCarriers(result, burden.summaries[0]);
  if (result.chiSquare >= (quick || model.isTruncated() ? kLeastChiSquare : kCritical)) {
    refitOne(model, burden, 0, result, result);
  } else if (quick) {
    adoptEffect(agreeingWithTest(*quick, result.chiSquare), result);
  }
}

}  // namespace tailwise
