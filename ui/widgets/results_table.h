#pragma once

#include <QAbstractTableModel>
#include <QWidget>

#include "core/results/result_set.h"
#include "ui/engine/job.h"

class QTableView;

namespace tailwise::ui {

/// Results in a given order. Cells are cut from the text only when they are shown.
class ResultsModel : public QAbstractTableModel {
  Q_OBJECT

 public:
  using Order = std::vector<std::uint32_t>;
  using QAbstractTableModel::QAbstractTableModel;

  void setResults(std::shared_ptr<const ResultSet> results, Order order);
  const std::shared_ptr<const ResultSet>& results() const { return results_; }
  const Order& order() const { return order_; }

  int rowCount(const QModelIndex& parent) const override;
  int columnCount(const QModelIndex& parent) const override;
  QVariant data(const QModelIndex& index, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

 private:
  std::shared_ptr<const ResultSet> results_;
  Order order_;
};

/// A table of any number of results, the most significant first. It sorts and searches on a worker.
class ResultsTable : public QWidget {
  Q_OBJECT

 public:
  explicit ResultsTable(QWidget* parent = nullptr);

  void setResults(const std::shared_ptr<const ResultSet>& results);
  /// `row` is one of the results, not of the screen.
  void choose(size_t row);
  /// Chooses the next row whose name holds the text.
  void find(const QString& text);

 signals:
  void chosen(size_t row);
  /// By the user, on a row.
  void clicked();
  void searched(bool wasFound);

 private:
  void sortBy(int column, Qt::SortOrder direction);

  ResultsModel model_;
  QTableView* view_;
  size_t chosen_ = kNoIndex;
  Job sorting_{this};
  Job searching_{this};
};

}  // namespace tailwise::ui
