#pragma once

#include <QListWidget>

#include "ui/engine/session.h"

namespace tailwise::ui {

/// The steps, each with a line on how far it has come.
class StepList : public QListWidget {
  Q_OBJECT

 public:
  enum Place : int { kCohort, kDesign, kPower, kExport, kAnalysis, kResults, kHistory, kCount };

  explicit StepList(const Session& session);

  static QString titleOf(int place);
  static QString purposeOf(int place);

 private:
  void refresh();

  const Session& session_;
};

}  // namespace tailwise::ui
