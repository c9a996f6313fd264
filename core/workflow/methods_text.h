#pragma once

#include "core/workflow/account.h"

namespace tailwise {

/// For a paper.
struct MethodsText {
  /// The design with its power, the genotypes, the test, and the loci.
  Strings paragraphs;
  /// In alphabetical order. The paragraphs cite each by author and year.
  Strings references;

  /// With a blank line after each paragraph.
  std::string plain() const;
};

MethodsText methodsOf(const Study& study, const Stages& stages, const AnalysisAccount& account);

}  // namespace tailwise
