#pragma once

#include "core/numerics/vector_kernels.h"

/// The inner loops of tails that are worked out from bands of people. As in vector_kernels.h, the last bits
/// may differ between processors.
namespace tailwise::kernels {

/// Every array of floats here must be readable and writable up to the next multiple of this, and as far
/// again.
inline constexpr size_t kFloatStrip = 16;

/// `start` + columns · factors, kept within the limits.
struct BoundedFit {
  /// For each strip of people, that strip of every column in turn.
  const float* columns = nullptr;
  const float* factors = nullptr;
  size_t terms = 0;
  float start = 0;
  float least = 0;
  float most = 0;
};
/// Returns whether any value met a limit.
bool fitWithin(const BoundedFit& fit, size_t people, float* values);

/// Replaces each p by the odds of factor · p.
void turnIntoOdds(float* frequencies, size_t people, float factor);

/// With d for a score less the centre: Σp·dᵏ for k from 0 to 3, then Σp² and Σp³.
using BandSums = std::array<double, 6>;
BandSums sumBand(const float* frequencies, const float* scores, size_t people, float centre);

/// As `sumTilted`, where each entry stands for a number of people. There must be a multiple of `kGroupStrip`.
inline constexpr size_t kGroupStrip = 8;
TiltedSums sumTiltedGroups(const double* frequencies, const double* scores, const double* sizes,
                           size_t groups, double s, double t);

/// A complex number for each of some points.
inline constexpr size_t kPointsAtOnce = 8;
struct ComplexProducts {
  std::array<double, kPointsAtOnce> real;
  std::array<double, kPointsAtOnce> imaginary;
  /// The product is that number times `kProductUnit` to this power.
  std::array<double, kPointsAtOnce> scale;
  /// How often the running product has crossed the negative axis.
  std::array<double, kPointsAtOnce> turns;
};
inline constexpr double kProductUnit = 1e64;
/// Π(1 − rate · z) at points z of the upper half plane, for positive rates. No factor may pass 1e8 in size.
ComplexProducts multiplyFactors(const double* rates, size_t count, const double* real,
                                const double* imaginary);

}  // namespace tailwise::kernels
