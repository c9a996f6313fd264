#pragma once

#include <QWidget>

#include "core/genotype/call_preview.h"
#include "ui/engine/session.h"

class QLabel;
class QPushButton;
class QTableWidget;

namespace tailwise::ui {

class Banner;

/// The top of a table of calls, with the role of each column above it for the user to change. It hides while
/// the genotypes are no table.
class CallsPanel : public QWidget {
  Q_OBJECT

 public:
  explicit CallsPanel(Session& session);

  /// Reads the table again if it, its layout or the cohort has changed.
  void refresh();
  bool isOpen() const;
  void setOpen(bool isShown);

 signals:
  void toggled();

 private:
  void present(const CallPreview& preview);
  void assign(size_t column, CallRole role);

  Session& session_;
  QLabel* summary_;
  QPushButton* toggle_;
  Banner* mistake_;
  QTableWidget* cells_;
  CallPreview preview_;
  std::string file_;
  std::string key_;
  Job reading_{this};
};

}  // namespace tailwise::ui
