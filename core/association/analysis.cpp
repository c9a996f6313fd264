#include "core/association/analysis.h"

#include <algorithm>
#include <cmath>

#include "core/association/all_case.h"
#include "core/association/count_tests.h"
#include "core/association/weighted.h"
#include "core/cohort/terms.h"
#include "core/numerics/summary.h"
#include "core/table/read_table.h"

namespace tailwise {
namespace {

/// Keeps the analysed people for whom `hasValues` holds, and names the others.
void requireValues(AnalysedPeople& analysed, const Roster& roster,
                   const std::function<bool(size_t row)>& hasValues, const std::string& what, Notes& notes) {
  Indices kept;
  Strings lacking;
  for (size_t i = 0; i < analysed.size(); ++i) {
    if (hasValues(analysed.rows[i])) {
      kept.push_back(i);
    } else {
      lacking.emplace_back(roster.id(analysed.rows[i]));
    }
  }
  if (kept.size() < 3)
    throw InputError(say("Almost none of the analysed people (%1) have values in %2. Check the IDs.",
                         examples(lacking), what));
  if (!lacking.empty())
    notes.warn(
        say("Not analysed for lack of values in %1: %2 (%3).", what, lacking.size(), examples(lacking)));
  analysed = analysed.select(kept);
}

/// Covariates from a second table, such as a PLINK .eigenvec.
class SampleCovariates {
 public:
  SampleCovariates(const std::string& path, const Roster& cohort, Notes& notes)
      : cohort_(cohort),
        roster_(std::make_shared<const Table>(read(path)), {}),
        terms_(roster_, columns(), notes) {}

  bool hasValues(size_t row) const {
    return ownRow(row) != kNoIndex && terms_.missingColumn(ownRow(row)) == nullptr;
  }
  Matrix design(Indices rows) const {
    for (size_t& row : rows) row = ownRow(row);
    return terms_.design(rows).columns;
  }

 private:
  /// PLINK 1.9 writes no header: FID, IID, then the components.
  static Table read(const std::string& path) {
    if (!hasExtension(path, ".eigenvec")) return readTable(path).table;
    TableFormat format;
    format.headerLine = 1;
    Table table = readTable(path, format).table;
    if (table.find("IID") != nullptr) return table;
    for (size_t j = 0; j < table.columns.size(); ++j) {
      table.columns[j].append(table.columns[j].name);
      table.columns[j].name = j < 2 ? Strings{"FID", "IID"}[j] : "PC" + std::to_string(j - 1);
    }
    table.lines.push_back(1);
    return table;
  }

  Strings columns() const {
    Strings names = roster_.table().header();
    std::erase_if(names, [&](const std::string& name) {
      return name == idColumn(roster_.table(), "").name || lowerCase(name) == "fid" ||
             lowerCase(name) == "sid";
    });
    return names;
  }
  size_t ownRow(size_t row) const { return roster_.rowOf(cohort_.id(row)); }

  const Roster& cohort_;
  Roster roster_;
  ModelTerms terms_;
};

void prepareAllCase(Analysis& analysis, const Cohort& cohort, const TestSpec& spec) {
  if (!spec.sampleCovariatesFile.empty() || !spec.interaction.empty()) {
    throw InputError(
        say("The all-case test cannot take --sample-covariates or --interaction, which are unknown for "
            "people without genotypes. Use --test complete-case with the design's thresholds, or --test "
            "sieve for an interaction."));
  }
  const Factor groups = alleleFrequencyGroups(cohort, spec.groups, analysis.notes);
  Indices counts(groups.levels.size());
  for (const size_t person : analysis.analysed.people) ++counts[groups.codes[person]];
  Strings small;
  for (size_t j = 0; j < counts.size(); ++j) {
    if (counts[j] < 10) small.push_back(groups.levels[j]);
  }
  if (!small.empty()) {
    analysis.notes.warn(
        say("Groups with fewer than 10 genotyped people give poor allele frequencies: %1. Use fewer groups "
            "(--groups).",
            examples(small)));
  }
  const AllCase test(cohort.model.basis.q, cohort.model.residuals, groups.codes, analysis.analysed.people);
  analysis.test = test.test();
  analysis.model = test.model();
  analysis.fillGroups = test.groups();
}

ModelFitter fitterFor(Analysis& analysis, const Cohort& cohort, const Selection& selection, Vector status) {
  const Indices& people = analysis.analysed.people;
  Vector outcome =
      gather(analysis.kind == TestKind::Residual ? cohort.model.residuals : cohort.trait, people);
  switch (analysis.kind) {
    case TestKind::Binary:
      return [status = std::move(status)](const Matrix& q) { return logisticModel(q, status); };
    case TestKind::CompleteCase:
      return [sample = truncatedSample(cohort, selection, analysis.analysed, analysis.notes),
              start = gather(cohort.model.fitted, people), sigma = cohort.model.sigma](const Matrix& q) {
        return completeCaseModel(q, sample, start, sigma);
      };
    case TestKind::Weighted:
    case TestKind::Stabilized:
      return [outcome = std::move(outcome), sample = TwoPhaseSample::of(cohort, selection, people),
              isStabilized = analysis.kind == TestKind::Stabilized](const Matrix& q) {
        return weightedModel(q, outcome, sample, isStabilized);
      };
    default:
      if (selection.kind == DesignKind::Genotyped &&
          standardDeviation(gather(cohort.model.residuals, people)) >
              (1.05 + 3 / std::sqrt(real(people.size()))) * cohort.model.sigma) {
        analysis.notes.warn(
            say("The genotyped people are more extreme than the cohort, so the %1 test, which assumes a "
                "random sample, is not valid. Give the design that was used, or use the all-case test.",
                nameOf(analysis.kind)));
      }
      return [outcome = std::move(outcome)](const Matrix& q) { return linearModel(q, outcome); };
  }
}

}  // namespace

Analysis prepareAnalysis(const Cohort& cohort, const Selection& selection, const Indices& genotypedRows,
                         const TestSpec& spec) {
  const Roster& roster = *cohort.roster;
  Analysis analysis{spec.test == TestKind::Auto ? defaultTest(cohort, selection, spec) : spec.test};
  const TestKind kind = analysis.kind;
  if (kind == TestKind::Sieve)
    throw InputError(say("The sieve test is for single variants. Choose a score test."));
  AnalysedPeople& analysed = analysis.analysed =
      findAnalysed(cohort, selection, genotypedRows, analysis.notes);
  analysis.notes.inform(say("Test: %1.", lowerCase(labelOf(kind))));
  analysis.notes.append(checkValidity(kind, cohort, selection));
  checkBatches(roster, analysed, spec.batch, analysis.notes);
  if (kind == TestKind::AllCase) {
    prepareAllCase(analysis, cohort, spec);
    return analysis;
  }
  const bool usesCounts = kind >= TestKind::Allelic;
  if (usesCounts && (!spec.sampleCovariatesFile.empty() || !spec.interaction.empty())) {
    throw InputError(say("The %1 test has no covariates. Use --test binary.", nameOf(kind)));
  }
  std::optional<SampleCovariates> extra;
  if (!spec.sampleCovariatesFile.empty()) {
    extra.emplace(spec.sampleCovariatesFile, roster, analysis.notes);
    requireValues(
        analysed, roster, [&](size_t row) { return extra->hasValues(row); }, spec.sampleCovariatesFile,
        analysis.notes);
  }
  const ModelTerms modifier(roster, spec.interaction.empty() ? Strings() : Strings{spec.interaction},
                            analysis.notes);
  requireValues(
      analysed, roster, [&](size_t row) { return modifier.missingColumn(row) == nullptr; }, spec.interaction,
      analysis.notes);
  Vector status = usesCounts || kind == TestKind::Binary
                      ? twoGroups(cohort, selection, analysed, analysis.notes)
                      : Vector();
  if (usesCounts) {
    analysis.test = countTest(
        static_cast<CountTest>(static_cast<int>(kind) - static_cast<int>(TestKind::Allelic)), status);
    return analysis;
  }

  // Residuals are already adjusted, and so are the tails of residuals.
  const bool isAdjusted =
      kind == TestKind::Residual || (kind == TestKind::Binary && selection.kind == DesignKind::ZExtreme &&
                                     isSelectedOnTrait(cohort, selection));
  Matrix design = isAdjusted ? Matrix(analysed.size(), 1, 1) : cohort.design.selectRows(analysed.people);
  if (extra) design.appendColumns(extra->design(analysed.rows));
  Matrix modifiers = modifier.design(analysed.rows).columns;
  design.appendColumns(modifiers);
  const ModelFitter fit = fitterFor(analysis, cohort, selection, std::move(status));
  ScoreModel model = fit(Basis(design).q);
  analysis.isSlow = !spec.interaction.empty();
  if (analysis.isSlow) {
    // Centring leaves the test as it is, and keeps a column such as a year from swamping it.
    for (size_t j = 0; j < modifiers.columns(); ++j)
      addScaled(modifiers.column(j), -mean(modifiers.column(j)), design.column(0));
    analysis.test = interactionTest(std::move(design), std::move(modifiers), fit);
  } else {
    analysis.test = scoreTest(model);
    analysis.model = std::move(model);
  }
  return analysis;
}

}  // namespace tailwise
