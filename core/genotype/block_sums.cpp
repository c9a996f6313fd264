#include "core/genotype/block_sums.h"

#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <cmath>

namespace tailwise {
namespace {

/// Below this share of carriers, visiting them one by one is faster than the table lookups.
constexpr double kSparseShare = 0.06;

size_t roundUp(size_t count, size_t unit) { return (count + unit - 1) / unit * unit; }

}  // namespace

BlockSums::RowStore BlockSums::store(const Matrix& linear, const Matrix& squared) {
  const size_t width = roundUp(linear.columns() + squared.columns(), kernels::kStrip);
  const size_t size = roundUp(linear.rows(), GenotypeBlock::kPeoplePerWord) * width;
  auto values = hwy::AllocateAligned<double>(size + 1);
  if (!values) throw std::bad_alloc();
  std::fill_n(values.get(), size, 0);
  RowStore rows{std::move(values), Vector(width, 4), width, linear.rows(),
                linear.columns() + squared.columns()};
  std::fill_n(rows.factors.begin(), linear.columns(), 2);
  for (size_t i = 0; i < rows.people; ++i) {
    for (size_t j = 0; j < linear.columns(); ++j) rows.values[i * width + j] = linear(i, j);
    for (size_t j = 0; j < squared.columns(); ++j)
      rows.values[i * width + linear.columns() + j] = squared(i, j);
  }
  return rows;
}

BlockSums::BlockSums(const SumPlan& plan) {
  Shared shared{store(plan.linear, plan.squared), store(plan.ofMissing, {}),
                std::vector<std::uint32_t>(plan.linear.rows())};
  for (size_t i = 0; i < plan.groups.size(); ++i)
    shared.groups[i] = static_cast<std::uint32_t>(plan.groups[i]);
  const size_t groups =
      plan.groups.empty() ? 1 : *std::max_element(plan.groups.begin(), plan.groups.end()) + 1;
  missingSums_ = Matrix(shared.missing.width > 0 ? shared.missing.width : shared.main.width, groups);
  shared_ = std::make_shared<const Shared>(std::move(shared));
}

void BlockSums::compute(const GenotypeBlock& block, const Indices& variants) {
  const kernels::Rows rows = shared_->main.view();
  sums_.assign(block.size() * rows.width, 0);
  isFlipped_.assign(block.size(), 0);
  std::vector<const std::uint64_t*> commonCalls;
  std::vector<const float*> dosages;
  std::vector<double*> commonSums;
  for (const size_t v : variants) {
    double* sums = sums_.data() + v * rows.width;
    const CallSummary& summary = block.summaries[v];
    if (block.hasDosages) {
      dosages.push_back(block.dosagesOf(v).data());
      commonSums.push_back(sums);
    } else if (summary.minorCopies() < kSparseShare * real(block.people)) {
      isFlipped_[v] = summary.frequency() > 0.5 ? 1 : 0;
      kernels::sumCarriers(rows, block.callsOf(v), isFlipped(v), sums);
    } else {
      commonCalls.push_back(block.callsOf(v));
      commonSums.push_back(sums);
    }
  }
  if (!commonCalls.empty()) kernels::sumBatch(rows, commonCalls, commonSums, scratch_);
  if (!dosages.empty()) kernels::sumDosageBatch(rows, dosages, commonSums);
}

const Matrix& BlockSums::ofMissing(const GenotypeBlock& block, size_t variant) {
  const kernels::Rows rows = (shared_->missing.width > 0 ? shared_->missing : shared_->main).view();
  std::fill(missingSums_.values().begin(), missingSums_.values().end(), 0);
  if (block.summaries[variant].called == block.people) return missingSums_;
  if (!block.hasDosages) {
    kernels::sumMissing(rows, block.callsOf(variant), shared_->groups.data(), missingSums_.values().data());
    return missingSums_;
  }
  for (size_t i = 0; i < block.people; ++i) {
    if (std::isnan(block.dosages[variant * block.people + i]))
      addScaled(missingSums_.column(shared_->groups[i]), 1, {rows.values + i * rows.width, rows.width});
  }
  return missingSums_;
}

}  // namespace tailwise
