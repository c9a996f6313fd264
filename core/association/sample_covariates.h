#pragma once

#include "core/cohort/terms.h"

namespace tailwise {

/// Covariates from a second table, such as a PLINK .eigenvec. Rows are those of the cohort's roster.
class SampleCovariates {
 public:
  SampleCovariates(const std::string& path, const Roster& cohort, Notes& notes);
  /// The file may name people by this column of the cohort instead, if it is not empty.
  SampleCovariates(const std::string& path, const Roster& cohort, const std::string& sampleColumn,
                   Notes& notes);

  /// The headings of such a file's covariates.
  static Strings namesIn(const std::string& path);
  bool hasValues(size_t row) const;
  Matrix design(Indices rows) const;

 private:
  size_t ownRow(size_t row) const;

  const Roster& cohort_;
  Roster roster_;
  ModelTerms terms_;
  /// Null if the file names people by ID.
  const Column* sampleNames_ = nullptr;
};

}  // namespace tailwise
