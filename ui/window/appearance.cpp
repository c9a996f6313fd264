#include "ui/window/appearance.h"

#include <QApplication>
#include <QIcon>
#include <QLibraryInfo>
#include <QSettings>
#include <QStyle>
#include <QTranslator>

#include "core/base/message.h"
#include "core/base/subjects.h"
#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

/// The window's own texts, with "individuals" for "people" while that is asked for. `say` sees to those of
/// the core.
class OwnTranslator : public QTranslator {
 public:
  using QTranslator::QTranslator;

  bool isEmpty() const override { return false; }
  QString translate(const char* context, const char* source, const char* disambiguation,
                    int count) const override {
    QString text = QTranslator::translate(context, source, disambiguation, count);
    if (!speaksOfIndividuals() || qstrcmp(context, "Core") == 0) return text;
    const QString phrases = QTranslator::translate("Core", phrasesForIndividuals());
    const std::string own = text.isEmpty() ? source : fromQString(text);
    const std::string reworded =
        withPhrasesReplaced(own, phrases.isEmpty() ? phrasesForIndividuals() : fromQString(phrases));
    return reworded == own ? text : qt(reworded);
  }
};

}  // namespace

void applyTheme(const QString& theme) {
  static const bool kIsSystemDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
  QApplication::setStyle("Fusion");
  const bool isDark = theme == "dark" || (theme.isEmpty() && kIsSystemDark);
  QPalette palette = isDark ? darkPalette() : lightPalette();
  QApplication::setPalette(palette);
  // Fusion outlines a box in a darker colour than the window, which a dark one swallows.
  if (isDark) palette.setColor(QPalette::Base, palette.color(QPalette::Button).lighter(150));
  QApplication::setPalette(palette, "QCheckBox");
}

void applyLanguage(const QString& language) {
  const QLocale locale = language.isEmpty() ? QLocale::system() : QLocale(language);
  QLocale::setDefault(locale);
  qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
  auto* ofQt = new QTranslator(QCoreApplication::instance());
  if (ofQt->load(locale, "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
    QCoreApplication::installTranslator(ofQt);
  // English has no catalogue, and needs none.
  auto* own = new OwnTranslator(QCoreApplication::instance());
  static_cast<void>(own->load(locale, "tailwise", "_", ":/translations"));
  QCoreApplication::installTranslator(own);
  useMessageStyle([](const char* text) { return QCoreApplication::translate("Core", text).toStdString(); });
}

void setUpApplication() {
  QApplication::setOrganizationName("Tailwise");
  QApplication::setApplicationName("Tailwise");
  QApplication::setApplicationVersion(TAILWISE_VERSION);
  QApplication::setDesktopFileName("org.tailwise.Tailwise");
  QApplication::setWindowIcon(QIcon(":/resources/tailwise.svg"));
  applyTheme(QSettings().value(kThemeSetting).toString());
  applyLanguage(QSettings().value(kLanguageSetting).toString());
}

}  // namespace tailwise::ui
