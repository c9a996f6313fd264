#pragma once

#include "core/table/formats.h"

namespace tailwise {

/// For lists whose lines differ in length: the cells of each line that is neither blank nor a comment, or of
/// each row of a workbook. Tabs part the cells where a line has any, so names may hold spaces. Empty cells
/// are left out.
std::vector<Grid::Row> readWordLines(const std::string& path);

}  // namespace tailwise
