#pragma once

#include <mutex>

#include "core/genotype/genotype_source.h"

namespace tailwise {

/// No species is taken to have X at a lower number. Pigs and cats have it here.
inline constexpr size_t kLowestX = 19;

/// The genome that the user has named, or else the one that the genotypes prove. They are read for it only
/// once a chromosome turns up whose name could mean two things. Any number of threads may ask.
class GenomeInference {
 public:
  /// For each row of the roster, `sexGroups` has a number that those of one recorded sex share, or kNoIndex,
  /// and `sexes` has the sex where the record says which it is.
  GenomeInference(const GenotypeSpec& spec, Indices sexGroups, std::vector<Sex> sexes);

  /// A genome that is right about this chromosome.
  Genome genomeFor(std::string_view chromosome, const GenotypeSource& source, const Work& work);
  Notes notes() const;

 private:
  enum class Linkage { Unknown, Autosomal, OneInMales, OneInFemales };
  static std::vector<Contig> reachedContigs(const GenotypeSource& source, const Work& work);
  bool startsInRoman(const GenotypeSource& source, const Work& work);
  Genome infer(const GenotypeSource& source, const Work& work);
  Linkage linkageOf(size_t number, const GenotypeSource& source, const Work& work) const;

  const std::optional<Genome> given_;
  const Indices sexGroups_;
  const std::vector<Sex> sexes_;
  /// Whether a number below 23 is tried for X. That needs recorded sexes, and a list of variants that is
  /// quick to read.
  bool triesLowNumbers_;
  mutable std::mutex mutex_;
  std::optional<bool> startsInRoman_;
  std::optional<Genome> inferred_;
  Notes notes_;
};

}  // namespace tailwise
