#include "ui/window/study_files.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>
#include <QStandardPaths>

#include "core/table/files.h"
#include "core/workflow/example.h"
#include "ui/display/format.h"
#include "ui/widgets/file_dialogs.h"

namespace tailwise::ui {
namespace {

constexpr const char* kRecentSetting = "recent";
constexpr int kMostRecent = 8;

QString dataFolder(const QString& name) {
  return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + '/' + name;
}

/// An earlier example in which the user has changed a file is left alone.
Study writeOwnExample(const std::string& folder, const Work& work) {
  std::string free = folder;
  for (int number = 2; !mayHoldExample(free); ++number) free = folder + '-' + std::to_string(number);
  return writeExample({}, free, work);
}

}  // namespace

StudyFiles::StudyFiles(Session& session, QWidget* window)
    : session_(session), window_(window), recovery_(session, dataFolder("recovery"), this) {}

void StudyFiles::leave(const std::function<void()>& then) {
  const auto answer =
      !session_.isModified()
          ? QMessageBox::Discard
          : QMessageBox::question(window_, tr("Unsaved work"), tr("Save the changes to this study first?"),
                                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                                  QMessageBox::Save);
  if (answer == QMessageBox::Save) save(false, then);
  if (answer == QMessageBox::Discard) then();
}

void StudyFiles::startNew(const Study& study, const std::function<void()>& then) {
  leave([this, study, then] {
    session_.replace(study);
    if (then) then();
  });
}

void StudyFiles::open(const QString& path) {
  if (!path.isEmpty())
    leave([this, path] { session_.open(qt(absolutePath(fromQString(path))), [this] { remember(); }); });
}

void StudyFiles::openExample() {
  leave([this] {
    session_.opening.start([folder = dataFolder("example").toStdString()](
                               const Work& work) { return writeOwnExample(folder, work); },
                           [this](Study study) { session_.replace(std::move(study)); });
  });
}

void StudyFiles::save(bool asksForPath, const std::function<void()>& then) {
  const QString name =
      session_.path().isEmpty() ? tr("study") : QFileInfo(session_.path()).completeBaseName();
  const QString path = asksForPath || session_.path().isEmpty()
                           ? askWhereToSave(window_, name, {tr("Tailwise study (*.tailwise)")})
                           : session_.path();
  if (path.isEmpty()) return;
  session_.save(path, [this, then] {
    remember();
    if (then) then();
  });
}

QStringList StudyFiles::recent() { return QSettings().value(kRecentSetting).toStringList(); }

void StudyFiles::remember() {
  QStringList paths = recent();
  paths.removeAll(session_.path());
  paths.prepend(session_.path());
  QSettings().setValue(kRecentSetting, paths.mid(0, kMostRecent));
  emit recentChanged();
}

}  // namespace tailwise::ui
