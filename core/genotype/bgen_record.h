#pragma once

#include <memory>

#include "core/genotype/binary_file.h"
#include "core/numerics/matrix.h"

struct libdeflate_decompressor;
struct ZSTD_DCtx_s;

namespace tailwise {

/// What a BGEN's header says about its records.
struct BgenFormat {
  enum class Packing { None, Zlib, Zstd };
  Packing packing = Packing::None;
  /// Layout 1, of version 1.1, has three probabilities of 16 bits for each sample.
  bool isFirstLayout = false;
  size_t samples = 0;
};

/// Turns a BGEN record's probabilities into dosages. Whatever does not fit the format throws BadRecord.
class BgenRecord {
 public:
  explicit BgenRecord(const BgenFormat& format);

  /// `stored` follows the record's length, and must stay in place, with kSpareBytes after it.
  void read(std::string_view stored, size_t alleles);
  /// The expected copies of an allele, counted from 0, for these samples, where kNoIndex is missing. A
  /// haploid counts twice. Returns a fault as in `Variant`.
  const char* dosagesOf(size_t allele, const Indices& samples, std::span<float> dosages) const;
  /// For each of these samples; empty if none of the file's is haploid.
  std::vector<char> whoIsHaploid(const Indices& samples) const;

 private:
  std::string_view unpack(std::string_view packed, size_t size);
  std::uint64_t valuesFor(size_t ploidy) const;
  std::uint64_t valueAt(std::uint64_t index) const;
  bool readUsual(size_t allele, const Indices& samples, std::span<float> dosages) const;
  void readFirstLayout(size_t allele, const Indices& samples, std::span<float> dosages) const;
  double dosageOf(size_t allele, std::uint64_t first, size_t ploidy) const;

  BgenFormat format_;
  std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> zlib_;
  std::unique_ptr<ZSTD_DCtx_s, size_t (*)(ZSTD_DCtx_s*)> zstd_;
  std::string unpacked_;
  size_t alleles_ = 2;
  /// A byte for each sample: the ploidy, and the top bit if it is missing.
  const std::uint8_t* ploidies_ = nullptr;
  bool isPhased_ = false;
  size_t bits_ = 16;
  const char* values_ = nullptr;
  /// The index of each sample's first value; empty if all samples are diploid.
  std::vector<std::uint64_t> firsts_;
};

}  // namespace tailwise
