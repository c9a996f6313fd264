#pragma once

#include "core/genotype/call_collector.h"

/// Tables with a row for each sample and assay, as genotyping instruments export them.
namespace tailwise {

/// Whether a text file, or any sheet of a workbook, has such a table.
bool holdsLongCalls(const std::string& path);

/// False if it has none.
bool addLongCalls(const std::string& path, CallCollector& collector, Notes& notes);

}  // namespace tailwise
