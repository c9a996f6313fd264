#include "core/study/publishing.h"

namespace tailwise {
namespace {

Field millimetresField(const FieldName& name, double& pixels) {
  constexpr double kPerPixel = 25.4 / FigureSpec::kPixelsPerInch;
  return {name, Field::Kind::Number, [&pixels] { return formatNumber(pixels * kPerPixel, 4); },
          [&pixels, name](const std::string& text) {
            double millimetres = 0;
            numberField(name, millimetres, {40, 1400}).set(text);
            // A size that was merely shown and read back stays as it is.
            if (formatNumber(pixels * kPerPixel, 4) != formatNumber(millimetres, 4))
              pixels = millimetres / kPerPixel;
          }};
}

}  // namespace

Fields FigureSpec::fields() {
  return {
      millimetresField(
          {"width-mm", say("Width (mm)"), say("A journal's column is about 85 mm wide, and its page 180.")},
          width),
      millimetresField({"height-mm", say("Height (mm)"), say("Of the whole figure.")}, height),
      numberField({"font-size", say("Font size (pt)"), say("Lines and dots grow and shrink with it.")},
                  fontSize, {4, 40}),
      countField({"dpi", say("Resolution (dpi)"), say("For a PNG. Journals ask for 300 or more.")},
                 dotsPerInch, {50, 1200}),
  };
}

Fields FigureSpec::pixelFields() {
  return {numberField({"width", say("Width"), say("In pixels, at 96 per inch.")}, width, {300, 5000}),
          numberField({"height", say("Height"), say("In pixels, at 96 per inch.")}, height, {200, 5000})};
}

Fields CatalogSpec::fields() {
  return {
      textField({"genome-build", say("Genome build"),
                 say("Such as GRCh38. Default: what the genotypes' header shows.")},
                build),
      textField({"technology", say("Genotyping technology"),
                 say("Such as Genome-wide genotyping array, or Exome-wide sequencing.")},
                technology),
      textField({"ancestry", say("Ancestry category"),
                 say("In the Catalog's words, such as European or East Asian.")},
                ancestry),
  };
}

}  // namespace tailwise
