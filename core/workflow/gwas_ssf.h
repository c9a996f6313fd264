#pragma once

#include "core/workflow/prepare.h"

namespace tailwise {

/// Where the metadata of a GWAS-SSF table go; empty for a stream.
std::string metadataPathOf(const std::string& path);

/// Writes the study's scan in the GWAS Catalog's format, sorted by place, and its metadata beside it. The
/// notes count the rows that the format has no room for, and name what the user has yet to fill in.
Notes exportGwasSsf(const Study& study, const Stages& stages, const std::string& path, const Work& work);

}  // namespace tailwise
