#pragma once

#include "core/workflow/prepare.h"

namespace tailwise {

/// Writes a gzipped VCF of rare variants in the selected people, annotated in the manner of VEP. Loss of
/// function in one gene raises the trait.
void writeExampleExome(const std::string& path, const Stages& stages, size_t genes, size_t seed);

}  // namespace tailwise
