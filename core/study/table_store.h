#pragma once

#include <QJsonObject>

#include "core/table/table.h"

namespace tailwise {

/// What a table's text does not say: its source, and each column's decimal mark, value labels and scale of
/// dates.
QJsonObject describeTable(const Table& table);
/// False if the description does not fit the table.
bool applyDescription(const QJsonObject& description, Table& table);

}  // namespace tailwise
