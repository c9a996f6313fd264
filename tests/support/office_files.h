#pragma once

#include "core/base/text.h"

/// Files as spreadsheets and statistics programs save them.
namespace tailwise::test {

struct TestWorkbook {
  /// Names and contents. A sheet has a row on each line, and cells parted by tabs. A cell is text unless it
  /// is "n:2.5" (a number), "n1:2.5" (a number in the first of `formats`), "b:1" (a boolean) or "e:#REF!".
  std::vector<std::pair<std::string, std::string>> sheets;
  Strings formats;
  bool countsFrom1904 = false;
  /// Where the parts lie, and how the workbook's part refers to the folder of its sheets.
  std::string bookPart = "workbook.xml";
  std::string stringsPart = "sharedStrings.xml";
  std::string sheetFolder = "worksheets/";

  void write(const std::string& path) const;
};

struct TestVariable {
  std::string name;
  /// Numbers, unless `isText`. An empty number is missing.
  Strings cells;
  std::string format;
  std::vector<std::pair<int, std::string>> labels;
  bool isText = false;
  Strings missingCodes;
};

/// The bytes of a .sav, .dta, .sas7bdat or .xpt file, by the ending of its name. A version of 0 is the
/// latest.
std::string statisticsFile(const std::string& name, const std::vector<TestVariable>& variables,
                           int version = 0);

}  // namespace tailwise::test
