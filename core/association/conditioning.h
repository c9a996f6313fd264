#pragma once

#include "core/genotype/genotype_source.h"

namespace tailwise {

class UnknownVariant : public InputError {
 public:
  using InputError::InputError;
};

/// The variants that an analysis is conditioned on.
class Conditioning {
 public:
  /// Finds them in all the files, whatever the region or the chunk. An ID that several alleles share gives
  /// them all, and one that no variant has is an UnknownVariant.
  Conditioning(const Strings& ids, const GenotypeSource& source, const Work& work);
  /// Looks only in these places, if there are any and a file has an index.
  Conditioning(const Strings& ids, const GenotypeSource& source, const std::vector<Region>& places,
               const Work& work);
  /// From genotypes that are at hand, with a row for each row of the roster.
  Conditioning(Strings ids, Matrix genotypes) : ids_(std::move(ids)), genotypes_(std::move(genotypes)) {}

  bool isCalled(size_t row) const;
  /// A column for each variant.
  Matrix design(const Indices& rows) const;
  /// Numbers the combinations of the genotypes. Those that few people have share the number 0.
  Indices classes(const Indices& rows) const;
  bool holds(const Variant& variant) const;
  const Strings& ids() const { return ids_; }

 private:
  Strings ids_;
  std::vector<std::uint64_t> keys_;
  /// By row of the roster.
  Matrix genotypes_;
};

}  // namespace tailwise
