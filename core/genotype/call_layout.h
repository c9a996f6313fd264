#pragma once

#include <array>

#include "core/base/field.h"

namespace tailwise {

/// What a row of a table of calls stands for.
enum class CallShape { Auto, SampleRows, VariantRows, CallRows };
inline constexpr std::array kCallShapeNames{"auto", "sample-rows", "variant-rows", "call-rows"};

/// docs/tables-of-calls.md says what each coding's cells mean.
enum class CallCoding { Auto, Plain, Centred, OneToThree, Halves, DigitPairs, Cross, Iupac, Dart, DartRows };
inline constexpr std::array kCallCodingNames{"auto",   "plain", "centred", "one-two-three", "halves",
                                             "digits", "cross", "iupac",   "dart",          "dart-rows"};

/// Whether a call takes one column, or one for each allele, where samples or variants are in columns.
enum class AlleleColumns { Auto, One, Two };
inline constexpr std::array kAlleleColumnNames{"auto", "one-column", "two-columns"};

/// What the user says about a table of calls. Whatever is not set is inferred from its content. A column is
/// named by its heading, or by its number as in "#3".
struct CallLayout {
  CallShape shape = CallShape::Auto;
  CallCoding coding = CallCoding::Auto;
  AlleleColumns alleles = AlleleColumns::Auto;
  std::string sheet;
  std::optional<size_t> headerLine;
  std::string sampleColumn;
  std::string variantColumn;
  std::string chromosomeColumn;
  std::string positionColumn;
  /// With a row for each call: its column, or those of its two alleles. Otherwise they are read beside those
  /// that hold calls by their content.
  Strings callColumns;
  Strings skippedColumns;

  Fields fields();
  bool operator==(const CallLayout&) const = default;
};

std::string titleOf(CallShape shape);
std::string titleOf(CallCoding coding);

/// Whether a sample's name is that of someone in the cohort. Empty where there is no cohort.
using SampleTest = std::function<bool(std::string_view name)>;

}  // namespace tailwise
