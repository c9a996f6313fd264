#include "core/estimation/sieve_basis.h"

#include <cmath>
#include <map>

#include "core/numerics/spline.h"

namespace tailwise {
namespace {

struct ColumnBasis {
  Strings names;
  std::vector<SparseRow> rows;
};

ColumnBasis basisOf(const Cohort& cohort, const std::string& column, size_t intervals, size_t order) {
  const Roster& roster = *cohort.roster;
  Notes ignored;
  const auto require = [&](bool hasValue, size_t person) {
    if (hasValue) return;
    throw InputError(
        say("%1: \"%2\" is missing, but this model needs it for everyone. Add it to the covariates, which "
            "leaves such people out.",
            roster.table().place(cohort.rows[person]), column));
  };
  ColumnBasis basis;
  if (roster.isCategorical(column)) {
    const Factor factor = roster.factor(column, ignored).select(cohort.rows);
    for (const std::string& level : factor.levels) basis.names.push_back(factor.name + '=' + level);
    for (size_t i = 0; i < cohort.size(); ++i) {
      require(factor.codes[i] != kNoIndex, i);
      basis.rows.push_back({{factor.codes[i], 1}});
    }
    return basis;
  }
  const Vector values = gather(roster.numbers(column, ignored), cohort.rows);
  for (size_t i = 0; i < cohort.size(); ++i) require(!std::isnan(values[i]), i);
  const QuantileSplines splines(values, intervals, order);
  for (size_t j = 0; j < splines.size(); ++j)
    basis.names.push_back(say("%1 %2 to %3", column, splines.support(j).first, splines.support(j).second));
  for (const double value : values) basis.rows.push_back(splines.at(value));
  return basis;
}

/// Only the products that are not zero for someone are numbered.
ColumnBasis product(const ColumnBasis& left, const ColumnBasis& right) {
  ColumnBasis both{{}, std::vector<SparseRow>(left.rows.size())};
  std::map<std::pair<size_t, size_t>, size_t> numbers;
  for (size_t i = 0; i < left.rows.size(); ++i) {
    for (const auto& first : left.rows[i]) {
      for (const auto& second : right.rows[i]) {
        const auto [found, isNew] = numbers.try_emplace({first.first, second.first}, numbers.size());
        if (isNew)
          both.names.push_back(left.names[first.first] + (left.names[first.first].empty() ? "" : ", ") +
                               right.names[second.first]);
        both.rows[i].emplace_back(found->second, first.second * second.second);
      }
    }
  }
  return both;
}

}  // namespace

SieveBasis SieveBasis::single(size_t people) {
  return {{{{0}, allIndices(people), Matrix(1, people, 1)}}, {"all"}};
}

SieveBasis SieveBasis::over(const Cohort& cohort, const Strings& columns, size_t intervals, size_t order) {
  if (columns.empty()) return single(cohort.size());
  if (std::pow(real(order), real(columns.size())) > 100)
    throw InputError(say(
        "The sieve has too many columns for splines of this order. Use fewer columns, or --sieve-order 1."));
  ColumnBasis joint{{""}, std::vector<SparseRow>(cohort.size(), {{0, 1}})};
  for (const std::string& column : columns) joint = product(joint, basisOf(cohort, column, intervals, order));
  SieveBasis basis{{}, joint.names};
  std::map<Indices, size_t> patchOf;
  for (size_t i = 0; i < cohort.size(); ++i) {
    Indices functions;
    Vector values;
    for (const auto& [function, value] : joint.rows[i]) {
      functions.push_back(function);
      values.push_back(value);
    }
    const auto [found, isNew] = patchOf.try_emplace(functions, basis.patches.size());
    if (isNew) basis.patches.push_back({functions});
    basis.patches[found->second].people.push_back(i);
    basis.patches[found->second].values.appendColumn(values);
  }
  return basis;
}

}  // namespace tailwise
