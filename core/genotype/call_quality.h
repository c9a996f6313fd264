#pragma once

#include "core/genotype/reader.h"
#include "core/genotype/vcf_file.h"

namespace tailwise {

/// Makes the calls of a VCF missing that rest on too few reads.
class CallQuality {
 public:
  /// For a record whose genotypes have not been parsed yet.
  void read(const VcfFile& file, size_t samples, const GenotypeReader::Request& request);
  /// For each of the record's variants, once it is in the block.
  void apply(GenotypeBlock& block, size_t variant, const GenotypeReader::Request& request) const;

 private:
  void readText(std::string_view cells, size_t samples, bool needsQualities);
  void readBinary(const VcfFile& file, size_t samples, bool needsQualities);

  /// For each sample, NaN where unknown. Empty if the record has no such field. Without DP, the depth is the
  /// sum of AD.
  std::vector<float> depths_;
  std::vector<float> qualities_;
  /// An imputed call needs no reads.
  bool isImputed_ = false;
};

}  // namespace tailwise
