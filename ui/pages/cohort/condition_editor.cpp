#include "ui/pages/cohort/condition_editor.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>
#include <set>

#include "core/table/cells.h"
#include "core/table/dates.h"
#include "ui/display/format.h"
#include "ui/widgets/field_editors.h"
#include "ui/widgets/notes.h"

namespace tailwise::ui {
namespace {

constexpr size_t kMostListedValues = 30;

/// With the formulas' columns once they are computed, and with every visit.
const Table& tableForValues(const Session& session) {
  const std::shared_ptr<const Roster>& roster = session.stages().roster;
  return roster ? roster->recorded().table() : *session.study().table;
}

/// From a sample of the rows. It stops at one more than a list shows.
Strings commonValues(const Column& column) {
  std::set<std::string, decltype(&naturalLess)> values(naturalLess);
  for (size_t row = 0; row < column.size() && values.size() <= kMostListedValues; row += 1 + row / 2000) {
    if (!isMissing(column[row])) values.emplace(column[row]);
  }
  return {values.begin(), values.end()};
}

}  // namespace

ConditionEditor::ConditionEditor(Session& session, std::function<Field(Study&)> fieldOf)
    : session_(session),
      fieldOf_(std::move(fieldOf)),
      flag_(qt(field().name.flag)),
      lines_(new QVBoxLayout),
      mistake_(new Banner(Banner::Tone::Error, {}, this)) {
  auto* add = new QPushButton(tr("Add a condition"));
  add->setObjectName("add-" + flag_);
  add->setAccessibleDescription(qt(field().name.label));
  connect(add, &QPushButton::clicked, this, [this] { addRow({"", "="}).column->setFocus(); });
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addLayout(lines_);
  layout->addWidget(mistake_);
  layout->addWidget(add, 0, Qt::AlignLeft);
}

Field ConditionEditor::field() const {
  return session_.read([this](Study& study) { return Fields{fieldOf_(study)}; })[0];
}

void ConditionEditor::refresh() {
  const Strings columns = session_.columns();
  const bool hasOtherColumns = columns != std::exchange(columns_, columns);
  if (field().get() == std::exchange(shown_, field().get()) && !hasOtherColumns) return;
  while (!rows_.empty()) removeRow(rows_.back().widget);
  mistake_->tell({});
  const Table headings(columns);
  for (const std::string& text : splitConditions(field().items(), headings))
    addRow(Condition::parse(text, headings));
}

ConditionEditor::Row& ConditionEditor::addRow(const Condition& condition) {
  const Row row{new QWidget, new QComboBox, new QComboBox, new QComboBox};
  auto* remove = new QToolButton;
  remove->setText(QStringLiteral("×"));
  remove->setToolTip(tr("Remove the condition"));
  auto* line = new QHBoxLayout(row.widget);
  line->setContentsMargins({});
  const QString number = QString::number(rows_.size() + 1);
  for (const auto& [control, name, title] :
       {std::tuple<QWidget*, const char*, QString>(row.column, "column", tr("Column")),
        {row.relation, "relation", tr("Relation")},
        {row.value, "value", tr("Value")},
        {remove, "remove", remove->toolTip()}}) {
    control->setObjectName(QStringList{flag_, name, number}.join('-'));
    control->setAccessibleName(title);
    line->addWidget(control, control == row.column || control == row.value ? 1 : 0);
  }
  for (QComboBox* list : {row.column, row.value})
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  for (const std::string& name : columns_) row.column->addItem(qt(name));
  if (!condition.column.empty() && row.column->findText(qt(condition.column), Qt::MatchFixedString) < 0)
    row.column->addItem(qt(condition.column));
  row.column->setPlaceholderText(tr("Column"));
  row.column->setCurrentIndex(row.column->findText(qt(condition.column), Qt::MatchFixedString));
  for (const auto& [label, sign] : {std::pair<QString, QString>(tr("is"), "="),
                                    {tr("is not"), "!="},
                                    {"≥", ">="},
                                    {">", ">"},
                                    {"≤", "<="},
                                    {"<", "<"},
                                    {tr("is yes"), ""}})
    row.relation->addItem(label, sign);
  row.relation->setCurrentIndex(std::max(0, row.relation->findData(qt(condition.relation))));
  row.value->setEditable(true);
  row.value->setInsertPolicy(QComboBox::NoInsert);
  row.value->setCompleter(nullptr);
  row.value->setToolTip(tr("Part several values with |, as in north|west."));
  offerValues(row, false);
  row.value->setEditText(qt(condition.value));
  row.value->setEnabled(!condition.relation.empty());

  connect(row.column, &QComboBox::activated, this, [this, row] {
    offerValues(row, true);
    commit();
  });
  for (QComboBox* list : {row.relation, row.value})
    connect(list, &QComboBox::activated, this, &ConditionEditor::commit);
  connect(row.value->lineEdit(), &QLineEdit::editingFinished, this, &ConditionEditor::commit);
  connect(remove, &QToolButton::clicked, this, [this, row] {
    removeRow(row.widget);
    commit();
  });
  lines_->addWidget(row.widget);
  row.widget->show();
  return rows_.emplace_back(row);
}

void ConditionEditor::removeRow(QWidget* widget) {
  std::erase_if(rows_, [widget](const Row& row) { return row.widget == widget; });
  // Losing the focus must not commit the rows that are left.
  for (QObject* control : widget->findChildren<QObject*>()) control->disconnect(this);
  widget->hide();
  widget->deleteLater();
}

void ConditionEditor::offerValues(const Row& row, bool suitsRelation) {
  row.value->clear();
  const Column* column = tableForValues(session_).find(fromQString(row.column->currentText()));
  if (column == nullptr) return;
  const Strings values = commonValues(*column);
  const bool isListed = values.size() <= kMostListedValues;
  for (const std::string& value : isListed ? values : Strings()) row.value->addItem(qt(value));
  row.value->setCurrentIndex(-1);
  row.value->lineEdit()->setPlaceholderText(holdsDates(*column) ? QStringLiteral("2020-01-31") : tr("Value"));
  if (!suitsRelation) return;
  const bool isYesNo = values.size() == 2 && readYesOrNo(values[0]) && readYesOrNo(values[1]);
  row.relation->setCurrentIndex(row.relation->findData(
      isYesNo ? "" : (!isListed && (holdsDates(*column) || looksLikeNumber(values[0])) ? ">=" : "=")));
}

void ConditionEditor::commit() {
  Strings conditions;
  for (const Row& row : rows_) {
    const std::string relation = fromQString(row.relation->currentData().toString());
    row.value->setEnabled(!relation.empty());
    const QString typed = relation.empty() ? QString() : row.value->currentText().trimmed();
    const std::string number = numbersFromLocale(typed, false);
    const bool isOrdered = relation.starts_with('<') || relation.starts_with('>');
    if (row.column->currentIndex() >= 0 && relation.empty() == typed.isEmpty())
      conditions.push_back(join({fromQString(row.column->currentText()), relation,
                                 isOrdered && parseNumber(number) ? number : fromQString(typed)},
                                ""));
  }
  const std::string text =
      field().kind == Field::Kind::Column ? join(conditions, " and ") : joinList(conditions);
  const std::string before = std::exchange(shown_, text);
  if (text == field().get()) return;
  if (!mistake_->attempt([&] { session_.edit([&](Study& study) { fieldOf_(study).set(text); }); }))
    shown_ = before;
}

}  // namespace tailwise::ui
