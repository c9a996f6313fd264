#pragma once

#include <QString>

namespace tailwise::ui {

/// "light", "dark", or empty for the system's.
void applyTheme(const QString& theme);

/// Installs a language such as "nb" or "zh_CN", or the system's if empty, for the window and for the core's
/// messages. No worker may be running.
void applyLanguage(const QString& language);

/// Names the application, and applies the remembered theme and language.
void setUpApplication();

inline constexpr const char* kThemeSetting = "theme";
inline constexpr const char* kLanguageSetting = "language";

}  // namespace tailwise::ui
