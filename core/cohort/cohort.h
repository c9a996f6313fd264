#pragma once

#include <array>

#include "core/cohort/roster.h"
#include "core/numerics/regression.h"

namespace tailwise {

enum class Transform { None, Log, RankNormal };
inline constexpr std::array kTransformNames{"none", "log", "rank-normal"};

struct ModelSpec {
  std::string phenotype;
  Strings covariates;
  Transform transform = Transform::None;
  std::string standardizeBy;
  /// People whose residual lies beyond this many SDs are left out, and the model is fitted again.
  std::optional<double> outlierSd;

  Fields fields();
};

/// The least-squares fit of the trait on the covariates, without genotypes.
struct NullModel {
  Basis basis;
  Vector coefficients;
  Vector fitted;
  Vector residuals;
  /// The square root of RSS / N.
  double sigma = 0;
  double rSquared = 0;
};

struct LeftOut {
  size_t row = 0;
  std::string reason;
};

/// The people who have the trait and all covariates, with their null model. A "person" is an index into these
/// vectors; a "row" is one into the roster.
struct Cohort {
  std::shared_ptr<const Roster> roster;
  ModelSpec spec;
  Indices rows;
  /// kNoIndex for those left out.
  Indices personOfRow;
  std::vector<LeftOut> leftOut;

  /// After any transform and standardising.
  Vector trait;
  /// The intercept, then the covariates that are not redundant.
  Matrix design;
  Strings termNames;
  /// The categorical covariates.
  std::vector<Factor> factors;
  NullModel model;
  Notes notes;

  size_t size() const { return rows.size(); }
  std::string_view id(size_t person) const { return roster->id(rows[person]); }
  /// The combinations of these columns among the cohort's people. A missing value is a level of its own.
  Factor groupsBy(const Strings& columns) const;
};

/// `subset`, if not empty, marks the rows that may take part.
Cohort makeCohort(std::shared_ptr<const Roster> roster, const ModelSpec& spec, const Flags& subset = {});

/// Columns: IID LINE REASON.
Table leftOutTable(const Cohort& cohort);
/// Columns: TERM BETA SE.
Table coefficientTable(const Cohort& cohort);
/// Warnings of skew, heavy tails and outliers among the residuals.
Notes diagnoseResiduals(const Cohort& cohort);

}  // namespace tailwise
