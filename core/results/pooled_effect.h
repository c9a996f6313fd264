#pragma once

#include "core/results/meta.h"

namespace tailwise {

/// The fixed effect of several studies, and their joint test.
struct PooledEffect {
  double weight = 0;
  double beta = 0;
  double heterogeneity = 0;
  /// Of the studies' tests: Σ weight · z, and Σ weight².
  double score = 0;
  double information = 0;
  std::uint32_t studies = 0;
  bool isRefitted = false;

  void add(double effect, double se);
  /// A refitted effect's own standard error depends on its size. As a weight it would let one study's chance
  /// result decide, so the test is weighted by `scoreSe`, the standard error under no effect, where there is
  /// one. A `size` weights the test in place of either.
  void addTest(double effect, double se, double scoreSe, double chiSquare, std::optional<double> size);

  double chiSquare() const { return square(score) / information; }
  /// The cells Q I2 P_HET, each after a tab.
  void appendHeterogeneity(std::string& line, bool hasEffect) const;
};

/// In the column DIRECTION, a study that has no result.
inline constexpr char kNoDirection = '?';
inline char directionOf(double effect) { return effect < 0 ? '-' : '+'; }

/// Throws if this table of a meta-analysis was named before.
void requireNamedOnce(const Strings& files, size_t index);
ResultSet loadStudyTable(const Strings& files, size_t index, const Work& work);
/// What `addTest` takes as the size. Throws if z-scores are pooled and there is none.
std::optional<double> sizeFor(Pooling pooling, double people, const std::string& source);

}  // namespace tailwise
