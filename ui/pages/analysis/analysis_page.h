#pragma once

#include "core/workflow/cluster.h"
#include "ui/pages/page.h"

namespace tailwise::ui {

class CallsPanel;
class ChecksPanel;
class Figures;
class NoteList;
class TablePanel;

/// One kind of analysis: its genotypes and settings, who would be analysed, and the button that runs it.
class AnalysisTab : public Page {
  Q_OBJECT

 public:
  AnalysisTab(Session& open, Step step, const QString& explanation);
  Step step() const override { return step_; }

 protected:
  void refreshContent() override;

 private:
  bool needsGenotypes() const;
  void addChecks();
  void preview();
  void testAnnotatedGenes();
  void estimate();
  void exportWorkflow();

  Step step_;
  Figures* figures_;
  NoteList* notes_;
  QPushButton* run_;
  QPushButton* useGenotyped_;
  QPushButton* testGenes_;
  CallsPanel* calls_;
  ChecksPanel* checks_ = nullptr;
  TablePanel* estimates_ = nullptr;
  QPushButton* saveEstimates_ = nullptr;
  QPushButton* cluster_ = nullptr;
  ClusterSpec clusterSpec_;
  std::string key_;
  Stages previewed_;
  Job previewing_{this};
  Job running_{this};
};

View* makeAnalysisPage(Session& session);

}  // namespace tailwise::ui
