#pragma once

#include <span>

#include "core/table/table.h"

namespace tailwise {

/// Removes the rows of a cohort table that are not people: units, the column types of an Oxford sample file,
/// a repeated header, summaries such as "Mean", and footnotes. A warning names each.
void dropStrayRows(Table& table, const std::string& idName, Notes& notes);

/// Whether a row of the wrong width is a comment, a footnote or a summary, and not a damaged row of data.
bool isRemark(std::span<const std::string_view> cells);
std::string describeRow(std::string_view start, size_t line);
/// Does nothing if there are none.
void warnOfStrayRows(const std::string& source, const Strings& rows, Notes& notes);

}  // namespace tailwise
