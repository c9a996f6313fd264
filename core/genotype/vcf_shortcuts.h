#pragma once

#include "core/genotype/vcf_file.h"
#include "core/numerics/matrix.h"

/// Quick ways through the usual record: two alleles, diploid calls, and dosages from 0 to 2. Each returns
/// false if the record turns out to be of any other kind, which `VcfGenotypes` then reads.
namespace tailwise::shortcuts {

/// The calls of all samples in the layout of a .bed.
bool packCalls(const VcfFile& file, size_t samples, char* record);

/// A BCF's dosages for these samples, where kNoIndex is missing.
bool pickDosages(const VcfFile& file, const Indices& samples, std::span<float> dosages);
/// The same where a call may stand in for an absent dosage, which sets `usesCalls`.
bool pickDosages(const VcfFile& file, const Indices& samples, std::span<float> dosages, bool& usesCalls);

/// The calls or dosages of all samples, from `VcfFile::cells`.
bool parseCells(std::string_view cells, bool wantsDosages, std::span<float> values);

}  // namespace tailwise::shortcuts
