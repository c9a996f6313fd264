#pragma once

#include <QWidget>

#include "core/base/field.h"

namespace tailwise::ui {

/// The control for one field. It deals in the field's own text, whatever it shows.
class FieldEditor : public QWidget {
  Q_OBJECT

 public:
  /// The control that suits the field's kind. Its object name is the field's flag.
  static FieldEditor* make(const Field& field);

  /// `columns` are the cohort's.
  virtual void showValue(const Field& field, const QStringList& columns) = 0;

 signals:
  void edited(const std::string& text);
};

/// A field's numbers with the locale's decimal mark, and back.
QString numbersToLocale(const std::string& text);
std::string numbersFromLocale(const QString& text, bool isList);

}  // namespace tailwise::ui
