#pragma once

#include "core/association/variant_test.h"
#include "core/base/message.h"
#include "core/effects/inversion.h"

namespace tailwise {

/// A scan refits the effect of every variant whose P is at most this.
inline constexpr double kRefitLevel = 1e-4;

/// The model of one variant.
struct VariantFit {
  /// The variant's own effect, then one for each column of an interaction. Empty if the fit failed.
  std::vector<Effect> effects;
  /// For a measured trait: the coefficients of the cohort's terms beside the variant, then the residual SD.
  std::vector<Effect> others;
};

/// Estimates effects with the covariates, the relatives and the scores of a robust test. Any number of
/// threads may use it.
class EffectModel {
 public:
  virtual ~EffectModel() = default;

  /// `main` is the result of `mainTest`. Without `isWhole`, there are only the effects.
  virtual VariantFit fit(const GenotypeBlock& block, size_t variant, const TestResult& main,
                         bool isWhole) const = 0;
  /// A quick correction of a scan's result that does not reach kRefitLevel. Nothing where one step is enough.
  virtual std::optional<Effect> corrected(const TestResult& /*result*/,
                                          const CallSummary& /*summary*/) const {
    return std::nullopt;
  }
  /// The test of the variant's own effect, without any interaction.
  virtual TestResult mainTest(const GenotypeBlock& block, size_t variant) const = 0;
  /// The score test at the fitted main effect, as a χ². NaN if the model has no such test.
  virtual double fullTest(const GenotypeBlock& /*block*/, size_t /*variant*/,
                          const TestResult& /*main*/) const {
    return kNoValue;
  }
  virtual bool isTruncated() const { return false; }
  /// An effect with its interval for a few carriers, at once. Nothing where one step is enough, or the model
  /// has no such way.
  virtual std::optional<Effect> ofFewCarriers(const TestResult& /*result*/,
                                              const CallSummary& /*summary*/) const {
    return std::nullopt;
  }

  /// The names of the interaction's columns.
  Strings modifierNames;
};

/// The interval allows for skew on each side, and P adds both tails, so they could differ on whether 0 is
/// rejected. This lets P decide.
Effect agreeingWithTest(Effect effect, double chiSquare);

/// Whether the data show an effect, but hardly limit its size, as when one tail has no carriers.
bool isPoorlyDetermined(const Effect& effect);
inline constexpr const char* kPoorlyDetermined = sayLater("the effect may be much larger: see its interval");

/// Replaces the one-step effects of a scan's results wherever one step is not enough.
void refitEffects(const EffectModel& model, const GenotypeBlock& block, const Indices& variants,
                  std::vector<TestResult>& results);

/// The scan's tests take a genotype to be linear in what it follows, which a strong main effect or a strong
/// effect on the selecting trait makes untrue. This tests and refits such a variant by its full law.
void retestFully(const EffectModel& model, const GenotypeBlock& block, size_t variant, TestResult& result);

/// The same as `refitEffects` for a set's burden, whose interval is always shown and often rests on few
/// carriers.
void refitBurden(const EffectModel& model, const GenotypeBlock& burden, TestResult& result);

}  // namespace tailwise
