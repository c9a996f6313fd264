#include "ui/widgets/figures.h"

#include <QBoxLayout>

#include "ui/widgets/notes.h"

namespace tailwise::ui {

Figures::Figures(const QStringList& captions, QWidget* parent) : QWidget(parent) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  for (const QString& caption : captions) {
    auto* tile = new QWidget;
    tile->setBackgroundRole(QPalette::Base);
    tile->setAutoFillBackground(true);
    auto* column = new QVBoxLayout(tile);
    column->setContentsMargins(12, 6, 8, 6);
    column->setSpacing(0);
    values_ << makeHeading({}, 1.6);
    values_.back()->setAccessibleDescription(caption);
    column->addWidget(values_.back());
    captions_ << new Banner(Banner::Tone::Hint, caption);
    column->addWidget(captions_.back());
    column->addStretch();
    row->addWidget(tile, 1);
  }
  setValues({});
}

void Figures::setValues(const QStringList& values) {
  for (qsizetype k = 0; k < values_.size(); ++k) values_[k]->setText(values.value(k, QStringLiteral("–")));
}

void Figures::setCaption(qsizetype index, const QString& caption) {
  captions_[index]->setText(caption);
  captions_[index]->show();
  values_[index]->setAccessibleDescription(caption);
}

QStringList Figures::values() const {
  QStringList texts;
  for (const QLabel* label : values_) texts << label->text();
  return texts;
}

QFont makeFont(double scale) {
  QFont font;
  font.setPointSizeF(font.pointSizeF() * scale);
  return font;
}

QLabel* makeHeading(const QString& text, double scale) {
  auto* label = new QLabel(text);
  label->setTextFormat(Qt::PlainText);
  QFont font = makeFont(scale);
  font.setBold(true);
  label->setFont(font);
  return label;
}

}  // namespace tailwise::ui
