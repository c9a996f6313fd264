#pragma once

#include "core/base/message.h"
#include "core/base/text.h"

class QJsonArray;
class QJsonValue;

/// Between the core's values and those of a study's manifest.
namespace tailwise::json {

std::string plain(const QJsonValue& value);
/// 0 for anything but a count.
size_t toCount(const QJsonValue& value);
QJsonArray toArray(const Strings& items);
QJsonArray toArray(const Notes& notes);
Strings toStrings(const QJsonValue& value);
Notes toNotes(const QJsonValue& value);

}  // namespace tailwise::json
