#pragma once

#include <bit>
#include <cmath>

#include "core/genotype/block.h"

namespace tailwise {

/// Visits the people without a call or a dosage, in order. The block must have its summaries.
template <class Visit>
void forEachMissing(const GenotypeBlock& block, size_t variant, const Visit& visit) {
  if (block.summaries[variant].called == block.people) return;
  for (size_t i = 0; block.hasDosages && i < block.people; ++i) {
    if (std::isnan(block.dosages[variant * block.people + i])) visit(i);
  }
  for (size_t w = 0; !block.hasDosages && w < block.words(); ++w) {
    const std::uint64_t word = block.callsOf(variant)[w];
    for (std::uint64_t bits = (word >> 1) & ~word & 0x5555555555555555U; bits != 0; bits &= bits - 1)
      visit(w * GenotypeBlock::kPeoplePerWord + static_cast<size_t>(std::countr_zero(bits)) / 2);
  }
}

}  // namespace tailwise
