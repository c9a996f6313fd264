#pragma once

#include <string>
#include <string_view>

namespace tailwise {

/// A spreadsheet's number format, as far as it changes what a number means.
class NumberFormat {
 public:
  NumberFormat() = default;
  explicit NumberFormat(std::string_view code);
  /// One of the formats that a workbook need not spell out.
  static NumberFormat builtIn(size_t number);

  bool isDate() const { return isDate_; }
  /// Such as 00000, "P"000 or 000-000, which no measurement has. A unit or a currency is no sign of an ID.
  bool marksIds() const { return marksIds_; }
  /// Digits as the format shows them. Any other text, and digits under another kind of format, stay as they
  /// are.
  std::string show(std::string_view digits) const;

 private:
  void settle();

  /// Literal text, with the bytes 1 and 2 for a digit that must or may stand there. Empty if not for whole
  /// numbers.
  std::string pattern_;
  bool isDate_ = false;
  bool marksIds_ = false;
};

}  // namespace tailwise
