#pragma once

#include <QWidget>

#include "ui/engine/session.h"

class QLineEdit;
class QSlider;

namespace tailwise::ui {

class Banner;
class ChartView;

/// The histogram with its two thresholds, tied to a slider and to fields for count, percent and cutoff.
class ThresholdEditor : public QWidget {
  Q_OBJECT

 public:
  /// `mistake` shows why an edit was refused.
  ThresholdEditor(Session& session, Banner& mistake);

  /// The session must have a scale.
  void refresh();
  const ChartView& chartView() const { return *histogram_; }

  /// Gives the design these counts, as one number if they are equal halves.
  static void setCounts(DesignSpec& design, TailCounts counts);

 private:
  enum Side : size_t { kLower, kUpper };
  enum Measure : size_t { kCount, kPercent, kCutoff };
  struct Controls {
    QSlider* slider = nullptr;
    std::array<QLineEdit*, 3> fields{};
  };

  void take(Side side, size_t count);
  void takeTyped(Side side, Measure measure);

  Session& session_;
  Banner& mistake_;
  ChartView* histogram_;
  Banner* hint_;
  std::array<Controls, 2> controls_;
};

}  // namespace tailwise::ui
