#pragma once

#include <QString>
#include <string>
#include <string_view>

namespace tailwise {

/// UTF-8 as a QString. A byte that is not UTF-8, as in an old file name, becomes a lone surrogate.
QString toQString(std::string_view text);
/// The exact inverse of `toQString`.
std::string fromQString(const QString& text);

}  // namespace tailwise
