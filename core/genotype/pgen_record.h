#pragma once

#include <array>

#include "core/genotype/binary_file.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// Unpacks the records of a .pgen, as the PLINK 2 file format specification lays them out. Phase is passed
/// over. Whatever does not fit the format throws BadRecord.
class PgenRecord {
 public:
  /// The bits of a record's type, above the three that say how the calls are stored. With both of the last
  /// two, a bit for each sample tells who has a dosage.
  static constexpr unsigned kMoreAlleles = 8;
  static constexpr unsigned kPhase = 0x10;
  static constexpr unsigned kListedDosages = 0x20;
  static constexpr unsigned kAllDosages = 0x40;

  /// Whether a record lists its differences from the last one that does not.
  static bool refersToBase(unsigned type) { return (type & 6) == 2; }
  static bool hasDosages(unsigned type) { return (type & (kListedDosages | kAllDosages)) != 0; }

  /// `wanted` are the samples whose dosages are given, where kNoIndex is missing. It must stay in place.
  PgenRecord(size_t samples, const Indices& wanted);

  /// Starts on a record, whose bytes must stay in place while it is used. One that refers to a base needs
  /// that base to have been read.
  void read(std::string_view bytes, unsigned type);
  /// Reads on, for a record with this many ALT alleles.
  void readAlleles(size_t alternates);

  /// The calls of one ALT allele, from 1, for all samples in the layout of a .bed.
  const char* callsOf(size_t allele);
  /// A call stands for a dosage that is not stored, and for all
  /// of a record with several ALT alleles.
  void dosagesOf(size_t allele, std::span<float> dosages);

 private:
  using Words = std::vector<std::uint64_t>;
  /// A sample that has an ALT allele after the first.
  struct Patch {
    std::uint32_t sample = 0;
    std::array<std::uint32_t, 2> alleles{};
  };

  /// Leaves the samples in `listed_`, and returns their packed values if the list has any.
  const char* readList(bool hasValues);
  void applyList();
  void readTwoCommonest();
  void listPatched(unsigned form, std::uint64_t code);
  const Words& codesOf(size_t allele);
  void skipPhase();
  void readDosages();

  size_t samples_;
  const Indices& wanted_;
  bool wantsAll_;
  unsigned type_ = 0;
  size_t alternates_ = 1;
  ByteCursor bytes_{{}};
  /// Two bits for each sample: 0, 1 or 2 ALT alleles, or 3 if missing.
  Words codes_;
  Words base_;
  Words ofAllele_;
  Words asBed_;
  std::vector<std::uint32_t> listed_;
  std::vector<Patch> patches_;
  std::vector<std::uint16_t> dosages_;
  std::vector<std::uint16_t> picked_;
};

}  // namespace tailwise
