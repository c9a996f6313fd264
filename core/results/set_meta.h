#pragma once

#include "core/results/meta.h"

namespace tailwise {

/// Matches the rows by SET and MASK. Burdens are pooled by their effects. For other methods P is Fisher's
/// combination, beside the pooled burden.
Notes metaAnalyseSets(const Strings& files, Pooling pooling, const LineSink& sink, const Work& work);

/// One set's burden in each study, and last the pooled effect. Empty if no study has one.
std::vector<StudyEffect> burdensByStudy(const Strings& files, const std::string& name,
                                        const std::string& mask, const Work& work);

}  // namespace tailwise
