#pragma once

#include <array>

#include "core/association/variant_test.h"
#include "core/design/analysed.h"

namespace tailwise {

enum class TestKind {
  Auto,
  CompleteCase,
  AllCase,
  Linear,
  Residual,
  Binary,
  Weighted,
  Stabilized,
  Allelic,
  Genotypic,
  Trend,
  Sieve
};
inline constexpr std::array kTestNames{"auto",     "complete-case", "all-case", "linear",
                                       "residual", "binary",        "weighted", "stabilized",
                                       "allelic",  "genotypic",     "trend",    "sieve"};
std::string nameOf(TestKind kind);
std::string labelOf(TestKind kind);

struct TestSpec {
  TestKind test = TestKind::Auto;
  /// Empty for all categorical covariates; "none" for one group.
  Strings groups;
  std::string sampleCovariatesFile;
  std::string interaction;
  std::string batch;

  Fields fields();
};

Field groupsField(Strings& groups);
/// The groups of the all-case test.
Factor alleleFrequencyGroups(const Cohort& cohort, const Strings& columns, Notes& notes);

/// The test that suits a design, when none is asked for.
TestKind defaultTest(const Cohort& cohort, const Selection& selection, const TestSpec& spec);
/// Says why a test is not valid for a design; throws where it must not be used at all.
Notes checkValidity(TestKind test, const Cohort& cohort, const Selection& selection);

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
};

/// For every test but the sieve, which belongs to the estimators. `genotypedRows` sets the order of the
/// people.
Analysis prepareAnalysis(const Cohort& cohort, const Selection& selection, const Indices& genotypedRows,
                         const TestSpec& spec);

}  // namespace tailwise
