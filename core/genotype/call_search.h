#pragma once

#include "core/genotype/call_section.h"

namespace tailwise {

/// The sections of calls in a file, wherever they stand. Those that name samples of the cohort come before
/// all that headings suggest.
class CallSearch {
 public:
  CallSearch(const std::string& path, const CallLayout& given, SampleTest isSample);
  CallSearch(const CallSearch&) = delete;
  CallSearch& operator=(const CallSearch&) = delete;

  /// Those to read. Empty if the file has no calls.
  std::vector<CallSection> sections;
  /// Those of a lower rank.
  std::vector<CallSection> passedOver;
  /// Lines outside all sections that have a sample of the cohort and a pair of alleles.
  Indices strayLines;
  /// The test that found the sections. It is empty if headings did.
  SampleTest sampleTest;

  /// The file's first sheet, under its likeliest separator.
  const CallSheet& firstSheet() const { return readings_[0][0]; }
  /// For a file without sections.
  InputError noCalls() const;

 private:
  std::vector<std::vector<CallSheet>> readings_;
  SampleTest isSample_;
};

}  // namespace tailwise
