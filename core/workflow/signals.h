#pragma once

#include "core/workflow/prepare.h"

/// From a study's results to what they mean: loci, their genes, and the carriers in a gene.
namespace tailwise {

/// From the file of genes, or else from the study's sets. Null if there is neither.
std::shared_ptr<const GeneMap> geneMapOf(const Study& study, const Work& work);
/// Warns if the genes seem to be for another build than the results.
Notes checkGenes(const Study& study, const GeneMap& genes);

/// Clumps the study's results into loci, by linkage disequilibrium if the study has genotypes.
Loci lociOf(const Study& study, const Stages& stages, const GeneMap* genes, const Work& work);
/// Does nothing if the study has no genotypes.
void measureLinkage(const Study& study, const Stages& stages, std::span<Neighbourhood> neighbourhoods,
                    const Work& work);
/// Whether BETA in the study's results is a log odds or hazard ratio.
bool hasLogRatios(const Study& study, const Stages& stages);

struct GeneDetail {
  /// As from `describeSet`.
  Table variants;
  /// A row for each carrier and variant. Columns: IID GROUP PHENOTYPE RESIDUAL SET ID CHROM POS REF ALT
  /// ALLELE COPIES, where ALLELE is the minor one.
  Table carriers;
  /// By their indices in the cohort. The carriers are ascending, and each stands once.
  Indices analysed;
  Indices carrying;
  /// The burden's effect, and the set's own result in a sentence or two.
  Effect effect;
  std::string summary;
  /// What reading the genotypes and preparing the test have shown.
  Notes notes;
};
/// Without a mask, a gene has its widest.
GeneDetail describeGene(const Study& study, const Stages& stages, const std::string& name,
                        std::optional<Mask> mask, const Work& work);
/// The same for any mask, by its name.
GeneDetail describeMaskedGene(const Study& study, const Stages& stages, const std::string& name,
                              const std::string& mask, const Work& work);
/// Nothing if the row has none.
std::optional<Mask> maskOf(const ResultSet& results, size_t row);

}  // namespace tailwise
