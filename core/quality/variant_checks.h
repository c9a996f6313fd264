#pragma once

#include "core/genotype/genotype_source.h"
#include "core/table/write_table.h"

namespace tailwise {

inline constexpr double kLeastCallRate = 0.95;
inline constexpr double kHardyWeinbergLevel = 1e-6;
inline constexpr double kMissingByTailLevel = 1e-5;

/// Each person's calls on one kind of chromosome.
struct CallTally {
  explicit CallTally(size_t people = 0) : missing(people), heterozygous(people), expectedAtMissing(people) {}

  size_t variants = 0;
  /// Heterozygous calls under Hardy-Weinberg equilibrium, for a person without a missing call.
  double expected = 0;
  Indices missing;
  Indices heterozygous;
  Vector expectedAtMissing;

  double expectedOf(size_t person) const { return expected - expectedAtMissing[person]; }
  /// The inbreeding coefficient F; NaN without a call.
  double inbreedingOf(size_t person) const { return 1 - real(heterozygous[person]) / expectedOf(person); }
};

struct VariantCounts {
  size_t all = 0;
  size_t poorlyCalled = 0;
  size_t outOfEquilibrium = 0;
  size_t missingByTail = 0;
};

struct GenotypeTallies {
  /// The first two count the variants that vary. The third counts all others but those on Y, which women
  /// lack.
  CallTally autosomes;
  CallTally x;
  CallTally others;
  VariantCounts variants;
  /// For each person: the alleles that nobody else has, and the calls with an ALT allele at transitions and
  /// at transversions.
  Indices singletons;
  Indices transitions;
  Indices transversions;
  /// The mean DP; NaN where no record gives one.
  Vector depths;
  /// Whether `x` is of Z, of which females have one copy.
  bool hasZ = false;

  double callRateOf(size_t person) const;
};

/// One pass over all variants, whatever the source's region and filters. Dosages are rounded to calls.
/// `tails` has 1 or −1 for the two groups whose missing calls are compared, and 0 for neither. A sink gets
/// the columns CHROM POS ID REF ALT ALT_FREQ CALL_RATE HWE_P MISSING_BY_TAIL_P FLAG.
GenotypeTallies checkVariants(const GenotypeSource& source, const Indices& rows,
                              const std::vector<int>& tails, const LineSink& sink, const Work& work);

}  // namespace tailwise
