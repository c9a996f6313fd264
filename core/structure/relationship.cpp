#include "core/structure/relationship.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/genotype/block_sums.h"
#include "core/numerics/summary.h"
#include "core/numerics/vector_kernels.h"

namespace tailwise {
namespace {

static_assert(kTile == GenotypeBlock::kPeoplePerWord, "A word of calls fills one column of a panel.");

double inverseSpread(const CallSummary& summary) {
  const double p = summary.frequency();
  return p > 0 && p < 1 ? 1 / std::sqrt(2 * p * (1 - p)) : 0;
}

/// The standardised value of each two-bit code.
using CodeValues = std::array<float, 4>;

std::vector<CodeValues> codeValuesOf(const std::vector<CallSummary>& summaries) {
  std::vector<CodeValues> values;
  values.reserve(summaries.size());
  for (const CallSummary& summary : summaries) {
    const auto of = [&](double copies) {
      return summary.called == 0
                 ? 0
                 : static_cast<float>((copies - 2 * summary.frequency()) * inverseSpread(summary));
    };
    values.push_back({of(0), of(1), 0, of(2)});
  }
  return values;
}

void fillPanel(const GenotypeBlock& markers, const std::vector<CodeValues>& values, size_t word, size_t first,
               size_t end, float* panel) {
  const size_t people = std::min(kTile, markers.people - word * kTile);
  for (size_t v = first; v < end; ++v, panel += kTile) {
    const std::uint64_t calls = markers.callsOf(v)[word];
    for (size_t i = 0; i < people; ++i) panel[i] = values[v][(calls >> (2 * i)) & 3];
    std::fill(panel + people, panel + kTile, 0.0F);
  }
}

}  // namespace

void addRelationships(TiledMatrix& matrix, const GenotypeBlock& markers, size_t first, size_t end,
                      double factor, const Work& work) {
  constexpr size_t kDepth = 512;
  const std::vector<CodeValues> values = codeValuesOf(markers.summaries);
  FloatBuffer z(markers.words() * kDepth * kTile);
  const Work quiet{work.threads, work.stop};
  for (size_t from = first; from < end; from += kDepth) {
    const size_t depth = std::min(kDepth, end - from);
    parallelFor(markers.words(), quiet, [&](size_t word) {
      fillPanel(markers, values, word, from, from + depth, z.data() + word * depth * kTile);
    });
    matrix.addOuterSquare(z.data(), depth, factor, quiet);
    work.report(real(from + depth - first) / real(end - first));
  }
}

TiledMatrix relationshipMatrix(const GenotypeBlock& markers, const Work& work) {
  TiledMatrix matrix(markers.people);
  addRelationships(matrix, markers, 0, markers.size(), 1 / real(markers.size()), work);
  return matrix;
}

Matrix markerLoadings(const GenotypeBlock& markers, const Matrix& columns) {
  BlockSums sums(SumPlan{columns});
  sums.compute(markers, allIndices(markers.size()));
  Vector totals;
  for (size_t j = 0; j < columns.columns(); ++j) totals.push_back(sum(columns.column(j)));
  Matrix loadings(markers.size(), columns.columns());
  for (size_t v = 0; v < markers.size(); ++v) {
    const CallSummary& summary = markers.summaries[v];
    if (summary.called == 0) continue;
    const double centre = 2 * (sums.isFlipped(v) ? 1 - summary.frequency() : summary.frequency());
    const double factor = (sums.isFlipped(v) ? -1 : 1) * inverseSpread(summary);
    const Values missing = sums.ofMissing(markers, v).column(0);
    for (size_t j = 0; j < columns.columns(); ++j)
      loadings(v, j) = factor * (sums.of(v)[j] - centre * (totals[j] - missing[j]));
  }
  return loadings;
}

Matrix markerScores(const GenotypeBlock& markers, const std::vector<CallSummary>& summaries,
                    const Matrix& columns, const Work& work) {
  const std::vector<CodeValues> values = codeValuesOf(summaries);
  std::vector<FloatBuffer> weights;
  for (size_t first = 0; first < columns.columns(); first += kTile)
    weights.push_back(panelOfColumns(columns, first));
  Matrix scores(markers.people, columns.columns());
  parallelFor(markers.words(), work, [&](size_t word) {
    FloatBuffer z(markers.size() * kTile);
    fillPanel(markers, values, word, 0, markers.size(), z.data());
    FloatBuffer products(weights.size() * kTileValues);
    for (size_t k = 0; k < weights.size(); ++k)
      kernels::addTileProduct(products.data() + k * kTileValues, z.data(), weights[k].data(), markers.size(),
                              1);
    for (size_t j = 0; j < columns.columns(); ++j) {
      for (size_t i = word * kTile; i < std::min(markers.people, (word + 1) * kTile); ++i)
        scores(i, j) = products.data()[j * kTile + i % kTile];
    }
  });
  return scores;
}

}  // namespace tailwise
