#pragma once

#include <QStandardItemModel>
#include <QWidget>

#include "ui/engine/session.h"

class QTableView;

namespace tailwise::ui {

class Banner;

/// The rows of a case-cohort plan, edited in place.
class PlanEditor : public QWidget {
  Q_OBJECT

 public:
  PlanEditor(Session& session, Banner& mistake);
  void refresh();

  /// Appends a row on the study's trait, or on another numeric column that has no row yet.
  static void addRow(Study& study);

 private:
  /// Edits a copy of the plan that has all the columns.
  void edit(const std::function<void(std::vector<Strings>&)>& change);

  Session& session_;
  Banner& mistake_;
  QStandardItemModel model_;
  QTableView* view_;
  std::shared_ptr<const Table> shown_;
};

}  // namespace tailwise::ui
