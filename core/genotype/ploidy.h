#pragma once

#include "core/genotype/block.h"
#include "core/genotype/findings.h"
#include "core/genotype/genome.h"

namespace tailwise {

/// Whether a position on X is pseudo-autosomal in GRCh37 or in GRCh38.
bool mayBePseudoAutosomal(std::int64_t position);

/// Settles who is haploid at a variant on X: these males, whom the file may add to, unless their genotypes
/// show the place to be pseudo-autosomal. Their heterozygous calls become missing. `males` may be null.
void settlePloidy(GenotypeBlock& block, size_t variant, const Haploids& males, Findings& findings);

/// Who has one copy of a sex chromosome, and who has none. Either may be null.
struct SexChromosome {
  ChromosomeKind kind = ChromosomeKind::X;
  Haploids withOne;
  Haploids withNone;
  bool mayBeHuman = true;
  /// Those who are known to have two.
  Haploids withTwo;
};
/// The same on any sex chromosome. The calls of those who have none become missing.
void settlePloidy(GenotypeBlock& block, size_t variant, const SexChromosome& chromosome, Findings& findings);

}  // namespace tailwise
