#pragma once

#include "core/genotype/call_layout.h"

namespace tailwise {

enum class CallRole { None, Sample, Variant, Calls, Chromosome, Position };

/// The top left corner of a table of calls, and how it would be read.
struct CallPreview {
  /// How `CallLayout` names each column that is shown.
  Strings columns;
  std::vector<CallRole> roles;
  std::vector<Strings> rows;
  std::vector<size_t> lines;
  /// Of the whole table.
  size_t width = 0;
  /// Auto if no calls were found.
  CallShape shape = CallShape::Auto;
  std::string summary;

  /// The roles that a column can have in this shape.
  std::vector<CallRole> choices() const;
  /// Changes a layout so that the column has this role, and the others keep theirs where they can.
  void assign(size_t column, CallRole role, CallLayout& layout) const;
};

/// It shows a table that is in doubt, or has no calls, as well as it can.
CallPreview previewCalls(const std::string& path, const CallLayout& given, const SampleTest& isSample);

}  // namespace tailwise
