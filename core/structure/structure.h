#pragma once

#include "core/structure/components.h"
#include "core/structure/markers.h"

namespace tailwise {

/// The mixed model of all pairs takes time as the cube of the people, and memory as their square. Above this
/// many, it has the related pairs alone.
inline constexpr size_t kMostForMixedModel = 10'000;
inline constexpr size_t kUsualComponents = 10;
inline constexpr size_t kMostComponents = 50;

/// The relatives and ancestry of some people. It depends on their genotypes alone, and so serves every trait.
struct Structure {
  /// The `markerKey` that it was made for.
  std::string key;
  size_t people = 0;
  size_t markerCount = 0;
  /// False where the markers are too few, or too closely linked, to decide by.
  bool isTelling = false;
  /// Inbred lines have no KING kinship, and so no pairs.
  bool isInbred = false;
  /// Fewer than all only in a large sample of a study of format 6 or earlier.
  size_t comparedPeople = 0;
  double leastKinship = kThirdDegreeKinship;
  std::vector<RelatedPair> pairs;
  Components components;
  /// What the mixed model of all pairs is made from. The markers are null in a large sample, and may be after
  /// loading. The matrix is kept only where the components needed it, and is never saved.
  std::shared_ptr<const GenotypeBlock> markers;
  std::shared_ptr<const TiledMatrix> relationship;
  /// Each person's row of the roster. Empty if a study of format 6 or earlier held this.
  Indices rows;

  /// How many people have a relative among the others.
  size_t relatedPeople() const;
  /// Whether components alone would leave the p-values inflated.
  bool callsForMixedModel() const;
};

struct StructureRequest {
  size_t components = kUsualComponents;
  /// Whether components are wanted even from markers that are not telling.
  bool isForced = false;
  bool needsMarkers = false;
  /// All pairs are compared in any case.
  bool needsAllPairs = false;
};

Structure assessStructure(GenotypeBlock markers, const StructureRequest& request, const Work& work);

/// `known` if it was made from the same people and genotypes and has all that is asked for; else a new one.
std::shared_ptr<const Structure> structureOf(const GenotypeSource& source, const Indices& rows,
                                             const StructureRequest& request,
                                             std::shared_ptr<const Structure> known, const Work& work);

/// What was found, as the first half of a sentence.
std::string describeStructure(const Structure& structure);

}  // namespace tailwise
