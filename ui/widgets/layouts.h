#pragma once

#include <QWidget>

namespace tailwise::ui {

/// A panel of controls that scrolls up and down, and is `letters` times the font's size wide, or
/// `leastWidth`.
QWidget* makeSidePanel(QWidget* panel, int leastWidth, int letters);

/// One above the other, with a handle between them. `upperShare` is in thousandths of the height.
QWidget* makeSplit(QWidget* upper, QWidget* lower, int upperShare);

}  // namespace tailwise::ui
