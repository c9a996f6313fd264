#include "core/estimation/genotype_likelihood.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/numerics/column_kernels.h"

namespace tailwise {

namespace {

using kernels::Columns;
using kernels::Mixture;

/// A person's covariates, and then their modifiers times a point.
void copyTerms(const SieveModel& model, size_t person, double point, Matrix& terms, size_t row) {
  double* next = &terms(row, 0);
  const size_t stride = terms.rows();
  for (const double value : model.equations[0].covariates.column(person))
    *std::exchange(next, next + stride) = value;
  for (const double value : model.modifiers.column(person))
    *std::exchange(next, next + stride) = point * value;
}

}  // namespace

bool GenotypeLikelihood::suits(const SieveModel& model, const SieveSupport& support,
                               const SieveBasis& basis) {
  const auto isCell = [](const SieveBasis::Patch& patch) {
    return patch.functions.size() == 1 &&
           std::ranges::all_of(patch.values.values(), [](double value) { return value == 1; });
  };
  return model.equations.size() == 1 && support.points.rows() == 2 && support.points.columns() <= 3 &&
         std::ranges::none_of(model.equations[0].outcome, [](double value) { return std::isnan(value); }) &&
         std::ranges::all_of(basis.patches, isCell);
}

GenotypeLikelihood::GenotypeLikelihood(const SieveModel& model, const SieveSupport& support,
                                       const SieveBasis& basis)
    : support_(support) {
  const SieveEquation& equation = model.equations[0];
  const size_t cheap = equation.covariates.rows();
  const size_t slopes = cheap + model.modifiers.rows();
  firsts_ = {0, cheap, slopes, slopes + (equation.isLogistic ? 0 : 1)};
  weighted_ = Matrix(Mixture::kPeople, firsts_[3]);
  mixture_.isLogistic = equation.isLogistic;
  for (size_t k = 0; k < support.points.columns(); ++k) mixture_.points[k] = support.points(1, k);
  Indices known;
  for (size_t patch = 0; patch < basis.patches.size(); ++patch) {
    const Indices& people = basis.patches[patch].people;
    // Each person is written to both lists and kept in one, since a branch would be mispredicted.
    Indices others(people.size());
    size_t nextKnown = known.size();
    size_t nextOther = 0;
    known.resize(known.size() + people.size());
    for (const size_t person : people) {
      const size_t isKnown = static_cast<size_t>(!equation.isLogistic) &
                             static_cast<size_t>(support.pointOf[person] != kNoIndex);
      known[nextKnown] = others[nextOther] = person;
      nextKnown += isKnown;
      nextOther += 1 - isKnown;
    }
    known.resize(nextKnown);
    others.resize(nextOther);
    addBatches(model, patch, others);
  }
  sumKnown(model, known);
}

void GenotypeLikelihood::addBatches(const SieveModel& model, size_t patch, const Indices& people) {
  for (size_t first = 0; first < people.size(); first += Mixture::kPeople) {
    const size_t count = std::min(Mixture::kPeople, people.size() - first);
    const size_t room = kernels::inWholeVectors(count);
    Batch& batch = batches_.emplace_back(
        Batch{patch, count, Matrix(room, firsts_[2] + 1, 1), Vector(room), Vector(room)});
    for (size_t i = 0; i < count; ++i) {
      const size_t person = people[first + i];
      copyTerms(model, person, 1, batch.multipliers, i);
      batch.outcome[i] = model.equations[0].outcome[person];
      batch.known[i] = support_.pointOf[person] == kNoIndex ? -1 : real(support_.pointOf[person]);
    }
  }
}

void GenotypeLikelihood::sumKnown(const SieveModel& model, const Indices& people) {
  constexpr size_t kTogether = 264;
  const size_t last = firsts_[2];
  known_ = people.size();
  origin_ = model.equations[0].startCoefficients;
  origin_.resize(last);
  crossProducts_ = Matrix(last + 1, last + 1);
  Matrix terms(kTogether, last + 1);
  const Columns columns = kernels::columnsOf(terms);
  Vector opposite(last);
  addScaled(opposite, -1, origin_);
  for (size_t first = 0; first < known_; first += kTogether) {
    const size_t count = std::min(kTogether, known_ - first);
    for (size_t i = 0; i < count; ++i) {
      const size_t person = people[first + i];
      copyTerms(model, person, mixture_.points[support_.pointOf[person]], terms, i);
      terms(i, last) = model.equations[0].outcome[person];
    }
    kernels::addColumns(terms.column(last).first(count), {columns.begin(), columns.end() - 1}, opposite);
    addScaled(crossProducts_.values(), 1, kernels::crossAbove(columns, columns, count, 0).values());
  }
  for (size_t a = 0; a <= last; ++a) {
    for (size_t b = 0; b < a; ++b) crossProducts_(a, b) = crossProducts_(b, a);
  }
}

void GenotypeLikelihood::addKnown(const Vector& parameters, SieveLikelihood::Derivatives& result) const {
  const size_t last = firsts_[2];
  const double precision = 1 / square(mixture_.sigma);
  Vector weights(last + 1, 1);
  for (size_t a = 0; a < last; ++a) weights[a] = origin_[a] - parameters[a];
  Vector withResiduals = multiply(crossProducts_, weights);
  withResiduals[last] = dot(withResiduals, weights);
  for (size_t a = 0; a <= last; ++a) {
    result.gradient[a] += precision * withResiduals[a] - (a == last ? real(known_) : 0);
    result.information(a, last) += 2 * precision * withResiduals[a];
    for (size_t b = a; b < last; ++b) result.information(a, b) += precision * crossProducts_(a, b);
  }
  result.logLikelihood -= 0.5 * precision * withResiduals[last] + real(known_) * parameters[last];
}

void GenotypeLikelihood::add(const Batch& batch, const Vector& parameters,
                             SieveLikelihood::Derivatives& result) {
  const Columns all = kernels::columnsOf(batch.multipliers);
  const auto columnsOf = [&](size_t slot) {
    return Columns(all.data() + firsts_[slot], all.data() + firsts_[slot + 1]);
  };
  mixture_.outcome = batch.outcome.data();
  mixture_.known = batch.known.data();
  mixture_.bases.fill(0);
  mixture_.slopes.fill(0);
  kernels::addColumns(std::span(mixture_.bases).first(batch.people), columnsOf(0), parameters);
  kernels::addColumns(std::span(mixture_.slopes).first(batch.people), columnsOf(1),
                      Values(parameters).subspan(firsts_[1]));
  kernels::weighMixture(mixture_, batch.people);

  const SieveSupport::Local& local = support_.locals[batch.patch];
  for (size_t slot = 0; slot < 3 && firsts_[slot] < firsts_[3]; ++slot) {
    Columns right{mixture_.scores[slot].data()};
    for (const size_t point : local.points) right.push_back(mixture_.shifts[slot][point].data());
    const size_t leading = right.size();
    for (size_t b = firsts_[slot], other = slot; b < firsts_[3]; ++b) {
      other += b == firsts_[other + 1] ? 1 : 0;
      kernels::multiplyRows(weighted_.column(b).first(batch.people), all[b],
                            mixture_.information[other * (other + 1) / 2 + slot].data());
      right.push_back(weighted_.column(b).data());
    }
    const Matrix sums = kernels::crossAbove(columnsOf(slot), right, batch.people, leading);
    for (size_t a = firsts_[slot]; a < firsts_[slot + 1]; ++a) {
      const size_t row = a - firsts_[slot];
      result.gradient[a] += sums(row, 0);
      for (const auto& entry : local.entries)
        result.crossInformation(a, entry.parameter) -= sums(row, 1 + entry.point);
      for (size_t b = a; b < firsts_[3]; ++b)
        result.information(a, b) += sums(row, leading + b - firsts_[slot]);
    }
  }

  Columns shares;
  for (const size_t point : local.points) shares.push_back(mixture_.shares[point].data());
  Columns left = shares;
  left.push_back(all.back());
  shares.push_back(mixture_.logLikelihoods.data());
  const Matrix sums = kernels::crossColumns(left, shares, batch.people);
  const size_t last = local.points.size();
  const size_t first = support_.components[local.component].first;
  result.logLikelihood += sums(last, last) - real(batch.people) * std::log(mixture_.sigma);
  for (const auto& entry : local.entries) {
    result.probabilityGradient[entry.parameter] += sums(last, entry.point);
    for (const auto& other : local.entries)
      result.probabilityInformation[local.component](other.parameter - first, entry.parameter - first) +=
          sums(other.point, entry.point);
  }
}

SieveLikelihood::Derivatives GenotypeLikelihood::at(const Vector& parameters, const Vector& probabilities,
                                                    const Work& work) {
  work.check();
  SieveLikelihood::Derivatives result =
      SieveLikelihood::Derivatives::ofSeenPoints(support_, probabilities, firsts_[3]);
  mixture_.sigma = mixture_.isLogistic ? 1 : std::exp(parameters.back());
  for (const Batch& batch : batches_) {
    const SieveSupport::Local& local = support_.locals[batch.patch];
    mixture_.priors.fill(0);
    for (const auto& entry : local.entries)
      mixture_.priors[local.points[entry.point]] = probabilities[entry.parameter];
    add(batch, parameters, result);
  }
  if (known_ > 0) addKnown(parameters, result);
  result.mirrorInformation();
  return result;
}

}  // namespace tailwise
