#pragma once

#include "ui/pages/page.h"

namespace tailwise::ui {

class Figures;
class NoteList;
class PlanEditor;
class TablePanel;
class ThresholdEditor;

/// Whom to take, with what that costs and buys.
class DesignPage : public Page {
  Q_OBJECT

 public:
  explicit DesignPage(Session& open);

 protected:
  void refreshContent() override;

 private:
  void setDesignField(const std::string& flag, const std::string& text);
  std::optional<TailCounts> counts() const;
  Notes showFigures();
  void showTabs();
  void describeSelection();
  void findBestSplit();

  Figures* figures_;
  QTabWidget* tabs_;
  ThresholdEditor* thresholds_;
  PlanEditor* plan_;
  TablePanel* achieved_;
  TablePanel* overlap_;
  ChartView* scatter_;
  TablePanel* balance_;
  NoteList* notes_;
  Banner* problem_;
  Banner* locked_;
  QPushButton* unlock_ = nullptr;
  QPushButton* bestSplit_ = nullptr;
  std::optional<DesignKind> shownKind_;
  Stages described_;
  Job describing_{this};
  Job splitting_{this};
};

}  // namespace tailwise::ui
