#pragma once

#include "core/workflow/account.h"

namespace tailwise::ui {

/// The bytes of a PDF that follows the analysis from the cohort to its loci, with the methods and references.
std::string analysisReport(const Study& study, const Stages& stages, const AnalysisAccount& account,
                           const Work& work);

}  // namespace tailwise::ui
