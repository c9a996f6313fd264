#include "core/table/qt_text.h"

#include "core/base/text.h"

namespace tailwise {
namespace {

constexpr char16_t kEscapes = 0xDC00;

}  // namespace

QString toQString(std::string_view text) {
  if (isUtf8(text)) return QString::fromUtf8(text.data(), std::ssize(text));
  QString escaped;
  while (!text.empty()) {
    size_t size = 1;
    while (size <= 4 && !isUtf8(text.substr(0, size))) ++size;
    if (size <= 4) {
      escaped += QString::fromUtf8(text.data(), static_cast<qsizetype>(size));
    } else {
      escaped += QChar(kEscapes + static_cast<unsigned char>(text[0]));
    }
    text.remove_prefix(size <= 4 ? size : 1);
  }
  return escaped;
}

std::string fromQString(const QString& text) {
  std::string bytes;
  qsizetype start = 0;
  for (qsizetype at = 0; at < text.size(); ++at) {
    const int byte = text[at].unicode() - kEscapes;
    if (byte < 0x80 || byte > 0xFF || (at > 0 && text[at - 1].isHighSurrogate())) continue;
    bytes.append(text.mid(start, at - start).toStdString()) += static_cast<char>(byte);
    start = at + 1;
  }
  return bytes + text.mid(start).toStdString();
}

}  // namespace tailwise
