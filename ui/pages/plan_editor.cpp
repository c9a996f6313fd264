#include "ui/pages/plan_editor.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

#include "core/design/plan.h"
#include "core/table/cells.h"
#include "core/table/read_table.h"
#include "ui/display/format.h"
#include "ui/widgets/notes.h"
#include "ui/widgets/table_panel.h"

namespace tailwise::ui {
namespace {

std::vector<Strings> rowsOf(const Study& study) {
  const std::shared_ptr<const Table>& plan = study.designTables.plan;
  std::vector<Strings> rows(plan ? plan->rowCount() : 0);
  for (size_t row = 0; row < rows.size(); ++row) {
    for (const char* name : kPlanColumns)
      rows[row].emplace_back(plan->find(name) != nullptr ? plan->column(name)[row] : "");
  }
  return rows;
}

void store(const std::vector<Strings>& rows, Study& study) {
  Table plan({kPlanColumns.begin(), kPlanColumns.end()});
  plan.source = say("Plan");
  for (const Strings& row : rows) {
    plan.addRow(row);
    plan.lines.push_back(static_cast<std::uint32_t>(plan.rowCount()));
  }
  study.design.planFile.clear();
  study.designTables.plan = std::make_shared<const Table>(std::move(plan));
}

/// Offers a list for the cells that take one of a few values.
class PlanDelegate : public QStyledItemDelegate {
 public:
  PlanDelegate(const Session& session, QObject* parent) : QStyledItemDelegate(parent), session_(session) {}

  QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const override {
    const std::string_view column = kPlanColumns[index.column()];
    QStringList choices;
    if (column == "TAIL") choices = {"lower", "upper", "both"};
    if (column == "STRATEGY") choices = {"", "balanced", "marker-first"};
    if (column == "MARKER") choices << QString();
    if (column == "PHENOTYPE" || column == "MARKER") {
      for (const std::string& name : session_.study().table->header()) choices << qt(name);
    }
    if (choices.empty()) return QStyledItemDelegate::createEditor(parent, option, index);
    auto* list = new QComboBox(parent);
    list->addItems(choices);
    return list;
  }

 private:
  const Session& session_;
};

}  // namespace

PlanEditor::PlanEditor(Session& session, Banner& mistake)
    : session_(session), mistake_(mistake), view_(makeTableView(tr("Plan"))) {
  view_->setObjectName("plan-rows");
  view_->setModel(&model_);
  view_->setItemDelegate(new PlanDelegate(session, this));
  view_->setShowGrid(true);
  view_->verticalHeader()->show();
  view_->setSelectionBehavior(QAbstractItemView::SelectItems);
  view_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
  view_->horizontalHeader()->setMinimumSectionSize(72);
  connect(&model_, &QStandardItemModel::itemChanged, this, [this](const QStandardItem* item) {
    if (shown_ != session_.study().designTables.plan) return;
    edit([item](std::vector<Strings>& rows) {
      rows[item->row()][item->column()] = item->text().simplified().toStdString();
    });
  });
  auto* add = new QPushButton(tr("Add a trait"));
  add->setObjectName("add-row");
  connect(add, &QPushButton::clicked, this, [this] { mistake_.attempt([this] { session_.edit(addRow); }); });
  auto* remove = new QPushButton(tr("Remove the row"));
  connect(remove, &QPushButton::clicked, this, [this] {
    if (const int row = view_->currentIndex().row(); row >= 0)
      edit([row](std::vector<Strings>& rows) { rows.erase(rows.begin() + row); });
  });
  auto* buttons = new QHBoxLayout;
  buttons->addWidget(add);
  buttons->addWidget(remove);
  buttons->addWidget(
      new Banner(Banner::Tone::Hint,
                 tr("Double-click a cell to edit it. Without covariates, the raw trait is ranked.")),
      1);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(view_);
  layout->addLayout(buttons);
}

void PlanEditor::addRow(Study& study) {
  std::vector<Strings> rows = rowsOf(study);
  const auto isFree = [&](const std::string& name) {
    return std::none_of(rows.begin(), rows.end(),
                        [&](const Strings& row) { return row[0] == name || row[1] == name; });
  };
  std::string trait = isFree(study.model.phenotype) ? study.model.phenotype : "";
  const Strings& covariates = study.model.covariates;
  for (auto column = study.table->columns.begin(); trait.empty() && column != study.table->columns.end();
       ++column) {
    if (isFree(column->name) && &*column != &idColumn(*study.table, study.roster.id) && isNumeric(*column) &&
        std::find(covariates.begin(), covariates.end(), column->name) == covariates.end())
      trait = column->name;
  }
  rows.push_back(
      {trait, trait, joinList(covariates), "upper", std::to_string(study.table->rowCount() / 50 + 2)});
  rows.back().resize(kPlanColumns.size());
  store(rows, study);
}

void PlanEditor::edit(const std::function<void(std::vector<Strings>&)>& change) {
  mistake_.attempt([&] {
    session_.edit([&](Study& study) {
      std::vector<Strings> rows = rowsOf(study);
      change(rows);
      store(rows, study);
    });
  });
}

void PlanEditor::refresh() {
  setEnabled(!session_.study().isLocked);
  if (shown_ == session_.study().designTables.plan && model_.columnCount() > 0) return;
  const std::vector<Strings> rows = rowsOf(session_.study());
  QStringList titles;
  for (const char* name : kPlanColumns) titles << columnTitle(name);
  model_.setHorizontalHeaderLabels(titles);
  model_.setRowCount(static_cast<int>(rows.size()));
  for (int row = 0; row < model_.rowCount(); ++row) {
    for (int column = 0; column < model_.columnCount(); ++column)
      model_.setData(model_.index(row, column), qt(rows[row][column]));
  }
  shown_ = session_.study().designTables.plan;
}

}  // namespace tailwise::ui
