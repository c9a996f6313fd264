#pragma once

#include "core/power/closed_form.h"
#include "ui/charts/chart.h"

namespace tailwise::ui {

Ticks percentTicks(double low, double high, double pixels);
Axis powerAxis();

/// An effect per allele as it is read: in the trait's units, as a percent after a logarithm, or as a ratio.
class EffectAxis {
 public:
  EffectAxis() = default;
  EffectAxis(const Population& population, const EffectSpec& effect);

  QString title() const;
  /// That of the effect before it becomes a percent or a ratio.
  QString unit() const;
  double shown(double beta) const;
  /// For a legend, such as "3 mmHg (0.16 SD)".
  QString name(const EffectSize& size) const;
  /// For a tip: with the SDs and the share of variance.
  QString describe(const EffectSize& size) const;

 private:
  TraitKind kind_ = TraitKind::Measured;
  bool isPercent_ = false;
  std::string per_;
  QString trait_;
  QString unit_;
  bool hasOwnUnit_ = false;
};

/// For a table's BETA.
QString effectColumnTitle(const Population& population, const EffectSpec& effect);

/// The power in a cohort like the model's, which no chance cluster of people near a threshold moves.
double powerOfCurve(const PowerModel& model, const Information& information, const EffectSpec& effect);

}  // namespace tailwise::ui
