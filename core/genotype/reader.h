#pragma once

#include <memory>

#include "core/genotype/block.h"
#include "core/genotype/findings.h"

namespace tailwise {

/// One genotype file, read once from start to end. A record is a line of a .bim or a VCF; it gives one
/// variant for each alternate allele.
class GenotypeReader {
 public:
  /// .bed (with its .bim and .fam), .vcf, .vcf.gz or .bcf.
  static std::unique_ptr<GenotypeReader> open(const std::string& path, bool readsDosages);
  virtual ~GenotypeReader() = default;

  /// What to read.
  struct Request {
    /// The sample for each analysed person; kNoIndex gives missing calls. None reads the variants alone.
    Indices samples;
    size_t firstRecord = 0;
    size_t endRecord = kNoIndex;
    /// Added to each variant's key.
    std::uint64_t firstKey = 0;
    VariantFilter isWanted;
    size_t threads = 1;
    bool skipsFiltered = false;
    /// Written to by `read` alone.
    std::shared_ptr<Findings> findings = std::make_shared<Findings>();
  };
  /// Calls `poll` now and then, which may throw to stop the counting.
  virtual size_t countRecords(const std::function<void()>& poll) const = 0;
  virtual void start(Request request) = 0;
  /// The part of reading that must be done in order. False at the end.
  virtual bool read(GenotypeBlock& block, size_t mostRecords) = 0;
  /// The rest, which may run on several threads at once.
  virtual void decode(GenotypeBlock& block) const = 0;
  /// The share read so far.
  virtual double progress() const = 0;

  Strings sampleIds;
  /// Empty for a VCF.
  Strings familyIds;

 protected:
  /// Leaves room in a variant's key for the alleles of a record.
  static constexpr int kAlleleBits = 16;
};

std::unique_ptr<GenotypeReader> openBed(const std::string& path);
std::unique_ptr<GenotypeReader> openVcf(const std::string& path, bool readsDosages);

InputError noDosages(const std::string& path);

/// A .bed with its .bim and .fam, or any other file alone.
Strings filesBehind(const std::string& path);

}  // namespace tailwise
