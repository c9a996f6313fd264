#pragma once

#include "core/base/work.h"
#include "core/genotype/block.h"

namespace tailwise {

/// The usual cuts between degrees of relationship (Manichaikul et al. 2010).
inline constexpr double kDuplicateKinship = 0.354;
inline constexpr double kThirdDegreeKinship = 0.0442;

struct RelatedPair {
  /// Indices of people; the first is the smaller.
  size_t first = 0;
  size_t second = 0;
  double kinship = 0;
};

/// The KING-robust estimator, which needs no allele frequencies and so tolerates mixed ancestry.
class Kinship {
 public:
  explicit Kinship(const GenotypeBlock& markers);

  /// NaN if one of the two has no heterozygous call.
  double between(size_t first, size_t second) const;
  /// The kinship that chance alone gives no pair: the third degree's, or more where the markers are few or
  /// linked. The two halves of the genome show how large chance is. In a small population they differ by real
  /// descent too, so each megabase with a marker counts as at least one independent marker.
  double leastTelling() const;
  /// In the order of the second person, then the first. Pairs are screened on a part of the markers, which
  /// loses about one in a thousand of those that lie right at the limit.
  std::vector<RelatedPair> pairsAbove(double least, const Work& work) const;

  /// Of their genotypes, over the markers at which both are called. It is infinite once it is sure to be
  /// above `most`, and NaN if they share under a quarter of the markers.
  double meanSquaredDifference(size_t first, size_t second, double most) const;

 private:
  class Screen;
  double withinHalf(size_t first, size_t second, size_t half) const;
  const std::uint64_t* planesOf(size_t person) const;

  size_t people_;
  size_t words_;
  size_t megabases_;
  size_t markers_;
  /// Of the kinship of two strangers at one marker.
  double spread_ = 0;
  /// For each person three planes of bits: heterozygous, homozygous, and two copies. Runs of words alternate
  /// between the halves of the genome, and each is spread over its half.
  std::vector<std::uint64_t> planes_;
};

}  // namespace tailwise
