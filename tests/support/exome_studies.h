#pragma once

#include "tests/support/scratch.h"
#include "tests/support/simulated.h"

namespace tailwise::test {

/// A kind of study in which the residual extremes of a cohort are sequenced, and one gene has an effect.
struct GeneWorld {
  size_t cohort = 3000;
  size_t selected = 100;
  /// Of each variant, in the population.
  Vector frequencies;
  /// Of what the model counts of a person's alleles, in SDs of the residual without the gene.
  double effect = 0;
  GeneticModel model = GeneticModel::Additive;
  bool isSkewed = false;

  /// The study, with its list, and the genotypes of that list in a VCF of the folder. The annotation has the
  /// population's frequencies as POP.
  Study draw(const Scratch& folder, const std::string& file, RandomStream& random) const;
};

/// The table of the study's gene tests.
Table testGenes(Study study);

/// Null genes as a laboratory would deliver them, for a cohort whose trait can be drawn anew.
class NullExome {
 public:
  /// The VCF has consequences, gnomADe_AF and CADD_PHRED, and depths that are mostly lower in the lower tail.
  /// Heterozygous calls have the higher qualities.
  NullExome(size_t selected, size_t genes, std::uint64_t seed = 1);

  /// A cohort with a skewed trait, whose extremes are the VCF's samples.
  Study drawStudy(RandomStream& random) const;
  /// For each method, the logarithms of the genes' p-values.
  static std::vector<Vector> test(Study study, const std::vector<SetMethod>& methods);

 private:
  Scratch folder_;
  size_t selected_;
};

}  // namespace tailwise::test
