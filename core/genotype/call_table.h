#pragma once

#include "core/genotype/stored_genotypes.h"
#include "core/table/table.h"

/// Tables of calls, as labs send them: with a row for each sample, for each variant or for each call, perhaps
/// among other tables.
namespace tailwise {

/// Whether a file of genotypes is a table: by its ending, unless it starts as a VCF does.
bool isTableOfCalls(const std::string& path);
/// By its ending alone.
bool mayBeTableOfCalls(const std::string& path);

/// Without a cohort, only the headings tell which way the table lies.
StoredGenotypes readCallTable(const std::string& path);
StoredGenotypes readCallTable(const std::string& path, const CallLayout& given, const SampleTest& isSample);

/// Tells a table of calls from a cohort or results, and never throws an InputError. Columns of 0, 1 and 2
/// alone count only once there is a `cohort`, and a table that repeats its columns does not.
bool looksLikeCalls(const std::string& path, const Table* cohort);

}  // namespace tailwise
