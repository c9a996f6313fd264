#pragma once

#include "core/association/conditioning.h"
#include "core/association/test_table.h"
#include "core/association/variant_test.h"
#include "core/design/batches.h"
#include "core/genotype/genetic_model.h"
#include "core/structure/mixed_model.h"

namespace tailwise {

/// How relatives and ancestry are allowed for. The default is Auto for the robust test, and otherwise None.
/// Sparse is the mixed model of the related pairs alone, which is also what Mixed means in a large sample.
enum class StructureKind { Default, Auto, None, Components, Mixed, Sparse };
inline constexpr std::array kStructureNames{"default", "auto", "none", "components", "mixed", "sparse"};
inline bool isMixedModel(StructureKind kind) {
  return kind == StructureKind::Mixed || kind == StructureKind::Sparse;
}
inline KinshipForm kinshipFormOf(StructureKind kind) {
  return kind == StructureKind::Sparse ? KinshipForm::RelatedPairs : KinshipForm::AllPairs;
}

struct TestSpec {
  TestKind test = TestKind::Auto;
  /// Empty for all categorical covariates; "none" for one group.
  Strings groups;
  std::string sampleCovariatesFile;
  std::string interaction;
  std::string batch;
  StructureKind structure = StructureKind::Default;
  /// How many principal components become covariates.
  std::optional<size_t> components;
  /// For a list that was extended.
  BatchUse batches = BatchUse::Auto;
  /// The IDs of variants that enter the null model.
  Strings condition;
  /// Their genotypes, which belong to one run and so are not among the fields. While null, nothing enters.
  std::shared_ptr<const Conditioning> conditioning;
  /// For a sample that was selected elsewhere: the column that it was selected on, if that is not the trait.
  std::string selectedOn;
  /// The genotypes of `interaction` if that is a variant's ID. They too belong to one run.
  std::shared_ptr<const Conditioning> modifierVariant;
  /// Whether a robust analysis is to have `effects`. It then refers to the cohort, and must not outlive it.
  bool refitsEffects = false;
  /// As in `GenotypeSpec`, for the file of sample covariates.
  std::string sampleColumn;
  GeneticModel geneticModel = GeneticModel::Additive;

  Fields fields();
  /// Never Default.
  StructureKind structureFor(TestKind kind) const;
};

Field groupsField(Strings& groups);
/// The groups of the all-case test.
Factor alleleFrequencyGroups(const Cohort& cohort, const Strings& columns, Notes& notes);

/// The test that runs when none is asked for.
TestKind defaultTest(const Cohort& cohort, const Selection& selection, const TestSpec& spec);
/// What TestKind::Classic stands for.
TestKind classicTest(const Selection& selection, bool isSelectedOnTrait, const TestSpec& spec);
/// The test that the settings stand for: never `Auto` or `Classic`.
TestKind resolvedTest(const Cohort& cohort, const Selection& selection, const TestSpec& spec);

/// The scores of a set's variants, which lie on this chromosome.
using JointScorer = std::function<JointScore(const std::vector<const SparseGenotype*>& variants,
                                             const std::string& chromosome)>;

class EffectModel;

/// A test that is ready for genotypes.
struct Analysis {
  TestKind kind = TestKind::Auto;
  AnalysedPeople analysed;
  BlockTest test;
  /// Whether the test fits a model for each variant.
  bool isSlow = false;
  /// Empty for the tests that have no form for sets.
  std::optional<ScoreModel> model;
  /// In sets, a missing call counts as the mean of these groups; empty for one group.
  Indices fillGroups;
  Notes notes;
  /// Null if relatives and ancestry were not looked for.
  std::shared_ptr<const Structure> structure;
  /// What was done about them: None, Components, Mixed or Sparse.
  StructureKind adjustment = StructureKind::None;
  /// Under a mixed model, this takes the place of `model`.
  JointScorer jointScorer;
  /// How many principal components are covariates.
  size_t components = 0;
  std::shared_ptr<const Conditioning> conditioning;
  /// Null unless they were asked for, and the test is robust.
  std::shared_ptr<const EffectModel> effects;
  /// The trait that the people were selected on, if that is another one and the test allows for it.
  std::string selectingTrait;
  /// `test` and `effects` are for the additive model. For another one, they are given genotypes from
  /// `underModel`.
  GeneticModel geneticModel = GeneticModel::Additive;
  /// As from `groupsOfAnalysed`.
  Factor groups;
  /// Whether the people were taken for their traits, so that an allele may be commoner among them than in the
  /// cohort.
  bool isEnriched = false;
  /// Whether the list's batches are a covariate.
  bool adjustsForBatches = false;

  /// False on X under a model that is not additive, unless sex is a covariate: the model then affects far
  /// more of one sex than of the other.
  bool suitsModel(const Haploids& males) const;
};

inline constexpr const char* kSameUnderModel = sayLater("nobody differs under this model");
inline constexpr const char* kNeedsSex = sayLater("on X, this model needs sex as a covariate");

/// Gives the structure of the people in these rows of the roster.
using StructureSource = std::function<std::shared_ptr<const Structure>(const Indices& rows,
                                                                       const StructureRequest&, const Work&)>;

/// For every test but the sieve, which belongs to the estimators. `genotypedRows` sets the order of the
/// people. Without a source of the structure, nothing is done about relatives and ancestry.
Analysis prepareAnalysis(const Cohort& cohort, const Selection& selection, const Indices& genotypedRows,
                         const TestSpec& spec);
Analysis prepareAnalysis(const Cohort& cohort, const Selection& selection, const Indices& genotypedRows,
                         const TestSpec& spec, const StructureSource& source, const Work& work);

/// What to know before the structure of so many people is computed.
Notes judgeSampleSize(StructureKind kind, size_t people);

InputError onlyAdditive(const std::string& test);

}  // namespace tailwise
