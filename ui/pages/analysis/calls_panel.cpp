#include "ui/pages/analysis/calls_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

#include "core/cohort/recipe.h"
#include "core/genotype/call_table.h"
#include "core/genotype/sample_matching.h"
#include "ui/display/format.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/notes.h"

namespace tailwise::ui {
namespace {

QString titleOf(CallRole role) {
  const QStringList titles{CallsPanel::tr("Not read"),   CallsPanel::tr("Sample"),
                           CallsPanel::tr("Variant"),    CallsPanel::tr("Calls"),
                           CallsPanel::tr("Chromosome"), CallsPanel::tr("Position")};
  return titles[static_cast<int>(role)];
}

}  // namespace

CallsPanel::CallsPanel(Session& session)
    : session_(session),
      summary_(new QLabel),
      toggle_(new QPushButton),
      mistake_(new Banner(Banner::Tone::Error)),
      cells_(new QTableWidget) {
  summary_->setObjectName("calls-summary");
  summary_->setTextFormat(Qt::PlainText);
  summary_->setWordWrap(true);
  toggle_->setObjectName("toggle-calls");
  cells_->setObjectName("calls-preview");
  cells_->setAccessibleName(tr("Table of calls"));
  cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
  cells_->setTabKeyNavigation(false);
  cells_->setAlternatingRowColors(true);
  cells_->setShowGrid(false);
  cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
  cells_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
  auto* head = new QHBoxLayout;
  head->addWidget(makeHeading(tr("Table of calls"), 1.15));
  head->addSpacing(8);
  head->addWidget(summary_, 1);
  head->addWidget(toggle_);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addLayout(head);
  layout->addWidget(mistake_);
  layout->addWidget(cells_, 1);
  connect(toggle_, &QPushButton::clicked, this, [this] { setOpen(!isOpen()); });
  connect(&reading_, &Job::stateChanged, this, [this] {
    // The page says why.
    if (reading_.state() == Job::State::Failed) present({});
  });
  hide();
}

bool CallsPanel::isOpen() const { return !isHidden() && !cells_->isHidden(); }

void CallsPanel::setOpen(bool isShown) {
  cells_->setVisible(isShown);
  toggle_->setText(isShown ? tr("This is right") : tr("Show the columns"));
  emit toggled();
}

void CallsPanel::refresh() {
  GenotypeSpec spec = session_.study().genotypes;
  const std::shared_ptr<const Roster> roster = session_.stages().roster;
  const auto table = std::ranges::find_if(spec.files, mayBeTableOfCalls);
  const std::string file = table == spec.files.end() || !roster ? "" : *table;
  const std::string key =
      file + identityOf(roster.get()) + spec.sampleColumn + fingerprint(spec.calls.fields());
  if (key == std::exchange(key_, key)) return;
  setVisible(!file.empty());
  // A study that has results has been through this.
  if (file != std::exchange(file_, file)) setOpen(!session_.study().results);
  if (file.empty()) return reading_.reset();
  reading_.start(
      [file, spec, roster](const Work& /*work*/) {
        if (!isTableOfCalls(file)) return CallPreview();
        const std::optional<Roster> tubes =
            spec.sampleColumn.empty() ? std::nullopt : std::optional(namedBy(spec.sampleColumn, *roster));
        return previewCalls(file, spec.calls, sampleTestOf(tubes ? *tubes : *roster));
      },
      [this](const CallPreview& preview) { present(preview); });
}

void CallsPanel::present(const CallPreview& preview) {
  const int focused = cells_->isAncestorOf(focusWidget()) ? focusWidget()->property("column").toInt() : -1;
  preview_ = preview;
  setVisible(!preview.columns.empty());
  QString summary = qt(preview.summary);
  if (preview.width > preview.columns.size())
    summary += ' ' + tr("The first %1 of %2 columns are shown.")
                         .arg(showCount(preview.columns.size()), showCount(preview.width));
  summary_->setText(summary);
  cells_->setRowCount(0);
  cells_->setColumnCount(static_cast<int>(preview.columns.size()));
  cells_->setRowCount(static_cast<int>(preview.rows.size()) + 1);
  QStringList lines{tr("Role")};
  for (const size_t line : preview.lines) lines << QString::number(line);
  cells_->setVerticalHeaderLabels(lines);
  for (size_t k = 0; k < preview.columns.size(); ++k) {
    const auto column = static_cast<int>(k);
    cells_->setHorizontalHeaderItem(column, new QTableWidgetItem(qt(preview.columns[k])));
    auto* roles = new QComboBox;
    roles->setObjectName("role-" + QString::number(k + 1));
    roles->setProperty("column", column);
    roles->setAccessibleName(tr("Role of %1").arg(qt(preview.columns[k])));
    for (const CallRole role : preview.choices()) roles->addItem(titleOf(role), static_cast<int>(role));
    roles->setCurrentIndex(roles->findData(static_cast<int>(preview.roles[k])));
    connect(roles, &QComboBox::activated, this,
            [this, k, roles] { assign(k, static_cast<CallRole>(roles->currentData().toInt())); });
    cells_->setCellWidget(0, column, roles);
    if (column == focused) roles->setFocus();
    for (size_t row = 0; row < preview.rows.size(); ++row) {
      auto* item = new QTableWidgetItem(qt(preview.rows[row][k]));
      if (preview.roles[k] == CallRole::None) item->setForeground(palette().placeholderText());
      cells_->setItem(static_cast<int>(row) + 1, column, item);
    }
    cells_->resizeColumnToContents(column);
    cells_->setColumnWidth(column, std::clamp(cells_->columnWidth(column), roles->sizeHint().width(),
                                              2 * roles->sizeHint().width()));
    cells_->setRowHeight(0, roles->sizeHint().height());
  }
  emit toggled();
}

void CallsPanel::assign(size_t column, CallRole role) {
  if (role == preview_.roles[column]) return;
  mistake_->attempt(
      [&] { session_.edit([&](Study& study) { preview_.assign(column, role, study.genotypes.calls); }); });
}

}  // namespace tailwise::ui
