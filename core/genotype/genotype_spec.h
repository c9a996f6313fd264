#pragma once

#include <array>

#include "core/base/field.h"
#include "core/genotype/block.h"
#include "core/genotype/call_layout.h"
#include "core/genotype/genome.h"

namespace tailwise {

/// Part `number`, from 1, of `count` consecutive parts.
struct Chunk {
  size_t number = 1;
  size_t count = 1;

  size_t first(size_t total) const { return total * (number - 1) / count; }
  size_t end(size_t total) const { return total * number / count; }
};

struct Region {
  std::string chromosome;
  double from = -kInfinity;
  double to = kInfinity;

  /// CHR or CHR:FROM-TO.
  static Region parse(const std::string& region);
  /// A span of X includes the pseudo-autosomal regions where a file names them apart; X alone does not.
  bool isOn(std::string_view name, Numbering numbering) const;
  bool isOn(std::string_view name, const Genome& genome) const;
};

/// Which of a BGEN's alleles is REF.
enum class ReferenceAllele { First, Last };
inline constexpr std::array kReferenceAlleleNames{"first", "last"};

struct GenotypeSpec {
  Strings files;
  bool readsDosages = false;
  /// CHR or CHR:FROM-TO.
  std::string region;
  double minMaf = 0;
  double minMac = 0;
  double minCallRate = 0;
  /// Belongs to one run, not to the study, and so is not among the fields.
  std::optional<Chunk> chunk;
  /// The IDs of people whose genotypes are not to be used. The list of the selected stays as it is.
  Strings leftOut;
  /// Skips VCF records whose FILTER is neither PASS nor missing.
  bool isPassOnly = false;
  /// The least imputation quality, for dosages.
  double minInfo = 0;
  ReferenceAllele bgenReference = ReferenceAllele::First;
  /// Names the samples of every BGEN. Empty for the .sample beside each, or the names within.
  std::string sampleFile;
  /// These two follow from the rest of a study, and so are not among the fields. The cohort's column of
  /// sexes:
  std::string sexColumn;
  /// Whether the analysis counts genotypes, so that a file with nothing but dosages is rounded to calls.
  bool needsCalls = false;
  /// The column of the cohort's table that has the names of the samples. Empty if they are named by ID.
  std::string sampleColumn;
  /// A VCF's calls with a lower DP or GQ are missing. Without a least depth, only a 0/0 that has no reads is.
  std::optional<size_t> leastDepth;
  size_t leastQuality = 0;
  CallLayout calls;
  Species species = Species::Auto;
  /// In place of the species' own number.
  std::optional<size_t> autosomes;

  Fields fields();
  Field chunkField();
  Field sampleColumnField();
  Field speciesField();
  /// They apply if a file is a table.
  Fields layoutFields();
  /// False if the user has said that the cohort is of another species.
  bool mayBeHuman() const;
  /// Null without a region.
  VariantFilter regionFilter() const;
  /// `numbering` is asked only about a variant whose chromosome matches by one of PLINK's numbers.
  VariantFilter regionFilter(std::function<Numbering()> numbering) const;
  /// `genomeFor` is asked about a chromosome only if its number could stand for the region's.
  VariantFilter regionFilterIn(std::function<Genome(std::string_view)> genomeFor) const;
  bool passes(const CallSummary& summary, size_t people) const;
};

}  // namespace tailwise
