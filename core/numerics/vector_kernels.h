#pragma once

#include <array>

#include "core/base/number.h"

/// Inner loops over floating-point numbers, compiled for each instruction set and chosen at run time. They
/// use fused multiply-adds where the processor has them, so the last bits may differ between processors.
namespace tailwise::kernels {

/// tile += factor · left · rightᵀ, for two panels of `depth` columns.
void addTileProduct(float* tile, const float* left, const float* right, size_t depth, float factor);

/// For a panel of `depth` columns: adds panel · `across` to the `kTile` values of `down`, and, for the first
/// `mirrored` columns, panelᵀ · `own` to `mirror`.
void multiplyPanel(const float* panel, size_t depth, size_t mirrored, const float* across, const float* own,
                   double* down, double* mirror);

/// Sums over people whose chance p of an allele is tilted to π = p·eˣ/(1 − p + p·eˣ), with x = s + t·r.
struct TiltedSums {
  /// Σ log(1 − p + p·eˣ)
  double cumulant = 0;
  /// Σπ and Σπr
  double alleles = 0;
  double score = 0;
  /// Σw, Σwr and Σwr², with w = π(1 − π)
  double weight = 0;
  double cross = 0;
  double squares = 0;
};
TiltedSums sumTilted(const double* frequencies, const double* scores, size_t people, double s, double t);
/// The same for s = t = 0.
TiltedSums sumUntilted(const double* frequencies, const double* scores, size_t people);

/// The Taylor series of those sums in s and t: entry [n][j] is Σκₙ·rʲ, for an allele's nth cumulant κₙ and j
/// ≤ n.
inline constexpr size_t kTiltOrder = 7;
using TiltSeries = std::array<std::array<double, kTiltOrder + 1>, kTiltOrder + 1>;
TiltSeries sumTiltSeries(const double* frequencies, const double* scores, size_t people);

/// The largest |r|, and Σw·r⁸, which bounds what the series leaves out.
struct ScoreReach {
  double largest = 0;
  double eighthPowers = 0;
};
ScoreReach reachOf(const double* frequencies, const double* scores, size_t people);

}  // namespace tailwise::kernels
