#pragma once

#include "core/genotype/binary_file.h"
#include "core/genotype/genotype_spec.h"
#include "core/genotype/vcf_file.h"

namespace tailwise {

/// The .tbi or .csi of a bgzipped VCF or a BCF. htslib is not used, since it opens an index only by name.
class VcfIndex {
 public:
  /// Null if the file has none. One that is older than the file, damaged or of another file draws a warning.
  static std::shared_ptr<const VcfIndex> beside(const std::string& path, Notes& notes);

  /// They hold every record whose position is in one of the regions, in order, and some others.
  std::vector<VcfFile::Span> spansOf(const std::vector<Region>& regions) const;
  /// About the records between these shares of the file. Consecutive shares leave out none and repeat none.
  VcfFile::Span partOf(double from, double to) const;
  /// Nothing if the index does not say.
  std::optional<size_t> records() const { return records_; }
  /// Those that have records.
  Strings chromosomes() const;

 private:
  /// Records of a bin, which covers the positions after `before` up to `last`.
  struct Piece {
    std::int64_t before = 0;
    std::int64_t last = 0;
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
  };
  struct Sequence {
    std::string name;
    /// Never empty, and in the order of the file.
    std::vector<Piece> pieces;
    /// By ascending position: an offset before which all records lie at or before it, and one from which all
    /// lie after it.
    std::vector<std::pair<std::int64_t, std::uint64_t>> passed;
    std::vector<std::pair<std::int64_t, std::uint64_t>> ahead;
    std::uint64_t end = 0;

    void prepare();
    VcfFile::Span spanOf(const Region& region) const;
  };

  static std::shared_ptr<const VcfIndex> readIfSound(const std::string& name, const std::string& path);
  /// Throws BadRecord.
  VcfIndex(std::string_view bytes, const VcfFile& file);
  void readSequence(ByteCursor& cursor, std::string name, int shift, int depth, bool isCsi);
  bool fits(VcfFile& file, size_t bytes) const;

  std::vector<Sequence> sequences_;
  std::optional<size_t> records_ = 0;
};

}  // namespace tailwise
