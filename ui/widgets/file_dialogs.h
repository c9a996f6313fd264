#pragma once

#include <QStringList>

class QWidget;

namespace tailwise::ui {

// Each starts in the folder that was last used, and returns nothing if the user cancels.

QString askForFile(QWidget* parent, const QString& title, const QString& filter = {});
QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter = {});
QString askForFolder(QWidget* parent, const QString& title);

/// A name typed without an ending gets that of the chosen filter.
QString askWhereToSave(QWidget* parent, const QString& name, const QStringList& filters);

QString genotypeFilter();
QStringList tableFilters();
QStringList pictureFilters();

}  // namespace tailwise::ui
