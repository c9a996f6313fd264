#pragma once

#include "core/genotype/call_profile.h"
#include "core/genotype/call_sheet.h"
#include "core/genotype/known_exports.h"
#include "core/numerics/matrix.h"

namespace tailwise {

/// Rows that may hold calls, with the rows above them and what each of their columns holds.
struct CallBody {
  struct Row {
    size_t line = 0;
    Strings cells;
  };
  const CallSheet* sheet = nullptr;
  CallSheet::Place start;
  /// Those that are not blank, the nearest first.
  std::vector<Row> above;
  std::vector<ColumnProfile> columns;
  size_t rows = 0;
};

/// A header and the rows of calls below it, with the role of each column; kNoIndex for a role that none has.
struct CallSection {
  /// The column of a call, or those of its two alleles. It holds one variant's calls, or one sample's, or
  /// all.
  struct Source {
    size_t first = 0;
    size_t second = kNoIndex;
    std::string name;
    std::string chromosome;
    std::string position;
  };

  const CallSheet* sheet = nullptr;
  CallSheet::Place start;
  size_t headerLine = 0;
  Strings header;
  KnownExport known;
  CallShape shape = CallShape::Auto;
  CallCoding coding = CallCoding::Plain;
  std::vector<Source> sources;
  size_t sample = kNoIndex;
  size_t family = kNoIndex;
  size_t variant = kNoIndex;
  size_t chromosome = kNoIndex;
  size_t position = kNoIndex;
  size_t reference = kNoIndex;
  size_t alternate = kNoIndex;
  size_t task = kNoIndex;
  size_t omit = kNoIndex;
  /// Whether the chromosomes and positions have no heading, as in R/qtl's files. Those are in centimorgans.
  bool hasBareMap = false;

  /// The columns that are not read: those that describe samples, those that look like variants, and the
  /// others.
  Indices described;
  Indices suspect;
  Indices others;
  /// With a row for each call: whether a heading or the user says which column has it.
  bool hasHeadedCalls = false;
  bool hasAlleles = false;
  bool hasTwos = false;
  bool mayWriteMissingAsZero = false;
  /// The cells that stand for no call.
  Strings missingCells;
  /// What the user has to decide before it can be read.
  std::optional<InputError> doubt;

  /// The lines from `start` on that belong to it end before this one.
  size_t endLine = kNoIndex;

  /// Of several sections in a file, only those of the highest rank are read.
  enum class Rank { FewCalls, MostlyCalls, RowForEachCall, HeadedCalls };
  Rank rank() const;

  enum class Fit { Calls, Gap, Remark, End };
  /// What a row below the header is. Several rows of calls may be parted by gaps, such as blank lines and
  /// titles.
  Fit fitOf(const CallSheet::Cells& cells, bool followsGap, const SampleTest& isSample,
            CellStyles& styles) const;
};

/// Finds the header and the roles. Nothing if the body holds no calls, or, given a test, no sample that
/// passes it.
std::optional<CallSection> inferSection(const CallBody& body, const CallLayout& given,
                                        const SampleTest& isSample);

/// A heading, or a number such as "#3" for a column whose heading is empty or repeated.
std::string referenceTo(const Strings& header, size_t column);
/// kNoIndex if there is none.
size_t columnReferredTo(const Strings& header, const std::string& reference);

}  // namespace tailwise
