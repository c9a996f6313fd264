#pragma once

#include "core/numerics/tiles.h"
#include "core/structure/kinship.h"

namespace tailwise {

struct Components {
  /// One column for each component, of length 1, the strongest first.
  Matrix scores;
  Vector eigenvalues;
  /// The components that reflect ancestry. Their eigenvalues exceed the noise even without what relatives
  /// contribute, and without the genomic regions that load most on them, such as an inversion.
  Indices ancestry;
};

/// `relationship` is the matrix of these markers, and `pairs` are the relatives among their people.
Components findComponents(const GenotypeBlock& markers, const TiledMatrix& relationship,
                          const std::vector<RelatedPair>& pairs, size_t count, const Work& work);
/// The same without the matrix, in time and memory that grow as the people do.
Components findComponents(const GenotypeBlock& markers, const std::vector<RelatedPair>& pairs, size_t count,
                          const Work& work);

/// Extends components that were found in the people `reference`, who have the markers `own`, to everyone.
Matrix projectComponents(const Components& components, const GenotypeBlock& own, const Indices& reference,
                         const GenotypeBlock& everyone, const Work& work);

}  // namespace tailwise
