#include "ui/widgets/notes.h"

#include <QLocale>
#include <QPainter>
#include <QVBoxLayout>

#include "ui/display/colours.h"
#include "ui/display/format.h"

namespace tailwise::ui {

Banner::Banner(Tone tone, const QString& text, QWidget* parent) : QLabel(parent), tone_(tone) {
  setTextFormat(Qt::PlainText);
  setWordWrap(true);
  setTextInteractionFlags(Qt::TextSelectableByMouse);
  setMinimumWidth(60);  // A long path must not widen the page.
  tell(text, tone);
}

void Banner::tell(const QString& text) {
  setText(tone_ == Tone::Literal ? text : withoutFlags(text));
  if (text.isEmpty() || parentWidget() != nullptr) setHidden(text.isEmpty());
}

void Banner::tell(const QString& text, Tone tone) {
  tone_ = tone;
  setForegroundRole(tone == Tone::Hint ? QPalette::PlaceholderText : QPalette::WindowText);
  setContentsMargins(tone == Tone::Hint ? QMargins() : QMargins(11, 5, 6, 5));
  tell(text);
}

bool Banner::attempt(const std::function<void()>& action) {
  try {
    action();
    tell({});
    return true;
  } catch (const InputError& error) {
    tell(qt(error.what()), Tone::Error);
    return false;
  }
}

void Banner::paintEvent(QPaintEvent* event) {
  if (tone_ != Tone::Hint) {
    QColor colour = tone_ == Tone::Error ? kVermilion : (tone_ == Tone::Warning ? kOrange : kSky);
    QPainter painter(this);
    painter.fillRect(0, 0, 3, height(), colour);
    colour.setAlpha(34);
    painter.fillRect(rect(), colour);
  }
  QLabel::paintEvent(event);
}

NoteList::NoteList(QWidget* parent) : QWidget(parent), layout_(new QVBoxLayout(this)) {
  layout_->setContentsMargins({});
  layout_->setSpacing(4);
}

void NoteList::setNotes(const Notes& notes) {
  std::vector<Note> ordered;
  Strings others;
  for (const Note& note : notes) note.isWarning ? ordered.push_back(note) : others.push_back(note.text);
  ordered.push_back({false, join(others, "\n")});
  while (banners_.size() < ordered.size())
    layout_->addWidget(banners_.emplace_back(new Banner(Banner::Tone::Information, {}, this)));
  ordered.resize(banners_.size());
  for (size_t k = 0; k < ordered.size(); ++k)
    banners_[k]->tell(qt(ordered[k].text),
                      ordered[k].isWarning ? Banner::Tone::Warning : Banner::Tone::Information);
}

}  // namespace tailwise::ui
