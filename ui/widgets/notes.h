#pragma once

#include <QLabel>

#include "core/base/message.h"

class QVBoxLayout;

namespace tailwise::ui {

/// A message that stands where it applies. It shows text literally, and hides when it has none.
class Banner : public QLabel {
  Q_OBJECT

 public:
  /// Literal is information whose flags stay as they are.
  enum class Tone { Hint, Information, Literal, Warning, Error };

  explicit Banner(Tone tone, const QString& text = {}, QWidget* parent = nullptr);

  void tell(const QString& text);
  void tell(const QString& text, Tone tone);
  Tone tone() const { return tone_; }

  /// Runs an action and shows its error, if it has one. Returns whether it succeeded.
  bool attempt(const std::function<void()>& action);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  Tone tone_;
};

/// A banner for each warning, then one for all other notes.
class NoteList : public QWidget {
  Q_OBJECT

 public:
  explicit NoteList(QWidget* parent = nullptr);
  void setNotes(const Notes& notes);

 private:
  QVBoxLayout* layout_;
  std::vector<Banner*> banners_;
};

}  // namespace tailwise::ui
