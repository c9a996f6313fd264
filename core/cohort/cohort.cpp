#include "core/cohort/cohort.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/cohort/terms.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

Vector transformed(Vector trait, const Cohort& cohort) {
  if (cohort.spec.transform == Transform::RankNormal) return rankNormal(trait);
  for (size_t i = 0; cohort.spec.transform == Transform::Log && i < trait.size(); ++i) {
    if (trait[i] <= 0) {
      throw InputError(
          say("%1: \"%2\" is %3, which has no logarithm. Use the rank-normal transform, or declare the value "
              "a missing-value code (--missing).",
              cohort.roster->table().place(cohort.rows[i]), cohort.spec.phenotype, trait[i]));
    }
    trait[i] = std::log(trait[i]);
  }
  return trait;
}

void standardize(Vector& trait, const Factor& by) {
  std::vector<Indices> members(by.levels.size());
  for (size_t i = 0; i < trait.size(); ++i) members[by.codes[i]].push_back(i);
  for (size_t level = 0; level < members.size(); ++level) {
    const Vector values = gather(trait, members[level]);
    const double centre = mean(values);
    const double spread = standardDeviation(values);
    if (!(spread > 0)) {
      throw InputError(
          say("The trait does not vary where \"%1\" is \"%2\" (people: %3), so it cannot be standardised "
              "there. Merge that level with another.",
              by.name, by.levels[level], values.size()));
    }
    for (const size_t i : members[level]) trait[i] = (trait[i] - centre) / spread;
  }
}

void fitNullModel(Cohort& cohort, const ModelTerms& terms) {
  ModelTerms::Design covariates = terms.design(cohort.rows);
  cohort.design = Matrix(cohort.size(), 1, 1);
  cohort.design.appendColumns(covariates.columns);
  covariates.columns = {};
  covariates.names.insert(covariates.names.begin(), "intercept");
  NullModel& model = cohort.model;
  model.basis = Basis(cohort.design);
  const Indices& kept = model.basis.kept;
  if (cohort.size() < kept.size() + 2) {
    throw InputError(say("%1: only %2 people are left for a model with %3 terms. Use fewer covariates.",
                         cohort.roster->table().source, cohort.size(), covariates.names.size()));
  }
  for (size_t j = 0; j < covariates.names.size(); ++j) {
    if (!std::binary_search(kept.begin(), kept.end(), j)) {
      cohort.notes.warn(
          say("The term \"%1\" is constant or follows from the other covariates, and was dropped.",
              covariates.names[j]));
    }
  }
  if (kept.size() < cohort.design.columns()) cohort.design = cohort.design.selectColumns(kept);
  cohort.termNames = gather(covariates.names, kept);
  model.coefficients = model.basis.toCoefficients(crossProduct(model.basis.q, cohort.trait));
  // From the design and not from the basis, so that people with equal values have exactly equal residuals.
  model.fitted = multiply(cohort.design, model.coefficients);
  model.residuals = cohort.trait;
  addScaled(model.residuals, -1, model.fitted);
  const double residualSquares = dot(model.residuals, model.residuals);
  if (!std::isfinite(residualSquares) || !(residualSquares > 1e-24 * dot(cohort.trait, cohort.trait))) {
    throw InputError(
        say("%1: \"%2\" is constant, follows exactly from the covariates, or is too large to compute with. "
            "Choose another trait or other covariates.",
            cohort.roster->table().source, cohort.spec.phenotype));
  }
  model.sigma = std::sqrt(residualSquares / real(cohort.size()));
  model.rSquared = std::max(
      0.0, 1 - residualSquares / (square(standardDeviation(cohort.trait)) * real(cohort.size() - 1)));
}

/// Returns whether there were any.
bool leaveOutOutliers(Cohort& cohort, double limit) {
  Indices kept;
  for (size_t i = 0; i < cohort.size(); ++i) {
    if (std::abs(cohort.model.residuals[i]) <= limit * cohort.model.sigma) {
      kept.push_back(cohort.rows[i]);
    } else {
      cohort.leftOut.push_back({cohort.rows[i], say("residual beyond %1 SD", limit)});
    }
  }
  cohort.rows.swap(kept);
  return kept.size() != cohort.size();
}

std::string accountOfLeftOut(const Cohort& cohort) {
  std::map<std::string, Strings> byReason;
  for (const LeftOut& person : cohort.leftOut)
    byReason[person.reason].emplace_back(cohort.roster->id(person.row));
  Strings parts;
  for (const auto& [reason, ids] : byReason)
    parts.push_back(say("%1: %2 (%3)", reason, ids.size(), examples(ids)));
  return join(parts, "; ");
}

}  // namespace

Fields ModelSpec::fields() {
  return {
      columnField({"phenotype", say("Trait"), say("The column with the measured trait.")}, phenotype),
      columnsField(
          {"covariates", say("Covariates"),
           say("What the trait is adjusted for. Write age^2 for a square and age:sex for an interaction.")},
          covariates),
      choiceField(
          {"transform", say("Transform"), say("Applied to the trait first. It can tame a skewed trait.")},
          transform, kTransformNames, {say("None"), say("Logarithm"), say("Rank-normal")}),
      columnField({"standardize-by", say("Standardise within"),
                   say("Centres and scales the trait in each level, for groups that differ in spread.")},
                  standardizeBy)
          .advanced(),
      numberField({"outlier-sd", say("Outlier limit (SD)"),
                   say("Leaves out people whose residual lies beyond this many standard deviations.")},
                  outlierSd, Range::atLeast(1))
          .advanced(),
  };
}

Factor Cohort::groupsBy(const Strings& columns) const {
  Notes ignored;
  Factor groups = roster->factors(columns, ignored);
  std::replace(groups.codes.begin(), groups.codes.end(), kNoIndex, groups.levels.size());
  groups.levels.emplace_back("NA");
  return groups.select(rows);
}

Cohort makeCohort(std::shared_ptr<const Roster> roster, const ModelSpec& spec, const Flags& subset) {
  if (spec.phenotype.empty()) throw UsageError(say("Choose the trait (--phenotype)."));
  Cohort cohort{std::move(roster), spec};
  const Roster& people = *cohort.roster;
  const Vector trait = people.outcome(spec.phenotype, cohort.notes);
  const ModelTerms terms(people, spec.covariates, cohort.notes);
  const Factor scaleGroups = spec.standardizeBy.empty() ? combine({}, people.size())
                                                        : people.factor(spec.standardizeBy, cohort.notes);
  size_t furtherRows = 0;
  for (size_t row = 0; row < people.size(); ++row) {
    const std::string* missing = std::isnan(trait[row]) ? &spec.phenotype : terms.missingColumn(row);
    if (missing == nullptr && scaleGroups.codes[row] == kNoIndex) missing = &spec.standardizeBy;
    const size_t ownRow = people.passesFilter(row) ? row : people.rowOf(people.id(row));
    if (ownRow != row && ownRow != kNoIndex) {
      ++furtherRows;
    } else if (!people.passesFilter(row) || (!subset.empty() && subset[row] == 0)) {
      cohort.leftOut.push_back({row, say("outside the filter")});
    } else if (missing != nullptr) {
      cohort.leftOut.push_back({row, say("no value for %1", *missing)});
    } else {
      cohort.rows.push_back(row);
    }
  }
  const auto fit = [&] {
    if (cohort.size() < 3) {
      throw InputError(
          say("%1: only %2 people have the trait and all covariates. Check the columns and the filter. Left "
              "out: %3",
              people.table().source, cohort.size(), accountOfLeftOut(cohort)));
    }
    cohort.trait = transformed(gather(trait, cohort.rows), cohort);
    if (!spec.standardizeBy.empty()) standardize(cohort.trait, scaleGroups.select(cohort.rows));
    fitNullModel(cohort, terms);
  };
  fit();
  if (spec.outlierSd && leaveOutOutliers(cohort, *spec.outlierSd)) fit();

  cohort.factors = terms.factors(cohort.rows);
  cohort.personOfRow.assign(people.size(), kNoIndex);
  for (size_t i = 0; i < cohort.size(); ++i) cohort.personOfRow[cohort.rows[i]] = i;
  cohort.notes.inform(
      say("%1 of %2 people are in the model. The covariates explain %3% of the trait's variance.",
          cohort.size(), people.size() - furtherRows, std::round(1000 * cohort.model.rSquared) / 10));
  if (furtherRows > 0)
    cohort.notes.inform(say("Further rows of the same people, outside the filter: %1.", furtherRows));
  if (!cohort.leftOut.empty()) cohort.notes.inform(say("Left out: %1.", accountOfLeftOut(cohort)));
  return cohort;
}

}  // namespace tailwise
