#pragma once

#include "core/genotype/binary_file.h"
#include "core/genotype/block.h"

namespace tailwise {

/// The header of a .pgen, which tells where each record lies and its type. One part of it is in memory at a
/// time.
class PgenIndex {
 public:
  using Record = GenotypeBlock::Pending::Record;

  /// Throws unless the header's last record ends where the file does.
  explicit PgenIndex(const std::string& path);

  size_t variants() const { return variants_; }
  size_t samples() const { return samples_; }
  /// `kind` is the record's type.
  Record at(size_t record);
  /// The last record before this one that does not refer to another. Throws BadRecord if its part has none.
  Record baseOf(size_t record);

 private:
  void load(size_t part);
  std::uint64_t bytesOfPart(size_t records) const;
  std::uint64_t startOfPart(size_t part);
  size_t parts() const;

  BinaryFile file_;
  size_t variants_ = 0;
  size_t samples_ = 0;
  /// The header's byte that says how the rest of it is laid out.
  unsigned layout_ = 0;
  bool hasExtensions_ = false;
  /// The first record, where all have one type and size.
  std::optional<Record> uniform_;
  size_t loaded_ = kNoIndex;
  std::vector<Record> records_;
};

}  // namespace tailwise
