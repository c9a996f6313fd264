#pragma once

#include "core/numerics/allele_tail.h"
#include "core/numerics/vector_kernels.h"

namespace tailwise {

/// Skovgaard's double saddlepoint for a placement of alleles, which must outlive it. It minimises
/// K(s, t) − s·count − t·target by damped Newton steps. K is that of one place per person.
class AlleleSaddlepoint {
 public:
  /// For targets at about this distance from the mean.
  AlleleSaddlepoint(const AllelePlacement& placement, double distance);
  /// Each entry stands for this many people. There must be a multiple of `kernels::kGroupStrip`.
  AlleleSaddlepoint(const AllelePlacement& placement, Values sizes);

  double mean() const { return places_ * untilted_.score; }

  struct Tail {
    double logP = -kInfinity;
    /// False at and beyond the edge of the support, where the minimum lies at infinity.
    bool isInterior = false;
    /// Where the search ended.
    double s = 0;
    double t = 0;
  };
  /// The tail above `target` if that exceeds the mean, else the one below. Gives up once it is known to lie
  /// below `negligible`.
  Tail tail(double target, double negligible) const;

 private:
  struct Point {
    double s = 0;
    double t = 0;
    kernels::TiltedSums sums;
    double objective = 0;
  };
  kernels::TiltedSums sumsAt(double s, double t) const;
  /// Returns the decrease that the step promised, or 0 if none can be made.
  double improve(Point& point, double target) const;

  const AllelePlacement& placement_;
  Values sizes_;
  double places_;
  kernels::TiltedSums untilted_;
  std::optional<kernels::TiltSeries> series_;
  double reach_ = 0;
};

/// Whether so few arrangements of the alleles on this many distinct scores lie in a tail that no smooth
/// approximation suits it.
bool areArrangementsFew(double distinctScores, double alleles, double logP);

/// The other side's tail is left out if its logarithm is lower by this much.
inline constexpr double kNegligibleSide = 12;

}  // namespace tailwise
