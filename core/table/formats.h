#pragma once

#include "core/table/read_table.h"

namespace tailwise {

ImportedTable readWorkbook(const std::string& path, const TableFormat& format, const Work& work);

/// By its extension: .sav, .zsav, .por, .dta, .sas7bdat or .xpt.
bool isStatisticsFile(const std::string& path);
ImportedTable readStatisticsFile(const std::string& path, const Work& work);

}  // namespace tailwise
