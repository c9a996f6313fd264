#include "core/structure/components.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/numerics/block_krylov.h"
#include "core/numerics/summary.h"
#include "core/structure/marker_products.h"
#include "core/structure/relationship.h"

namespace tailwise {
namespace {

/// The noise is what lies beyond this many components.
constexpr size_t kLeadingComponents = 10;

/// The eigenvalues beyond the leading ones.
struct NoiseSpectrum {
  NoiseSpectrum(const Components& components, double trace)
      : leading(Values(components.eigenvalues)
                    .first(std::min(kLeadingComponents, components.eigenvalues.size()))),
        others(real(components.scores.rows() - 1 - leading.size())),
        centre((trace - sum(leading)) / others) {}

  Values leading;
  double others;
  double centre;
  double variance = 0;
};

/// The upper edge of the Marchenko-Pastur law with the mean and variance of the other eigenvalues. Uneven
/// linkage puts the real edge higher, so it is also found from the tenth eigenvalue and the law's spacing
/// there. That is trusted up to a limit, since the tenth may be ancestry too.
double edgeOfNoise(const NoiseSpectrum& noise) {
  constexpr double kMostRaise = 1.5;
  const auto& [leading, others, centre, variance] = noise;
  const double spread = std::sqrt(std::max(0.0, variance)) / centre;
  const double ofLaw = centre * square(1 + spread);
  const double depth = square(1 + spread) * 1.5 * std::numbers::pi * real(leading.size()) / others;
  return std::clamp(leading.back() + centre * spread * std::cbrt(square(depth)), ofLaw, kMostRaise * ofLaw);
}

/// An eigenvalue is the mean squared loading. This cuts the genome into twenty segments and leaves out the
/// two with the largest loadings, so that one inversion or long haplotype is not taken for ancestry.
double genomeWidePart(Values loadings) {
  constexpr size_t kStretches = 20;
  Vector means;
  for (size_t k = 0; k < kStretches; ++k) {
    const size_t first = k * loadings.size() / kStretches;
    const Values stretch = loadings.subspan(first, (k + 1) * loadings.size() / kStretches - first);
    means.push_back(dot(stretch, stretch) / real(stretch.size()));
  }
  return mean(Values(sorted(means)).first(kStretches - 2));
}

void findAncestry(Components& components, const Matrix& loadings, const NoiseSpectrum& noise,
                  const std::vector<RelatedPair>& pairs,
                  const std::function<double(const RelatedPair&)>& relationshipOf) {
  constexpr double kMargin = 1.05;
  const double edge = edgeOfNoise(noise);
  for (size_t k = 0; k < loadings.columns(); ++k) {
    const Values scores = components.scores.column(k);
    double ofRelatives = 0;
    for (const RelatedPair& pair : pairs)
      ofRelatives += 2 * scores[pair.first] * scores[pair.second] * relationshipOf(pair);
    if (genomeWidePart(loadings.column(k)) - ofRelatives > kMargin * edge) components.ancestry.push_back(k);
  }
}

}  // namespace

Components findComponents(const GenotypeBlock& markers, const TiledMatrix& relationship,
                          const std::vector<RelatedPair>& pairs, size_t count, const Work& work) {
  EigenSystem system = leadingEigenSystem(relationship, count, work);
  Components components{std::move(system.vectors), std::move(system.values)};
  NoiseSpectrum noise(components, relationship.trace());
  noise.variance =
      (relationship.sumOfSquares() - dot(noise.leading, noise.leading)) / noise.others - square(noise.centre);
  findAncestry(components, markerLoadings(markers, components.scores), noise, pairs,
               [&](const RelatedPair& pair) { return relationship(pair.first, pair.second); });
  return components;
}

Components findComponents(const GenotypeBlock& markers, const std::vector<RelatedPair>& pairs, size_t count,
                          const Work& work) {
  const MarkerProducts products(markers, work);
  const BlockProduct times = [&](const Matrix& columns) { return products.timesRelationship(columns); };
  EigenSystem system = leadingByBlocks(times, markers.people, count, work);
  Components components{std::move(system.vectors), std::move(system.values)};
  NoiseSpectrum noise(components, products.trace());
  // The markers are centred, so one eigenvalue is 0.
  noise.variance =
      (squaresBeyond(times, components.scores.selectColumns(allIndices(noise.leading.size())), noise.centre) -
       square(noise.centre)) /
      noise.others;
  findAncestry(components, products.loadings(components.scores), noise, pairs,
               [](const RelatedPair& pair) { return 2 * pair.kinship; });
  return components;
}

// A signal θ shows as the eigenvalue (1 + θ)(1 + c/θ), with c people for each marker. Dividing by θ, and not
// by the eigenvalue, keeps the projected people from shrinking towards 0 (Lee, Zou and Wright 2010).
Matrix projectComponents(const Components& components, const GenotypeBlock& own, const Indices& reference,
                         const GenotypeBlock& everyone, const Work& work) {
  Matrix scores = markerScores(everyone, own.summaries, markerLoadings(own, components.scores), work);
  const double ratio = real(own.people) / real(own.size());
  for (size_t k = 0; k < scores.columns(); ++k) {
    const double half = std::max(std::sqrt(ratio), (components.eigenvalues[k] - 1 - ratio) / 2);
    const double signal = half + std::sqrt(std::max(0.0, square(half) - ratio));
    const std::span<double> column = scores.column(k);
    for (double& score : column) score /= signal * real(own.size());
    for (size_t i = 0; i < reference.size(); ++i) column[reference[i]] = components.scores(i, k);
    const double length = std::sqrt(dot(column, column));
    for (double& score : column) score /= length;
  }
  return scores;
}

}  // namespace tailwise
