#include "ui/widgets/results_table.h"

#include <QHeaderView>
#include <QTableView>
#include <QVBoxLayout>
#include <cmath>

#include "ui/display/format.h"
#include "ui/widgets/progress_strip.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::ui {
namespace {

QVariant alignmentOf(std::string_view column) {
  const bool isText = column == "ID" || column == "SET" || column == "REF" || column == "ALT" ||
                      column == "NOTE" || column == "CHROM" || column == "DIRECTION" || column == "MASK";
  return QVariant::fromValue(Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight));
}

}  // namespace

void ResultsModel::setResults(std::shared_ptr<const ResultSet> results, Order order) {
  beginResetModel();
  results_ = std::move(results);
  order_ = std::move(order);
  endResetModel();
}

int ResultsModel::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int ResultsModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() || !results_ ? 0 : static_cast<int>(results_->header.size());
}

QVariant ResultsModel::data(const QModelIndex& index, int role) const {
  if (!index.isValid()) return {};
  const std::string& column = results_->header[index.column()];
  if (role == Qt::TextAlignmentRole) return alignmentOf(column);
  if (role != Qt::DisplayRole && role != Qt::ToolTipRole) return {};
  const size_t row = order_[index.row()];
  const std::string_view cell = results_->cell(row, index.column());
  if (role == Qt::ToolTipRole) return literally(qt(cell));
  return column == "P" ? showProbability(results_->depths[row]) : showCell(column, cell);
}

QVariant ResultsModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({})) return {};
  if (role == Qt::TextAlignmentRole) return alignmentOf(results_->header[section]);
  return role == Qt::DisplayRole ? QVariant(columnTitle(results_->header[section])) : QVariant();
}

ResultsTable::ResultsTable(QWidget* parent) : QWidget(parent), view_(makeTableView(tr("Results"))) {
  view_->setObjectName("results");
  view_->setModel(&model_);
  view_->setSelectionMode(QAbstractItemView::SingleSelection);
  view_->horizontalHeader()->setSortIndicatorShown(true);
  connect(view_->horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, &ResultsTable::sortBy);
  connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
          [this](const QModelIndex& index) {
            if (index.isValid() &&
                std::exchange(chosen_, model_.order()[index.row()]) != model_.order()[index.row()])
              emit chosen(chosen_);
          });
  connect(view_, &QTableView::clicked, this, &ResultsTable::clicked);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(view_);
  layout->addWidget(new ProgressStrip(sorting_));
}

void ResultsTable::setResults(const std::shared_ptr<const ResultSet>& results) {
  sorting_.reset();
  searching_.reset();
  chosen_ = kNoIndex;
  ResultsModel::Order order;
  if (results) {
    order.reserve(results->size());
    order = results->ranking;
    for (std::uint32_t row = 0; row < results->size(); ++row) {
      if (std::isnan(results->depths[row])) order.push_back(row);
    }
  }
  model_.setResults(results, std::move(order));
  view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
  for (int column = 0; column < model_.columnCount({}); ++column) {
    const std::string& name = results->header[static_cast<size_t>(column)];
    // Few variants have an interval of their own, and the loci and the detail show it.
    const bool isMinor =
        results->holdsSets()
            ? isAmong(name, "LOG10P SE BURDEN_P SCORE_SE N SET_METHOD MODEL") &&
                  !(name == "SE" && results->columnOf("LOW") == kNoIndex)
            : isAmong(name, "LOW HIGH SCORE_SE") && results->columnOf("SCORE_SE") != kNoIndex;
    view_->setColumnHidden(column, isMinor || (isAmong(name, "CHROM POS") && results->chromosomes.empty()));
  }
  // A file has the mask last, for the sake of scripts; a reader wants it beside the gene.
  QHeaderView& header = *view_->horizontalHeader();
  for (int column = 0; column < header.count(); ++column)
    header.moveSection(header.visualIndex(column), column);
  if (const size_t mask = results ? results->columnOf("MASK") : kNoIndex; mask != kNoIndex && mask > 1)
    header.moveSection(static_cast<int>(mask), 1);
  if (results && results->holdsSets() && results->columnOf("NOTE") != kNoIndex)
    header.moveSection(header.visualIndex(static_cast<int>(results->columnOf("NOTE"))), header.count() - 1);
  fitColumns(*view_);
}

void ResultsTable::choose(size_t row) {
  const auto found = std::find(model_.order().begin(), model_.order().end(), row);
  if (found != model_.order().end())
    view_->setCurrentIndex(model_.index(static_cast<int>(found - model_.order().begin()), 0));
}

void ResultsTable::find(const QString& text) {
  if (!model_.results()) return;
  searching_.start(
      [results = model_.results(), wanted = lowerCase(text.trimmed().toStdString()),
       first = chosen_ + 1](const Work& work) {
        size_t partial = kNoIndex;
        for (size_t step = 0; step < results->size(); ++step) {
          if (step % 65536 == 0) work.check();
          const size_t row = (first + step) % results->size();
          const std::string name = lowerCase(results->nameOf(row));
          if (name == wanted) return row;
          if (partial == kNoIndex && name.find(wanted) != std::string::npos) partial = row;
        }
        return partial;
      },
      [this](size_t row) {
        choose(row);
        emit searched(row != kNoIndex);
      });
}

void ResultsTable::sortBy(int column, Qt::SortOrder direction) {
  if (column < 0 || !model_.results()) return;
  sorting_.start(
      [results = model_.results(), column, direction](const Work& /*work*/) {
        return results->sortedBy(column, direction == Qt::DescendingOrder);
      },
      [this](ResultsModel::Order order) {
        model_.setResults(model_.results(), std::move(order));
        view_->scrollToTop();
      });
}

}  // namespace tailwise::ui
