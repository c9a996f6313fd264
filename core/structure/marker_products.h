#pragma once

#include "core/base/work.h"
#include "core/genotype/block.h"

namespace tailwise {

/// Products with the standardised markers Z, from their packed calls. The markers must outlive it.
class MarkerProducts {
 public:
  MarkerProducts(const GenotypeBlock& markers, const Work& work);

  /// As `markerLoadings`.
  Matrix loadings(const Matrix& columns) const;
  /// The relationship matrix ZZᵀ/m times the columns.
  Matrix timesRelationship(const Matrix& columns) const;
  /// The trace of that matrix.
  double trace() const;

 private:
  const GenotypeBlock& markers_;
  Work work_;
  /// Its variants are the people, and its people the markers.
  GenotypeBlock byPerson_;
  Vector centres_;
  Vector inverseSpreads_;
};

}  // namespace tailwise
