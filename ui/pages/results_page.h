#pragma once

#include "ui/pages/page.h"

namespace tailwise::ui {

class NoteList;
class ResultDetail;
class ResultsTable;

/// The plots, linked to the table of results.
class ResultsPage : public Page {
  Q_OBJECT

 public:
  explicit ResultsPage(Session& open);

  /// Reads a table of results on a worker.
  void openResults(const QString& path);

  /// The meta-analysis, or the plot that is on screen.
  std::string command() const override;

 protected:
  void refreshContent() override;

 private:
  enum Plot : int { kManhattan, kQq, kRotatedQq, kRegion, kForest, kDetail };

  void addControls();
  void showResults();
  void showChosen(size_t row);
  void describeChosen();
  void savePlot();
  void saveResults();
  void combine();

  QTabWidget* tabs_;
  std::array<ChartView*, kDetail> plots_{};
  ResultDetail* detail_;
  ResultsTable* table_;
  NoteList* notes_;
  QWidget* zoomHint_ = nullptr;
  QList<QWidget*> actions_;
  std::shared_ptr<const ResultSet> shown_;
  std::string savedAt_;
  size_t chosen_ = kNoIndex;
  size_t described_ = kNoIndex;
  Job loading_{this};
};

}  // namespace tailwise::ui
