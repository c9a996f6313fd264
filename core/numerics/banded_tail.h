#pragma once

#include <cstdint>

#include "core/numerics/band_kernels.h"
#include "core/numerics/saddlepoint.h"

namespace tailwise {

/// `logTwoSidedTail` for many variants of the same people, within 1%. One or two alleles are counted in the
/// sorted scores. For more, the people are gathered in bands of like scores. docs/methods.md has the method.
class BandedTail {
 public:
  /// The scores have a root mean square of 1, and `order` lists the people by descending score.
  BandedTail(const Matrix& q, Values scores, Indices order);

  struct Alleles {
    /// A person's frequency is `overall` plus their row of q times `factors`, within the limits. Without
    /// factors, everyone has the same.
    double overall = 0;
    Values factors;
    double least = 0;
    double most = 1;
    /// The people without a call, and, if there are any, everyone's scores as they are then.
    std::span<const std::uint32_t> missing;
    Values scores;
    /// As in `AllelePlacement`.
    double count = 0;
    bool isWhole = true;
    /// Of the sum, if everyone had the same frequency.
    double flatVariance = 0;
  };
  /// Nothing where the bands are too coarse, or the arrangements have to be counted.
  std::optional<double> logTwoSidedTail(const Alleles& alleles, double deviation) const;

 private:
  struct Band {
    size_t first = 0;
    size_t size = 0;
    float centre = 0;
    /// Under a frequency of 1.
    kernels::BandSums flat{};
  };
  class Variant;

  Indices order_;
  std::vector<std::uint32_t> ranks_;
  size_t terms_;
  double distinct_ = 1;
  /// All by descending score.
  Vector scores_;
  std::vector<float> roundedScores_;
  std::vector<float> ones_;
  std::vector<float> basis_;
  std::vector<Band> bands_;
};

}  // namespace tailwise
