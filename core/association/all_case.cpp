#include "core/association/all_case.h"

#include <algorithm>
#include <memory>

#include "core/genotype/block_sums.h"

namespace tailwise {

AllCase::AllCase(const Matrix& q, Values residuals, const Indices& groups, const Indices& genotyped)
    : variance_(dot(residuals, residuals) / real(residuals.size())) {
  Indices numbers(*std::max_element(groups.begin(), groups.end()) + 1, kNoIndex);
  for (const size_t person : genotyped) numbers[groups[person]] = 0;
  size_t count = 0;
  for (size_t& number : numbers) {
    if (number == 0) number = count++;
  }
  const size_t slots = kFirstBasis + q.columns();
  const auto value = [&](size_t person, size_t slot) {
    if (slot >= kFirstBasis) return q(person, slot - kFirstBasis);
    if (slot == kCount) return 1.0;
    return slot == kSquare ? square(residuals[person]) : residuals[person];
  };
  for (const size_t person : genotyped) groups_.push_back(numbers[groups[person]]);
  rows_ = Matrix(genotyped.size(), slots);
  ofGenotyped_ = Matrix(slots, count);
  ofEveryone_ = Matrix(slots, count + 1);
  for (size_t slot = 0; slot < slots; ++slot) {
    for (size_t person = 0; person < groups.size(); ++person)
      ofEveryone_(slot, std::min(numbers[groups[person]], count)) += value(person, slot);
    for (size_t i = 0; i < genotyped.size(); ++i)
      ofGenotyped_(slot, groups_[i]) += rows_(i, slot) = value(genotyped[i], slot);
  }
}

// A group's mean genotype is linear in g, so the people without genotypes fold into the rows of those with.
ScoreModel AllCase::model() const {
  const size_t people = rows_.rows();
  const size_t groups = ofGenotyped_.columns();
  ScoreModel model{Matrix(people, 0), {Vector(people)}};
  for (size_t slot = kResidual; slot < rows_.columns(); ++slot) {
    Vector column(people);
    for (size_t i = 0; i < people; ++i) {
      const size_t j = groups_[i];
      column[i] = rows_(i, slot) + (ofEveryone_(slot, j) - ofGenotyped_(slot, j)) / ofGenotyped_(kCount, j) +
                  ofEveryone_(slot, groups) / real(people);
      if (slot == kResidual) column[i] /= variance_;
    }
    model.columns.appendColumn(column);
  }
  const size_t firstMean = model.columns.columns();
  model.variance.addSquares(1, firstMean, -1 / variance_);
  Matrix means(people, groups);
  Vector spreads(groups);
  for (size_t j = 0; j < groups; ++j) {
    spreads[j] = (ofGenotyped_(kSquare, j) - square(ofGenotyped_(kResidual, j)) / ofGenotyped_(kCount, j)) /
                 square(variance_);
    model.variance.addSquares(firstMean + j, firstMean + j + 1,
                              ofEveryone_(kCount, j) / variance_ - spreads[j]);
  }
  for (size_t i = 0; i < people; ++i) {
    means(i, groups_[i]) = 1 / ofGenotyped_(kCount, groups_[i]);
    model.variance.weights[i] = spreads[groups_[i]] / ofGenotyped_(kCount, groups_[i]);
  }
  model.columns.appendColumns(means);
  model.columns.appendColumn(Vector(people, 1 / real(people)));
  model.variance.addSquares(firstMean + groups, firstMean + groups + 1,
                            ofEveryone_(kCount, groups) / variance_);
  return model;
}

// `sums` holds Σ g·z and Σ g·basis, then Σ g by group, then Σ g² by group.
Score AllCase::score(Values sums, const Matrix& missing, Vector& adjusted) const {
  const size_t width = rows_.columns() - kResidual;
  const size_t groups = ofGenotyped_.columns();
  double copies = 0;
  double called = 0;
  for (size_t j = 0; j < groups; ++j) {
    copies += sums[width + j];
    called += ofGenotyped_(kCount, j) - missing(kCount, j);
  }
  adjusted.assign(sums.begin(), sums.begin() + static_cast<std::ptrdiff_t>(width));
  double scale = 0;
  for (size_t j = 0; j <= groups; ++j) {
    const auto ofCalled = [&](size_t slot) {
      return j < groups ? ofGenotyped_(slot, j) - missing(slot, j) : 0;
    };
    const double count = ofCalled(kCount);
    const double mean = count > 0 ? sums[width + j] / count : copies / called;
    for (size_t k = 0; k < width; ++k)
      adjusted[k] += mean * (ofEveryone_(kResidual + k, j) - ofCalled(kResidual + k));
    scale += ofEveryone_(kCount, j) * square(mean);
    if (count > 0)
      scale += (sums[width + groups + j] / count - square(mean)) *
               (ofCalled(kSquare) - square(ofCalled(kResidual)) / count) / variance_;
  }
  double variance = scale;
  for (size_t k = 1; k < width; ++k) variance -= square(adjusted[k]);
  return {adjusted[0] / variance_, variance / variance_, variance / variance_, scale / variance_};
}

BlockTest AllCase::test() const {
  Indices slots = allIndices(rows_.columns());
  slots.erase(slots.begin(), slots.begin() + kResidual);
  SumPlan plan{rows_.selectColumns(slots), Matrix(rows_.rows(), ofGenotyped_.columns()), rows_, groups_};
  for (size_t i = 0; i < groups_.size(); ++i) plan.squared(i, groups_[i]) = 1;
  plan.linear.appendColumns(plan.squared);
  return [self = std::make_shared<const AllCase>(*this), kernel = BlockSums(plan)](
             const GenotypeBlock& block, const Indices& variants, std::vector<TestResult>& results) mutable {
    kernel.compute(block, variants);
    Vector scratch;
    for (const size_t v : variants) {
      Score score = self->score(kernel.of(v), kernel.ofMissing(block, v), scratch);
      if (kernel.isFlipped(v)) score.u = -score.u;
      results[v] = TestResult::from(score);
    }
  };
}

}  // namespace tailwise
