#pragma once

#include "core/genotype/reader.h"

namespace tailwise {

/// One sample's genotypes, in two bits each until one is a fraction.
class StoredSample {
 public:
  /// Copies from 0 to 2, or NaN.
  void append(double copies);
  float at(size_t variant) const;
  bool hasFractions() const { return !dosages_.empty(); }

 private:
  size_t size_ = 0;
  std::vector<std::uint8_t> codes_;
  std::vector<float> dosages_;
};

/// The genotypes of a file that lists them sample by sample, and so must be read whole before any variant is.
struct StoredGenotypes {
  SampleList samples;
  std::vector<StoredSample> values;
  std::vector<Variant> variants;
  /// For each variant: whether the values count REF. Empty if none does.
  std::vector<char> countsReference;
  Notes notes;
};

std::unique_ptr<GenotypeReader> readerOf(StoredGenotypes genotypes);

/// A variant that is known by its name alone. It is placed if the name spells out a place, as "1:100:A:G"
/// does.
Variant variantNamed(const std::string& id);

}  // namespace tailwise
