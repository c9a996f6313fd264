#include "core/study/json_values.h"

#include <QJsonArray>
#include <QJsonObject>

#include "core/table/qt_text.h"

namespace tailwise::json {

std::string plain(const QJsonValue& value) { return fromQString(value.toString()); }
size_t toCount(const QJsonValue& value) { return static_cast<size_t>(std::max(0, value.toInt())); }

QJsonArray toArray(const Strings& items) {
  QJsonArray array;
  for (const std::string& item : items) array.append(toQString(item));
  return array;
}

QJsonArray toArray(const Notes& notes) {
  QJsonArray array;
  for (const Note& note : notes)
    array.append(QJsonObject{{"warning", note.isWarning}, {"text", toQString(note.text)}});
  return array;
}

Notes toNotes(const QJsonValue& value) {
  Notes notes;
  for (const auto item : value.toArray()) {
    const QJsonObject note = item.toObject();
    const std::string text = printable(plain(note["text"]));
    note["warning"].toBool() ? notes.warn(text) : notes.inform(text);
  }
  return notes;
}

Strings toStrings(const QJsonValue& value) {
  Strings items;
  for (const auto item : value.toArray()) items.push_back(plain(item));
  return items;
}

}  // namespace tailwise::json
