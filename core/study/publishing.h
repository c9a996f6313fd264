#pragma once

#include "core/base/field.h"

namespace tailwise {

/// How a chart is written to a file.
struct FigureSpec {
  static constexpr double kPixelsPerInch = 96;
  /// In pixels of that size.
  double width = 1000;
  double height = 520;
  /// In points.
  double fontSize = 10;
  size_t dotsPerInch = 192;

  /// With the size in millimetres.
  Fields fields();
  /// The size in pixels.
  Fields pixelFields();
};

/// What the GWAS Catalog asks about a study, and only the user knows.
struct CatalogSpec {
  std::string build;
  std::string technology;
  std::string ancestry;

  Fields fields();
};

}  // namespace tailwise
