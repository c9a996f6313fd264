#pragma once

#include "core/genotype/reader.h"
#include "tests/support/simulated.h"

namespace tailwise::test {

/// A VCF of the samples P0, P1 and so on, with GT, DS and HDS declared. `records` have their line breaks.
std::string vcfOf(size_t people, const std::string& records);
/// `site` is CHROM to FORMAT, parted by spaces.
std::string vcfRecord(std::string site, size_t people, const std::function<std::string(size_t person)>& cell);

/// Writes STEM.vcf.gz with phased calls and dosages of three decimals, about a quarter of them whole.
void writeImputed(const std::string& stem, const GenomeSpec& spec);

/// One record of a BGEN in layout 2, for what plink2 cannot write.
struct BgenVariant {
  std::string chromosome = "1";
  Strings alleles{"A", "G"};
  size_t bits = 8;
  bool isPhased = false;
  /// For each sample: the ploidy, plus 128 if it is missing.
  std::vector<int> ploidies;
  /// As they are stored, without the last of each sample or haplotype.
  Vector probabilities;
};
/// The bytes of a file that is not compressed, with the samples P0, P1 and so on, and variants v1, v2 and so
/// on.
std::string bgenOf(const std::vector<BgenVariant>& variants);

/// All variants of a file, for all its samples, read this many records at a time.
GenotypeBlock readWhole(const std::string& path, bool readsDosages, size_t recordsAtOnce = 64,
                        GenotypeReader::Request request = {});

}  // namespace tailwise::test
