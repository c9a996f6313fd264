#pragma once

#include "tests/support/scratch.h"

namespace tailwise::test {

/// Writes a small exome whose consequences are known by construction, with the genes G1, G2 and so on:
///
/// - genome.fa, genes.gff3 and genes.gtf, in which each gene has a long and a short transcript;
/// - plain.vcf, with indels and records of three ALTs, and the same as ann.vcf and csq.vcf, annotated in the
///   manner of SnpEff and of VEP;
/// - annotation.tsv, with CHROM POS REF ALT GENE CONSEQUENCE;
/// - lof.tsv, coding.tsv and synonymous.tsv, which list each mask's sets;
/// - cohort.tsv, with a skewed trait y that loss of function in G2 raises.
void writeExome(const Scratch& folder, size_t genes, size_t people);

}  // namespace tailwise::test
