#pragma once

#include "core/genotype/call_section.h"

namespace tailwise {

/// The headings of a body's columns, from the rows above it.
struct CallHeader {
  /// `wanted` is the line that the user has named.
  CallHeader(const CallBody& body, std::optional<size_t> wanted, const SampleTest& isSample);

  /// 0 if no row names the columns that hold calls.
  size_t line = 0;
  /// One for each column.
  Strings names;
  /// The rows between the header and the calls that place each column's variant. Empty if there are none.
  Strings chromosomes;
  Strings positions;
  bool isMapBare = false;

  /// The row that names most of the cohort, if its columns are samples, and what follows their names there.
  size_t sampleLine = 0;
  Strings sampleNames;
  std::string sampleEnding;
  /// The distinct samples of the cohort there, over the columns that hold calls.
  double sampleShare = 0;
  /// Another row that names about as many, and other ones in those columns; 0 if there is none.
  size_t rivalLine = 0;

 private:
  void findSamples(const CallBody& body, const Indices& calls, std::optional<size_t> wanted,
                   const SampleTest& isSample);
  void takeMap(const std::vector<Strings>& rows, const Indices& calls);
};

/// The row's first cell outside the columns of calls, which are ascending.
std::string_view labelOfRow(const CallSheet::Cells& cells, const Indices& calls);
/// Whether a label says that its row describes each column's variant.
bool labelsMapRow(std::string_view cell);

}  // namespace tailwise
