#pragma once

#include <QFont>

#include "core/base/work.h"
#include "core/table/table.h"
#include "ui/charts/chart.h"

class QPainter;

namespace tailwise::ui {

/// Text, tables and charts on A4 pages. It may be made and written on any thread.
class Document {
 public:
  /// In pixels at 96 per inch, as all sizes here.
  static constexpr double kWidth = 658;
  enum class Style { Title, Heading, Body, Small, Warning, Code };
  static QFont fontOf(Style style);

  explicit Document(const QString& title);

  void addText(const QString& text, Style style = Style::Body);
  /// Headline numbers, each with its caption.
  void addFigures(const std::vector<std::pair<QString, QString>>& figures);
  /// A computed table. One that runs over a page repeats its header.
  void addTable(const Table& table, const QString& caption);
  /// Side by side.
  void addCharts(std::vector<Chart> charts, double height, const QString& caption);
  /// Something of any kind that stays in one piece. It paints from (0, 0).
  void addDrawing(double height, std::function<void(QPainter&)> paint, const QString& caption);

  std::string pdf(const Work& work) const;

 private:
  /// What no page break may split.
  struct Block {
    double height = 0;
    std::function<void(QPainter&)> paint;
    /// Left out at the top of a page.
    double spaceBefore = 0;
    bool staysWithNext = false;
    /// The block to repeat if this one opens a page.
    size_t header = kNoIndex;
  };
  std::vector<std::vector<size_t>> paginate() const;

  QString title_;
  std::vector<Block> blocks_;
  int figures_ = 0;
  int tables_ = 0;
};

/// The lines that a text takes at this width.
QStringList wrapText(const QString& text, const QFont& font, double width);

}  // namespace tailwise::ui
