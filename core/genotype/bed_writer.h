#pragma once

#include "core/genotype/block.h"
#include "core/table/files.h"

namespace tailwise {

/// Writes STEM.bed, STEM.bim and STEM.fam, which appear on `commit`.
class BedWriter {
 public:
  BedWriter(const std::string& stem, const Strings& sampleIds);
  void write(const GenotypeBlock& block);
  void commit();

 private:
  OutputFile bed_;
  OutputFile bim_;
  OutputFile fam_;
};

}  // namespace tailwise
