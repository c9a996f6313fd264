#pragma once

#include "core/genotype/call_collector.h"

/// Tables with a row for each sample and assay, as genotyping instruments export them.
namespace tailwise {

/// Whether a text file, or any sheet of a workbook, has the headings of such a table near its top, and mostly
/// calls below them.
bool holdsLongCalls(const std::string& path);

/// False if it lacks the headings.
bool addLongCalls(const std::string& path, CallCollector& collector, Notes& notes);

}  // namespace tailwise
