#pragma once

#include "core/genotype/stored_genotypes.h"
#include "core/table/table.h"

/// Tables of calls, as labs send them. A wide one has a row for each sample and a column for each assay. A
/// long one has a row for each call, perhaps below a preamble.
namespace tailwise {

/// Whether a file of genotypes is a table: by its ending, unless it starts as a VCF does.
bool isTableOfCalls(const std::string& path);

StoredGenotypes readCallTable(const std::string& path);

/// Tells a table of calls from a cohort or results, and never throws an InputError. Columns of 0, 1 and 2
/// alone count only once there is a `cohort`, and a table that repeats its columns does not.
bool looksLikeCalls(const std::string& path, const Table* cohort);

}  // namespace tailwise
