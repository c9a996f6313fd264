#pragma once

#include <cstdint>

#include "core/genotype/vcf_file.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// Reads the calls or dosages of a record of any shape, sample by sample. A haploid call counts as 0 or 2.
class VcfGenotypes {
 public:
  VcfGenotypes() = default;
  VcfGenotypes(const VcfGenotypes&) = delete;
  VcfGenotypes& operator=(const VcfGenotypes&) = delete;
  ~VcfGenotypes();

  /// Fills the members below for one alternate allele, counted from 1. A sample of kNoIndex is missing.
  void read(const VcfFile& file, const Indices& samples, int allele, bool wantsDosages);
  /// By the calls of the record that was read last.
  std::vector<char> whoIsHaploid(const Indices& samples) const;

  Vector values;
  /// As in `Variant`.
  const char* fault = nullptr;
  bool hasCalls = false;
  bool usedCallsForDosages = false;
  /// As in `Variant`.
  Indices unscaled;

 private:
  size_t ploidyOf(size_t sample) const;
  bool isHaploid(size_t sample) const;
  double callOf(size_t sample, int allele, int alleles);
  void readDosages(const VcfFile& file, const Indices& samples, int allele);

  /// Grown by htslib.
  std::int32_t* calls_ = nullptr;
  int capacity_ = 0;
  size_t stride_ = 0;
};

}  // namespace tailwise
