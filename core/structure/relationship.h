#pragma once

#include "core/genotype/block.h"
#include "core/numerics/tiles.h"

namespace tailwise {

/// Adds factor · ZZᵀ, where Z holds the markers from `first` to before `end`, each centred and divided by
/// √(2p(1 − p)). A missing call counts as the mean.
void addRelationships(TiledMatrix& matrix, const GenotypeBlock& markers, size_t first, size_t end,
                      double factor, const Work& work);

/// The genomic relationship matrix ZZᵀ/m.
TiledMatrix relationshipMatrix(const GenotypeBlock& markers, const Work& work);

/// Zᵀ times the columns: one row for each marker.
Matrix markerLoadings(const GenotypeBlock& markers, const Matrix& columns);

/// Z times the columns, which have one row for each marker. `summaries` give the markers' frequencies.
Matrix markerScores(const GenotypeBlock& markers, const std::vector<CallSummary>& summaries,
                    const Matrix& columns, const Work& work);

}  // namespace tailwise
