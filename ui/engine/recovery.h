#pragma once

#include <QLockFile>
#include <QTimer>

#include "ui/engine/session.h"

namespace tailwise::ui {

/// Keeps a copy of unsaved work, which outlives the program only if that ends without being closed.
class Recovery : public QObject {
  Q_OBJECT

 public:
  Recovery(Session& session, const QString& folder, QObject* parent = nullptr);
  ~Recovery() override;

  /// The newest copy whose program is no longer running; empty if there is none.
  QString abandonedCopy() const;
  /// Opens a copy as unsaved work.
  void recover(const QString& copy);
  static void discard(const QString& copy);

  /// Where this program keeps its copy.
  const QString& path() const { return path_; }

 private:
  void keepCopy();

  Session& session_;
  QString folder_;
  QString path_;
  QLockFile lock_;
  QTimer delay_;
  std::unique_ptr<Job> writing_ = std::make_unique<Job>(this);
};

}  // namespace tailwise::ui
