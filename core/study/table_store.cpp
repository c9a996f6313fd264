#include "core/study/table_store.h"

#include <QJsonArray>
#include <algorithm>

#include "core/table/files.h"
#include "core/table/qt_text.h"
#include "core/table/read_table.h"

namespace tailwise {

QJsonObject describeTable(const Table& table) {
  QJsonArray marks;
  QJsonArray typed;
  for (const Column& column : table.columns) {
    QJsonObject entry{{"column", marks.size()}};
    marks.append(kDecimalMarkNames[static_cast<size_t>(column.decimal)]);
    QJsonArray labels;
    for (const ValueLabel& label : column.labels)
      labels.append(QJsonArray{toQString(label.code), toQString(label.text), toQString(label.cell)});
    if (!labels.empty()) entry["labels"] = labels;
    if (column.dates) entry["dates"] = QJsonArray{column.dates->origin, column.dates->unitsPerDay};
    if (entry.size() > 1) typed.append(entry);
  }
  return {{"source", toQString(fileName(table.source))}, {"decimal", marks}, {"typed", typed}};
}

bool applyDescription(const QJsonObject& description, Table& table) {
  table.source = fromQString(description["source"].toString());
  const QJsonArray marks = description["decimal"].toArray();
  if (marks.size() != std::ssize(table.columns)) return false;
  for (qsizetype j = 0; j < marks.size(); ++j) {
    const auto* mark = std::find(kDecimalMarkNames.begin(), kDecimalMarkNames.end(), marks[j].toString());
    table.columns[static_cast<size_t>(j)].decimal =
        mark == kDecimalMarkNames.end() ? DecimalMark::Auto
                                        : static_cast<DecimalMark>(mark - kDecimalMarkNames.begin());
  }
  for (const auto value : description["typed"].toArray()) {
    const QJsonObject entry = value.toObject();
    const int index = entry["column"].toInt(-1);
    if (index < 0 || index >= marks.size()) return false;
    Column& column = table.columns[static_cast<size_t>(index)];
    for (const auto each : entry["labels"].toArray()) {
      const auto part = [label = each.toArray()](qsizetype k) { return fromQString(label.at(k).toString()); };
      column.labels.push_back({part(0), part(1), part(2)});
    }
    if (const QJsonArray dates = entry["dates"].toArray(); dates.size() == 2)
      column.dates = {dates[0].toDouble(), dates[1].toDouble()};
  }
  return true;
}

}  // namespace tailwise
