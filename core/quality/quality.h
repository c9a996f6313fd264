#pragma once

#include "core/association/analysis.h"
#include "core/quality/sex.h"

namespace tailwise {

struct QualitySpec {
  std::string sex;

  Fields fields();
};

enum class Problem {
  LowCallRate,
  HighHeterozygosity,
  LowHeterozygosity,
  WrongSex,
  Duplicate,
  AncestryOutlier
};
inline constexpr std::array kProblemNames{sayLater("low call rate"),      sayLater("high heterozygosity"),
                                          sayLater("low heterozygosity"), sayLater("sex mismatch"),
                                          sayLater("duplicate"),          sayLater("ancestry outlier")};

struct PersonCheck {
  std::string id;
  /// The group that the person was selected in.
  std::string group;
  double callRate = kNoValue;
  /// On the autosomes: the share of heterozygous calls, and the inbreeding coefficient F.
  double heterozygosity = kNoValue;
  double inbreeding = kNoValue;
  double xInbreeding = kNoValue;
  Sex geneticSex = Sex::Unknown;
  Sex recordedSex = Sex::Unknown;
  /// The nearest relative or duplicate among the people checked. Having a relative is no problem.
  size_t closest = kNoIndex;
  double kinship = kNoValue;
  std::vector<Problem> problems;
  /// On the autosomes: the alleles that nobody else has, and the ratio of transitions to transversions among
  /// the calls with an ALT allele.
  size_t singletons = 0;
  double transitionRatio = kNoValue;
  /// The mean number of reads.
  double depth = kNoValue;

  bool has(Problem problem) const;
};

/// What the genotypes say about the samples. It leaves nobody out.
struct QualityReport {
  std::vector<PersonCheck> people;
  std::shared_ptr<const Structure> structure;
  VariantCounts variants;
  Notes notes;
  /// The structure has no pairs of inbred lines, so their duplicates are here.
  std::vector<RelatedPair> inbredDuplicates;

  Strings flaggedIds() const;
  /// Columns: IID CALL_RATE HETEROZYGOSITY F GENETIC_SEX, the components PC1 and on, then GROUP RECORDED_SEX
  /// X_F CLOSEST KINSHIP FLAG SINGLETONS TI_TV DEPTH.
  Table peopleTable() const;
  /// Columns: IID1 IID2 KINSHIP RELATION.
  Table pairsTable() const;
};

/// docs/genotype-checks.md gives the rules. A `variantSink` gets the table of `checkVariants`.
QualityReport checkGenotypes(const Cohort& cohort, const AnalysedPeople& analysed,
                             const GenotypeSource& source, const QualitySpec& spec,
                             const StructureSource& structureSource, size_t components,
                             const LineSink& variantSink, const Work& work);

}  // namespace tailwise
