#include "core/structure/structure.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/random.h"
#include "core/numerics/summary.h"
#include "core/structure/relationship.h"

namespace tailwise {
namespace {

constexpr size_t kFewestPeople = 12;
constexpr size_t kFewestForcedMarkers = 20;
/// Up to this many people, components come from the whole relationship matrix. Above the second number they
/// are found in that many, and projected on the rest.
constexpr size_t kMostForWholeMatrix = 2000;
constexpr size_t kMostForComponents = 64'000;

size_t componentsFor(const StructureRequest& request, size_t people, size_t markers) {
  return std::min({std::max(request.components, kUsualComponents), people / 3, markers / 2});
}

bool isInbred(const GenotypeBlock& markers) {
  double observed = 0;
  double expected = 0;
  for (const CallSummary& summary : markers.summaries) {
    observed += 2 * summary.copies - summary.squares;
    expected += summary.copies * (1 - summary.frequency());
  }
  return observed < 0.4 * expected;
}

/// Evenly spaced runs of people. Each run is a word of calls, and the last, partial word is never taken.
GenotypeBlock referenceOf(const GenotypeBlock& markers, Indices& people) {
  constexpr size_t kRun = GenotypeBlock::kPeoplePerWord;
  constexpr size_t kWords = kMostForComponents / kRun;
  const auto wordOf = [&](size_t k) { return k * (markers.people / kRun) / kWords; };
  for (size_t k = 0; k < kWords * kRun; ++k) people.push_back(wordOf(k / kRun) * kRun + k % kRun);
  GenotypeBlock reference{people.size(), false, markers.variants};
  reference.calls.reserve(markers.size() * kWords);
  for (size_t v = 0; v < markers.size(); ++v) {
    for (size_t k = 0; k < kWords; ++k) reference.calls.push_back(markers.callsOf(v)[wordOf(k)]);
  }
  reference.summarize();
  return reference;
}

/// In a large herd everyone is related, and a list of all pairs would not fit in memory. The limit is then
/// raised.
double leastListed(const Kinship& kinship, size_t people) {
  constexpr double kMostPairs = 2e7;
  constexpr size_t kSampled = 50'000;
  const double share = kMostPairs / (square(real(people)) / 2);
  if (people <= kMostForMixedModel || share * kSampled < 5) return 0;
  RandomStream random(0, 1);
  Vector sampled;
  for (size_t k = 0; k < kSampled; ++k) {
    const size_t first = random.below(people);
    sampled.push_back(std::fmax(0, kinship.between(first, (first + 1 + random.below(people - 1)) % people)));
  }
  return quantile(sorted(sampled), 1 - share);
}

void findRelatives(Structure& structure, const GenotypeBlock& markers, const Work& work) {
  constexpr double kSiblings = 0.25;
  structure.comparedPeople = markers.people;
  if (!structure.isTelling || structure.isInbred) return;
  const Kinship kinship(markers);
  structure.leastKinship = std::min(0.5, kinship.leastTelling());
  structure.isTelling = structure.leastKinship < kSiblings;
  structure.leastKinship = std::max(structure.leastKinship, leastListed(kinship, markers.people));
  structure.pairs =
      structure.isTelling ? kinship.pairsAbove(structure.leastKinship, work) : std::vector<RelatedPair>();
}

Components projectedComponents(const GenotypeBlock& markers, const std::vector<RelatedPair>& pairs,
                               size_t count, const Work& work) {
  Indices reference;
  const GenotypeBlock some = referenceOf(markers, reference);
  Indices places(markers.people, kNoIndex);
  for (size_t k = 0; k < reference.size(); ++k) places[reference[k]] = k;
  std::vector<RelatedPair> own;
  for (const RelatedPair& pair : pairs) {
    if (places[pair.first] != kNoIndex && places[pair.second] != kNoIndex)
      own.push_back({places[pair.first], places[pair.second], pair.kinship});
  }
  Components components = findComponents(some, own, count, work.part(0, 0.8));
  components.scores = projectComponents(components, some, reference, markers, work.part(0.8, 1));
  return components;
}

bool suffices(const Structure& known, const StructureRequest& request) {
  const bool isWanted = known.isTelling || request.isForced;
  return !isWanted ||
         (known.components.scores.columns() == componentsFor(request, known.people, known.markerCount) &&
          (known.markers || !request.needsMarkers || known.people > kMostForMixedModel) &&
          known.comparedPeople == known.people);
}

}  // namespace

size_t Structure::relatedPeople() const {
  std::vector<char> isRelated(people);
  for (const RelatedPair& pair : pairs) isRelated[pair.first] = isRelated[pair.second] = 1;
  return static_cast<size_t>(std::count(isRelated.begin(), isRelated.end(), 1));
}

bool Structure::callsForMixedModel() const {
  return isTelling && (isInbred || 100 * relatedPeople() >= comparedPeople ||
                       components.ancestry.size() >= kUsualComponents);
}

Structure assessStructure(GenotypeBlock markers, const StructureRequest& request, const Work& work) {
  Structure structure{{}, markers.people, markers.size()};
  if (markers.people < kFewestPeople ||
      markers.size() < (request.isForced ? kFewestForcedMarkers : kFewestMarkers))
    return structure;
  structure.isTelling = markers.size() >= kFewestMarkers;
  structure.isInbred = isInbred(markers);
  // The pairs take time as the square of the people.
  const double share =
      real(markers.people) / real(markers.people + std::min<size_t>(markers.people, 20'000) + 10'000);
  findRelatives(structure, markers, work.part(0, share));
  if (!structure.isTelling && !request.isForced) return structure;
  const size_t count = componentsFor(request, markers.people, markers.size());
  const Work rest = work.part(share, 1);
  if (markers.people <= kMostForWholeMatrix) {
    structure.relationship =
        std::make_shared<const TiledMatrix>(relationshipMatrix(markers, rest.part(0, 0.8)));
    structure.components =
        findComponents(markers, *structure.relationship, structure.pairs, count, rest.part(0.8, 1));
  } else {
    structure.components = markers.people < kMostForComponents + GenotypeBlock::kPeoplePerWord
                               ? findComponents(markers, structure.pairs, count, rest)
                               : projectedComponents(markers, structure.pairs, count, rest);
  }
  if (!structure.isTelling) structure.components.ancestry.clear();
  if (markers.people <= kMostForMixedModel)
    structure.markers = std::make_shared<const GenotypeBlock>(std::move(markers));
  return structure;
}

std::shared_ptr<const Structure> structureOf(const GenotypeSource& source, const Indices& rows,
                                             const StructureRequest& request,
                                             std::shared_ptr<const Structure> known, const Work& work) {
  std::string key = markerKey(source, rows);
  const bool isKnown =
      known && known->key == key && known->people == rows.size() && suffices(*known, request);
  if (isKnown && known->rows == rows) return known;
  Structure structure =
      isKnown ? *known
              : assessStructure(readMarkers(source, rows, work.part(0, 0.2)), request, work.part(0.2, 1));
  structure.key = std::move(key);
  structure.rows = rows;
  return std::make_shared<const Structure>(std::move(structure));
}

std::string describeStructure(const Structure& structure) {
  if (structure.people < kFewestPeople)
    return say("Relatives and ancestry could not be assessed in so few people");
  if (structure.markerCount < kFewestMarkers) {
    return say(
        "Relatives and ancestry could not be assessed from too few common variants on the autosomes (%1 of "
        "the %2 needed)",
        structure.markerCount, kFewestMarkers);
  }
  if (!structure.isTelling) {
    return say(
        "Relatives and ancestry could not be assessed, because the %1 common variants are too closely linked",
        structure.markerCount);
  }
  const size_t related = structure.relatedPeople();
  const size_t axes = structure.components.ancestry.size();
  const std::string relatives =
      structure.isInbred ? say("inbred lines")
                         : (related == 0 ? say("no relatives")
                                         : say("%1 of %2 people with a relative or duplicate among them",
                                               related, structure.comparedPeople));
  const std::string ancestry =
      axes == 0 ? say("no differences in ancestry")
                : (axes == 1 ? say("one component of ancestry") : say("%1 components of ancestry", axes));
  return say("%1 variants show %2 and %3", structure.markerCount, relatives, ancestry);
}

}  // namespace tailwise
