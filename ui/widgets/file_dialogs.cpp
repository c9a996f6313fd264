#include "ui/widgets/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

#include "core/genotype/reader.h"

namespace tailwise::ui {
namespace {

constexpr const char* kFolderSetting = "lastFolder";

QStringList ask(QFileDialog& dialog) {
  dialog.setDirectory(QSettings().value(kFolderSetting, QDir::homePath()).toString());
  if (dialog.exec() != QDialog::Accepted) return {};
  QSettings().setValue(kFolderSetting, QFileInfo(dialog.selectedFiles().value(0)).absolutePath());
  return dialog.selectedFiles();
}

QStringList askToOpen(QWidget* parent, const QString& title, const QString& filter,
                      QFileDialog::FileMode mode) {
  QFileDialog dialog(parent, title);
  dialog.setFileMode(mode);
  if (!filter.isEmpty()) dialog.setNameFilters({filter, QObject::tr("All files (*)")});
  return ask(dialog);
}

}  // namespace

QString askForFile(QWidget* parent, const QString& title, const QString& filter) {
  return askToOpen(parent, title, filter, QFileDialog::ExistingFile).value(0);
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter) {
  return askToOpen(parent, title, filter, QFileDialog::ExistingFiles);
}

QString askForFolder(QWidget* parent, const QString& title) {
  return askToOpen(parent, title, {}, QFileDialog::Directory).value(0);
}

QString askWhereToSave(QWidget* parent, const QString& name, const QStringList& filters) {
  QFileDialog dialog(parent, QObject::tr("Save"));
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters);
  const auto useEnding = [&](const QString& filter) {
    dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
  };
  QObject::connect(&dialog, &QFileDialog::filterSelected, useEnding);
  useEnding(filters[0]);
  dialog.selectFile(name + '.' + dialog.defaultSuffix());
  return ask(dialog).value(0);
}

QString genotypeFilter() {
  QString patterns;
  for (const char* ending : kGenotypeEndings) patterns += QStringLiteral("*%1 ").arg(ending);
  return QObject::tr("Genotypes and tables of calls (%1)").arg(patterns + "*.xlsx *.csv *.tsv *.txt");
}

QStringList tableFilters() {
  return {QObject::tr("Tab-separated text (*.tsv)"), QObject::tr("Comma-separated text (*.csv)"),
          QObject::tr("Workbook (*.xlsx)")};
}

QStringList pictureFilters() { return {"PNG (*.png)", "SVG (*.svg)", "PDF (*.pdf)"}; }

}  // namespace tailwise::ui
