#pragma once

#include <memory>

#include "core/genotype/block.h"
#include "core/genotype/kernels.h"

namespace tailwise {

/// The per-person columns that a test needs summed against each variant.
struct SumPlan {
  /// Summed times the genotype, and then times its square.
  Matrix linear;
  Matrix squared;
  /// Summed over the people without a call, by group. No columns means `linear` and `squared`.
  Matrix ofMissing;
  /// Empty for one group.
  Indices groups;
};

/// Computes a plan's sums for blocks of variants, choosing a path by the number of carriers. Copies share the
/// plan and have buffers of their own: give one to each thread.
class BlockSums {
 public:
  explicit BlockSums(const SumPlan& plan);

  /// For these variants of a summarised block. A missing call counts as 0.
  void compute(const GenotypeBlock& block, const Indices& variants);
  /// The sums of the linear columns, then those of the squared ones.
  Values of(size_t variant) const {
    return {sums_.data() + variant * shared_->main.width, shared_->main.width};
  }
  /// Whether the sums count the reference allele, which is done when that is rare.
  bool isFlipped(size_t variant) const { return isFlipped_[variant] != 0; }
  /// One column per group; valid until the next call.
  const Matrix& ofMissing(const GenotypeBlock& block, size_t variant);

 private:
  struct RowStore {
    /// Aligned, so that a row lies in as few cache lines as it can.
    std::shared_ptr<double[]> values;
    Vector factors;
    size_t width = 0;
    size_t people = 0;
    size_t used = 0;
    kernels::Rows view() const { return {values.get(), factors.data(), width, people, used}; }
  };
  struct Shared {
    RowStore main;
    RowStore missing;
    std::vector<std::uint32_t> groups;
  };
  static RowStore store(const Matrix& linear, const Matrix& squared);

  std::shared_ptr<const Shared> shared_;
  Vector sums_;
  std::vector<char> isFlipped_;
  Matrix missingSums_;
  kernels::Scratch scratch_;
};

}  // namespace tailwise
