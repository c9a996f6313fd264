#pragma once

#include "core/base/field.h"
#include "core/results/result_set.h"
#include "core/table/write_table.h"

namespace tailwise {

/// Fixed-effect, inverse-variance meta-analysis of tables of results, matched by `VariantMatcher`. Alleles
/// follow the first table that lists a variant. Writes the scan's columns and STUDIES DIRECTION Q I2 P_HET
/// SCORE_SE. Tables of sets go to `metaAnalyseSets`.
Notes metaAnalyse(const Strings& files, const LineSink& sink, const Work& work);

/// z-scores are weighted by the root of each study's size. They need no common unit, and give no pooled
/// effect.
enum class Pooling { Effects, ZScores };
inline constexpr std::array kPoolingNames{"effects", "z-scores"};
Field poolingField(Pooling& pooling);
Notes metaAnalyse(const Strings& files, Pooling pooling, const LineSink& sink, const Work& work);

struct StudyEffect {
  std::string study;
  double beta = kNoValue;
  double se = kNoValue;
  /// Without values, the interval is that of a normal estimate.
  double low = kNoValue;
  double high = kNoValue;
};
/// One variant in each study, with its alleles aligned, and last the pooled effect.
std::vector<StudyEffect> effectsByStudy(const Strings& files, const std::string& variant, const Work& work);

}  // namespace tailwise
