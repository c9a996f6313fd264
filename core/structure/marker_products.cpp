#include "core/structure/marker_products.h"

#include <bit>
#include <cmath>

#include "core/genotype/block_sums.h"
#include "core/numerics/summary.h"
#include "core/structure/transposition.h"

namespace tailwise {
namespace {

/// For each variant: Σ (g − centre) · row over the people with a call, where `centred` has each row times its
/// person's centre, or else each variant has a centre of its own.
Matrix centredSums(const GenotypeBlock& block, const Matrix& rows, const Matrix* centred, Values centres,
                   const Work& work) {
  constexpr size_t kSlice = 2048;
  const Matrix& ofCentres = centred != nullptr ? *centred : rows;
  const BlockSums shared(SumPlan{rows, {}, centred != nullptr ? *centred : Matrix()});
  Vector plainTotals;
  Vector totals;
  for (size_t j = 0; j < rows.columns(); ++j) {
    plainTotals.push_back(sum(rows.column(j)));
    totals.push_back(sum(ofCentres.column(j)));
  }
  Matrix sums(block.size(), rows.columns());
  parallelFor((block.size() + kSlice - 1) / kSlice, work, [&](size_t slice) {
    Indices variants;
    for (size_t v = slice * kSlice; v < std::min(block.size(), (slice + 1) * kSlice); ++v)
      variants.push_back(v);
    BlockSums kernel = shared;
    kernel.compute(block, variants);
    for (const size_t v : variants) {
      const Values missing = kernel.ofMissing(block, v).column(0);
      for (size_t j = 0; j < rows.columns(); ++j) {
        const double copies =
            kernel.isFlipped(v) ? 2 * (plainTotals[j] - missing[j]) - kernel.of(v)[j] : kernel.of(v)[j];
        sums(v, j) = copies - (centred != nullptr ? 1 : centres[v]) * (totals[j] - missing[j]);
      }
    }
  });
  return sums;
}

}  // namespace

MarkerProducts::MarkerProducts(const GenotypeBlock& markers, const Work& work)
    : markers_(markers), work_{work.threads, work.stop}, byPerson_{markers.size()} {
  constexpr size_t kGroup = GenotypeBlock::kPeoplePerWord;
  byPerson_.variants.resize(markers.people);
  byPerson_.makeRoom();
  parallelFor(byPerson_.words(), work_, [&](size_t word) {
    for (size_t group = 0; group < markers.words(); ++group) {
      std::array<std::uint64_t, kGroup> calls{};
      for (size_t k = 0; k < std::min(kGroup, markers.size() - word * kGroup); ++k)
        calls[k] = markers.callsOf(word * kGroup + k)[group];
      transposeCells(calls);
      for (size_t k = 0; k < std::min(kGroup, markers.people - group * kGroup); ++k)
        byPerson_.callsOf(group * kGroup + k)[word] = calls[k];
    }
  });
  byPerson_.summarize();
  // A frequency of one half keeps the sums from counting a person's other allele.
  for (CallSummary& summary : byPerson_.summaries) summary.copies = real(summary.called);
  for (const CallSummary& summary : markers.summaries) {
    const double p = summary.called == 0 ? 0 : summary.frequency();
    centres_.push_back(2 * p);
    inverseSpreads_.push_back(p > 0 && p < 1 ? 1 / std::sqrt(2 * p * (1 - p)) : 0);
  }
}

Matrix MarkerProducts::loadings(const Matrix& columns) const {
  return centredSums(markers_, columns, nullptr, centres_, work_).scaledRows(inverseSpreads_);
}

Matrix MarkerProducts::timesRelationship(const Matrix& columns) const {
  Matrix weights = loadings(columns).scaledRows(inverseSpreads_);
  for (double& weight : weights.values()) weight /= real(markers_.size());
  const Matrix centred = weights.scaledRows(centres_);
  return centredSums(byPerson_, weights, &centred, {}, work_);
}

double MarkerProducts::trace() const {
  double total = 0;
  for (size_t v = 0; v < markers_.size(); ++v)
    total += square(inverseSpreads_[v]) *
             (markers_.summaries[v].squares - centres_[v] * markers_.summaries[v].copies);
  return total / real(markers_.size());
}

}  // namespace tailwise
